package password

import (
	"strings"
	"testing"
)

func TestScores(t *testing.T) {
	for password, want := range map[string]float64{
		"password": -2, "password0": 0, "passwerd0": 0.5, "Passwerd0": 1.5, "P4sswerd0": 5.5, "pA55w0rd": 7, "pA55-w0rd!": 11,
		"xkqKIMzv": 3, "abcdxkqz": 1, "xkqz1234": 3, "xkqz4321": 3, "xkqzvvvv": 1, "xkqzv777": 4, "øæxkqzvÅ": 4,
	} {
		if got := (Account{Login: "kim", Base: 5}).Rate(password).Score; got != want {
			t.Errorf("%s scores %g, want %g", password, got, want)
		}
	}
}

func verifies(t *testing.T, hash, password string) {
	t.Helper()
	hasher, err := NewHasher(Settings{Argon2Memory: 8, Argon2Passes: 1, BcryptCost: 4})
	if err != nil {
		t.Fatal(err)
	}
	right, _ := hasher.Verify(t.Context(), hash, password)
	wrong, _ := hasher.Verify(t.Context(), hash, password+"x")
	if err := CheckImported("hash", hash); err != nil || !right || wrong || !hasher.ShouldRehash(hash, password) {
		t.Errorf("%s: error %v, right password %t, wrong password %t", hash, err, right, wrong)
	}
}

// The hashes come from Python's hashlib and crypt, slappasswd, and phpass's documented example.
func TestImportedHashesVerify(t *testing.T) {
	for hash, password := range map[string]string{
		"$2y$04$abcdefghijklmnopqrstuuYBeWYOyKCtRowAxBan3M4MFY8ThdJNy":             "old secret",
		"pbkdf2_sha256$1000$saltsalt$voqZUmewvkl4cItsWDBeNOqHAaJLeGaInz+l+Dii+u4=": "old secret",

		"$pbkdf2-sha512$1000$MDEyMzQ1Njc4OWFiY2RlZg$" +
			"UiA7dsb7nDTvrQrswihw06dr9hy39ORNgTSD/qGziMrNWKOOG3/bQyaZeKuFxAre60ySWeD.1DK9wa6NBcMGwA": "old secret",

		"$pbkdf2$1000$MDEyMzQ1Njc4OWFiY2RlZg$yuPmo1d8N6z42qi1BU1O0Ymi7/A":                                         "old secret",
		"pbkdf2:sha256:1000$saltsalt$be8a995267b0be4978708b6c58305e34ea8701a24b7866889f3fa5f838a2faee":            "old secret",
		"{SSHA}ICi2o30ikWr3eKw0dp5HhbFOf4pwYvvW":                                                                  "old secret",
		"{ARGON2}$argon2i$v=19$m=4096,t=3,p=1$jKqfIhUUZbSFd4upE0xcrg$gFMi7AXFNK/MsDBsfe4zHXcBXjfDdm7Kg9VTRJsTQxE": "old secret",
		"$P$9IQRaTwmfeRo7ud9Fh4E2PdI0S3r.L0":                                                                      "test12345",
	} {
		verifies(t, hash, password)
	}
}

