package sheet

import (
	"archive/zip"
	"bufio"
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"strings"

	"bailiwick/internal/base/apperr"
)

// maxRows is the length of a worksheet.
const maxRows = 1 << 20

// Writer writes a table row by row, in constant memory. No cell that it writes runs as a formula.
type Writer interface {
	Write(cells []string) error
	// Close ends the table, and leaves the destination open.
	Close() error
}

type csvWriter struct{ out *csv.Writer }

// NewCSV starts a CSV file in UTF-8.
func NewCSV(out io.Writer) Writer { return csvWriter{csv.NewWriter(out)} }

func (w csvWriter) Write(cells []string) error {
	guarded := make([]string, len(cells))
	for i, cell := range cells {
		guarded[i] = Guard(cell)
	}
	return w.out.Write(guarded)
}

func (w csvWriter) Close() error {
	w.out.Flush()
	return w.out.Error()
}

const (
	mainSpace = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	linkSpace = `xmlns="http://schemas.openxmlformats.org/package/2006/relationships"`
	linkTypes = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	partTypes = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// workbookParts is all of a workbook up to its rows. Style 1 is text, so that what is typed into the
// columns later keeps its zeros too.
var workbookParts = [][2]string{
	{"[Content_Types].xml", `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default ` +
		`Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/xl/workbook.xml" ContentType="` + partTypes +
		`sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="` + partTypes + `styles+xml"/>` +
		`<Override PartName="/xl/worksheets/sheet1.xml" ContentType="` + partTypes + `worksheet+xml"/></Types>`},
	{
		"_rels/.rels", `<Relationships ` + linkSpace + `><Relationship Id="rId1" Type="` + linkTypes +
			`/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
	},
	{
		"xl/workbook.xml", `<workbook ` + mainSpace + ` xmlns:r="` + linkTypes +
			`"><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
	},
	{"xl/_rels/workbook.xml.rels",
		`<Relationships ` + linkSpace + `><Relationship Id="rId1" Type="` + linkTypes + `/worksheet" Target="worksheets/sheet1.xml"/>` +
			`<Relationship Id="rId2" Type="` + linkTypes + `/styles" Target="styles.xml"/></Relationships>`},
	{"xl/styles.xml", `<styleSheet ` + mainSpace + `><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs ` +
		`count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
		`<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/><xf numFmtId="49" ` +
		`fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs></styleSheet>`},
	{
		"xl/worksheets/sheet1.xml", `<worksheet ` + mainSpace +
			`><cols><col min="1" max="100" width="22" style="1" customWidth="1"/></cols><sheetData>`,
	},
}

// escapeStart matches text that a reader could take for an escaped character.
var escapeStart = regexp.MustCompile(`_x[0-9A-Fa-f]{4}`)

// notInXML escapes the characters that the directory keeps and XML cannot hold.
var notInXML = strings.NewReplacer("\uFFFE", "_xFFFE_", "\uFFFF", "_xFFFF_")

// workbookWriter leaves errors to its buffer, which keeps the first and returns it from each later call.
type workbookWriter struct {
	archive *zip.Writer
	sheet   *bufio.Writer
	rows    int
}

// NewWorkbook starts an xlsx file, in which every cell is text.
func NewWorkbook(out io.Writer) (Writer, error) {
	w := &workbookWriter{archive: zip.NewWriter(out)}
	for _, part := range workbookParts {
		content, err := w.archive.Create(part[0])
		if err == nil {
			_, err = io.WriteString(content, xml.Header+part[1])
		}
		if err != nil {
			return nil, err
		}
		w.sheet = bufio.NewWriter(content)
	}
	return w, nil
}

func (w *workbookWriter) Write(cells []string) error {
	if w.rows++; w.rows > maxRows {
		return apperr.New(apperr.TooLarge, "format", "A worksheet holds at most %d rows; use CSV.", maxRows)
	}
	_, _ = fmt.Fprintf(w.sheet, `<row r="%d">`, w.rows)
	for column, cell := range cells {
		if cell == "" {
			continue
		}
		// A text cell never runs, so only what Text would change or refuse needs the guard.
		if same, _ := Text(cell); same != cell {
			cell = Guard(cell)
		}
		_, _ = fmt.Fprintf(w.sheet, `<c r="%s%d" s="1" t="inlineStr"><is><t>`, ColumnName(column), w.rows)
		if strings.Contains(cell, "_x") {
			cell = escapeStart.ReplaceAllString(cell, "_x005F$0")
		}
		_ = xml.EscapeText(w.sheet, []byte(notInXML.Replace(cell)))
		_, _ = w.sheet.WriteString("</t></is></c>")
	}
	_, err := w.sheet.WriteString("</row>")
	return err
}

func (w *workbookWriter) Close() error {
	_, _ = w.sheet.WriteString("</sheetData></worksheet>")
	if err := w.sheet.Flush(); err != nil {
		return err
	}
	return w.archive.Close()
}
