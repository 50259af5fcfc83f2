package password

import (
	"cmp"
	"crypto/hmac"
	"crypto/md5"
	"crypto/pbkdf2"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"hash"
	"slices"
	"strings"

	"github.com/go-crypt/x/crypt"
	"golang.org/x/crypto/argon2"
	"golang.org/x/crypto/bcrypt"
	"golang.org/x/crypto/scrypt"
)

// Each function here reads the parts that one of the formats has matched, and bounds what verifying may cost.

// cryptLimit is the length in bytes past which libxcrypt and Drupal hash no password, as each round reads it again.
const cryptLimit = 512

func fillsTooMuch(kibibytes, passes int) bool { return kibibytes > 128<<10 || kibibytes*passes > 1<<20 }

func readArgon2(parts []string) (stored, bool) {
	derive := map[string]func([]byte, []byte, uint32, uint32, uint8, uint32) []byte{"id": argon2.IDKey, "i": argon2.Key}[parts[1]]
	given := map[byte]int{}
	for parameter := range strings.SplitSeq(parts[2], ",") {
		given[parameter[0]] = number(parameter[2:])
	}
	memory, passes, lanes, salt, key := given['m'], given['t'], given['p'], fromBase64(parts[3]), fromBase64(parts[4])
	return stored{
		matches: func(password string) bool {
			return same(key, derive([]byte(password), salt, uint32(passes), uint32(memory), uint8(lanes), uint32(len(key))))
		},
		// Each lane takes 8 KiB, whatever the hash says.
		kibibytes: uint32(memory), costly: fillsTooMuch(max(memory, 8*lanes), passes),
	}, len(given) == 3 && passes > 0 && passes < 10_000 && lanes > 0 && lanes < 100 && plausible(salt, key)
}

func scryptHash(cost, blockSize, passes int, salt, key []byte) (stored, bool) {
	kibibytes := cost * blockSize / 8
	return stored{kibibytes: uint32(kibibytes), costly: fillsTooMuch(kibibytes, passes), matches: func(password string) bool {
		derived, err := scrypt.Key([]byte(password), salt, cost, blockSize, passes, len(key))
		return err == nil && same(key, derived)
	}}, cost > 1 && cost&(cost-1) == 0 && plausible(salt, key)
}

// beforeBcrypt has, by prefix, how this server, Django and WordPress fit a long password into what bcrypt reads.
var beforeBcrypt = map[string]func(password string) string{
	longBcryptPrefix: digested,
	"bcrypt_sha256$": func(password string) string { return hex.EncodeToString(sum(sha256.New(), password)) },
	"$wp": func(password string) string {
		return base64.StdEncoding.EncodeToString(sum(hmac.New(sha512.New384, []byte("wp-sha384")), password))
	},
}

func sum(digest hash.Hash, text string) []byte {
	digest.Write([]byte(text))
	return digest.Sum(nil)
}

func readBcrypt(parts []string) (stored, bool) {
	shorten := beforeBcrypt[parts[1]]
	return stored{costly: number(parts[3]) > 15, truncates: shorten == nil, matches: func(password string) bool {
		if shorten != nil {
			password = shorten(password)
		}
		return bcrypt.CompareHashAndPassword([]byte(parts[2]), []byte(password[:min(len(password), bcryptLimit)])) == nil
	}}, number(parts[3]) >= bcrypt.MinCost
}

var digests = map[string]func() hash.Hash{"sha1": sha1.New, "sha256": sha256.New, "sha512": sha512.New}

func pbkdf2Hash(digest string, rounds int, salt, key []byte) (stored, bool) {
	return stored{costly: rounds > 3_000_000, matches: func(password string) bool {
		derived, err := pbkdf2.Key(digests[digest], password, salt, rounds, len(key))
		return err == nil && same(key, derived)
	}}, rounds > 0 && digests[digest] != nil && plausible(salt, key)
}

func pbkdf2Reader(readSalt, readKey func(string) []byte) func([]string) (stored, bool) {
	return func(parts []string) (stored, bool) {
		return pbkdf2Hash(cmp.Or(strings.ToLower(parts[1]), "sha1"), number(parts[2]), readSalt(parts[3]), readKey(parts[4]))
	}
}

// readASPNET reads the hashes of ASP.NET Identity. The first byte is 0 for version 2, whose parameters are fixed. It is 1
// for version 3, where the digest, the rounds and the salt's length follow. Then come the salt and the key.
func readASPNET(parts []string) (stored, bool) {
	const saltLength, headerLength = 16, 13
	switch raw := fromBase64(parts[0]); {
	case len(raw) == 1+saltLength+32 && raw[0] == 0:
		return pbkdf2Hash("sha1", 1000, raw[1:1+saltLength], raw[1+saltLength:])
	case len(raw) > headerLength && raw[0] == 1:
		field := func(i int) int { return int(binary.BigEndian.Uint32(raw[1+4*i:])) }
		if rest, cut := raw[headerLength:], field(2); cut >= saltLength && cut <= len(rest) {
			return pbkdf2Hash(map[int]string{0: "sha1", 1: "sha256", 2: "sha512"}[field(0)], field(1), rest[:cut], rest[cut:])
		}
	}
	return stored{}, false
}

// readSHA reads LDAP's form: the digest of password and salt, and then the salt, if the scheme has one.
func readSHA(parts []string) (stored, bool) {
	newDigest, raw := digests["sha"+cmp.Or(parts[2], "1")], fromBase64(parts[3])
	size, isSalted := newDigest().Size(), parts[1] != ""
	return stored{matches: func(password string) bool {
		return same(raw[:size], sum(newDigest(), password+string(raw[size:])))
	}}, len(raw) >= size && isSalted == (len(raw) > size)
}

func readSHACrypt(parts []string) (stored, bool) {
	newDigest, length, rounds := sha256.New, 43, number(cmp.Or(parts[2], "5000"))
	if parts[1] == "6" {
		newDigest, length = sha512.New, 86
	}
	return stored{costly: rounds > 1_000_000, matches: func(password string) bool {
		return len(password) <= cryptLimit && same([]byte(parts[4]), crypt.KeySHACrypt(newDigest, []byte(password), []byte(parts[3]), rounds))
	}}, len(parts[4]) == length
}

// readPHPass reads the portable hashes of WordPress and phpBB: repeated MD5, written six bits at a time from the low end.
// Drupal's $S$ has SHA-512, cut short. Its U marks a hash of the password's MD5, which is what Drupal 6 kept.
func readPHPass(parts []string) (stored, bool) {
	const alphabet = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	newDigest, length, doublings, isDrupal := md5.New, 22, strings.Index(alphabet, parts[3]), parts[2] == "S"
	if isDrupal {
		newDigest, length = sha512.New, 43
	}
	return stored{costly: doublings > 17, matches: func(password string) bool {
		if isDrupal && len(password) > cryptLimit {
			return false
		} else if parts[1] == "U" {
			password = hex.EncodeToString(sum(md5.New(), password))
		}
		digest := newDigest()
		input := append(sum(digest, parts[4]+password), password...)
		for range 1 << doublings {
			digest.Reset()
			digest.Write(input)
			digest.Sum(input[:0])
		}
		result, written := slices.Concat(input[:digest.Size()], []byte{0}), []byte{}
		for bit := 0; len(written) < length; bit += 6 {
			written = append(written, alphabet[binary.LittleEndian.Uint16(result[bit/8:])>>(bit%8)&63])
		}
		return same(written, []byte(parts[5]))
	}}, len(parts[5]) == length
}
