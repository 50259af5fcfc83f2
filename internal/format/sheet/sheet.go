// Package sheet reads tables as people save them, in CSV, TSV or xlsx, and writes them as a stream.
// Every cell is text. It knows nothing of what the columns mean.
package sheet

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"bailiwick/internal/base/limits"
	"bailiwick/internal/format/charset"
	"bailiwick/internal/format/ldif"
)

const (
	// headerWithin is how many rows that are not empty are searched for the header.
	headerWithin = 30
	maxColumns   = 16384
	// cellsPerRow, times the most rows, bounds the memory of a table that is wide and sparse.
	cellsPerRow = 40
)

// Options says how to read a file.
type Options struct {
	// Encoding names the code page of a text file that is not Unicode.
	Encoding string
	// Sheet names the worksheet to read.
	Sheet  string
	Limits limits.Limits
	// Score rates a row as the header; zero says that it is none. The first of the best is taken.
	Score func(cells []string) int
	// FromLDIF, if set, makes the table of a file in LDIF, which takes knowing what its attributes mean.
	FromLDIF func(text string, options Options) (*Table, error)
}

// Row is a row that is not empty. Its cells are trimmed, and the empty ones at its end are left off.
type Row struct {
	// Line is where it starts in a text file, or its number in a worksheet.
	Line  int
	Cells []string
	// Faults says, by column, why a cell cannot be read.
	Faults map[int]string
	// bare holds, by column, the numbers to which a format has added something.
	bare map[int]string
}

// Cell returns the text in a column, which may lie past the row's end.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Bare is Cell without what a workbook's format shows around a number, such as the unit of 0 "kg".
func (r Row) Bare(column int) string { return cmp.Or(r.bare[column], r.Cell(column)) }

func (r *Row) setBare(column int, number string) {
	if number == "" {
		return
	} else if r.bare == nil {
		r.bare = map[int]string{}
	}
	r.bare[column] = number
}

func (r *Row) fault(column int, message string) {
	if r.Faults == nil {
		r.Faults = map[int]string{}
	}
	r.Faults[column] = message
}

// Table is a header and the rows below it.
type Table struct {
	Header Row
	Rows   []Row
	// Notes says what was assumed or left out.
	Notes []string
	// DecimalComma is set for a file of the kind that is saved where 1.234 is over a thousand.
	DecimalComma bool
}

// Error says why a file as a whole cannot be read.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

func errorf(line int, format string, args ...any) error {
	return &Error{line, fmt.Sprintf(format, args...)}
}

// ErrNoHeader means that no row near the top has a score.
var ErrNoHeader = errors.New("the file has no header")

// Read tells a file's format by its content, and reads it. It fails with an *Error, ErrNoHeader or
// TOO_LARGE.
func Read(content []byte, options Options) (*Table, error) {
	read := readDelimited
	switch {
	case len(content) > options.Limits.MaxUploadBytes:
		return nil, options.Limits.UploadExceeded("The size of the file in bytes")
	case options.FromLDIF != nil && ldif.Recognize(content):
		read = options.FromLDIF
	case bytes.HasPrefix(content, []byte("PK\x03\x04")):
		return readWorkbook(content, options)
	case bytes.HasPrefix(content, []byte("\xd0\xcf\x11\xe0")):
		return nil, errorf(1, "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.")
	case bytes.HasPrefix(content, []byte("\x1f\x8b")):
		return nil, errorf(1, "This file is compressed with gzip. Unpack it first.")
	}
	text, note, err := charset.Any(content, options.Encoding)
	if unreadable, ok := errors.AsType[*charset.Error](err); ok {
		return nil, &Error{unreadable.Line, unreadable.Message}
	}
	table, err := read(text, options)
	if err == nil && note != "" {
		table.Notes = append(table.Notes, note)
	}
	return table, err
}

// rowCollector collects rows within the limits.
type rowCollector struct {
	limits       limits.Limits
	rows         []Row
	cells, bytes int
}

// add keeps a copy of a row, unless it is empty.
func (g *rowCollector) add(row Row) error {
	width, size := 0, 0
	for i, cell := range row.Cells {
		if row.Cells[i] = Trim(cell); row.Cells[i] != "" || row.Faults[i] != "" {
			width, size = i+1, size+len(cell)
		}
	}
	if width > 0 {
		row.Cells = slices.Clone(row.Cells[:width])
		g.rows = append(g.rows, row)
	}
	return g.spend(width, size)
}

func (g *rowCollector) spend(cells, bytes int) error {
	g.cells, g.bytes = g.cells+cells, g.bytes+bytes
	switch most := g.limits.MaxImportRows; {
	case len(g.rows) > most+headerWithin:
		return g.limits.RowsExceeded()
	case g.cells > (most+headerWithin)*cellsPerRow:
		return limits.Exceeded("file", "The number of cells", fmt.Sprint(cellsPerRow, " times max-import-rows"), most*cellsPerRow)
	case g.bytes > g.limits.MaxUploadBytes:
		return g.limits.UploadExceeded("The size of the cells' text in bytes")
	}
	return nil
}

// Trim takes off spaces, and the invisible marks that come along with copied text.
func Trim(cell string) string {
	return strings.TrimFunc(cell, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' || r == '\u200E' || r == '\u200F' || r >= '\u202A' && r <= '\u202C'
	})
}

func findHeader(rows []Row, score func([]string) int) (index, best int) {
	for i, row := range rows[:min(len(rows), headerWithin)] {
		if rated := score(row.Cells); rated > best {
			index, best = i, rated
		}
	}
	return index, best
}

// table splits the rows at the header, and drops its repeats, which joined files have.
func (g *rowCollector) table(score func([]string) int) (*Table, error) {
	at, best := findHeader(g.rows, score)
	if best == 0 {
		return nil, ErrNoHeader
	}
	t := &Table{Header: g.rows[at]}
	t.Rows = slices.DeleteFunc(g.rows[at+1:], func(row Row) bool {
		return len(row.Cells) > 1 && slices.EqualFunc(row.Cells, t.Header.Cells, strings.EqualFold)
	})
	if at > 0 {
		t.Notes = append(t.Notes, fmt.Sprintf("The header is in line %d; what stands above it was left out.", t.Header.Line))
	}
	if len(t.Rows) > g.limits.MaxImportRows {
		return nil, g.limits.RowsExceeded()
	}
	return t, nil
}
