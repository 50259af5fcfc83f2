package pgcluster

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
)

// ErrNoBouncer says what to install.
var ErrNoBouncer = errors.New("PgBouncer is not installed; on Debian or Ubuntu: apt-get install pgbouncer")

// bouncerSettings hands the server's connections round, so that whatever relies on keeping one fails.
const bouncerSettings = `[databases]
* = host=127.0.0.1 port=%d user=postgres
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %d
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
server_login_retry = 0
`

// Pooled puts a PgBouncer in transaction mode before one of the cluster's databases, and returns
// that database's URL through it.
func (c *Cluster) Pooled(ctx context.Context, url string) (pooled string, stop func() error, err error) {
	program, err := exec.LookPath("pgbouncer")
	if err != nil {
		if program, err = exec.LookPath("/usr/sbin/pgbouncer"); err != nil {
			return "", nil, ErrNoBouncer
		}
	}
	port, err := FreePort(ctx)
	if err != nil {
		return "", nil, err
	}
	settings := filepath.Join(c.folder, fmt.Sprint("pgbouncer-", port, ".ini"))
	bouncer := exec.CommandContext(context.WithoutCancel(ctx), program, settings)
	bouncer.Dir = c.folder
	if err := errors.Join(os.WriteFile(settings, fmt.Appendf(nil, bouncerSettings, c.port, port), 0o644), unprivileged(bouncer)); err != nil {
		return "", nil, err
	}
	if err := bouncer.Start(); err != nil {
		return "", nil, err
	}
	stop = func() error {
		err := bouncer.Process.Signal(syscall.SIGKILL)
		_ = bouncer.Wait() // it was killed
		return err
	}
	pooled = strings.Replace(url, fmt.Sprint(":", c.port, "/"), fmt.Sprint(":", port, "/"), 1)
	if err := await(ctx, pooled); err != nil {
		return "", nil, errors.Join(err, stop())
	}
	return pooled, stop, nil
}
