package sheet

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
)

var testOptions = Options{
	Limits: limits.Limits{MaxUploadBytes: 4 << 20, MaxImportRows: 1000},
	Score: func(cells []string) int {
		if slices.Contains(cells, "login") {
			return len(cells)
		}
		return 0
	},
}

// spelled gives a table as text, or else the error.
func spelled(content []byte) string {
	table, err := Read(content, testOptions)
	if err != nil {
		return err.Error()
	}
	var rows []string
	for _, row := range table.Rows {
		cells := slices.Clone(row.Cells)
		for column, message := range row.Faults {
			cells[column] = "!" + message
		}
		rows = append(rows, strings.Join(cells, "¦"))
	}
	return strings.Join(rows, "¶")
}

func TestTextAsPeopleSaveIt(t *testing.T) {
	const clean, want = "login,name,phone\nkim,Åse Müller,+47 0012\nlee,\"a \"\"b\"\"\nc\",007\n", "kim¦Åse Müller¦+47 0012¶lee¦a \"b\"\nc¦007"
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	western, _ := charmap.Windows1252.NewEncoder().String(clean)
	wide, _ := utf.UTF16(utf.LittleEndian, utf.UseBOM).NewEncoder().String(with(",", "\t", "\n", "\r\n"))
	unmarked, _ := utf.UTF16(utf.BigEndian, utf.IgnoreBOM).NewEncoder().String(clean)
	for _, content := range []string{
		clean, "\uFEFF" + clean, western, wide, unmarked, with("\n", "\r\n"), with("\n", "\r"),
		with(",", ";"), with(",", " ,\u00a0"), "sep=|\n" + with(",", "|"),
		"Staff, all of them\n\n" + clean, with("phone\n", "phone,\n,,\n \n"), strings.TrimSpace(clean), clean + "login,name,phone\n\x1a",
	} {
		if got := spelled([]byte(content)); got != want {
			t.Errorf("%q: got %q", content, got)
		}
	}
	for content, want := range map[string]string{
		"login\nkim\n\"lee\nmax":          "line 3: A quote opens",
		"login\n\xc8\xe2\xe0\xed\xee\xe2": "line 2: The file is not UTF-8, and its encoding cannot be told",
		"\xd0\xcf\x11\xe0":                "line 1: This is an old .xls workbook",
	} {
		if got := spelled([]byte(content)); !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %q", content, got)
		}
	}
}

// book makes a workbook whose rows follow a header. Its styles from 1 on are a date, a padded
// number, a phone number and a time.
func book(rows, shared string, more ...[2]string) []byte {
	parts := map[string]string{
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.xml"/>` +
			`<Relationship Type="x/styles" Target="styles.xml"/><Relationship Type="x/sharedStrings" Target="/xl/strings.xml"/></Relationships>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" ` +
			`formatCode="\+00\ 000\ 00"/></numFmts>` +
			`<cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="20"/></cellXfs></styleSheet>`,
		"xl/strings.xml":           `<sst><si><t>login</t></si>` + shared + `</sst>`,
		"xl/worksheets/sheet1.xml": `<worksheet><sheetData><row><c t="s"><v>0</v></c></row>` + rows + `</sheetData></worksheet>`,
	}
	for _, part := range slices.Concat(workbookParts[1:3], more) {
		parts[part[0]] = part[1]
	}
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range parts {
		part, _ := archive.Create(name)
		_, _ = io.WriteString(part, content)
	}
	_ = archive.Close()
	return file.Bytes()
}

const sharedStrings = `<si><r><t>Å</t></r><r><t>se_x000A_M</t></r><rPh><t>hint</t></rPh></si>`

