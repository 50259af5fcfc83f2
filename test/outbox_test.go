package test

import (
	"path/filepath"
	"testing"

	"bailiwick/ent/letter"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/db"
	. "bailiwick/test/testkit"
)

// undeliveredMail puts a rejected mail into the outbox.
func undeliveredMail(w *World) string {
	w.Helper()
	_, err := w.App.Store.Write(w.Context(), func(tx *db.Tx) error {
		notice := mail.Notice{Kind: mail.Welcome, About: mail.Person{ID: 1, Email: "rejected@example.test"}}
		if err := w.App.Directory.Mail.Queue(w.Context(), tx, notice); err != nil {
			return err
		}
		return tx.Letter.Update().Where(letter.CreatedAt(tx.Now), letter.UserID(1)).SetAttempts(1).SetRejectedAt(tx.Now).Exec(w.Context())
	})
	Must(w, err)
	return w.Root.Get(`outbox{undelivered(first:1){nodes{id}}}`).Text("undelivered.nodes.0.id")
}

func TestUndeliveredMailIsListedAndCanBeRetried(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		certificate, listener := NewCertificate(t), Listen(t, "127.0.0.1:0")
		server := startMailServer(listener, certificate)
		w := Start(t, database, "--smtp-url=smtp://portal:p%40ss@"+listener.Addr().String(), "--smtp-ca-file="+certificate.File)
		w.Freeze()
		c := w.Company()
		invite(w, "gone")
		invite(w, "busy")
		waitForFailures(w, 2)
		const outbox = `outbox{transport destination failing undelivered{totalCount}}`
		const answer = `{"transport":"SMTP","destination":%s,"failing":%s,"undelivered":%s}`
		w.Anon.Get(outbox).Is(answer, "null", "null", "null")
		c.Lead.Get(outbox).Is(answer, "null", "true", "null")
		w.Root.Get(outbox).Is(answer, quoted(listener.Addr().String()), "true", `{"totalCount":2}`)
		mails := w.Root.Get(`outbox{undelivered{nodes{id to lastError nextAttemptAt}}}`).At("undelivered.nodes")
		mails.At("to").Is(`["busy@example.test","gone@example.test"]`)
		mails.At("1.nextAttemptAt").Is(`null`)
		contains(t, mails.Text("1.lastError"), "No such mailbox")

		w.Root.Do(`retryMail(id:%q)`, mails.Text("0.id"))
		Equal(t, server.waitFor(t, 1).Header.Get("To"), "<busy@example.test>")
		w.Root.Do(`discardMail(id:%q)`, mails.Text("1.id"))
		w.Root.Refused("NOT_FOUND", `retryMail(id:%q)`, mails.Text("1.id"))
		Eventually(t, "the outbox is empty", func() bool { return w.Queued() == 0 })
		w.Root.Get(outbox).Is(answer, quoted(listener.Addr().String()), "false", `{"totalCount":0}`)
		checkConsistent(w)
	})
}

func TestWithoutAMailServerTheOutboxSaysWhereMailGoes(t *testing.T) {
	w := onSQLite(t)
	w.Anon.Get(`outbox{transport destination}`).Is(`{"transport":"FOLDER","destination":null}`)
	w.Root.Get(`outbox{destination}`).At("destination").Is(`%q`, filepath.Join(w.Database[1], "mail"))
}
