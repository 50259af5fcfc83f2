package sheet

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// exactDigits is how many digits of a number a spreadsheet keeps.
const exactDigits = 15

// maxFormatLength is the longest number format that Excel accepts.
const maxFormatLength = 255

const lostDigits = "The spreadsheet has rounded this long number. Format the column as text, and enter it again."

// numberFormat is what a cell's format adds to the meaning of its number.
type numberFormat struct {
	isDate, isTime bool
	// mask, such as +00 000 or 00000, holds a plus or zeros that the number itself has lost.
	// Its literal prefix comes first, on a line of its own.
	mask string
}

func builtInFormat(id int) numberFormat {
	within := func(low, high int) bool { return id >= low && id <= high }
	isTime := within(18, 21) || within(32, 33) || within(45, 47)
	return numberFormat{isTime: isTime, isDate: !isTime && (within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81))}
}

var (
	bracketed = regexp.MustCompile(`\[[^\]]*\]|[_*].`)
	literal   = regexp.MustCompile(`"[^"]*"|\\.`)
	digitMask = regexp.MustCompile(`^[+(]*[0#][0#() /-]*$`)
)

func parseFormat(code string) numberFormat {
	if len(code) > maxFormatLength {
		return numberFormat{}
	}
	code, _, _ = strings.Cut(bracketed.ReplaceAllString(code, ""), ";")
	switch symbols := strings.ToLower(literal.ReplaceAllString(code, "")); {
	case strings.ContainsAny(symbols, "dy") || strings.Contains(symbols, "mmm"):
		return numberFormat{isDate: true}
	case strings.ContainsAny(symbols, "hs"):
		return numberFormat{isTime: true}
	}
	// A digit within quotes, as in "+47 "0, is a prefix and not a place to fill.
	prefix := ""
	if quoted := literal.FindString(code); strings.HasPrefix(code, quoted) && strings.Trim(quoted, `"\+0123456789 `) == "" {
		prefix, code = strings.Trim(quoted, `"\`), code[len(quoted):]
	}
	if mask := strings.NewReplacer(`"`, "", `\`, "").Replace(code); digitMask.MatchString(mask) {
		return numberFormat{mask: prefix + "\n" + mask}
	}
	return numberFormat{}
}

// text spells a stored number as the person who typed it meant it.
func (f numberFormat) text(stored string, from1904 bool) (text, problem string) {
	stored = strings.TrimSpace(stored)
	number, err := strconv.ParseFloat(stored, 64)
	switch {
	case err != nil || math.IsNaN(number) || math.IsInf(number, 0):
		return "", "The cell holds neither text nor a number."
	case f.isDate:
		return dateOf(number, from1904)
	case f.isTime:
		return "", "The cell holds a time without a date. Format it as text if it is meant as such."
	}
	if digits := strings.TrimPrefix(stored, "-"); math.Abs(number) < 1e15 {
		// This drops the noise of binary fractions, as spreadsheets do when they show one.
		number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', exactDigits, 64), 64)
		text = strconv.FormatFloat(number, 'f', -1, 64)
	} else if strings.Trim(digits, "0123456789") == "" && len(strings.TrimRight(digits, "0")) > exactDigits {
		text = stored
	} else {
		return "", lostDigits
	}
	if f.mask != "" && !strings.ContainsAny(text, ".-") {
		text = fill(f.mask, text)
	}
	return text, ""
}

// fill puts digits into a mask from the right. The leftmost place takes all that remain.
func fill(mask, digits string) string {
	prefix, places, _ := strings.Cut(mask, "\n")
	first, filled := strings.IndexAny(places, "0#"), ""
	for i := len(places) - 1; i >= first; i-- {
		switch taken := len(digits) - 1; {
		case places[i] != '0' && places[i] != '#', digits == "" && places[i] == '0':
			filled = places[i:i+1] + filled
		case i == first:
			filled = digits + filled
		case digits != "":
			digits, filled = digits[:taken], digits[taken:]+filled
		}
	}
	return prefix + places[:first] + filled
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
