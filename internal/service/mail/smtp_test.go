package mail

import (
	"crypto/hmac"
	"crypto/md5"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/textproto"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
)

// testServer offers some mechanisms, and lets the user "portal" in by one of them.
type testServer struct {
	offers []string
	takes  string
	delay  time.Duration

	mutex           sync.Mutex
	tried, received []string
}

type testSession struct {
	*testServer
	signedIn bool
	envelope string
}

func (s *testServer) start(t *testing.T, settings Settings) Sender {
	t.Helper()
	listener, err := (&net.ListenConfig{}).Listen(t.Context(), "tcp", "127.0.0.1:0")
	must(t, err)
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return &testSession{testServer: s}, nil }))
	server.AllowInsecureAuth = true
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() { _ = server.Close() })
	settings.SMTPURL = "smtp://portal:secret@" + listener.Addr().String()
	sender, err := NewSender(settings, "", "bücher.example")
	must(t, err)
	return sender
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// dialogue is the server's side of a mechanism: its challenges, and a test of the client's last answer.
type dialogue struct {
	challenges []string
	finish     func(answer string) error
}

func (d *dialogue) Next(response []byte) (challenge []byte, done bool, err error) {
	if len(d.challenges) == 0 {
		return nil, true, d.finish(string(response))
	}
	challenge, d.challenges = []byte(d.challenges[0]), d.challenges[1:]
	return challenge, false, nil
}

func (s *testSession) AuthMechanisms() []string { return s.offers }

func (s *testSession) Auth(mechanism string) (sasl.Server, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.tried = append(s.tried, mechanism)
	digest := hmac.New(md5.New, []byte("secret"))
	digest.Write([]byte("<challenge>"))
	want := map[string]string{
		"PLAIN": "\x00portal\x00secret", "LOGIN": "secret", "CRAM-MD5": fmt.Sprintf("portal %x", digest.Sum(nil)),
		"XOAUTH2": "user=portal\x01auth=Bearer sample-token\x01\x01",
	}
	return &dialogue{map[string][]string{"LOGIN": {"Username:", "Password:"}, "CRAM-MD5": {"<challenge>"}}[mechanism],
		func(answer string) error {
			if s.signedIn = mechanism == s.takes && answer == want[mechanism]; !s.signedIn {
				return smtp.ErrAuthFailed
			}
			return nil
		}}, nil
}

func (s *testSession) Mail(from string, _ *smtp.MailOptions) error {
	if s.envelope = from; !s.signedIn {
		return smtp.ErrAuthRequired
	}
	return nil
}

func (s *testSession) Rcpt(to string, _ *smtp.RcptOptions) error {
	s.envelope += " to " + to
	return nil
}

func (s *testSession) Data(r io.Reader) error {
	content, err := io.ReadAll(r)
	time.Sleep(s.delay)
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.received = append(s.received, s.envelope+"\n"+string(content))
	return err
}

func (*testSession) Reset()        {}
func (*testSession) Logout() error { return nil }

var sample = Message{ID: "sample", To: "kim@example.test", Subject: "Sample", Body: "Text"}

func TestSigningInByWhateverTheServerTakes(t *testing.T) {
	for _, c := range []struct{ offers, takes, tried string }{
		{"CRAM-MD5 NTLM PLAIN LOGIN", "PLAIN", "PLAIN"},
		{"GSSAPI NTLM LOGIN", "LOGIN", "LOGIN"},
		{"PLAIN LOGIN", "LOGIN", "PLAIN LOGIN"},
		{"LOGIN CRAM-MD5", "CRAM-MD5", "LOGIN CRAM-MD5"},
		{"PLAIN LOGIN XOAUTH2", "", "PLAIN LOGIN"},
		{"GSSAPI", "", ""},
	} {
		server := &testServer{offers: strings.Fields(c.offers), takes: c.takes}
		err := server.start(t, Settings{}).Send(t.Context(), sample)
		if (err == nil) != (c.takes != "") || errors.Is(err, ErrRejected) || strings.Join(server.tried, " ") != c.tried {
			t.Errorf("%+v: tried %q, and got %v", c, server.tried, err)
		}
	}
}

