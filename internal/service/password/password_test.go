package password

import "testing"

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

// The hashes come from Python's hashlib and crypt, slappasswd, and phpass's documented example.
func TestImportedHashesVerify(t *testing.T) {
	hasher, err := NewHasher(Settings{Argon2Memory: 8, Argon2Passes: 1, BcryptCost: 4})
	if err != nil {
		t.Fatal(err)
	}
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
		right, _ := hasher.Verify(t.Context(), hash, password)
		wrong, _ := hasher.Verify(t.Context(), hash, password+"x")
		if err := CheckImported("hash", hash); err != nil || !right || wrong || hasher.IsCurrent(hash) {
			t.Errorf("%s: error %v, right password %t, wrong password %t", hash, err, right, wrong)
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
	} {
		if CheckImported("hash", hash) == nil {
			t.Errorf("%q was accepted", hash)
		}
	}
}
