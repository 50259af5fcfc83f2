package password

import (
	"context"
	"crypto/rand"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/trustelem/zxcvbn/frequency"

	"bailiwick/internal/policy"
)

const (
	minLength = 8
	maxLength = 1024
)

// Check refuses a password, sent in field, that is too short, too long or well known.
func Check(field, password string) error {
	switch length := utf8.RuneCountInString(password); {
	case length < minLength:
		return policy.Refusal(policy.WeakPassword, field, "A password needs at least 8 characters.")
	case length > maxLength:
		return policy.Refusal(policy.WeakPassword, field, "A password has at most 1,024 characters.")
	case slices.Contains(frequency.FrequencyLists["passwords"], strings.ToLower(password)):
		return policy.Refusal(policy.WeakPassword, field, "That is one of the most common passwords.")
	}
	return nil
}

// Accept checks a new password and returns its hash.
func (h *Hasher) Accept(ctx context.Context, field, password string) (string, error) {
	if err := Check(field, password); err != nil {
		return "", err
	}
	return h.Hash(ctx, password)
}

// Generate returns a random password of 100 bits, in groups that are easy to copy.
func Generate() string {
	random := rand.Text()
	return random[:5] + "-" + random[5:10] + "-" + random[10:15] + "-" + random[15:20]
}
