// Package secrets seals what must be read back later, with a key that is kept outside the database.
package secrets

import (
	"context"
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/crypto/chacha20poly1305"

	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/store/db"
)

const (
	keyFile      = "secret.key"
	minKeyLength = 32
	recoveryHint = "give the right one with --secret-key, or give up the stored secrets with `bailiwick forget-secrets`"
)

// Key seals and opens secrets. Each purpose has a key of its own, derived from it.
type Key struct{ material []byte }

// Load takes the given key, or else the one in the data folder, which it makes on the first start.
// It refuses a key other than the one that the database's secrets are sealed with.
func Load(ctx context.Context, store *db.Store, given, dataDir string) (key *Key, err error) {
	path := filepath.Join(dataDir, keyFile)
	// Under the write lock, nodes that start together cannot each make a key.
	_, err = store.Write(ctx, func(tx *db.Tx) error {
		expected, err := tx.KeyCheck(ctx)
		if err == nil && given == "" {
			given, err = readOrCreate(path, expected == "")
		}
		if err != nil {
			return err
		}
		if key = (&Key{[]byte(strings.TrimSpace(given))}); len(key.material) < minKeyLength {
			return fmt.Errorf("the secret key needs at least %d random characters", minKeyLength)
		}
		switch check := key.Derived("check"); expected {
		case "":
			return tx.SetKeyCheck(ctx, check)
		case check:
			return nil
		}
		return errors.New("the secret key is not the one that this database's secrets are sealed with; " + recoveryHint)
	})
	return key, err
}

func readOrCreate(path string, mayCreate bool) (string, error) {
	content, err := os.ReadFile(path)
	switch {
	case !errors.Is(err, os.ErrNotExist):
		return string(content), err
	case !mayCreate:
		return "", fmt.Errorf("this database's secrets are sealed with a key, and %s is missing; %s", path, recoveryHint)
	}
	made := rand.Text() + rand.Text() + "\n"
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return "", fmt.Errorf("cannot create the data folder: %w", err)
	}
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if err != nil {
		return "", fmt.Errorf("cannot write the secret key: %w", err)
	}
	_, err = file.WriteString(made)
	return made, errors.Join(err, file.Sync(), file.Close())
}

func (k *Key) derive(purpose string) []byte {
	derived, _ := hkdf.Key(sha256.New, k.material, nil, "bailiwick "+purpose, chacha20poly1305.KeySize) // fails only for a huge length
	return derived
}

// Derived returns a key for one purpose, as text.
func (k *Key) Derived(purpose string) string { return hex.EncodeToString(k.derive(purpose)) }

// Seal encrypts and authenticates a value, as JSON. Only Open with the same purpose reads it.
func (k *Key) Seal(purpose string, value any) string {
	cipher, _ := chacha20poly1305.NewX(k.derive(purpose)) // the key has the right size
	nonce := make([]byte, cipher.NonceSize())
	rand.Read(nonce)
	return base64.RawURLEncoding.EncodeToString(cipher.Seal(nonce, nonce, rawjson.Of(value), nil))
}

// Open reads what Seal wrote, and fails for anything else.
func (k *Key) Open(purpose, sealed string, into any) error {
	cipher, _ := chacha20poly1305.NewX(k.derive(purpose))
	raw, err := base64.RawURLEncoding.Strict().DecodeString(sealed)
	if err != nil || len(raw) < cipher.NonceSize() {
		return errors.New("a sealed value is malformed")
	}
	plain, err := cipher.Open(nil, raw[:cipher.NonceSize()], raw[cipher.NonceSize():], nil)
	if err != nil {
		return errors.New("a sealed value was altered, or sealed with another key")
	}
	return json.Unmarshal(plain, into)
}
