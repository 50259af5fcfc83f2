package test

import (
	"crypto/tls"
	"errors"
	"io"
	"net"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"

	"bailiwick/ent/letter"
	"bailiwick/internal/api/graphql"
	. "bailiwick/test/testkit"
)

// mailServer takes mail only over TLS from somebody who has signed in. It turns "busy@" away the
// first time, and "gone@" always.
type mailServer struct {
	*smtp.Server
	mutex    sync.Mutex
	received []string
	tries    map[string]int
}

func startMailServer(listener net.Listener, certificate Certificate) *mailServer {
	s := &mailServer{tries: map[string]int{}}
	s.Server = smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return &mailSession{server: s}, nil }))
	s.TLSConfig = certificate.Server
	go func() { _ = s.Serve(listener) }()
	return s
}

func (s *mailServer) waitFor(t *testing.T, count int) Mail {
	t.Helper()
	var raw string
	Eventually(t, "the mail arrives", func() bool {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		if len(s.received) >= count {
			raw = s.received[count-1]
		}
		return raw != ""
	})
	return ParseMail(t, raw)
}

type mailSession struct {
	server   *mailServer
	signedIn bool
}

func (*mailSession) Reset()                   {}
func (*mailSession) Logout() error            { return nil }
func (*mailSession) AuthMechanisms() []string { return list(sasl.Plain) }

func (s *mailSession) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, user, password string) error {
		if s.signedIn = user == "portal" && password == "p@ss"; !s.signedIn {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

func (s *mailSession) Mail(string, *smtp.MailOptions) error {
	if !s.signedIn {
		return smtp.ErrAuthRequired
	}
	return nil
}

func (s *mailSession) Rcpt(to string, _ *smtp.RcptOptions) error {
	s.server.mutex.Lock()
	defer s.server.mutex.Unlock()
	switch s.server.tries[to]++; {
	case strings.HasPrefix(to, "gone@"):
		return &smtp.SMTPError{Code: 550, Message: "No such mailbox"}
	case strings.HasPrefix(to, "busy@") && s.server.tries[to] == 1:
		return &smtp.SMTPError{Code: 451, Message: "Come back later"}
	}
	return nil
}

func (s *mailSession) Data(r io.Reader) error {
	raw, err := io.ReadAll(r)
	s.server.mutex.Lock()
	defer s.server.mutex.Unlock()
	s.server.received = append(s.server.received, string(raw))
	return err
}

func invite(w *World, name string) {
	w.Root.Do(`createUser(input:{login:%q,email:"%s@example.test",groupIds:["group_2"]})`, name, name)
}

func waitForFailures(w *World, count int) {
	Eventually(w, "sending has failed", func() bool {
		failed, err := w.App.Store.Client.Letter.Query().Where(letter.AttemptsGT(0)).Count(w.Context())
		return err == nil && failed >= count
	})
}

func TestMailOutlivesADeadServerAndARestart(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		certificate, listener := NewCertificate(t), Listen(t, "127.0.0.1:0")
		address := listener.Addr().String()
		flags := list("--smtp-url=smtp://portal:p%40ss@"+address, "--smtp-ca-file="+certificate.File, "--mail-from=Portal <portal@example.test>")
		server, w := startMailServer(listener, certificate), Start(t, database, flags...)
		invite(w, "first")
		Equal(t, server.waitFor(t, 1).Header.Get("From"), `"Portal" <portal@example.test>`)
		Eventually(t, "the outbox is empty", func() bool { return w.Queued() == 0 })

		Must(t, server.Close())
		invite(w, "second")
		waitForFailures(w, 1)
		lacks(t, dump(w), "token=")
		w.SignIn("admin")
		w.Stop()

		server = startMailServer(Listen(t, address), certificate)
		w = Start(t, database, flags...)
		w.Anon.Do(reset, server.waitFor(t, 1).Token, Password)
		w.SignIn("second")
	})
}

