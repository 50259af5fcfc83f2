package keycloak

import (
	"cmp"
	"encoding/base32"
	"fmt"
	"strings"

	"github.com/go-json-experiment/json"
)

// Authenticator is an app that makes codes by the time. Period is in seconds.
type Authenticator struct {
	Label          string
	Key            []byte
	Digits, Period int
	// Digest is SHA1, SHA256 or SHA512.
	Digest string
}

// credential has its secret and its parameters as JSON inside strings or, in the old form, beside its type.
type credential struct {
	Type           string `json:"type"`
	Label          string `json:"userLabel"`
	SecretData     string `json:"secretData"`
	CredentialData string `json:"credentialData"`
	Clear          string `json:"value"`
	Temporary      bool   `json:"temporary"`
	OldSecret      string `json:"hashedSaltedValue"`
	OldSalt        string `json:"salt"`
	parameters
}

type parameters struct {
	Algorithm string            `json:"algorithm"`
	Rounds    int               `json:"hashIterations"`
	More      map[string]Values `json:"additionalParameters"`
	SubType   string            `json:"subType"`
	Digits    int               `json:"digits"`
	Period    int               `json:"period"`
	Encoding  string            `json:"secretEncoding"`
}

type secret struct {
	Value string `json:"value"`
	Salt  string `json:"salt"`
}

func quoted(name string) string { return fmt.Sprintf("%.100q", name) }

// addTo gives the user the credential, or else says what it is. That never holds a secret.
func (c credential) addTo(u *User) (unread string) {
	if c.Type != "password" && c.Type != "otp" && c.Type != "totp" {
		return "a credential of the type " + quoted(c.Type)
	}
	s := secret{c.OldSecret, c.OldSalt}
	if c.SecretData != "" &&
		(json.Unmarshal([]byte(c.SecretData), &s) != nil || json.Unmarshal([]byte(c.CredentialData), &c.parameters) != nil) {
		return "a damaged credential of the type " + quoted(c.Type)
	}
	if c.Type != "password" {
		return c.addAuthenticator(u, s)
	}
	if c.Temporary {
		u.RequiredActions = append(u.RequiredActions, UpdatePassword)
	}
	switch {
	case u.PasswordHash != "" || u.ClearPassword != "":
		return "a second password"
	case strings.Contains(c.Clear, "${"):
		return "a password with a placeholder in it"
	case c.Clear != "":
		u.ClearPassword = c.Clear
	default:
		if u.PasswordHash = c.hash(s); u.PasswordHash == "" {
			return "a password with the algorithm " + quoted(c.Algorithm)
		}
	}
	return ""
}

// hash returns "" for an algorithm that has no usual form.
func (p parameters) hash(s secret) string {
	more := func(name string) string { return strings.Join(p.More[name], ",") }
	switch p.Algorithm {
	case "pbkdf2", "pbkdf2-sha256", "pbkdf2-sha512":
		return fmt.Sprintf("$%s$%d$%s$%s", p.Algorithm, p.Rounds, s.Salt, s.Value)
	case "argon2":
		version := map[string]int{"1.0": 16, "1.3": 19}[more("version")]
		return fmt.Sprintf("$argon2%s$v=%d$m=%s,t=%d,p=%s$%s$%s",
			more("type"), version, more("memory"), p.Rounds, more("parallelism"), s.Salt, s.Value)
	case "bcrypt": // from an extension
		return s.Value
	}
	return ""
}

// longestPeriod bounds how long a code stays good. Keycloak's console offers two minutes at most.
const longestPeriod = 600

func (c credential) addAuthenticator(u *User, s secret) (unread string) {
	if cmp.Or(c.SubType, "totp") != "totp" {
		return "an authenticator app of the type " + quoted(c.SubType)
	}
	app := Authenticator{Label: c.Label, Key: []byte(s.Value), Digits: c.Digits, Period: c.Period}
	app.Digest = map[string]string{"HmacSHA1": "SHA1", "HmacSHA256": "SHA256", "HmacSHA512": "SHA512"}[c.Algorithm]
	var err error
	if c.Encoding != "" {
		app.Key, err = base32.StdEncoding.WithPadding(base32.NoPadding).DecodeString(strings.ToUpper(strings.TrimRight(s.Value, "=")))
	}
	if err != nil || cmp.Or(c.Encoding, "BASE32") != "BASE32" || len(app.Key) == 0 || app.Digest == "" ||
		app.Digits < 6 || app.Digits > 8 || app.Period < 1 || app.Period > longestPeriod {
		return "an authenticator app with unusable settings"
	}
	u.Authenticators = append(u.Authenticators, app)
	return ""
}
