package test

import (
	"context"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httptrace"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/internal/app/cli"
	. "bailiwick/test/testkit"
)

func run(t *testing.T, args ...string) (status int, stdout, stderr string) {
	t.Helper()
	var out, errs Output
	return cli.Run(t.Context(), args, &out, &errs), out.String(), errs.String()
}

func writeFile(t *testing.T, content string) string { return WriteFile(t, "settings.yaml", content) }

func TestAFailureToStartIsOneClearLine(t *testing.T) {
	w := onSQLite(t)
	for want, args := range map[string][]string{
		"unknown flag --nonsense":       {"--nonsense"},
		"unexpected argument":           {"nonsense"},
		"--max-page-size must be more":  {"--max-page-size=0"},
		"address already in use":        {"--listen", strings.TrimPrefix(w.URL, "http://")},
		"cannot reach the database":     {"--database", "postgres://me:" + "hunter2@" + strings.TrimPrefix(closedPort(t), "http://") + "/db"},
		"--database must be a URL":      {"--database", "postgres://me:hunter2@bad host/db"},
		"--cors-origin":                 {"--cors-origin=*"},
		"--public-url":                  {"--public-url=example.test"},
		"--smtp-url":                    {"--smtp-url=mail:hunter2@host"},
		"--captcha-secret":              {"--captcha=turnstile"},
		"at least 32":                   {"--secret-key=hunter2"},
		":4: isuer: there is no such":   {"--config", writeFile(t, "providers:\n  - key: a\n    oidc:\n      isuer: x")},
		`the provider "a"`:              {"--config", writeFile(t, "providers:\n  - key: a")},
		"--trusted-proxy":               {"--trusted-proxy=proxy"},
		"cannot create the data folder": {"--data", filepath.Join(writeFile(t, ""), "below")},
		"BAILIWICK_ROOT_PASSWORD":       {"--root-password=hunter2"},
		":2: lisen: there is no such":   {"--config", writeFile(t, "data: x\nlisen: y")},
		"listen: it takes one value":    {"--config", writeFile(t, "listen: [a, b]")},
		"settings.yaml:1:":              {"--config", writeFile(t, "root-password: \"hunter2")},
		"--session-lifetime":            {"--config", writeFile(t, "session-lifetime: soon")},
		"the anchor has no value; put":  {"--config", writeFile(t, "root-password: &hunter2")},
		"no anchor before it":           {"--config", writeFile(t, "root-password: *hunter2")},
		"tags have no meaning":          {"--config", writeFile(t, "root-password: !hunter2")},
		":2: max_ids: it is set twice":  {"--config", writeFile(t, "max-ids: 1\nmax_ids: 2")},
		"cannot read the file":          {"--config", filepath.Join(t.TempDir(), "missing.yaml")},
	} {
		status, _, stderr := run(t, slices.Concat(list("serve", "--listen=127.0.0.1:0"), SQLite(t), args)...)
		contains(t, stderr, want)
		lacks(t, stderr, "hunter2")
		Equal(t, []any{status != 0, strings.Count(stderr, "\n")}, []any{true, 1}, stderr)
	}
	_, _, stderr := run(t, append(list("reset-root"), SQLite(t)...)...)
	contains(t, stderr, "there is no database")
}

// closedPort returns the address of a server that the test has started and stopped.
func closedPort(t *testing.T) string {
	t.Helper()
	server := httptest.NewServer(http.NotFoundHandler())
	server.Close()
	return server.URL
}

func TestFlagsOverrideVariablesWhichOverrideTheFile(t *testing.T) {
	t.Setenv("BAILIWICK_CONFIG", writeFile(t,
		"max-ids: 1\nmax_page_size: 1\nargon2-memory: 11\nmax-query-depth: 1\ncors-origin:\n  - https://a.test\n  - https://b.test\ndata: 0123"))
	t.Setenv("BAILIWICK_MAX_IDS", "2")
	t.Setenv("BAILIWICK_ARGON2_MEMORY", "22")
	t.Setenv("BAILIWICK_MAX_QUERY_DEPTH", "2")
	options, network, err := cli.Settings("--max-query-depth=3")
	Must(t, err)
	Equal(t, []int{
		options.Limits.MaxPageSize, options.Limits.MaxIDs, int(options.Passwords.Argon2Memory), options.Limits.MaxQueryDepth,
	}, []int{1, 2, 22, 3})
	Equal(t, network.Web.CorsOrigin, list("https://a.test", "https://b.test"))
	Equal(t, options.Data, "0123")
}

