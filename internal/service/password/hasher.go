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
	"strings"
	"unicode/utf8"

	"golang.org/x/crypto/argon2"
	"golang.org/x/crypto/bcrypt"
	"golang.org/x/sync/semaphore"

	"bailiwick/internal/base/apperr"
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

// Hasher makes and checks hashes, a few at a time.
type Hasher struct {
	settings Settings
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
	return &Hasher{settings, semaphore.NewWeighted(memoryBudget)}, nil
}

// inTurn runs work once its memory is free, and never more at once than four or the number of processors.
func (h *Hasher) inTurn(ctx context.Context, kibibytes uint32, work func()) error {
	share := min(max(int64(kibibytes), memoryBudget/int64(min(runtime.GOMAXPROCS(0), 4))), memoryBudget)
	if h.memory.Acquire(ctx, share) != nil {
		return apperr.New(apperr.Unavailable, "", "The server is busy checking passwords. Try again shortly.")
	}
	defer h.memory.Release(share)
	work()
	return nil
}

// Hash returns a new hash of password.
func (h *Hasher) Hash(ctx context.Context, password string) (hash string, err error) {
	if waitErr := h.inTurn(ctx, h.settings.Argon2Memory, func() { hash, err = h.hash(password) }); waitErr != nil {
		return "", waitErr
	}
	return hash, err
}

// Verify reports whether password matches hash. Saying no takes at least as long as a new hash, even
// for a quick imported one or none at all.
func (h *Hasher) Verify(ctx context.Context, hash, password string) (matches bool, err error) {
	// Some formats take time in proportion to the length, and no password is this long.
	password = password[:min(len(password), maxLength*utf8.UTFMax+1)]
	if stored, known := parse(hash); known {
		err = h.inTurn(ctx, stored.kibibytes, func() { matches = stored.matches(password) })
	}
	if err == nil && !matches && !h.IsCurrent(hash) {
		_, err = h.Hash(ctx, password)
	}
	return matches, err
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
