package testkit

import (
	"io"
	"mime"
	"mime/quotedprintable"
	"net/mail"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"bailiwick/ent/letter"
	"bailiwick/internal/app/cli"
	"bailiwick/internal/store/db"
)

// Mail is a received message.
type Mail struct {
	Header        mail.Header
	Subject, Body string
	// Link and Token are empty unless the body has a one-time link.
	Link, Token string
}

// ParseMail decodes a message as a mail program would.
func ParseMail(t testing.TB, raw string) Mail {
	t.Helper()
	message, err := mail.ReadMessage(strings.NewReader(raw))
	Must(t, err)
	body, err := io.ReadAll(quotedprintable.NewReader(message.Body))
	Must(t, err)
	m := Mail{Header: message.Header, Body: strings.ReplaceAll(string(body), "\r\n", "\n")}
	m.Subject, err = (&mime.WordDecoder{}).DecodeHeader(message.Header.Get("Subject"))
	Must(t, err)
	if link := regexp.MustCompile(`\S+\?token=(\S+)`).FindStringSubmatch(m.Body); link != nil {
		m.Link, m.Token = link[0], link[1]
	}
	return m
}

// Eventually waits for something that happens in the background.
func Eventually(t testing.TB, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("timed out waiting until", what)
		}
	}
}

// Queued returns how many mails in the outbox are still to be sent.
func (w *World) Queued() int {
	w.Helper()
	var store *db.Store
	if w.App != nil {
		store = w.App.Store
	} else {
		options, _, err := cli.Settings(w.Database...)
		Must(w, err)
		store, err = options.Open(w.Context(), true, nil)
		Must(w, err)
		defer func() { Must(w, store.Close()) }()
	}
	count, err := store.Client.Letter.Query().Where(letter.RejectedAt(0)).Count(w.Context())
	Must(w, err)
	return count
}

// Inbox waits until the outbox is empty, and takes the mail for an address out of the data folder.
func (w *World) Inbox(address string) (inbox []Mail) {
	w.Helper()
	Eventually(w, "the outbox is empty", func() bool { return w.Queued() == 0 })
	files, err := filepath.Glob(filepath.Join(w.Database[1], "mail", "*.eml"))
	Must(w, err)
	for _, file := range files {
		raw, err := os.ReadFile(file)
		Must(w, err)
		if m := ParseMail(w, string(raw)); m.Header.Get("To") == "<"+address+">" {
			inbox = append(inbox, m)
			Must(w, os.Remove(file))
		}
	}
	return inbox
}

// OneMail is Inbox for exactly one mail.
func (w *World) OneMail(address string) Mail {
	w.Helper()
	inbox := w.Inbox(address)
	Equal(w, len(inbox), 1, "mails to", address, inbox)
	return inbox[0]
}
