package password

import (
	"context"
	"crypto/rand"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/trustelem/zxcvbn/frequency"
	"golang.org/x/text/unicode/norm"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/text"
)

const (
	minLength = 8
	maxLength = 1024
)

// Account is what a password is checked against.
type Account struct {
	Login     string
	Clearance int
	// Base is the system's basePasswordStrength.
	Base int
}

// Strength is the judgement of a password.
type Strength struct {
	Score      float64
	Required   float64
	Acceptable bool
	// Advice starts with the reason if the password is not acceptable.
	Advice []string
}

// Rate scores a password, and says whether the account may have it.
func (a Account) Rate(password string) *Strength {
	s := &Strength{Required: float64(a.Clearance)}
	password = norm.NFC.String(password)
	var advice []string
	s.Score, advice = a.score(text.Clip(password, maxLength*utf8.UTFMax))
	switch length := utf8.RuneCountInString(password); {
	case length < minLength:
		s.Advice = []string{"A password needs at least 8 characters."}
	case length > maxLength:
		s.Advice = []string{"A password has at most 1,024 characters."}
	case slices.Contains(frequency.FrequencyLists["passwords"], strings.ToLower(password)):
		s.Advice = []string{"That is one of the most common passwords."}
	case s.Score < s.Required:
		s.Advice = []string{
			fmt.Sprintf("The password scores %g, and this account needs %g. Make it longer, or add digits, capitals and symbols.",
				s.Score, s.Required),
		}
	default:
		s.Acceptable = true
	}
	s.Advice = append(s.Advice, advice...)
	return s
}

// Check refuses a password, sent in field, that the account may not have.
func (a Account) Check(field, password string) error {
	if strength := a.Rate(password); !strength.Acceptable {
		return policy.Refusal(policy.WeakPassword, field, strength.Advice[0])
	}
	return nil
}

// Accept checks a new password, and returns its hash.
func (h *Hasher) Accept(ctx context.Context, account Account, field, password string) (string, error) {
	if err := account.Check(field, password); err != nil {
		return "", err
	}
	return h.Hash(ctx, password)
}

// Generate returns a random password of 100 bits, in groups that are easy to copy.
func Generate() string {
	random := rand.Text()
	return random[:5] + "-" + random[5:10] + "-" + random[10:15] + "-" + random[15:20]
}
