package sheet

import (
	"regexp"
	"slices"
	"strings"
)

// A spreadsheet runs a cell of a text file that starts with one of these as a formula.
const formulaStarts = "=+-@\t\r＝＋－＠"

var (
	rounded = regexp.MustCompile(`^\d([.,]\d+)?E\+\d\d$`)
	// errorValue is what a spreadsheet saves for a formula that has failed.
	errorValue = regexp.MustCompile(`^#(N/A|(REF|VALUE|DIV/0|NUM|NULL|ERROR|SPILL)!|NAME\?)$`)
	// forcedText is how some programs keep a spreadsheet from dropping zeros.
	forcedText = regexp.MustCompile(`^="([^"]*)"$`)
)

func needsGuard(text string) bool {
	text = strings.TrimLeft(text, "'")
	return strings.IndexAny(text, formulaStarts) == 0 || isRounded(text) || isErrorValue(text)
}

func isRounded(text string) bool { return strings.Contains(text, "E+") && rounded.MatchString(text) }

func isErrorValue(text string) bool {
	return strings.HasPrefix(text, "#") && errorValue.MatchString(text)
}

// Guard puts an apostrophe before what would not be taken as plain text. Text undoes it.
func Guard(text string) string {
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
	case isErrorValue(cell):
		return "", "The cell holds the error " + cell + "."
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

// RemoveApostrophes undoes the guard that some programs put before every text, if each cell of a column has it. That column
// must be one whose values never start so.
func (t *Table) RemoveApostrophes(column int) {
	isGuarded := func(row Row) bool { return strings.HasPrefix(row.Cell(column), "'") && !needsGuard(row.Cell(column)) }
	if !slices.ContainsFunc(t.Rows, isGuarded) ||
		slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Cell(column) != "" && !strings.HasPrefix(row.Cell(column), "'") }) {
		return
	}
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			row.Cells[i] = Trim(strings.TrimPrefix(cell, "'"))
		}
	}
	t.Notes = append(t.Notes, "The apostrophe before each text was left out.")
}
