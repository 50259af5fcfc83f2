// Package password hashes, verifies and judges passwords.
package password

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"runtime"
	"strings"

	"golang.org/x/crypto/argon2"
	"golang.org/x/crypto/bcrypt"

	"bailiwick/internal/fault"
)

// Settings chooses how new hashes are made. The struct tags make each field a setting; the argon2id
// defaults are those that OWASP recommends.
type Settings struct {
	PasswordHash string `default:"argon2id" enum:"argon2id,bcrypt" help:"Algorithm for new password hashes: argon2id or bcrypt."`
	Argon2Memory uint32 `name:"argon2-memory" default:"19456" help:"Memory for one argon2id hash, in KiB."`
	Argon2Passes uint32 `name:"argon2-passes" default:"2" help:"Passes of argon2id over that memory."`
	BcryptCost   int    `default:"12" help:"Cost of bcrypt, 4 to 31."`
}

// maxConcurrentHashes bounds the memory that a burst of sign-ins takes.
const maxConcurrentHashes = 4

// bcryptLimit is the number of bytes that bcrypt reads. Longer passwords are digested first, and
// their hashes carry longBcryptPrefix.
const (
	bcryptLimit      = 72
	longBcryptPrefix = "$bcrypt-of-sha256"
)

// Hasher makes and checks hashes, a few at a time.
type Hasher struct {
	settings Settings
	turns    chan struct{}
}

// NewHasher checks the settings.
func NewHasher(settings Settings) (*Hasher, error) {
	switch {
	case settings.Argon2Memory < 8 || settings.Argon2Passes < 1:
		return nil, errors.New("--argon2-memory must be at least 8, and --argon2-passes at least 1")
	case settings.BcryptCost < bcrypt.MinCost || settings.BcryptCost > bcrypt.MaxCost:
		return nil, errors.New("--bcrypt-cost must be between 4 and 31")
	}
	return &Hasher{settings, make(chan struct{}, min(runtime.GOMAXPROCS(0), maxConcurrentHashes))}, nil
}

func (h *Hasher) inTurn(ctx context.Context, work func()) error {
	select {
	case h.turns <- struct{}{}:
		defer func() { <-h.turns }()
		work()
		return nil
	case <-ctx.Done():
		return fault.New(fault.Unavailable, "", "The server is busy checking passwords. Try again shortly.")
	}
}

// Hash returns a new hash of password.
func (h *Hasher) Hash(ctx context.Context, password string) (hash string, err error) {
	if waitErr := h.inTurn(ctx, func() { hash, err = h.hash(password) }); waitErr != nil {
		return "", waitErr
	}
	return hash, err
}

// Verify reports whether password matches hash. With no hash it takes as long, and says no.
func (h *Hasher) Verify(ctx context.Context, hash, password string) (matches bool, err error) {
	err = h.inTurn(ctx, func() {
		if hash == "" {
			_, _ = h.hash(password)
			return
		}
		matches = verify(hash, password)
	})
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
		if len(password) > bcryptLimit {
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

func verify(hash, password string) bool {
	if inner, isLong := strings.CutPrefix(hash, longBcryptPrefix); isLong {
		hash, password = inner, digested(password)
	}
	if strings.HasPrefix(hash, "$2") {
		return bcrypt.CompareHashAndPassword([]byte(hash), []byte(password)) == nil && len(password) <= bcryptLimit
	}
	var memory, passes uint32
	var lanes uint8
	parts := strings.Split(hash, "$")
	if len(parts) != 6 || parts[1] != "argon2id" {
		return false
	}
	_, err := fmt.Sscanf(parts[3], "m=%d,t=%d,p=%d", &memory, &passes, &lanes)
	salt, saltErr := base64.RawStdEncoding.DecodeString(parts[4])
	key, keyErr := base64.RawStdEncoding.DecodeString(parts[5])
	if errors.Join(err, saltErr, keyErr) != nil || passes == 0 || lanes == 0 || len(key) == 0 {
		return false
	}
	return subtle.ConstantTimeCompare(key, argon2.IDKey([]byte(password), salt, passes, memory, lanes, uint32(len(key)))) == 1
}
