package importexport

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"

	"bailiwick/internal/base/apperr"
)

// DateOrder says how to read a date such as 01/02/2030. Without one, such a date is refused.
type DateOrder string

// The orders.
const (
	DayFirst   DateOrder = "DAY_FIRST"
	MonthFirst DateOrder = "MONTH_FIRST"
)

var (
	timeOfDay = regexp.MustCompile(
		`(?:t|,? +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? *(?:([ap])\.?m\.?)? *(?:z|utc|gmt|([+-])(\d\d):?(\d\d)?)?$`)
	weekday   = regexp.MustCompile(`^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +`)
	dateParts = regexp.MustCompile(`^(\d+|[a-z]+)(?:st|nd|rd|th)?([-/., ]+)(\d+|[a-z]+)(?:st|nd|rd|th)?[-/., ]+(\d+)\.?$`)
	compact   = regexp.MustCompile(`^((?:19|2\d)\d\d)(\d\d)(\d\d)$`)
)

func number(digits string) int {
	n, _ := strconv.Atoi(digits) // zero, for a word or a gap, is no day and no month
	return n
}

func monthOf(part string) int {
	for month := time.January; month <= time.December && len(part) >= 3; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), part) {
			return int(month)
		}
	}
	return number(part)
}

// parseTime reads a date, with or without a time of day. Without a zone it is in UTC.
func parseTime(cell string, order DateOrder) (time.Time, error) {
	spelled, clock := weekday.ReplaceAllString(strings.ToLower(spaces.Replace(cell)), ""), make([]string, 9)
	if found := timeOfDay.FindStringSubmatch(spelled); found != nil {
		spelled, clock = strings.TrimSuffix(spelled, found[0]), found
	}
	year, month, day, err := parseDate(cell, compact.ReplaceAllString(spelled, "$1-$2-$3"), order)
	if err != nil {
		return time.Time{}, err
	}
	hour, minute, second := number(clock[1]), number(clock[2]), number(clock[3])
	if clock[5] != "" && hour <= 12 {
		if hour %= 12; clock[5] == "p" {
			hour += 12
		}
	}
	offset := number(clock[6]+cmp.Or(clock[7], "0"))*3600 + number(clock[6]+cmp.Or(clock[8], "0"))*60
	at := time.Date(year, time.Month(month), day, hour, minute, second, number((clock[4] + "000000000")[:9]), time.FixedZone("", offset))
	badClock := minute > 59 || second > 59 || clock[5] == "a" && hour > 12 || number(clock[7]) > 14 || number(clock[8]) > 59
	if y, m, d := at.Date(); y != year || int(m) != month || d != day || badClock || at.UTC().Year() < 1 || at.UTC().Year() > 9999 {
		return time.Time{}, apperr.Invalidf("", "There is no such date or time as %.50q.", cell)
	}
	return at, nil
}

func parseDate(cell, spelled string, order DateOrder) (year, month, day int, err error) {
	parts := dateParts.FindStringSubmatch(spelled)
	if parts == nil && len(spelled) == 5 && number(spelled) > 0 {
		return 0, 0, 0, apperr.Invalidf("", "%q may be a spreadsheet's count of days. Format the column as dates, or write it as 2030-01-31.",
			cell)
	} else if parts == nil {
		return 0, 0, 0, apperr.Invalidf("", "%.50q is not a date. Write it as 2030-01-31.", cell)
	}
	first, second, last := parts[1], parts[3], parts[4]
	a, b := number(first), number(second)
	switch {
	case len(first) == 4 && first[0] <= '9':
		return a, monthOf(second), number(last), nil
	case len(last) != 4:
		return 0, 0, 0, apperr.Invalidf("",
			"%.50q could be read more ways than one, as its year does not have four digits. Write it as 2030-01-31.", cell)
	case a == 0 || b != 0 && order == MonthFirst:
		return number(last), monthOf(first), b, nil
	case b == 0 || order == DayFirst || a > 12 || a == b || parts[2][0] == '.' && b <= 12:
		// Where dates have dots, the day comes first.
		return number(last), monthOf(second), a, nil
	case b > 12:
		return number(last), a, b, nil
	}
	return 0, 0, 0, apperr.Invalidf("",
		"The date %q is ambiguous: it could be read two ways, as %d %s or as %s %d. Write it as 2030-01-31, or give the date order.",
		cell, a, time.Month(b), time.Month(a), b)
}
