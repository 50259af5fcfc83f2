package testkit

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"bailiwick/test/testkit/pgcluster"
)

// Slapd is a running OpenLDAP for dc=example,dc=test. It takes passwords only over TLS, and gives
// at most five results to a search that is not paged. The sample entry "admin" gets only two from one that is.
type Slapd struct {
	// StartTLS and TLS are its two URLs.
	StartTLS, TLS string
	CAFile        string
}

const (
	// SlapdBase is the top of its tree.
	SlapdBase = "dc=example,dc=test"
	// SlapdAdmin can change anything, with Password.
	SlapdAdmin = "cn=admin," + SlapdBase
)

// StartSlapd serves the sample directory, and more entries in LDIF, until the test ends. An entry of the class
// errAuxObject answers with its errCode; see slapo-retcode(5).
func StartSlapd(t testing.TB, entries ...string) Slapd {
	t.Helper()
	ldif := sampleDirectory(Listen(t, "127.0.0.1:0").Addr().String()) + "\n" + strings.Join(entries, "\n\n") + "\n"
	s, server, err := PrepareSlapd(t.Context(), t.TempDir(), ldif)
	if errors.Is(err, errNoSlapd) {
		Missing(t, err)
	}
	Must(t, err)
	serve(t, server, strings.TrimPrefix(s.TLS, "ldaps://"))
	return s
}

var errNoSlapd = errors.New("OpenLDAP is not installed; on Debian or Ubuntu: apt-get install slapd")

// PrepareSlapd loads a whole tree into a folder, and returns the command that serves it.
func PrepareSlapd(ctx context.Context, folder, ldif string) (s Slapd, server *exec.Cmd, err error) {
	const program = "/usr/sbin/slapd"
	if _, err := os.Stat("/etc/ldap/schema/core.schema"); err != nil {
		return s, nil, errNoSlapd
	}
	certificate, err := writeCertificate(folder, false)
	config := filepath.Join(folder, "slapd.conf")
	err = errors.Join(err, os.WriteFile(config, fmt.Appendf(nil, `include /etc/ldap/schema/core.schema
include /etc/ldap/schema/cosine.schema
include /etc/ldap/schema/inetorgperson.schema
include /etc/ldap/schema/nis.schema
modulepath /usr/lib/ldap
moduleload back_mdb
moduleload retcode
TLSCertificateFile %s
TLSCertificateKeyFile %s
allow bind_anon_dn
security simple_bind=64
sizelimit size.soft=5 size.hard=5 size.prtotal=unlimited
database mdb
suffix dc=example,dc=test
rootdn %s
rootpw %q
directory %s
limits dn.exact="uid=admin,ou=people,dc=example,dc=test" size.prtotal=2
dbnosync
maxsize 200000000
overlay retcode
retcode-parent ou=results,dc=example,dc=test
retcode-indir
`, certificate.File, certificate.KeyFile, SlapdAdmin, Password, folder), 0o600))
	plain, plainErr := pgcluster.FreePort(ctx)
	secure, secureErr := pgcluster.FreePort(ctx)
	if err = errors.Join(err, plainErr, secureErr); err != nil {
		return s, nil, err
	}
	load := exec.CommandContext(ctx, program, "-T", "add", "-q", "-f", config)
	load.Stdin = strings.NewReader(ldif)
	if output, err := load.CombinedOutput(); err != nil {
		return s, nil, fmt.Errorf("slapadd: %w\n%s", err, output)
	}
	s = Slapd{fmt.Sprint("ldap://127.0.0.1:", plain), fmt.Sprint("ldaps://127.0.0.1:", secure), certificate.File}
	return s, exec.CommandContext(ctx, program, "-d", "0", "-f", config, "-h", s.StartTLS+" "+s.TLS), nil
}
