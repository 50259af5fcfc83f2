package sheet

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

// exactDigits is how many digits of a number a spreadsheet keeps.
const exactDigits = 15

const lostDigits = "The spreadsheet has rounded this long number. Format the column as text, and enter it again."

// number spells a stored number as the person who typed it meant it. Where a mask has added to it, as with +00 000 or
// "U"0000, bare is the number alone.
func (f numberFormat) number(stored string, from1904 bool) (text, bare, problem string) {
	stored = strings.TrimSpace(stored)
	number, err := strconv.ParseFloat(stored, 64)
	s := f.sectionFor(number)
	switch {
	case err != nil || math.IsNaN(number) || math.IsInf(number, 0):
		return "", "", "The cell holds neither text nor a number."
	case s.isDate:
		text, problem = dateOf(number, from1904)
		return text, "", problem
	case s.isTime:
		return "", "", "The cell holds a time without a date. Format it as text if it is meant as such."
	}
	if digits := strings.TrimPrefix(stored, "-"); math.Abs(number) < 1e15 {
		// This drops the noise of binary fractions, as spreadsheets do when they show one.
		number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', exactDigits, 64), 64)
		text = strconv.FormatFloat(number, 'f', -1, 64)
	} else if strings.Trim(digits, "0123456789") == "" && len(strings.TrimRight(digits, "0")) > exactDigits {
		text = stored
	} else {
		return "", "", lostDigits
	}
	if len(f.numbers) == 0 {
		s = f.text
	}
	// A mask would round a fraction away.
	if s.isQuantity || strings.ContainsAny(text, ".-") {
		return text, "", ""
	} else if shown := s.fill(text); shown != text {
		return shown, text, ""
	}
	return text, "", ""
}

// fill puts a value into the mask. Digits go in from the right, and the leftmost place takes all that remain. A mask
// that would hide the value leaves it as it is.
func (s section) fill(value string) string {
	first := slices.IndexFunc(s.mask, func(p piece) bool { return p.place != 0 })
	rest, filled := value, make([]string, len(s.mask))
	for i, p := range slices.Backward(s.mask) {
		switch {
		case p.place == 0:
			filled[i] = p.literal
		case rest == "" && p.place == '0':
			filled[i] = "0"
		case rest == "":
		case i == first || p.place == '@':
			filled[i], rest = rest, ""
		default:
			filled[i], rest = rest[len(rest)-1:], rest[:len(rest)-1]
		}
	}
	return cmp.Or(Trim(strings.Join(filled, "")), value)
}

// ofText adds to a text what its format shows around it, as with @"@example.org".
func (f numberFormat) ofText(text string) string {
	if len(f.text.mask) < 2 || Trim(text) == "" {
		return text
	}
	var shown strings.Builder
	hasValue := false
	for _, p := range f.text.mask {
		if shown.WriteString(p.literal); p.place == '@' && !hasValue {
			shown.WriteString(text)
			hasValue = true
		}
	}
	return shown.String()
}

func dateOf(days float64, from1904 bool) (text, problem string) {
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if days < 61 {
		// Programs disagree on whether 1900 had a leap day.
		return "", "The cell holds a date before March 1900. Format it as text if it is meant as such."
	}
	const secondsPerDay, lastDay = 86400, 2958465
	if days < 0 || days >= lastDay+1 {
		return "", "The cell is formatted as a date, but its number is none."
	}
	at := time.Unix(epoch.Unix()+int64(math.Round(days*secondsPerDay)), 0).UTC()
	return strings.TrimSuffix(at.Format(time.DateTime), " 00:00:00"), ""
}
