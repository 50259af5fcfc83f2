package test

import (
	"cmp"
	"encoding/csv"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"bailiwick/internal/base/limits"
	"bailiwick/internal/format/sheet"
	. "bailiwick/test/testkit"
)

var resave = flag.Bool("resave", false, "have LibreOffice write testdata/libreoffice again; takes TEST_HEAVY")

// asShown is LibreOffice's filter for CSV in UTF-8, with each cell as it looks.
const asShown = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true"

// formatted is cells, and what the import reads in them. That is what a spreadsheet shows, unless shown says otherwise.
var formatted = []struct {
	format      string
	value       any
	read, shown string
}{
	{`[<=9999999]###-####;(###) ###-####`, 2125550123, "(212) 555-0123", ""},
	{`[<=9999999]###\-####;\(###\)\ ###\-####`, 5550123, "555-0123", ""},
	{`"U"0000`, 42, "U0042", ""},
	{`\I\D\-000"-X"`, 123456, "ID-123456-X", ""},
	{`"+47 "00\ 00\ 00\ 00`, 1234, "+47 00 00 12 34", ""},
	{`0#"."##"."##`, 12345, "01.23.45", ""},
	{`00000\-0000`, 12340001, "01234-0001", ""},
	{`"day;s "0`, 7, "day;s 7", ""},
	{`[Blue]000;[Red]\-000`, 7, "007", ""},
	{`[>99]"big "0;[>9]"mid "0;"small "0`, 50, "mid 50", ""},
	{`0;\-0;"none"`, 0, "none", ""},
	{`"No. "General`, 12, "No. 12", ""},
	{`@"@example.test"`, "kim", "kim@example.test", ""},
	{`@`, "0012", "0012", ""},
	{`General`, "\U00020BB7田 Åse\nM", "\U00020BB7田 Åse\nM", ""},
	{`General`, 47123456789, "47123456789", ""},
	{`yyyy\-mm\-dd`, 47514, "2030-01-31", ""},
	{`dd\.mm\.yy`, 47514, "2030-01-31", "31.01.30"},
	{`yyyy\-mm\-dd\ hh:mm`, 47514.75, "2030-01-31 18:00:00", "2030-01-31 18:00"},
	{`#,##0`, 1234567, "1234567", "1,234,567"},
	{`0.0`, 1.26, "1.26", "1.3"},
	{`000`, 1.26, "1.26", "001"},
}

// workbookOf has excelize write rows below a header. Each is a login, and a value in a format.
func workbookOf(t *testing.T, header string, rows func(add func(format string, value any))) *excelize.File {
	t.Helper()
	book, line := excelize.NewFile(), 1
	t.Cleanup(func() { Must(t, book.Close()) })
	Must(t, book.SetSheetRow("Sheet1", "A1", &[]string{"login", header}))
	rows(func(format string, value any) {
		line++
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
		Must(t, err)
		Must(t, book.SetSheetRow("Sheet1", fmt.Sprint("A", line), &[]any{fmt.Sprint("row", line), value}))
		Must(t, book.SetCellStyle("Sheet1", fmt.Sprint("B", line), fmt.Sprint("B", line), style))
	})
	return book
}

func contentOf(t *testing.T, book *excelize.File) string {
	t.Helper()
	content, err := book.WriteToBuffer()
	Must(t, err)
	return content.String()
}

func formattedWorkbook(t *testing.T) string {
	t.Helper()
	return contentOf(t, workbookOf(t, "value", func(add func(string, any)) {
		for _, c := range formatted {
			add(c.format, c.value)
		}
	}))
}

// cellsOf reads a file as the import does. Its first row is the header.
func cellsOf(t *testing.T, content string) (rows [][]string) {
	t.Helper()
	table, err := sheet.Read([]byte(content), sheet.Options{
		Limits: limits.Limits{MaxUploadBytes: 1 << 20, MaxImportRows: 100}, Score: func([]string) int { return 1 },
	})
	Must(t, err)
	for _, row := range append([]sheet.Row{table.Header}, table.Rows...) {
		Equal(t, row.Faults, nil, "in line", row.Line)
		rows = append(rows, row.Cells)
	}
	return rows
}

