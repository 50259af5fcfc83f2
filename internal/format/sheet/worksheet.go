package sheet

import (
	"encoding/xml"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

var errBrokenRow = errors.New("a row or a cell is out of place")

// sheetReader gathers the rows of one worksheet.
type sheetReader struct {
	*workbook
	rowCollector
	row    Row
	inRow  bool
	hidden int
	cell   cell
}

// cell is what is known of the cell being read.
type cell struct {
	kind                 string
	column, style        int
	isFormula, hasResult bool
}

func (b *workbook) readSheet(part string) (*Table, error) {
	r := &sheetReader{workbook: b, rowCollector: rowCollector{limits: b.options.Limits}}
	if err := b.read(part, func(d *xml.Decoder) error { return b.walk(d, r.start, r.end) }); err != nil {
		return nil, err
	}
	table, err := r.table(b.options.Score)
	if err == nil && r.hidden > 0 {
		table.Notes = append(table.Notes, fmt.Sprintf("Hidden rows were read like the others: %d.", r.hidden))
	}
	return table, err
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// position reads a reference such as B7. The column counts from zero, and is -1 if there is none.
func position(reference string) (column, line int) {
	digits := strings.TrimLeft(reference, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	for _, letter := range reference[:len(reference)-len(digits)] {
		column = min(column*26+int(letter-'A'+1), maxColumns+1)
	}
	line, _ = strconv.Atoi(digits)
	return column - 1, line
}

// ColumnName returns the letters that a spreadsheet shows above a column, counted from zero.
func ColumnName(column int) (name string) {
	for column++; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}

func (r *sheetReader) start(element xml.StartElement) error {
	switch element.Name.Local {
	case "row":
		_, line := position(attribute(element, "r"))
		if r.inRow || line > maxRows {
			return errBrokenRow
		}
		r.inRow = true
		r.row, r.cell = Row{Line: max(line, r.row.Line+1), Cells: r.row.Cells[:0]}, cell{column: -1}
		if hidden, _ := strconv.ParseBool(attribute(element, "hidden")); hidden {
			r.hidden++
		}
	case "c":
		column, _ := position(attribute(element, "r"))
		if column < 0 {
			column = r.cell.column + 1
		}
		if r.cell = (cell{kind: attribute(element, "t"), column: column}); column >= maxColumns {
			return errorf(r.row.Line, "The row has more than %d cells.", maxColumns)
		}
		if style := attribute(element, "s"); style != "" {
			r.cell.style, _ = strconv.Atoi(style)
		}
	case "f":
		r.cell.isFormula = true
	case "v", "is":
		r.cell.hasResult = true
	case "mergeCell":
		return r.fillDown(attribute(element, "ref"))
	}
	return nil
}

func (r *sheetReader) end(name string, text *[]byte) error {
	switch {
	case !r.inRow && (name == "row" || name == "c"):
		return errBrokenRow
	case name == "row":
		err := r.add(r.row)
		r.row, r.inRow = Row{Line: r.row.Line, Cells: r.row.Cells[:0]}, false
		return err
	case name != "c" || r.cell.column < 0:
		return nil
	}
	value, problem := r.value(take(text))
	if problem != "" {
		r.row.fault(r.cell.column, problem)
	} else if Trim(value) == "" {
		return nil
	}
	r.row.set(r.cell.column, value)
	return nil
}

func (r *Row) set(column int, value string) {
	if missing := column + 1 - len(r.Cells); missing > 0 {
		r.Cells = append(r.Cells, make([]string, missing)...)
	}
	r.Cells[column] = value
}

func (r *sheetReader) value(stored string) (text, problem string) {
	var format numberFormat
	if style := r.cell.style; style >= 0 && style < len(r.formats) {
		format = r.formats[style]
	}
	switch c := r.cell; {
	case c.isFormula && (!c.hasResult || stored == "" && c.kind != "str"):
		return "", "The cell holds a formula that was never worked out. Open the workbook in a spreadsheet program, and save it."
	case stored == "" || c.kind == "str" || c.kind == "inlineStr":
		return format.ofText(stored), ""
	case c.kind == "s":
		if index, err := strconv.Atoi(strings.TrimSpace(stored)); err == nil && index >= 0 && index < len(r.ends)-1 {
			return format.ofText(r.shared[r.ends[index]:r.ends[index+1]]), ""
		}
		return "", "The cell's text is missing from the workbook."
	case c.kind == "b":
		return strconv.FormatBool(stored == "1" || strings.EqualFold(stored, "true")), ""
	case c.kind == "e":
		return "", fmt.Sprintf("The cell holds the error %.20s.", stored)
	case c.kind == "d":
		return strings.TrimSuffix(strings.TrimSuffix(stored, ".000"), "T00:00:00"), ""
	}
	text, bare, problem := format.number(stored, r.from1904)
	r.row.setBare(r.cell.column, bare)
	return text, problem
}

// fillDown gives each row that a merged cell spans its value, which is stored only in the first.
func (r *sheetReader) fillDown(span string) error {
	from, to, _ := strings.Cut(span, ":")
	column, first := position(from)
	_, last := position(to)
	top, found := slices.BinarySearchFunc(r.rows, first, func(row Row, line int) int { return row.Line - line })
	if !found || r.rows[top].Cell(column) == "" {
		return nil
	}
	value := r.rows[top].Cell(column)
	for i := top + 1; i < len(r.rows) && r.rows[i].Line <= last; i++ {
		if err := r.spend(max(column+1-len(r.rows[i].Cells), 1), len(value)); err != nil {
			return err
		}
		r.rows[i].set(column, value)
		r.rows[i].setBare(column, r.rows[top].bare[column])
	}
	return nil
}