var workbookCells = map[string]string{
	`<c t="s"><v>1</v></c>`:                       "Åse\nM",
	`<c t="inlineStr"><is><t> 0012 </t></is></c>`: "0012",
	`<c><v>4712345678901</v></c>`:                 "4712345678901",
	`<c><v>4.712345678901E12</v></c>`:             "4712345678901",
	`<c><v>0.30000000000000004</v></c>`:           "0.3",
	`<c s="1"><v>47514</v></c>`:                   "2030-01-31",
	`<c s="1"><v>47514.75</v></c>`:                "2030-01-31 18:00:00",
	`<c s="2"><v>150</v></c>`:                     "00150",
	`<c s="3"><v>4700012</v></c>`:                 "+47 000 12",
	`<c t="b"><v>1</v></c>`:                       "true",
	`<c t="str"><f>A1</f><v>kim</v></c>`:          "kim",
	`<c r="C2"><v>1</v></c>`:                      "¦¦1",
	`<c><v>1.23456789012345E+19</v></c>`:          "!The spreadsheet has rounded",
	`<c s="4"><v>0.5</v></c>`:                     "!The cell holds a time without a date",
	`<c><f>A1</f></c>`:                            "!The cell holds a formula that was never worked out",
	`<c t="e"><v>#N/A</v></c>`:                    "!The cell holds the error #N/A",
	`<c t="s"><v>2</v></c>`:                       "!The cell's text is missing",
	`<c t="s"><v>9223372036854775807</v></c>`:     "!The cell's text is missing",
}

func TestAWorkbooksCellsReadAsTheyWereTyped(t *testing.T) {
	for cell, want := range workbookCells {
		if got := spelled(book("<row>"+cell+"</row>", sharedStrings)); got != want && (want[0] != '!' || !strings.HasPrefix(got, want)) {
			t.Errorf("%s: got %q, wanted %q", cell, got, want)
		}
	}
	mac := [2]string{"xl/workbook.xml", `<workbook><workbookPr date1904="1"/><sheets><sheet name="S" id="rId1"/></sheets></workbook>`}
	if got := spelled(book(`<row><c s="1"><v>46052</v></c></row>`, "", mac)); got != "2030-01-31" {
		t.Errorf("a date that counts from 1904: got %q", got)
	}
}

func TestAWorkbookThatUnpacksPastTheLimitsIsTooLarge(t *testing.T) {
	sheets := func(count int) [2]string {
		return [2]string{"xl/workbook.xml", "<workbook><sheets>" + strings.Repeat(`<sheet id="rId1"/>`, count) + "</sheets></workbook>"}
	}
	headless := [2]string{
		"xl/worksheets/sheet1.xml", "<worksheet>" + strings.Repeat("<!--"+strings.Repeat(" ", 1000)+"-->", 500) + "</worksheet>",
	}
	for name, content := range map[string][]byte{
		"a large part": book("", "", [2]string{"unused", strings.Repeat(" ", 5<<20)}),
		"one text in many cells": book(strings.Repeat(`<row><c t="s"><v>1</v></c></row>`, 100),
			"<si><t>"+strings.Repeat("x", 100_000)+"</t></si>"),
		"cells far to the right":   book(strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 10), ""),
		"one part as many sheets":  book("", "", sheets(20), headless),
		"countless sheets":         book("", "", sheets(maxLinks+1)),
		"countless attributes":     book("<row "+strings.Repeat(`a="" `, maxPiece/4)+"/>", ""),
		"countless empty strings":  book("", strings.Repeat("<si/>", 400_000)),
		"more rows than permitted": book(strings.Repeat(`<row><c><v>1</v></c></row>`, 1001), ""),
	} {
		if _, err := Read(content, testOptions); err == nil || apperr.From(err).Code != apperr.TooLarge || len(content) > 20_000 {
			t.Errorf("%s, in %d bytes: got %v", name, len(content), err)
		}
	}
}

func TestAPartIsNotReadPastTheSizeThatItDeclares(t *testing.T) {
	var file bytes.Buffer
	archive, content := zip.NewWriter(&file), []byte(workbookParts[1][1]+strings.Repeat(" ", 1<<20))
	part, _ := archive.CreateRaw(&zip.FileHeader{
		Name: "_rels/.rels", CRC32: crc32.ChecksumIEEE(content), CompressedSize64: uint64(len(content)), UncompressedSize64: 10,
	})
	_, _ = part.Write(content)
	_ = archive.Close()
	if got := spelled(file.Bytes()); !strings.Contains(got, zip.ErrFormat.Error()) {
		t.Error(got)
	}
}

