package mail

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/textproto"
	"net/url"
	"slices"
	"strings"

	"github.com/wneessen/go-mail/smtp"
	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"
)

// passwordMechanisms are tried in this order. Servers offer the hashed ones even where they keep no secret
// that those could be checked against, so the plain ones, inside TLS, come first.
var passwordMechanisms = []string{"PLAIN", "LOGIN", "SCRAM-SHA-256", "SCRAM-SHA-1", "CRAM-MD5", "NTLM"}

var errNoMechanism = errors.New("the mail server offers no usable way to sign in")

// loginRefused is the server's no to one mechanism.
type loginRefused struct {
	mechanism string
	reply     error
}

func (e *loginRefused) Error() string {
	return fmt.Sprintf("the mail server refused the sign-in by %s: %v", e.mechanism, e.reply)
}

// smtpLogin is a user, and their password or a source of OAuth tokens.
type smtpLogin struct {
	user, password string
	tokens         oauth2.TokenSource
}

func newLogin(user *url.Userinfo, settings Settings) (*smtpLogin, error) {
	if settings.SMTPTokenURL == "" {
		if settings.SMTPClientID+settings.SMTPClientSecret+settings.SMTPRefreshToken != "" {
			return nil, errors.New("the settings for XOAUTH2 need --smtp-token-url")
		} else if user == nil {
			return nil, nil
		}
		password, _ := user.Password()
		return &smtpLogin{user: user.Username(), password: password}, nil
	}
	endpoint, err := url.Parse(settings.SMTPTokenURL)
	switch {
	case err != nil || endpoint.Scheme != "https" && (endpoint.Scheme != "http" || !isLocal(endpoint.Hostname())):
		return nil, errors.New("--smtp-token-url must be an https address")
	case user.Username() == "" || settings.SMTPClientID == "":
		return nil, errors.New("--smtp-token-url needs --smtp-client-id, and the mailbox as the user in --smtp-url")
	}
	return &smtpLogin{user: user.Username(), tokens: tokenSource(settings)}, nil
}

// tokenSource keeps each token until it expires.
func tokenSource(settings Settings) oauth2.TokenSource {
	ctx := context.WithValue(context.Background(), oauth2.HTTPClient, &http.Client{Timeout: connectTimeout})
	if settings.SMTPRefreshToken != "" {
		client := oauth2.Config{
			ClientID: settings.SMTPClientID, ClientSecret: settings.SMTPClientSecret, Endpoint: oauth2.Endpoint{TokenURL: settings.SMTPTokenURL},
		}
		return client.TokenSource(ctx, &oauth2.Token{RefreshToken: settings.SMTPRefreshToken})
	}
	client := clientcredentials.Config{
		ClientID: settings.SMTPClientID, ClientSecret: settings.SMTPClientSecret, TokenURL: settings.SMTPTokenURL,
		Scopes: strings.Fields(settings.SMTPScope),
	}
	return client.TokenSource(ctx)
}

// authenticate signs in by the first mechanism that the server offers and has not refused before.
func (l *smtpLogin) authenticate(client *smtp.Client, host string, refused []string) error {
	_, list := client.Extension("AUTH")
	offered, usable := strings.Fields(strings.ToUpper(list)), passwordMechanisms
	if l.tokens != nil {
		usable = []string{"XOAUTH2"}
	}
	i := slices.IndexFunc(usable, func(name string) bool { return slices.Contains(offered, name) && !slices.Contains(refused, name) })
	if i < 0 {
		return fmt.Errorf("%w: it has %q, and these settings allow %q", errNoMechanism, offered, usable)
	}
	auth, err := l.mechanism(usable[i], host)
	if err == nil {
		err = client.Auth(auth)
	}
	if reply, isReply := errors.AsType[*textproto.Error](err); isReply {
		return &loginRefused{usable[i], reply}
	}
	return err
}

// mechanism lets a password go without TLS, as the caller has already decided whether that is allowed.
func (l *smtpLogin) mechanism(name, host string) (smtp.Auth, error) {
	switch name {
	case "PLAIN":
		return smtp.PlainAuth("", l.user, l.password, host, true), nil
	case "LOGIN":
		return smtp.LoginAuth(l.user, l.password, host, true), nil
	case "SCRAM-SHA-256":
		return smtp.ScramSHA256Auth(l.user, l.password), nil
	case "SCRAM-SHA-1":
		return smtp.ScramSHA1Auth(l.user, l.password), nil
	case "CRAM-MD5":
		return smtp.CRAMMD5Auth(l.user, l.password), nil
	case "NTLM":
		return smtp.NTLMAuth(l.user, l.password, ""), nil
	}
	token, err := l.tokens.Token()
	// The answer's body could repeat the request, secrets included.
	if failure, isAnswer := errors.AsType[*oauth2.RetrieveError](err); isAnswer {
		return nil, fmt.Errorf("--smtp-token-url answered %s: %s %s", failure.Response.Status, failure.ErrorCode, failure.ErrorDescription)
	} else if err != nil {
		return nil, fmt.Errorf("cannot get a token for the mail server: %w", err)
	}
	return smtp.XOAuth2Auth(l.user, token.AccessToken), nil
}
