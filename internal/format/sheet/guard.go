package sheet

import (
	"regexp"
	"strings"
)

// A spreadsheet runs a cell of a text file that starts with one of these as a formula.
const formulaStarts = "=+-@\t\r＝＋－＠"

var (
	rounded = regexp.MustCompile(`^\d([.,]\d+)?E\+\d\d$`)
	// forcedText is how some programs keep a spreadsheet from dropping zeros.
	forcedText = regexp.MustCompile(`^="([^"]*)"$`)
)

func needsGuard(text string) bool {
	text = strings.TrimLeft(text, "'")
	return strings.IndexAny(text, formulaStarts) == 0 || isRounded(text)
}

func isRounded(text string) bool { return strings.Contains(text, "E+") && rounded.MatchString(text) }

// guard puts an apostrophe before what would not be taken as plain text. Text undoes it.
func guard(text string) string {
	if needsGuard(text) {
		return "'" + text
	}
	return text
}

// Text returns what a cell stands for, without what keeps a spreadsheet from running or rounding it,
// or else why that cannot be known.
func Text(cell string) (text, problem string) {
	switch {
	case strings.HasPrefix(cell, "'") && needsGuard(cell):
		return cell[1:], ""
	case strings.HasPrefix(cell, "=") && forcedText.MatchString(cell):
		return Trim(cell[2 : len(cell)-1]), ""
	case isRounded(cell):
		return "", lostDigits
	}
	return cell, ""
}

// Number is Text for a cell that is known to hold a number. A spreadsheet rounds unasked only from
// twelve digits on, so a smaller exponent is what somebody has chosen.
func Number(cell string) (text, problem string) {
	if isRounded(cell) && cell[len(cell)-2:] < "11" {
		return cell, ""
	}
	return Text(cell)
}
