package mail

import (
	"cmp"
	"context"
	"errors"
	"net"
	netmail "net/mail"
	"os"
	"path/filepath"
	"strings"

	gomail "github.com/wneessen/go-mail"
	"golang.org/x/net/idna"
)

// Settings says how mail leaves. The struct tags make each field a setting.
type Settings struct {
	SMTPURL          string `name:"smtp-url" placeholder:"URL" help:"smtp://user:password@host:587 (STARTTLS) or smtps://… (TLS). Default: write .eml files into mail/ in the data folder."`
	SMTPCAFile       string `name:"smtp-ca-file" placeholder:"FILE" help:"PEM certificates to verify the mail server against. Default: the system's."`
	SMTPTokenURL     string `name:"smtp-token-url" placeholder:"URL" help:"An OAuth token endpoint, to sign in by XOAUTH2 in place of a password."`
	SMTPClientID     string `name:"smtp-client-id" placeholder:"ID" help:"The OAuth client that asks for that token."`
	SMTPClientSecret string `name:"smtp-client-secret" placeholder:"TEXT" help:"That client's secret."`
	SMTPScope        string `name:"smtp-scope" placeholder:"SCOPE" help:"The scope to ask for, such as https://outlook.office365.com/.default."`
	SMTPRefreshToken string `name:"smtp-refresh-token" placeholder:"TEXT" help:"A refresh token to use. Default: client credentials."`
	MailFrom         string `placeholder:"ADDRESS" help:"The sender of all mail. Default: no-reply at the public URL's host."`
}

// Transport is how mail leaves. It is the API's MailTransport.
type Transport string

// The transports.
const (
	SMTP   Transport = "SMTP"
	Folder Transport = "FOLDER"
)

// NewSender checks the settings, and returns an SMTP client or a writer of files.
func NewSender(settings Settings, dataDir, publicHost string) (Sender, error) {
	if publicHost == "" || net.ParseIP(publicHost) != nil {
		publicHost = "localhost"
	}
	publicHost = asciiDomain(publicHost)
	from, err := netmail.ParseAddress(cmp.Or(settings.MailFrom, "no-reply@"+publicHost))
	if err != nil {
		return nil, errors.New("--mail-from must be an address such as Portal <no-reply@example.org>")
	}
	if from.Address = withASCIIDomain(from.Address); settings.SMTPURL == "" {
		return folder{from, filepath.Join(dataDir, "mail")}, nil
	}
	return newSMTP(settings, from, publicHost)
}

func (m Message) encode(from *netmail.Address) *gomail.Msg {
	encoded := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	encoded.FromMailAddress(from)
	encoded.ToMailAddress(&netmail.Address{Address: withASCIIDomain(m.To)})
	encoded.Subject(m.Subject)
	encoded.SetMessageIDWithValue(m.ID + from.Address[strings.LastIndex(from.Address, "@"):])
	encoded.SetDateWithValue(m.Date.Std())
	encoded.SetGenHeader("Auto-Submitted", "auto-generated")
	encoded.SetBodyString(gomail.TypeTextPlain, m.Body)
	return encoded
}

// withASCIIDomain spells the domain in Punycode, which every mail server takes.
func withASCIIDomain(address string) string {
	at := strings.LastIndex(address, "@") + 1
	return address[:at] + asciiDomain(address[at:])
}

// asciiDomain leaves a domain that has no such spelling for the mail server to judge.
func asciiDomain(domain string) string {
	if ascii, err := idna.Lookup.ToASCII(domain); err == nil && !strings.EqualFold(ascii, domain) {
		return ascii
	}
	return domain
}

type folder struct {
	from *netmail.Address
	path string
}

func (f folder) Destination() (Transport, string) { return Folder, f.path }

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