func TestXOAUTH2(t *testing.T) {
	var grants []string
	tokens := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		if _, secret, _ := r.BasicAuth(); secret != "right" {
			w.WriteHeader(http.StatusUnauthorized)
			_, _ = io.WriteString(w, `{"error":"invalid_client"}`)
			return
		}
		grants = append(grants, r.FormValue("grant_type")+" "+r.FormValue("scope")+r.FormValue("refresh_token"))
		_, _ = io.WriteString(w, `{"access_token":"sample-token","token_type":"Bearer","expires_in":3600}`)
	}))
	defer tokens.Close()
	server := &testServer{offers: []string{"LOGIN", "XOAUTH2"}, takes: "XOAUTH2"}
	settings := Settings{SMTPTokenURL: tokens.URL, SMTPClientID: "sample", SMTPClientSecret: "right", SMTPScope: "mail"}
	for _, settings.SMTPRefreshToken = range []string{"", "kept"} {
		sender := server.start(t, settings)
		must(t, errors.Join(sender.Send(t.Context(), sample), sender.Send(t.Context(), sample)))
	}
	if !slices.Equal(grants, []string{"client_credentials mail", "refresh_token kept"}) {
		t.Errorf("the grants were %q", grants)
	}
	settings.SMTPClientSecret = "wrong"
	if err := server.start(t, settings).Send(t.Context(), sample); !strings.Contains(fmt.Sprint(err), "invalid_client") {
		t.Errorf("got %v", err)
	}
}

func TestASlowAnswerToTheContentIsWaitedFor(t *testing.T) {
	t.Parallel()
	server := &testServer{offers: []string{"PLAIN"}, takes: "PLAIN", delay: connectTimeout + time.Second}
	must(t, server.start(t, Settings{}).Send(t.Context(), sample))
}

func TestDomainsAreSentAsASCII(t *testing.T) {
	server := &testServer{offers: []string{"PLAIN"}, takes: "PLAIN"}
	sender, m := server.start(t, Settings{}), sample
	m.To = "kim@müller.example"
	must(t, sender.Send(t.Context(), m))
	got := server.received[0]
	if !strings.HasPrefix(got, "no-reply@xn--bcher-kva.example to kim@xn--mller-kva.example\n") || strings.Contains(got, "ü") {
		t.Errorf("got %s", got)
	}
	m.To = "jürgen@example.test"
	if err := sender.Send(t.Context(), m); !errors.Is(err, ErrRejected) || !strings.Contains(err.Error(), "SMTPUTF8") {
		t.Errorf("got %v", err)
	}
}

func TestOnlyRepliesAboutTheMailItselfAreFinal(t *testing.T) {
	const content = "the content"
	for _, c := range []struct {
		step  string
		code  int
		text  string
		final bool
	}{
		{recipientStep, 550, "5.1.1 <relay-team@example.test>: Recipient address rejected: User unknown", true},
		{recipientStep, 550, "No such user here", true},
		{recipientStep, 552, "5.2.2 Mailbox full", true},
		{content, 552, "5.3.4 Message too big", true},
		{recipientStep, 553, "5.7.1 <a@example.test>: Sender address rejected: not owned by user", false},
		{recipientStep, 554, "5.7.1 <a@example.test>: Access denied", false},
		{recipientStep, 550, "relay not permitted", false},
		{recipientStep, 550, "5.1.0 <a@example.test>: Sender address rejected: User unknown", false},
		{recipientStep, 553, "5.1.8 Domain not found", false},
		{recipientStep, 450, "4.1.1 Try later", false},
		{content, 554, "5.2.252 SendAsDenied", false},
		{content, 554, "Message rejected: Email address is not verified", false},
		{content, 550, "5.7.60 Client does not have permissions to send", false},
	} {
		if err := classify(c.step, &textproto.Error{Code: c.code, Msg: c.text}); errors.Is(err, ErrRejected) != c.final {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}
