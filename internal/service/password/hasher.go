// Package password hashes, verifies and rates passwords.
package password

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/crypto/argon2"
	"golang.org/x/crypto/bcrypt"
	"golang.org/x/sync/semaphore"
	"golang.org/x/text/unicode/norm"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
)

// Settings chooses how new hashes are made. The struct tags make each field a setting; the argon2id
// defaults are those that OWASP recommends.
type Settings struct {
	PasswordHash string `default:"argon2id" enum:"argon2id,bcrypt" help:"Algorithm for new password hashes: argon2id or bcrypt."`
	Argon2Memory uint32 `name:"argon2-memory" default:"19456" help:"Memory for one argon2id hash, in KiB."`
	Argon2Passes uint32 `name:"argon2-passes" default:"2" help:"Passes of argon2id over that memory."`
	BcryptCost   int    `default:"12" help:"Cost of bcrypt, 4 to 31."`
}

// memoryBudget, in KiB, bounds what the hashes in progress take together. One that needs more runs alone.
const memoryBudget = 80 << 10

// bcryptLimit is the number of bytes that bcrypt reads. Passwords that fill them are digested first, and
// their hashes carry longBcryptPrefix.
const (
	bcryptLimit      = 72
	longBcryptPrefix = "$bcrypt-of-sha256"
)

// NotHashed stands in for a hash in a dry run, which keeps nothing. No password matches it.
const NotHashed = "not hashed"

// Hasher makes and checks hashes, a few at a time.
type Hasher struct {
	settings Settings
	queue    *budget.Queue
	memory   *semaphore.Weighted
}

// NewHasher checks the settings.
func NewHasher(settings Settings) (*Hasher, error) {
	switch {
	case settings.Argon2Memory < 8 || settings.Argon2Passes < 1:
		return nil, errors.New("--argon2-memory must be at least 8, and --argon2-passes at least 1")
	case settings.BcryptCost < bcrypt.MinCost || settings.BcryptCost > bcrypt.MaxCost:
		return nil, errors.New("--bcrypt-cost must be between 4 and 31")
	}
	return &Hasher{settings, budget.NewQueue(min(runtime.GOMAXPROCS(0), 4)), semaphore.NewWeighted(memoryBudget)}, nil
}

var errBusy = apperr.New(apperr.Unavailable, "", "The server is busy checking passwords. Try again shortly.")

// inTurn runs work once its memory is free, and never more at once than four or the number of processors.
func (h *Hasher) inTurn(ctx context.Context, kibibytes uint32, work func()) error {
	done, err := h.queue.Wait(ctx)
	if err != nil {
		return errBusy
	}
	defer done()
	share := min(int64(kibibytes), memoryBudget)
	if h.memory.Acquire(ctx, share) != nil {
		return errBusy
	}
	defer h.memory.Release(share)
	budget.RunUrgent(ctx, work)
	return nil
}

// Hash returns a new hash of password, in Unicode's composed form.
func (h *Hasher) Hash(ctx context.Context, password string) (hash string, err error) {
	if waitErr := h.inTurn(ctx, h.settings.Argon2Memory, func() { hash, err = h.hash(norm.NFC.String(password)) }); waitErr != nil {
		return "", waitErr
	}
	return hash, err
}

// Verify reports whether password matches hash, in any of its spellings. Saying no takes at least as long
// as a new hash of each, even for a quick imported hash or none at all.
func (h *Hasher) Verify(ctx context.Context, hash, password string) (matches bool, err error) {
	stored, known := parse(hash)
	// Some formats take time in proportion to the length, and no password is this long.
	for _, spelling := range spellings(password[:min(len(password), maxLength*utf8.UTFMax+1)]) {
		if known {
			err = h.inTurn(ctx, stored.kibibytes, func() { matches = stored.matches(spelling) })
		}
		if err == nil && !matches && !h.IsCurrent(hash) {
			_, err = h.Hash(ctx, spelling)
		}
		if matches || err != nil {
			break
		}
	}
	return matches, err
}

// spellings returns the ways in which keyboards send a password: ü is one code point on some, and two on
// others. An older or imported hash may be of any of them.
func spellings(password string) []string {
	return slices.Compact([]string{norm.NFC.String(password), password, norm.NFD.String(password)})
}

// Same reports whether two passwords differ at most in their spelling.
func Same(a, b string) bool { return norm.NFC.String(a) == norm.NFC.String(b) }

// ShouldRehash reports whether a password that matches hash is to get a new one. It is not if others would
// match too, as it might be one of those: bcrypt reads only 72 bytes, and some formats stop at a zero byte.
func (h *Hasher) ShouldRehash(hash, password string) bool {
	stored, _ := parse(hash)
	cutShort := stored.truncates && slices.ContainsFunc(spellings(password), func(s string) bool { return len(s) >= bcryptLimit })
	return !h.IsCurrent(hash) && !cutShort && !strings.ContainsRune(password, 0)
}

// IsCurrent reports whether hash was made with the present settings.
func (h *Hasher) IsCurrent(hash string) bool {
	if h.settings.PasswordHash == "bcrypt" {
		cost, err := bcrypt.Cost([]byte(strings.TrimPrefix(hash, longBcryptPrefix)))
		return err == nil && cost == h.settings.BcryptCost
	}
	return strings.HasPrefix(hash, h.argon2Prefix())
}

func (h *Hasher) argon2Prefix() string {
	return fmt.Sprintf("$argon2id$v=%d$m=%d,t=%d,p=1$", argon2.Version, h.settings.Argon2Memory, h.settings.Argon2Passes)
}

func (h *Hasher) hash(password string) (string, error) {
	if h.settings.PasswordHash == "bcrypt" {
		prefix := ""
		if len(password) >= bcryptLimit {
			prefix, password = longBcryptPrefix, digested(password)
		}
		hash, err := bcrypt.GenerateFromPassword([]byte(password), h.settings.BcryptCost)
		return prefix + string(hash), err
	}
	salt := make([]byte, 16)
	rand.Read(salt)
	key := argon2.IDKey([]byte(password), salt, h.settings.Argon2Passes, h.settings.Argon2Memory, 1, 32)
	return h.argon2Prefix() + base64.RawStdEncoding.EncodeToString(salt) + "$" + base64.RawStdEncoding.EncodeToString(key), nil
}

func digested(password string) string {
	digest := sha256.Sum256([]byte(password))
	return base64.StdEncoding.EncodeToString(digest[:])
}
