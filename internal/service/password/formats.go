package password

import (
	"cmp"
	"crypto/md5"
	"crypto/pbkdf2"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"crypto/subtle"
	"encoding/base64"
	"encoding/hex"
	"hash"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/crypto/argon2"
	"golang.org/x/crypto/bcrypt"

	"bailiwick/internal/base/apperr"
)

// stored is a hash that has been read.
type stored struct {
	matches   func(password string) bool
	kibibytes uint32
	// costly marks a hash with which whoever imports it could tie the server up.
	costly bool
	// truncates marks a hash of only the first bcryptLimit bytes.
	truncates bool
}

var formats = []struct {
	pattern *regexp.Regexp
	read    func(parts []string) (stored, bool)
}{
	{
		regexp.MustCompile(`^(?:argon2|\{ARGON2\})?\$argon2(id|i)\$v=19\$m=(\d{1,8}),t=([1-9]\d{0,3}),p=([1-9]\d?)\$([^$]+)\$([^$]+)$`),
		readArgon2,
	},
	{regexp.MustCompile(`^(\` + longBcryptPrefix + `|bcrypt\$|)(\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53})$`), readBcrypt},
	// Passlib and PHC strings, then Django's, then Werkzeug's.
	{
		regexp.MustCompile(`^\$pbkdf2(?:-(sha1|sha256|sha512))?\$(?:i=)?([1-9]\d{0,8})(?:,l=\d+)?\$([^$]+)\$([^$]+)$`),
		pbkdf2Reader(fromBase64, fromBase64),
	},
	{regexp.MustCompile(`^pbkdf2_(sha1|sha256|sha512)\$([1-9]\d{0,8})\$([^$]+)\$([^$]+)$`), pbkdf2Reader(asIs, fromBase64)},
	{regexp.MustCompile(`^pbkdf2:(sha1|sha256|sha512):([1-9]\d{0,8})\$([^$]+)\$((?:[0-9a-f]{2})+)$`), pbkdf2Reader(asIs, fromHex)},
	{regexp.MustCompile(`^\{(?i:SSHA)(256|512|)\}(.+)$`), readSaltedSHA},
	{regexp.MustCompile(`^\$[PH]\$([5-9A-S])([./0-9A-Za-z]{8})([./0-9A-Za-z]{22})$`), readPHPass},
}

func parse(encoded string) (stored, bool) {
	for _, format := range formats {
		if parts := format.pattern.FindStringSubmatch(encoded); parts != nil {
			return format.read(parts)
		}
	}
	return stored{}, false
}

// CheckImported refuses a hash from another system that could not be verified here.
func CheckImported(field, encoded string) error {
	switch read, known := parse(encoded); {
	case !known || len(encoded) > 512 || strings.ContainsFunc(encoded, func(r rune) bool { return r <= ' ' || r > '~' }):
		return apperr.Invalidf(field, "%s is not a bcrypt, argon2id, argon2i, PBKDF2, {SSHA} or phpass hash.", field)
	case read.costly:
		return apperr.Invalidf(field, "%s would take too much time or memory to verify.", field)
	}
	return nil
}

func number(digits string) int {
	n, _ := strconv.Atoi(digits) // the patterns admit only short runs of digits
	return n
}

func asIs(text string) []byte { return []byte(text) }

func fromHex(text string) []byte {
	decoded, _ := hex.DecodeString(text)
	return decoded
}

// fromBase64 takes padding or none, and Passlib's "." for "+". It returns nil for anything else.
func fromBase64(text string) []byte {
	decoded, err := base64.RawStdEncoding.DecodeString(strings.ReplaceAll(strings.TrimRight(text, "="), ".", "+"))
	if err != nil {
		return nil
	}
	return decoded
}

func same(a, b []byte) bool { return subtle.ConstantTimeCompare(a, b) == 1 }

// plausible refuses a key so short that many passwords would match it.
func plausible(salt, key []byte) bool { return len(salt) > 0 && len(key) >= 16 && len(key) <= 64 }

func readArgon2(parts []string) (stored, bool) {
	derive := map[string]func([]byte, []byte, uint32, uint32, uint8, uint32) []byte{"id": argon2.IDKey, "i": argon2.Key}[parts[1]]
	memory, passes, salt, key := number(parts[2]), number(parts[3]), fromBase64(parts[5]), fromBase64(parts[6])
	return stored{
		matches: func(password string) bool {
			return same(key, derive([]byte(password), salt, uint32(passes), uint32(memory), uint8(number(parts[4])), uint32(len(key))))
		},
		kibibytes: uint32(memory), costly: memory > 128<<10 || memory*passes > 1<<20,
	}, plausible(salt, key)
}

func readBcrypt(parts []string) (stored, bool) {
	return stored{costly: number(parts[3]) > 15, truncates: parts[1] != longBcryptPrefix, matches: func(password string) bool {
		if parts[1] == longBcryptPrefix {
			password = digested(password)
		}
		return bcrypt.CompareHashAndPassword([]byte(parts[2]), []byte(password[:min(len(password), bcryptLimit)])) == nil
	}}, number(parts[3]) >= bcrypt.MinCost
}

var digests = map[string]func() hash.Hash{"sha1": sha1.New, "sha256": sha256.New, "sha512": sha512.New}

func pbkdf2Reader(readSalt, readKey func(string) []byte) func([]string) (stored, bool) {
	return func(parts []string) (stored, bool) {
		rounds, salt, key := number(parts[2]), readSalt(parts[3]), readKey(parts[4])
		return stored{costly: rounds > 3_000_000, matches: func(password string) bool {
			derived, err := pbkdf2.Key(digests[cmp.Or(parts[1], "sha1")], password, salt, rounds, len(key))
			return err == nil && same(key, derived)
		}}, plausible(salt, key)
	}
}

// readSaltedSHA reads LDAP's form: the digest of password and salt, and then the salt.
func readSaltedSHA(parts []string) (stored, bool) {
	newDigest, raw := digests["sha"+cmp.Or(parts[1], "1")], fromBase64(parts[2])
	size := newDigest().Size()
	return stored{matches: func(password string) bool {
		digest := newDigest()
		digest.Write(append([]byte(password), raw[size:]...))
		return same(raw[:size], digest.Sum(nil))
	}}, len(raw) > size
}

// readPHPass reads the portable hashes of WordPress and phpBB: repeated MD5, written six bits at a
// time from the low end.
func readPHPass(parts []string) (stored, bool) {
	const alphabet = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	doublings := strings.Index(alphabet, parts[1])
	return stored{costly: doublings > 17, matches: func(password string) bool {
		digest := md5.Sum([]byte(parts[2] + password))
		input := append(digest[:], password...)
		for range 1 << doublings {
			digest = md5.Sum(input)
			copy(input, digest[:])
		}
		var written []byte
		for bit := 0; bit < 8*md5.Size; bit += 6 {
			pair := int(digest[bit/8])
			if bit/8+1 < md5.Size {
				pair |= int(digest[bit/8+1]) << 8
			}
			written = append(written, alphabet[pair>>(bit%8)&63])
		}
		return same(written, []byte(parts[3]))
	}}, true
}
