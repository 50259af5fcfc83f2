// Package text checks and compares what people type.
package text

import (
	"net/mail"
	"net/url"
	"regexp"
	"strings"
	"time"
	_ "time/tzdata" // time zones must not depend on the host
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"

	"bailiwick/internal/base/apperr"
)

// maxIndexedBytes keeps a folded value inside one PostgreSQL index entry.
const maxIndexedBytes = 2048

const maxProseLength = 4000

var keyPattern = regexp.MustCompile(`^[A-Za-z][\w-]*$`)

// Storable replaces what PostgreSQL cannot hold in a text column.
func Storable(s string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(s, "\uFFFD"), "\x00", "\uFFFD")
}

// Clip cuts s to at most n bytes, between characters.
func Clip(s string, n int) string {
	if len(s) <= n {
		return s
	}
	return strings.ToValidUTF8(s[:n], "")
}

// Optional returns nil for the empty string.
func Optional(s string) *string {
	if s == "" {
		return nil
	}
	return &s
}

// OrEmpty reads an optional string.
func OrEmpty(s *string) string {
	if s == nil {
		return ""
	}
	return *s
}

// Checker trims and checks the fields of one input, and collects their problems in Err.
type Checker struct {
	MaxLength int
	// AllowInvisible is for a login or address that may name an account which was stored with such a character.
	AllowInvisible bool
	Err            error
}

// At runs checks on an item of a list, and gives their problems its path.
func (c *Checker) At(list string, index int, checks func()) {
	earlier := c.Err
	c.Err = nil
	checks()
	c.Err = apperr.First(earlier, apperr.At(c.Err, list, index))
}

func (c *Checker) fail(field, format string, args ...any) {
	c.Err = apperr.First(c.Err, apperr.Invalidf(field, field+" "+format+".", args...))
}

func (c *Checker) plain(field, value string, maxLength int, permitted string) string {
	control := func(r rune) bool {
		return unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp) && !strings.ContainsRune(permitted, r)
	}
	switch {
	case !utf8.ValidString(value):
		c.fail(field, "is not valid UTF-8")
	case strings.ContainsFunc(value, control):
		c.fail(field, "contains a control character")
	case utf8.RuneCountInString(value) > maxLength:
		c.fail(field, "is longer than %d characters", maxLength)
	}
	return strings.TrimSpace(value)
}

// Line checks one line of text, which may be empty.
func (c *Checker) Line(field, value string) string { return c.plain(field, value, c.MaxLength, "") }

// Prose checks text that may run over several lines.
func (c *Checker) Prose(field, value string) string {
	return c.plain(field, value, maxProseLength, "\t\r\n")
}

// Name checks a line that is required.
func (c *Checker) Name(field, value string) string {
	if value = c.Line(field, value); !strings.ContainsFunc(value, func(r rune) bool { return !isInvisible(r) && !unicode.IsSpace(r) }) {
		c.fail(field, "must not be empty")
	}
	return value
}

// Visible refuses invisible characters, which would let one login or address pass for another.
func (c *Checker) Visible(field, value string) {
	if at := strings.IndexFunc(value, isInvisible); at >= 0 && !c.AllowInvisible {
		found, _ := utf8.DecodeRuneInString(value[at:])
		c.fail(field, "contains an invisible character, %U", found)
	}
}

// Login checks a required identifier.
func (c *Checker) Login(field, value string) string {
	value = c.Name(field, value)
	c.Visible(field, value)
	if len(Fold(value)) > maxIndexedBytes {
		c.fail(field, "is longer than %d bytes once normalised", maxIndexedBytes)
	}
	return value
}

// Key checks the key of a module or role, or a name in a manifest.
func (c *Checker) Key(field, value string) string {
	if !keyPattern.MatchString(value) {
		c.fail(field, "must start with a letter and hold only letters, digits, _ and -")
	}
	return c.Line(field, value)
}

// Email checks an optional bare address.
func (c *Checker) Email(field, value string) string {
	if value = c.Line(field, value); value == "" {
		return ""
	}
	c.Login(field, value)
	if address, err := mail.ParseAddress(value); err != nil || address.Address != value {
		c.fail(field, "is not an address of the form name@example.org")
	}
	return value
}

// Locale checks an optional language tag.
func (c *Checker) Locale(field, value string) string {
	value = c.Line(field, value)
	if _, err := language.Parse(value); err != nil && value != "" {
		c.fail(field, "is not a language tag such as en or pt-BR")
	}
	return value
}

// TimeZone checks an optional IANA zone name.
func (c *Checker) TimeZone(field, value string) string {
	value = c.Line(field, value)
	if _, err := time.LoadLocation(value); err != nil || value == "Local" {
		c.fail(field, "is not a time zone such as Europe/Oslo")
	}
	return value
}

// Link checks an optional address that a front end will link to, so it refuses script schemes.
func (c *Checker) Link(field, value string) string {
	value = c.plain(field, value, maxProseLength, "")
	if link, err := url.Parse(value); err != nil || link.Scheme != "" && link.Scheme != "http" && link.Scheme != "https" {
		c.fail(field, "must be an http or https address, or a path")
	}
	return value
}