func TestHashesFromTheirMakersVerify(t *testing.T) {
	for password, hashes := range map[string][]string{
		"old secret": {
			// Django 5.2
			"scrypt$16384$mpTmnMbB6vxKCE33Mg5R2x$8$5$bgyy3tgtDO6DphWF2mIEBw3Tf/bN0TRHszYC1BVXCotcvFdSXi30+TkAkMxH/aIFqGWRI66x8FR27gvJH2FSfQ==",
			"bcrypt_sha256$$2b$04$J0hnfOJlh1lN6iZjspIGVeiBT2GVhK9ZCQtiSJdJowDkSfagALSUq",
			// Werkzeug's default
			"scrypt:32768:8:1$sMzQZK8PdxBDoHL5$c9280a2b3bbe21285a45be02b683d94497433ece353c58c32f169b5379b38956" +
				"85c8859bab8526cc904cc64fa6f75936c0a1955228e6b43a08b408f0e20c87de",
			// slappasswd 2.5, with pw-pbkdf2 and pw-sha2
			"{SHA}Yl+tuxkZXQxceTdFO6Yu7Z1sYD0=",
			"{SHA256}+O6F9Zp1/bOj+/CUFCPyamWo7QpfbX/4MqzY7fVjVJk=",
			"{PBKDF2}10000$I7KWsNdAZ6oXzzxUWIoR.g$R4T4Vw9cK/9m6B4UR/LH3A2HOjg",
			"{PBKDF2-SHA256}10000$O7yRdPFypnpHvK8ZJe5BgQ$x5WgSj5TohRzGURUKIsdATeuVNobiviejtM0zmMWvn4",
			"{PBKDF2-SHA512}10000$34uJ4pDaXvHhUb3ZgyoMxw$8aPmmC85WRzso1rDkRDg3ZAA4xn0NZ0iE7GQYSs.dc4WixgZa4FlPyU8M9o5kBRnGa4ZZRPdWeAfX5U4X1VrFQ",
			"{CRYPT}$2b$04$ruwzlQpA2PxCjJXa8ti/LeKFojHgm2DF/8j2bInbI0ipllXSYxhD.",
			"{CRYPT}$5$sh2fuauTS5p70jwU$KFSM4dxwExchI55jVvQyrACDsNVoV7vxA2oAzhrhxp5",
			"{CRYPT}$5$rounds=1234$kjd$IilFBWIm3OPi6bhq8tFdlaAhsI/N7aVxTywmkZ3umeC",
			"{CRYPT}$6$WnvFf4fjOMTV2xn8$71oYShcl2OAC66QaCJBjOOCsbpY5q37x2IOBUMRt/gr/xIshl1MyCjon/j4zksphjiyuyg4ZNyTpZkOIVk.MS0",
			"{CRYPT}$6$rounds=1000$kg1Z12/8$8lUluQImHK9gqclja9pwVYjzyrmzpiJAPCFvDLfJLvt3muLmWyAWacv9aW58DlvrW70XzVmz48ozItxZPctu.0",
			// PHP 8.2, running the expression in WordPress 6.8's wp_hash_password
			"$wp$2y$04$flv3hVBGWnTK73QPcVBkVexB1IA2Fkx3PR9XVvsuNzUypxIiojSNa",
			// npm's argon2 0.45.0
			"$argon2id$v=19$m=1024,p=1,t=2$13OXA76H5a9AKshxCgt6rQ$X2pIjdGq/LGo0bbUFPbd7D/Spy88zaAlfop8CAnFFWc",
		},
		strings.Repeat("long ", 30): { // slappasswd
			"{CRYPT}$6$6N7XAxjbhhbCQTO/$l7USrSTfKGrNEKpwi/3hMbsgCOrQzTk2xYIqHt314tHGaikG08Yl7ndonwkfrLMuvXpq0TgE6ucI0CA9gAoZr1",
		},
		"my password": { // ASP.NET Core's PasswordHasherTest: version 2, and version 3 with SHA-1, -256 and -512
			"ANXrDknc7fGPpigibZXXZFMX4aoqz44JveK6jQuwY3eH/UyPhvr5xTPeGYEckLxz9A==",
			"AQAAAAAAAAD6AAAAEAhftMyfTJylOlZT+eEotFXd1elee8ih5WsjXaR3PA9M",
			"AQAAAAEAACcQAAAAEAABAgMEBQYHCAkKCwwNDg+yWU7rLgUwPZb1Itsmra7cbxw2EFpwpVFIEtP+JIuUEw==",
			"AQAAAAIAAAAyAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4B6pZWND6zgESBuWiHw",
		},
		"valid password": { // Drupal's PasswordVerifyTest
			"$S$5TOxWPdvJRs0P/xZBdrrPlGgzViOS0drHu3jaIjitesfttrp18bk", "U$S$5vNHDQyLqCTvsYBLWBUWXJWhA0m3DTpBh04acFEOGB.bKBclhKgo",
		},
		"password": {"{bcrypt}$2a$10$dXJ3SW6G7P50lGmMkkmwe.20cQQubK3.HZWzG3YB1tlRy.fqvM/BG"}, // Spring Security's manual
	} {
		for _, hash := range hashes {
			verifies(t, hash, password)
		}
	}
}

func TestUnusableHashesAreRefused(t *testing.T) {
	const key = "gFMi7AXFNK/MsDBsfe4zHXcBXjfDdm7Kg9VTRJsTQxE"
	for _, hash := range []string{
		"", "plain text", "5f4dcc3b5aa765d61d8327deb882cf99", "{SSHA}c2hvcnQ=", "pbkdf2_sha256$1000$salt$AA==",
		"pbkdf2_sha256$1000$sa\x00lt$" + key,
		"pbkdf2_sha256$999999999$salt$" + key, "$argon2id$v=19$m=4194304,t=1,p=1$c2FsdHNhbHQ$" + key,
		"$argon2id$v=19$m=64,t=0,p=1$c2FsdHNhbHQ$" + key,
		"$2y$31$abcdefghijklmnopqrstuuYBeWYOyKCtRowAxBan3M4MFY8ThdJNy", "$P$SIQRaTwmfeRo7ud9Fh4E2PdI0S3r.L0",
		"$argon2id$v=19$m=64,m=64,p=1$c2FsdHNhbHQ$" + key, "$argon2id$v=19$p=256,m=4096,t=1$c2FsdHNhbHQ$" + key,
		"$argon2id$v=19$t=9999,p=99,m=0$c2FsdHNhbHQ$" + key,
		"scrypt$1048576$salt$8$1$" + key, "scrypt$131072$salt$8$99$" + key, "scrypt$1000$salt$8$1$" + key, "scrypt:0:8:1$salt$00",
		"{CRYPT}$5$rounds=999999999$salt$" + strings.Repeat("a", 43), "{CRYPT}$6$salt$short", "{CRYPT}$1$salt$" + strings.Repeat("a", 22),
		"{PBKDF2-SHA256}999999999$c2FsdA$" + key, "$S$S" + strings.Repeat("a", 51), "$S$5" + strings.Repeat("a", 30),
		"$wp$2y$31$flv3hVBGWnTK73QPcVBkVexB1IA2Fkx3PR9XVvsuNzUypxIiojSNa", "{SHA}ICi2o30ikWr3eKw0dp5HhbFOf4pwYvvW",
		// ASP.NET: a short key in each version, too many rounds, none, an unknown digest, and a salt longer than the hash.
		"AAABAgMEBQYHCAkKCwwNDg+ukCEMDf0yyQ29NYubggE=", "AQAAAAIAAAAyAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4A=",
		"AQAAAAL///8yAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4B6pZWND6zgESBuWiHw", "AQAAAAIAAAAAAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4B6pZWND6zgESBuWiHw",
		"AQAAAAMAAAAyAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4B6pZWND6zgESBuWiHw", "AQAAAAIAAAAy////EOMwvh3+FZxqkdMBz2ekgGhwQ4B6pZWND6zgESBuWiHw",
	} {
		if CheckImported("hash", hash) == nil {
			t.Errorf("%q was accepted", hash)
		}
	}
}