// checkRead holds any file to what callers rely on.
func checkRead(t *testing.T, content []byte) {
	table, err := Read(content, testOptions)
	if _, isExplained := errors.AsType[*Error](err); isExplained || errors.Is(err, ErrNoHeader) ||
		err != nil && apperr.From(err).Code == apperr.TooLarge {
		return
	} else if err != nil {
		t.Fatal(err)
	}
	line := table.Header.Line
	for _, row := range table.Rows {
		if row.Line <= line || len(row.Cells) == 0 ||
			slices.ContainsFunc(row.Cells, func(cell string) bool { return cell != Trim(cell) || !utf8.ValidString(cell) }) {
			t.Fatalf("after line %d: %+v", line, row)
		}
		line = row.Line
	}
}

func FuzzAnyFile(f *testing.F) {
	for _, seed := range []string{
		"login,a\nkim,\"x\"\"\r\ny\"\n", "sep=;\rlogin;a\r1;2", "\xff\xfel\x00o\x00g\x00i\x00n\x00\n\x00a\x00", "title\nlogin\t\xe5\n\"a\" \t b",
	} {
		f.Add([]byte(seed))
	}
	f.Add(book("", ""))
	f.Fuzz(checkRead)
}

func FuzzAWorkbooksParts(f *testing.F) {
	for cell := range workbookCells {
		f.Add(`<row r="2">`+cell+`</row><row><c r="B3"><v>1</v></c></row><mergeCell ref="A2:A3"/>`, sharedStrings)
	}
	f.Add(`<ow><c><v>1</v></c></row>`, "")
	f.Fuzz(func(t *testing.T, rows, shared string) { checkRead(t, book(rows, shared)) })
}

func FuzzANumberFormatKeepsTheDigits(f *testing.F) {
	for _, code := range []string{"00000", `"+47 "0`, `\+00\ 000`, "(###) ###-####", "[$-409]d-mmm", "0.00", "#"} {
		f.Add(code, uint32(4700012))
	}
	f.Fuzz(func(t *testing.T, code string, number uint32) {
		format := parseFormat(code)
		text, bare, problem := format.number(fmt.Sprint(number), false)
		s := format.sectionFor(float64(number))
		// A mask may add digits and one without a place hides them all, but none may lose or reorder some.
		inOrder := regexp.MustCompile("(?s)" + strings.Join(strings.Split(fmt.Sprint(number), ""), ".*"))
		hasPlace := slices.ContainsFunc(s.mask, func(p piece) bool { return p.place != 0 })
		if !s.isDate && !s.isTime && (problem != "" || cmp.Or(bare, text) != fmt.Sprint(number) || hasPlace && !inOrder.MatchString(text)) {
			t.Fatalf("%d as %q is %q, %s", number, code, text, problem)
		}
	})
}

func FuzzWhatIsWrittenReadsBackAndNeverRuns(f *testing.F) {
	for _, cell := range []string{
		"=1+1", "'+47", "''", "1.2E+15", "#N/A", `="007"`, "_x0041_x0041_", "a\r\n\"b\",;\t<&", "＠x", "a\uFFFE",
	} {
		f.Add(cell)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		// The directory keeps no such text.
		if cell != Trim(cell) || !utf8.ValidString(cell) || len(cell) > 4000 ||
			strings.ContainsFunc(cell, func(r rune) bool { return r < ' ' && !strings.ContainsRune("\t\r\n", r) }) {
			return
		}
		var text, workbook bytes.Buffer
		asWorkbook, err := NewWorkbook(&workbook)
		for file, writer := range map[*bytes.Buffer]Writer{&text: NewCSV(&text), &workbook: asWorkbook} {
			if err = apperr.First(err, writer.Write([]string{"login", "value"}), writer.Write([]string{"kim", cell}), writer.Close()); err != nil {
				t.Fatal(err)
			}
			table, err := Read(file.Bytes(), testOptions)
			if err != nil || len(table.Rows) != 1 {
				t.Fatalf("%q: %+v, %v", cell, table, err)
			}
			stored := table.Rows[0].Cell(1)
			if got, problem := Text(stored); got != cell || file == &text && strings.IndexAny(stored, "=+-@") == 0 {
				t.Fatalf("%q was stored as %q, and read as %q %s", cell, stored, got, problem)
			}
		}
	})
}
