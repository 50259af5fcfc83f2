package subscription

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/store/secrets"
)

// position is an entry of the log. Its mark tells it from one that took the same number after a restore.
type position struct {
	number int
	mark   [8]byte
}

func positionOf(number int, hash string) position {
	digest := sha256.Sum256([]byte(hash))
	return position{number, [8]byte(digest[:])}
}

var errCursorLost = apperr.Invalidf("after", "The log does not lead on from this cursor. Read afresh, and subscribe without one.")

// cursors enciphers places, whose gaps would count the changes that a subscriber does not see. A place
// fills one block exactly, so it has the same cursor on every node.
type cursors struct{ block cipher.Block }

func newCursors(key *secrets.Key) cursors {
	material := sha256.Sum256([]byte(key.Derived("change cursors")))
	block, _ := aes.NewCipher(material[:]) // the key has the right size
	return cursors{block}
}

func (c cursors) format(p position) string {
	raw := append(binary.BigEndian.AppendUint64(nil, uint64(p.number)), p.mark[:]...)
	c.block.Encrypt(raw, raw)
	return base64.RawURLEncoding.EncodeToString(raw)
}

func (c cursors) parse(cursor string) (position, error) {
	raw, err := base64.RawURLEncoding.Strict().DecodeString(cursor)
	if err == nil && len(raw) == aes.BlockSize {
		c.block.Decrypt(raw, raw)
		// Anything else deciphers to noise, which is all but never this small.
		if number := binary.BigEndian.Uint64(raw); number < 1<<40 {
			return position{int(number), [8]byte(raw[8:])}, nil
		}
	}
	return position{}, apperr.Invalidf("after", "after is not a cursor of this installation's changes.")
}