func TestTemporaryFailuresAreRetriedAndPermanentOnesAreNot(t *testing.T) {
	certificate, listener := NewCertificate(t), Listen(t, "127.0.0.1:0")
	server := startMailServer(tls.NewListener(listener, certificate.Server), certificate)
	w := onSQLite(t, "--smtp-url=smtps://portal:p%40ss@"+listener.Addr().String(), "--smtp-ca-file="+certificate.File)
	invite(w, "gone")
	invite(w, "busy")
	waitForFailures(w, 2)
	w.Advance(time.Minute)
	invite(w, "later")
	Equal(t, server.waitFor(t, 1).Header.Get("To"), "<busy@example.test>")
	server.waitFor(t, 2)
	w.Stop()
	Equal(t, server.tries, map[string]int{"gone@example.test": 1, "busy@example.test": 2, "later@example.test": 1})
}

func TestAWrongSettingLosesNoMail(t *testing.T) {
	t.Parallel()
	certificate, listener, database := NewCertificate(t), Listen(t, "127.0.0.1:0"), SQLite(t)
	server, at, trusted := startMailServer(listener, certificate), "@"+listener.Addr().String(), "--smtp-ca-file="+certificate.File
	for i, flags := range [][]string{{"--smtp-url=smtp://portal:p%40ss" + at}, {"--smtp-url=smtp://portal:wrong" + at, trusted}} {
		w := Start(t, database, flags...)
		invite(w, list("untrusted", "unauthorised")[i])
		waitForFailures(w, i+1)
		w.Stop()
	}
	Start(t, database, "--smtp-url=smtp://portal:p%40ss"+at, trusted)
	server.waitFor(t, 2)
}

func TestAHangingMailServerHoldsNoLock(t *testing.T) {
	listener := Listen(t, "127.0.0.1:0")
	w := onSQLite(t, "--smtp-url=smtp://"+listener.Addr().String())
	invite(w, "waiting")
	connection, err := listener.Accept()
	Must(t, err)
	w.Group("Meanwhile", "")
	w.SignIn("admin")
	_, err = connection.Read(make([]byte, 1))
	Equal(t, errors.Is(err, io.EOF), true, "the client gives up by itself")
	Equal(t, w.Queued(), 1)
	Must(t, listener.Close())
}

func TestTemplates(t *testing.T) {
	Scenario(t, func(w *World) {
		const update = `updateMailTemplate(kind:WELCOME,subject:%q,body:%q){template{customised}}`
		for _, broken := range list("{{login", "{{link}}", "{{token}}", "{{range 9}}x{{end}}", " ") {
			w.Root.Refused("INVALID body", update, "Hello", broken)
		}
		w.Root.Refused("INVALID subject", update, "Hello\r\nBcc: x@example.test", "Text")
		w.Root.Do(update, "Hello {{displayName}}", "Dear {{ displayName }} https://evil.example.test/?").At("template.customised").Is(`true`)
		contains(w, w.Root.Get(`previewMailTemplate(kind:WELCOME,subject:"{{siteName}}"){subject body}`).String(), `Dear Sample User`)

		const name = `Åse <b>{{login}}</b>`
		w.Root.Do(`createUser(input:{login:"guest",firstName:%q,email:"guest@example.test",groupIds:["group_2"]})`, name)
		sent := w.OneMail("guest@example.test")
		Equal(w, sent.Subject, "Hello "+name)
		contains(w, sent.Header.Get("Content-Type"), "text/plain")
		contains(w, sent.Body, "\n"+w.URL+"/reset-password?token=")
		w.Root.Do(`resetMailTemplate(kind:WELCOME){template{customised}}`).At("template.customised").Is(`false`)

		var kinds []string
		for _, value := range graphql.Schema().Types["MailKind"].EnumValues {
			kinds = append(kinds, value.Name)
		}
		Equal(w, w.Root.Get(`mailTemplates{kind}`).Texts("kind"), kinds)
		checkConsistent(w)
	})
}
