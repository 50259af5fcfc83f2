package password

import (
	"crypto/subtle"
	"encoding/base64"
	"encoding/hex"
	"regexp"
	"strconv"
	"strings"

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

// pbkdf2Tail is the rounds, the salt and the key.
const pbkdf2Tail = `([1-9]\d{0,8})(?:,l=\d+)?\$([^$]+)\$([^$]+)$`

var formats = []struct {
	pattern *regexp.Regexp
	read    func(parts []string) (stored, bool)
}{
	{regexp.MustCompile(`^(?:argon2|\{ARGON2\})?\$argon2(id|i)\$v=19\$((?:[mtp]=\d{1,8},){2}[mtp]=\d{1,8})\$([^$]+)\$([^$]+)$`), readArgon2},
	{
		regexp.MustCompile(`^(\` + longBcryptPrefix + `|\$wp|bcrypt_sha256\$|bcrypt\$|\{(?i:b?crypt)\}|)(\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53})$`),
		readBcrypt,
	},
	// Passlib and PHC strings, then OpenLDAP's, Django's and Werkzeug's.
	{regexp.MustCompile(`^\$pbkdf2(?:-(sha1|sha256|sha512))?\$(?:i=)?` + pbkdf2Tail), pbkdf2Reader(fromBase64, fromBase64)},
	{regexp.MustCompile(`^\{(?i:PBKDF2(?:-(sha1|sha256|sha512))?)\}` + pbkdf2Tail), pbkdf2Reader(fromBase64, fromBase64)},
	{regexp.MustCompile(`^pbkdf2_(sha1|sha256|sha512)\$([1-9]\d{0,8})\$([^$]+)\$([^$]+)$`), pbkdf2Reader(asIs, fromBase64)},
	{regexp.MustCompile(`^pbkdf2:(sha1|sha256|sha512):([1-9]\d{0,8})\$([^$]+)\$((?:[0-9a-f]{2})+)$`), pbkdf2Reader(asIs, fromHex)},
	{regexp.MustCompile(`^A[A-Za-z0-9+/]+={0,2}$`), readASPNET},
	// Django's, then Werkzeug's.
	{regexp.MustCompile(`^scrypt\$(\d{1,8})\$([^$]+)\$([1-9]\d?)\$([1-9]\d?)\$([^$]+)$`), func(parts []string) (stored, bool) {
		return scryptHash(number(parts[1]), number(parts[3]), number(parts[4]), asIs(parts[2]), fromBase64(parts[5]))
	}},
	{regexp.MustCompile(`^scrypt:(\d{1,8}):([1-9]\d?):([1-9]\d?)\$([^$]+)\$((?:[0-9a-f]{2})+)$`), func(parts []string) (stored, bool) {
		return scryptHash(number(parts[1]), number(parts[2]), number(parts[3]), asIs(parts[4]), fromHex(parts[5]))
	}},
	{regexp.MustCompile(`^\{(?i:(S?)SHA)(256|512|)\}(.+)$`), readSHA},
	{regexp.MustCompile(`^(?:\{(?i:crypt)\})?\$([56])\$(?:rounds=([1-9]\d{3,8})\$)?([^$]{1,16})\$([./0-9A-Za-z]+)$`), readSHACrypt},
	{regexp.MustCompile(`^(U?)\$([PHS])\$([5-9A-S])([./0-9A-Za-z]{8})([./0-9A-Za-z]+)$`), readPHPass},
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
		return apperr.Invalidf(field, "%s is not a hash in one of the forms that the manual lists under Passwords.", field)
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
