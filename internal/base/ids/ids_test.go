package ids

import "testing"

func FuzzAnIDHasOneSpelling(f *testing.F) {
	for _, seed := range []string{
		"user_1", "user_01", "user_+1", "user_-1", "user_0", "user_", "_1", "user_1_2", "user_2147483648", "user_١", "",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, id string) {
		if n := User.Parse(id); n != Unknown && (n < 1 || User.Format(n) != id) {
			t.Fatalf("%q was read as %d", id, n)
		}
	})
}
