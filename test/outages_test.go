package test

import (
	"database/sql"
	"net/http"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

func TestAnErasureBesideALongReadStallsNothingAndIsFinishedLater(t *testing.T) {
	w := onSQLite(t)
	const name = "Zyxwvutsrq"
	onDisk := func() bool {
		return slices.ContainsFunc(filesLike(t, filepath.Join(w.Database[1], "bailiwick.db*")), func(file string) bool {
			// Another process reads, as closing a file here would drop this one's locks on it.
			return exec.CommandContext(t.Context(), "grep", "-q", name, file).Run() == nil
		})
	}
	id := w.Root.Do(`createUser(input:{login:%q,groupIds:["group_2"]}){user{id}}`, name).Text("user.id")
	backup, err := rawSQL(t, w.Database).BeginTx(t.Context(), &sql.TxOptions{ReadOnly: true})
	Must(t, err)
	Must(t, backup.QueryRowContext(t.Context(), "SELECT COUNT(*) FROM users").Scan(new(int)))

	w.Root.Do(`deleteUser(id:%q,permanent:true)`, id)
	w.Group("Meanwhile", "")
	contains(t, w.Logs.String(), "until a checkpoint succeeds")
	Equal(t, onDisk(), true, "the reader still needs the old rows")
	Must(t, backup.Rollback())
	Eventually(t, "the checkpoint succeeds", func() bool { return strings.Contains(w.Logs.String(), "holds no erased data") })
	Equal(t, onDisk(), false)
}

func TestAnImportThatLosesItsDatabaseSaysSoOnceThatIsBack(t *testing.T) {
	t.Parallel()
	database, cluster := OwnPostgres(t)
	w := Start(t, database)
	holdTable(w, "users")
	job := w.Root.StartImport("login\nkim\n", "")
	awaitBlockedWrite(w)
	Must(t, cluster.Crash())
	Eventually(t, "the import fails", func() bool { return strings.Contains(w.Logs.String(), "an import failed") })
	Must(t, cluster.Start(t.Context()))
	Eventually(t, "the node is ready", func() bool { return w.Anon.Request("GET", "/readyz", "").Status == http.StatusOK })
	report := w.Root.Report(job)
	Equal(t, summary(report), "false +0 ~0 =0 0::UNAVAILABLE")
	contains(t, report.String(), "The database is not available")
	imports(w.Root, "true +1 ~0 =0", "login\nkim\n", "")
}