func checkFormatted(t *testing.T, writer, content string) {
	t.Helper()
	rows := cellsOf(t, content)[1:]
	Equal(t, len(rows), len(formatted), writer, "wrote other rows; see -resave")
	for i, c := range formatted {
		if rows[i][1] != c.read {
			t.Errorf("%v as %s, from %s: got %q, wanted %q", c.value, c.format, writer, rows[i][1], c.read)
		}
	}
}

func TestFormatsInWorkbooksThatOthersWrote(t *testing.T) {
	checkFormatted(t, "excelize", formattedWorkbook(t))
	checkFormatted(t, "LibreOffice", readText(t, "testdata/libreoffice/formats.xlsx"))
}

func TestTheSampleAsLibreOfficeSavesIt(t *testing.T) {
	w := onSQLite(t)
	imports(w.Root, "true +3 ~0 =0", readText(t, "testdata/libreoffice/users.xlsx"), "createGroups:true")
	imports(w.Root, "true +0 ~0 =3", sample(t, "users.csv"), "")
}

func TestAColumnForNumbersGetsTheBareNumber(t *testing.T) {
	w := onSQLite(t)
	w.Root.Do(`registerModule(input:{key:"hr",name:"HR",attributes:[{name:"days",label:"D",type:NUMBER},{name:"code",label:"C",type:TEXT}]})`)
	for _, header := range list("hr.days", "hr.code") {
		w.Root.Import(contentOf(t, workbookOf(t, header, func(add func(string, any)) { add(`"U"000" days"`, 25) })), "").At("applied").Is("true")
	}
	userNamed(w.Root, "row2", "attributes").Is(`{"attributes":{"hr.days":25,"hr.code":"U025 days"}}`)
}

// awkwardExport is a node with text that a spreadsheet would like to run, round or decode, and the rows of its export.
func awkwardExport(t *testing.T) (*World, [][]string) {
	t.Helper()
	w := onSQLite(t)
	w.Root.Do(`createUser(input:{login:"007",firstName:"=1+1",lastName:"_x0041_ <&> \"𠮷\"",phone:"+47 0012",groupIds:["group_2"]})`)
	w.Root.Do(`createUser(input:{login:"kim",firstName:"TRUE",lastName:"1/2",phone:"00123456789012345678",groupIds:["group_2"]})`)
	rows := cellsOf(t, exportOf(w.Root, "xlsx?include=id"))
	Equal(t, rows[1][:5], list("007", "", "=1+1", `_x0041_ <&> "𠮷"`, "+47 0012"))
	return w, rows
}

func TestExcelizeOpensAnExport(t *testing.T) {
	w, want := awkwardExport(t)
	book, err := excelize.OpenReader(strings.NewReader(exportOf(w.Root, "xlsx?include=id")))
	Must(t, err)
	rows, err := book.GetRows("Sheet1")
	Must(t, err)
	Equal(t, rows, want)
	Must(t, book.Close())
}

func shownByLibreOffice(t *testing.T, name, content string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(LibreOffice(t, name, content, asShown))).ReadAll()
	Must(t, err)
	return rows
}

func TestLibreOfficeOpensAnExport(t *testing.T) {
	Heavy(t)
	w, want := awkwardExport(t)
	workbook := exportOf(w.Root, "xlsx?include=id")
	Equal(t, shownByLibreOffice(t, "users.xlsx", workbook), want)
	imports(w.Root, "true +0 ~0 =3", LibreOffice(t, "users.xlsx", workbook, "xlsx"), "")
	Equal(t, shownByLibreOffice(t, "users.csv", exportOf(w.Root, "csv?bom=true"))[1][2], "'=1+1", "the formula did not run")
}

func TestLibreOfficeShowsWhatTheImportReads(t *testing.T) {
	workbook := formattedWorkbook(t)
	for i, row := range shownByLibreOffice(t, "formats.xlsx", workbook)[1:] {
		if c := formatted[i]; row[1] != cmp.Or(c.shown, c.read) {
			t.Errorf("%v as %s: it shows %q", c.value, c.format, row[1])
		}
	}
	if *resave {
		for name, content := range map[string]string{
			"formats.xlsx": LibreOffice(t, "formats.xlsx", workbook, "xlsx"),
			"users.xlsx":   LibreOffice(t, "users.csv", sample(t, "users.csv"), "xlsx"),
		} {
			Must(t, os.WriteFile("testdata/libreoffice/"+name, []byte(content), 0o644))
		}
	}
}