func TestTheSettingsFileAsEditorsSaveIt(t *testing.T) {
	const clean = "# comment\ndata: /srv/bücher\nmax-ids: 5\n"
	wide := "\xff\xfe"
	for _, unit := range utf16.Encode([]rune(clean)) {
		wide += string([]byte{byte(unit), byte(unit >> 8)})
	}
	for _, content := range list(clean, "\uFEFF"+clean, strings.ReplaceAll(clean, "\n", "\r\n"), "---\n"+clean, wide) {
		options, _, err := cli.Settings("--config", writeFile(t, content))
		Must(t, err)
		Equal(t, []any{options.Data, options.Limits.MaxIDs}, []any{"/srv/bücher", 5})
	}
	options, _, err := cli.Settings("--config", writeFile(t, "maxIds: 010\nLOG_RETENTION_DAYS: 030"))
	Must(t, err)
	Equal(t, []int{options.Limits.MaxIDs, *options.Retention.LogRetentionDays}, []int{10, 30})
	_, _, err = cli.Settings("--config", writeFile(t, "data: /srv/b\xfccher"))
	contains(t, err.Error(), "save it as UTF-8")
}

func TestTheFirstStartPrintsAPasswordOnce(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		first := Command(t, slices.Concat(database, CheapHashing)...)
		password := regexp.MustCompile(`password: (\S+)`).FindStringSubmatch(first.Stdout.String())[1]
		contains(t, first.Stdout.String(), first.URL)
		lacks(t, first.Stderr.String(), password)
		root := first.Client.WithToken(first.Client.Do(signIn+`{token}`, "admin", password).Text("token"))
		Equal(t, Command(t, database...).Stdout.String(), "")

		status, stdout, _ := run(t, slices.Concat(list("reset-root"), database, CheapHashing)...)
		Equal(t, status, 0)
		root.IsSignedOut()
		first.Client.Refused("UNAUTHENTICATED", signIn, "admin", password)
		first.Client.Do(signIn, "admin", regexp.MustCompile(`password: (\S+)`).FindStringSubmatch(stdout)[1])
	})
}

func TestShuttingDownFinishesWhatIsRunning(t *testing.T) {
	t.Parallel()
	server := Command(t, slices.Concat(SQLite(t), CheapHashing)...)
	body, sending := io.Pipe()
	stopped := make(chan int)
	// The server asks for the body once its handler is running; the signal comes just then.
	ctx := httptrace.WithClientTrace(context.Background(), &httptrace.ClientTrace{Got100Continue: func() {
		go func() { stopped <- server.Stop() }()
		go func() {
			for probe := (&net.Dialer{}); ; runtime.Gosched() {
				connection, err := probe.DialContext(context.Background(), "tcp", strings.TrimPrefix(server.URL, "http://"))
				if err != nil {
					break
				}
				_ = connection.Close()
			}
			_, err := io.WriteString(sending, `{"query":"{systemSettings{siteName}}"}`)
			sending.CloseWithError(err)
		}()
	}})
	request, err := http.NewRequestWithContext(ctx, "POST", server.URL+"/graphql", body)
	Must(t, err)
	request.Header = http.Header{"Content-Type": {"application/json"}, "Expect": {"100-continue"}}
	response, err := http.DefaultClient.Do(request)
	Must(t, err)
	content, err := io.ReadAll(response.Body)
	Must(t, err)
	Must(t, response.Body.Close())
	contains(t, string(content), "Bailiwick")
	Equal(t, <-stopped, 0)
}

func TestSchemaVersionAndHelp(t *testing.T) {
	_, stdout, _ := run(t, "schema")
	schema, err := gqlparser.LoadSchema(&ast.Source{Input: stdout})
	Must(t, err)
	contains(t, schema.Mutation.Fields.ForName("banUser").Description, "admin.users")
	_, stdout, _ = run(t, "version")
	contains(t, stdout, "bailiwick ")
	status, stdout, _ := run(t, "serve", "--help")
	Equal(t, status, 0)
	contains(t, stdout, "$BAILIWICK_LISTEN")
}

func TestActingAsNobodyIsNotActingAsTheRoot(t *testing.T) {
	w := onSQLite(t)
	status, stdout, stderr := run(t, append(list("export", "users", "--as", ""), w.Database...)...)
	Equal(t, []any{status, stdout}, []any{1, ""}, stderr)
	contains(t, stderr, "there is no user")
}
