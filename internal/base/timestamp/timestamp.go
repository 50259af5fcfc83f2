// Package timestamp is time as the product stores it: microseconds since 1970, which sort, compare
// and hash alike on both databases.
package timestamp

import (
	"io"
	"strconv"
	"time"

	"bailiwick/internal/base/apperr"
)

// Time is an instant. Zero means "never" or "not yet".
type Time int64

// Clock tells the time. Tests bring their own.
type Clock func() time.Time

// Now reads the clock.
func (c Clock) Now() Time { return Of(c()) }

// Of converts t. Anything up to 1970 becomes the earliest instant, so that it cannot mean "never".
func Of(t time.Time) Time { return Time(max(t.UnixMicro(), 1)) }

// OrNever reads an optional instant.
func OrNever(t *Time) Time {
	if t == nil {
		return 0
	}
	return *t
}

// Optional returns nil for "never".
func (t Time) Optional() *Time {
	if t == 0 {
		return nil
	}
	return &t
}

// Add returns the instant d later.
func (t Time) Add(d time.Duration) Time { return t + Time(d.Microseconds()) }

// Outlasts reports whether something that expires at t is still there at now.
func (t Time) Outlasts(now Time) bool { return t == 0 || t > now }

// Std converts to the standard type, in UTC.
func (t Time) Std() time.Time { return time.UnixMicro(int64(t)).UTC() }

// Text returns the instant in RFC 3339.
func (t Time) Text() string { return t.Std().Format(time.RFC3339Nano) }

// MarshalJSON writes RFC 3339, or null for "never".
func (t Time) MarshalJSON() ([]byte, error) {
	if t == 0 {
		return []byte("null"), nil
	}
	return strconv.AppendQuote(nil, t.Text()), nil
}

// UnmarshalJSON reads what MarshalJSON writes.
func (t *Time) UnmarshalJSON(encoded []byte) error {
	var parsed time.Time
	err := parsed.UnmarshalJSON(encoded)
	if *t = 0; !parsed.IsZero() {
		*t = Of(parsed)
	}
	return err
}

// MarshalGQL writes the Time scalar.
func (t Time) MarshalGQL(w io.Writer) { _, _ = io.WriteString(w, `"`+t.Text()+`"`) }

// UnmarshalGQL reads the Time scalar. A time without a zone is refused, not guessed.
func (t *Time) UnmarshalGQL(value any) error {
	spelled, _ := value.(string)
	parsed, err := time.Parse(time.RFC3339Nano, spelled)
	if err != nil || parsed.UTC().Year() > 9999 {
		return apperr.Invalidf("", "A time needs a date, a time of day and a zone, as in 2030-01-31T12:00:00Z.")
	}
	*t = Of(parsed)
	return nil
}
