package timestamp

import (
	"strings"
	"testing"
)

func FuzzATimeComesBackAndNeverMeansNever(f *testing.F) {
	for _, seed := range []string{
		"2030-01-31T12:00:00Z", "1970-01-01T00:00:00Z", "0000-01-01T00:00:00+23:59", "9999-12-31T23:59:59.9999999-01:00", "2030-01-31", "",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, spelled string) {
		var read, again, logged Time
		if read.UnmarshalGQL(spelled) != nil {
			return
		}
		var written strings.Builder
		read.MarshalGQL(&written)
		if again.UnmarshalGQL(strings.Trim(written.String(), `"`)) != nil || logged.UnmarshalJSON([]byte(written.String())) != nil ||
			read <= 0 || again != read || logged != read {
			t.Fatalf("%q was read as %d, written as %s, and read again as %d and %d", spelled, read, &written, again, logged)
		}
	})
}
