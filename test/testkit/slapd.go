package testkit

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// Slapd is a running OpenLDAP for dc=example,dc=test. It takes passwords only over TLS, and gives
// at most five results to a search that is not paged.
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
	const program = "/usr/sbin/slapd"
	if _, err := os.Stat("/etc/ldap/schema/core.schema"); err != nil {
		Missing(t, errors.New("OpenLDAP is not installed; on Debian or Ubuntu: apt-get install slapd"))
	}
	certificate := NewCertificate(t)
	config := WriteFile(t, "slapd.conf", fmt.Sprintf(`include /etc/ldap/schema/core.schema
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
dbnosync
maxsize 200000000
overlay retcode
retcode-parent ou=results,dc=example,dc=test
retcode-indir
`, certificate.File, certificate.KeyFile, SlapdAdmin, Password, t.TempDir()))
	load := exec.CommandContext(t.Context(), program, "-T", "add", "-q", "-f", config)
	load.Stdin = strings.NewReader(ldif)
	if output, err := load.CombinedOutput(); err != nil {
		t.Fatalf("slapadd: %v\n%s", err, output)
	}
	plain, secure := FreePort(t), FreePort(t)
	s := Slapd{fmt.Sprint("ldap://127.0.0.1:", plain), fmt.Sprint("ldaps://127.0.0.1:", secure), certificate.File}
	server := exec.CommandContext(t.Context(), program, "-d", "0", "-f", config, "-h", s.StartTLS+" "+s.TLS)
	serve(t, server, fmt.Sprint("127.0.0.1:", secure))
	return s
}
