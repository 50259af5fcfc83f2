package importexport

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"bailiwick/internal/base/rawjson"
)

var dates = map[string]string{
	"2030-01-31": "2030-01-31T00:00:00Z", "2030/1/31": "2030-01-31T00:00:00Z", "20300131": "2030-01-31T00:00:00Z",
	"31/01/2030":         "2030-01-31T00:00:00Z",
	"1/31/2030 12:05 AM": "2030-01-31T00:05:00Z", "01.02.2030": "2030-02-01T00:00:00Z", "Thu, January 31st, 2030": "2030-01-31T00:00:00Z",
	"1-Feb-2030 18:00": "2030-02-01T18:00:00Z", "2030-01-31T01:00:00.5-03:30": "2030-01-31T04:30:00.5Z",
	"01/02/2030": "could be read two ways", "31/01/30": "four digits", "2030-02-30": "no such date", "2030-01-31 25:00": "no such date",
	"2030-01-31 10:00+25:00": "no such date", "2030-01-31 15:00 am": "no such date", "47514": "count of days", "soon": "not a date",
}

func TestDates(t *testing.T) {
	for cell, want := range dates {
		at, err := parseTime(cell, "")
		if err == nil && at.UTC().Format(time.RFC3339Nano) != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, %v", cell, at, err)
		}
	}
}

func FuzzAnAcceptedDateMeansTheSameInEitherOrder(f *testing.F) {
	for cell := range dates {
		f.Add(cell)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		at, err := parseTime(cell, "")
		if err != nil {
			return
		}
		if again, err := parseTime(at.UTC().Format(time.RFC3339Nano), ""); err != nil || !again.Equal(at) {
			t.Fatalf("%q is %v, which reads back as %v, %v", cell, at, again, err)
		}
		for _, order := range []DateOrder{DayFirst, MonthFirst} {
			// Dots put the day first, unless the order says otherwise.
			if other, err := parseTime(cell, order); err == nil && !other.Equal(at) && (order == DayFirst || !strings.Contains(cell, ".")) {
				t.Fatalf("%q is %v, but %v with %s", cell, at, other, order)
			}
		}
	})
}

func FuzzADateIsNeverReadAsAnother(f *testing.F) {
	f.Add(uint16(21945))
	f.Add(uint16(21946))
	f.Fuzz(func(t *testing.T, days uint16) {
		day := time.Unix(0, 0).UTC().AddDate(0, 0, int(days))
		for layout, order := range map[string]DateOrder{
			time.DateOnly: "", "20060102": "", "2006.1.2": "", "2.1.2006": "", "2 Jan 2006": "", "Monday, January 2, 2006": "", time.RFC1123: "",
			"02/01/2006": DayFirst, "2-1-2006": DayFirst, "1/2/2006 3:04 PM": MonthFirst,
		} {
			cell := day.Format(layout)
			if got, err := parseTime(cell, order); err != nil || !got.Equal(day) {
				t.Fatalf("%q: got %v, %v", cell, got, err)
			}
			if got, err := parseTime(cell, ""); err == nil && !got.Equal(day) {
				t.Fatalf("%q without an order: got %v", cell, got)
			}
		}
	})
}

func FuzzANumberKeepsItsDigits(f *testing.F) {
	for _, cell := range []string{"1,234.50", "1.234,5", "-0,25", "+1 000", "1'000", ".5e-3", "007", "1,000"} {
		f.Add(cell, false)
	}
	f.Fuzz(func(t *testing.T, cell string, decimalComma bool) {
		number, err := parseNumber(cell, decimalComma)
		if err == nil && (!json.Valid([]byte(number)) ||
			strings.TrimLeft(normalizeHeader(number), "0") != strings.TrimLeft(normalizeHeader(cell), "0")) {
			t.Fatalf("%q is read as %q", cell, number)
		}
	})
}

func TestAnAttributeThatIsStoredAlreadyIsDropped(t *testing.T) {
	stored := rawjson.Object{"tab": rawjson.Of("\tx"), "padded": rawjson.Of(" x "), "number": rawjson.Value("1.50"), "other": rawjson.Of("x")}
	values := rawjson.Object{"tab": rawjson.Of("\tx"), "padded": rawjson.Of("x"), "number": rawjson.Value("1.5"), "other": rawjson.Of("y")}
	if dropUnchanged(values, stored); string(rawjson.Of(values)) != `{"other":"y"}` {
		t.Errorf("left: %s", rawjson.Of(values))
	}
}
