package pgconn

import (
	"strings"
	"testing"
)

func TestURLsAsLibpqReadsThem(t *testing.T) {
	t.Setenv("PGHOST", "from-the-environment")
	t.Setenv("PGPORT", "7000")
	for address, want := range map[string]string{
		"postgres://me:p%40ss@db.example.test/app":                    "db.example.test:7000/app",
		"postgresql://me:p@ss@h1:1,h2:2/app":                          "h1:1,h2:2/app",
		"postgres://me:p%40ss@h1:1,h2,[::1]:3/app?keepalives=1":       "h1:1,h2:5432,[::1]:3/app",
		"postgres://me:p%40ss@[::1]/app?channel_binding=prefer":       "[::1]:7000/app",
		"postgres://me:p%40ss@%2Frun%2Fpostgresql/app":                "/run/postgresql:7000/app",
		"postgres://me:p%40ss@/app?host=h1,h2&port=1,2":               "h1:1,h2:2/app",
		"postgres://me:p%40ss@?dbname=app&gssencmode=disable":         "from-the-environment:7000/app",
		"postgres:///app?user=me&password=p%40ss&tcp_user_timeout=10": "from-the-environment:7000/app",
	} {
		config, err := ParseURL(address)
		if err != nil || Location(config) != want || config.User != "me" || config.Password != "p@ss" || len(config.Runtime) > 0 {
			t.Errorf("%s: got %s, %+v, %v", address, Location(config), config, err)
		}
	}
}

func TestAURLThatCannotBeHonouredSaysWhatToChange(t *testing.T) {
	for address, want := range map[string]string{
		"postgres://me:hunter2@h/app?channel_binding=require":    "channel_binding, which the driver cannot honour; remove it, or set it to",
		"postgres://me:hunter2@h/app?gssencmode=require":         "gssencmode",
		"postgres://me:hunter2@h/app?sslcrl=revoked.pem":         "sslcrl",
		"postgres://me@h/app?sslpassword=hunter2":                "sslpassword",
		"postgres://me:hunter2@h/app?sslmode=verify-full;port=1": "malformed",
		"postgres://me:hunter2@h/app?sslmode=sometimes":          "sslmode",
		"postgres://me:hunter2/x@h/app":                          "percent-encoded",
		"postgres://me:hunter2%@h/app":                           "percent-encoded",
		"host=h password=hunter2":                                "must be a URL",
	} {
		if _, err := ParseURL(address); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%s: got %v", address, err)
		}
	}
}

func TestVariablesMeetTheSameRules(t *testing.T) {
	t.Setenv("PGGSSENCMODE", "disable")
	t.Setenv("PGCHANNELBINDING", "require")
	if _, err := ParseURL("postgres://h/app"); err == nil || !strings.Contains(err.Error(), "$PGCHANNELBINDING") {
		t.Errorf("got %v", err)
	}
	if _, err := ParseURL("postgres://h/app?channel_binding=prefer"); err != nil {
		t.Error(err)
	}
}
