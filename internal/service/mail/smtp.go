package mail

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	netmail "net/mail"
	"net/url"
	"strconv"
	"time"
	"unicode/utf8"

	"github.com/wneessen/go-mail/smtp"

	"bailiwick/internal/base/netconf"
)

// This file leads the SMTP conversation itself. go-mail's client has one time limit for all steps, and
// tries only the mechanism that it likes best.

const (
	connectTimeout = 10 * time.Second
	// commandTimeout covers all steps between the greeting and the content.
	commandTimeout = time.Minute
	// contentTimeout is the wait that RFC 5321 asks for. The server may have taken the mail by then, so
	// giving up sooner would deliver it twice.
	contentTimeout = 10 * time.Minute
	quitTimeout    = 2 * time.Second
)

type encryption uint8

const (
	mustStartTLS encryption = iota
	mayStartTLS             // on this machine
	implicitTLS
	noTLS
)

type smtpSender struct {
	from              *netmail.Address
	host, port, hello string
	encryption        encryption
	tls               *tls.Config
	// login is nil if the server takes mail without one.
	login *smtpLogin
}

func newSMTP(settings Settings, from *netmail.Address, hello string) (Sender, error) {
	address, err := url.Parse(settings.SMTPURL)
	if err != nil || address.Scheme != "smtp" && address.Scheme != "smtps" || address.Hostname() == "" ||
		address.RawQuery != "" && address.RawQuery != "tls=none" {
		return nil, errors.New("--smtp-url must be of the form smtp://user:password@host:587 or smtps://user:password@host:465")
	}
	s := &smtpSender{from: from, host: asciiDomain(address.Hostname()), port: cmp.Or(address.Port(), "587"), hello: hello}
	switch {
	case address.Scheme == "smtps":
		s.encryption, s.port = implicitTLS, cmp.Or(address.Port(), "465")
	case address.RawQuery != "":
		s.encryption = noTLS
	case isLocal(s.host):
		s.encryption = mayStartTLS
	}
	if number, err := strconv.ParseUint(s.port, 10, 16); err != nil || number == 0 {
		return nil, errors.New("--smtp-url has a port outside 1 to 65535")
	}
	if s.tls, err = netconf.TLSConfig(s.host, settings.SMTPCAFile); err != nil {
		return nil, fmt.Errorf("--smtp-ca-file: %w", err)
	}
	s.login, err = newLogin(address.User, settings)
	return s, err
}

func isLocal(host string) bool { return host == "localhost" || net.ParseIP(host).IsLoopback() }

func (s *smtpSender) Destination() (Transport, string) { return SMTP, net.JoinHostPort(s.host, s.port) }

// Send tries the next way of signing in, on a new connection, for as long as the server turns them down.
func (s *smtpSender) Send(ctx context.Context, m Message) error {
	var refusals []error
	for refused := []string{}; ; {
		err := s.converse(ctx, m, refused)
		failure, isRefusal := errors.AsType[*loginRefused](err)
		if !isRefusal {
			if errors.Is(err, errNoMechanism) && refusals != nil {
				return errors.Join(refusals...)
			}
			return err
		}
		refused, refusals = append(refused, failure.mechanism), append(refusals, err)
	}
}

func (s *smtpSender) converse(ctx context.Context, m Message, refusedMechanisms []string) error {
	connection, err := s.dial(ctx)
	if err != nil {
		return err
	}
	// Closing says nothing about the mail, and a deadline fails only on a connection that the next step finds closed.
	hangUp := func() { _ = connection.Close() }
	allow := func(d time.Duration) { _ = connection.SetDeadline(time.Now().Add(d)) }
	defer hangUp()
	defer context.AfterFunc(ctx, hangUp)()
	allow(connectTimeout)
	client, err := smtp.NewClient(connection, s.host)
	if err != nil {
		return fmt.Errorf("waiting for the mail server's greeting: %w", err)
	}
	allow(commandTimeout)
	if err := s.secure(client); err != nil {
		return err
	}
	if s.login != nil {
		if err := s.login.authenticate(client, s.host, refusedMechanisms); err != nil {
			return err
		}
	}
	if err := s.address(client, withASCIIDomain(m.To)); err != nil {
		return err
	}
	content, err := client.Data()
	if err != nil {
		return fmt.Errorf("starting the content: %w", err)
	}
	allow(contentTimeout)
	if _, err := m.encode(s.from).WriteTo(content); err != nil {
		return fmt.Errorf("sending the content: %w", err)
	}
	if err := content.Close(); err != nil {
		return classify("the content", err)
	}
	allow(quitTimeout)
	_ = client.Quit() // a failure to say goodbye must not send it twice
	return nil
}

func (s *smtpSender) dial(ctx context.Context) (net.Conn, error) {
	dialer, address := &net.Dialer{Timeout: connectTimeout}, net.JoinHostPort(s.host, s.port)
	if s.encryption == implicitTLS {
		return (&tls.Dialer{NetDialer: dialer, Config: s.tls}).DialContext(ctx, "tcp", address)
	}
	return dialer.DialContext(ctx, "tcp", address)
}

// secure says hello, and starts TLS where that is due.
func (s *smtpSender) secure(client *smtp.Client) error {
	if err := client.Hello(s.hello); err != nil {
		return fmt.Errorf("greeting the mail server: %w", err)
	}
	switch offered, _ := client.Extension("STARTTLS"); {
	case s.encryption == mustStartTLS && !offered:
		return errors.New("the mail server does not offer STARTTLS; add ?tls=none to --smtp-url to send without encryption")
	case s.encryption == mustStartTLS, s.encryption == mayStartTLS && offered:
		if err := client.StartTLS(s.tls); err != nil {
			return fmt.Errorf("starting TLS: %w", err)
		}
	}
	return nil
}

// address names the sender and the recipient.
func (s *smtpSender) address(client *smtp.Client, to string) error {
	if takesUTF8, _ := client.Extension("SMTPUTF8"); !takesUTF8 && utf8.RuneCountInString(to) != len(to) {
		return errors.Join(ErrRejected, errors.New("the address is not ASCII before its @, and the mail server does not offer SMTPUTF8"))
	}
	if err := client.Mail(envelope(s.from.Address)); err != nil {
		return fmt.Errorf("the mail server refused the sender: %w", err)
	}
	return classify(recipientStep, client.Rcpt(envelope(to)))
}

// envelope adds angle brackets, and quotes where an address needs them.
func envelope(address string) string {
	return (&netmail.Address{Address: address}).String()
}
