package mail

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	netmail "net/mail"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"

	"bailiwick/internal/base/netconf"
)

const smtpTimeout = 10 * time.Second

// Settings says how mail leaves. The struct tags make each field a setting.
type Settings struct {
	SMTPURL    string `name:"smtp-url" placeholder:"URL" help:"smtp://user:password@host:587 (STARTTLS) or smtps://… (TLS). Default: write .eml files into mail/ in the data folder."`
	SMTPCAFile string `name:"smtp-ca-file" placeholder:"FILE" help:"PEM certificates to verify the mail server against. Default: the system's."`
	MailFrom   string `placeholder:"ADDRESS" help:"The sender of all mail. Default: no-reply at the public URL's host."`
}

// NewSender checks the settings, and returns an SMTP client or a writer of files.
func NewSender(settings Settings, dataDir, publicHost string) (Sender, error) {
	if publicHost == "" || net.ParseIP(publicHost) != nil {
		publicHost = "localhost"
	}
	from, err := netmail.ParseAddress(cmp.Or(settings.MailFrom, "no-reply@"+publicHost))
	if err != nil {
		return nil, errors.New("--mail-from must be an address such as Portal <no-reply@example.org>")
	}
	if settings.SMTPURL == "" {
		return folder{from, filepath.Join(dataDir, "mail")}, nil
	}
	return newSMTP(settings, from, publicHost)
}

func (m Message) encode(from *netmail.Address) *gomail.Msg {
	encoded := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	encoded.FromMailAddress(from)
	encoded.ToMailAddress(&netmail.Address{Address: m.To})
	encoded.Subject(m.Subject)
	encoded.SetMessageIDWithValue(m.ID + from.Address[strings.LastIndex(from.Address, "@"):])
	encoded.SetDateWithValue(m.Date.Std())
	encoded.SetGenHeader("Auto-Submitted", "auto-generated")
	encoded.SetBodyString(gomail.TypeTextPlain, m.Body)
	return encoded
}

type folder struct {
	from *netmail.Address
	path string
}

// Send renames the file into place, so that a reader never meets half of one.
func (f folder) Send(_ context.Context, m Message) error {
	if err := os.MkdirAll(f.path, 0o700); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(f.path), "mail-*.part")
	if err != nil {
		return err
	}
	_, err = m.encode(f.from).WriteTo(file)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return errors.Join(err, os.Remove(file.Name()))
	}
	return os.Rename(file.Name(), filepath.Join(f.path, m.Date.Std().Format("20060102-150405.000000-")+m.ID+".eml"))
}

type smtp struct {
	from    *netmail.Address
	host    string
	options []gomail.Option
}

func newSMTP(settings Settings, from *netmail.Address, hello string) (Sender, error) {
	address, err := url.Parse(settings.SMTPURL)
	if err != nil || address.Scheme != "smtp" && address.Scheme != "smtps" || address.Hostname() == "" ||
		address.RawQuery != "" && address.RawQuery != "tls=none" {
		return nil, errors.New("--smtp-url must be of the form smtp://user:password@host:587 or smtps://user:password@host:465")
	}
	host := address.Hostname()
	tlsConfig, err := netconf.TLSConfig(host, settings.SMTPCAFile)
	if err != nil {
		return nil, fmt.Errorf("--smtp-ca-file: %w", err)
	}
	options := []gomail.Option{gomail.WithTimeout(smtpTimeout), gomail.WithHELO(hello), gomail.WithTLSConfig(tlsConfig)}
	port, auth := "587", gomail.SMTPAuthAutoDiscover
	switch {
	case address.Scheme == "smtps":
		options, port = append(options, gomail.WithSSL()), "465"
	case address.RawQuery != "":
		options, auth = append(options, gomail.WithTLSPolicy(gomail.NoTLS)), gomail.SMTPAuthPlainNoEnc
	case host == "localhost" || net.ParseIP(host).IsLoopback():
		options, auth = append(options, gomail.WithTLSPolicy(gomail.TLSOpportunistic)), gomail.SMTPAuthPlain
	default:
		options = append(options, gomail.WithTLSPolicy(gomail.TLSMandatory))
	}
	number, _ := strconv.Atoi(cmp.Or(address.Port(), port))
	options = append(options, gomail.WithPort(number))
	if address.User != nil {
		secret, _ := address.User.Password()
		options = append(options, gomail.WithSMTPAuth(auth), gomail.WithUsername(address.User.Username()), gomail.WithPassword(secret))
	}
	if _, err := gomail.NewClient(host, options...); err != nil {
		return nil, fmt.Errorf("--smtp-url: %w", err)
	}
	return smtp{from, host, options}, nil
}

// Send gives up only on a 5xx answer to the recipient or the content. A 5xx to the sign-in or the
// sender is a wrong setting, which somebody can put right.
func (s smtp) Send(ctx context.Context, m Message) error {
	client, err := gomail.NewClient(s.host, s.options...)
	if err != nil {
		return err
	}
	encoded := m.encode(s.from)
	if err = client.DialAndSendWithContext(ctx, encoded); encoded.IsDelivered() {
		return nil // a failure to say goodbye must not send it twice
	}
	failure, isAnswer := errors.AsType[*gomail.SendError](err)
	if isAnswer && failure.ErrorCode() >= 500 && failure.ErrorCode() != 530 && failure.Reason != gomail.ErrSMTPMailFrom {
		return errors.Join(ErrRejected, err)
	}
	return err
}
