package password

import (
	"strings"
	"testing"
)

func FuzzAnAcceptedHashMatchesNoArbitraryPassword(f *testing.F) {
	const key = "gFMi7AXFNK/MsDBsfe4zHXcBXjfDdm7Kg9VTRJsTQxE"
	for _, seed := range []string{
		"$2y$04$abcdefghijklmnopqrstuuYBeWYOyKCtRowAxBan3M4MFY8ThdJNy", "$argon2id$v=19$m=0,t=1,p=99$c2FsdA$" + key,
		"$argon2i$v=19$m=8,t=1,p=1$YQ$" + key,
		"pbkdf2_sha256$1$salt$" + key, "$pbkdf2$i=1,l=32$c2FsdA$" + key, "pbkdf2:sha1:1$salt$be8a995267b0be4978708b6c58305e34",
		"{SSHA}ICi2o30ikWr3eKw0dp5HhbFOf4pwYvvW", "{ssha512}" + key, "$P$5IQRaTwmfeRo7ud9Fh4E2PdI0S3r.L0", "",
		"scrypt$2$salt$1$1$" + key, "{CRYPT}$5$rounds=1000$a$" + strings.Repeat("a", 43), "U$S$5" + strings.Repeat("a", 51),
		"AQAAAAIAAAAyAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4B6pZWND6zgESBuWiHw",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, hash string) {
		if CheckImported("hash", hash) != nil {
			return
		}
		if read, _ := parse(hash); read.matches("") || read.matches("not the password") {
			t.Fatalf("%q matches a password that it was not made from", hash)
		}
	})
}
