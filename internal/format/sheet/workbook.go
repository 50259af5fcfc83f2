package sheet

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"bailiwick/internal/base/apperr"
)

// The reader of workbooks is the project's own. Excelize tells a cell's type and format only after
// loading its whole worksheet, and without them a date or a padded number cannot be read.

// These bound what takes many times its size to read. No spreadsheet program comes near them.
const (
	maxIndexPart = 16 << 20
	maxPiece     = 1 << 20
	maxLinks     = 4000
)

// workbook is what the worksheets of an xlsx file share.
type workbook struct {
	parts map[string]*zip.File
	// unread is how many more bytes may be unpacked, as one part can be named many times.
	unread  int64
	options Options
	// shared holds the shared strings one after another, and ends says where each ends.
	shared string
	ends   []int
	// piece is what the decoder reads from. Its limit bounds one tag or text, which is held whole.
	piece io.LimitedReader
	// formats holds the number format of each cell style.
	formats  []numberFormat
	from1904 bool
}

type relationships struct {
	All []struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	} `xml:"Relationship"`
}

// target returns the name of the part that has this id, or whose type ends in kind.
func (r relationships) target(folder, idOrKind string) string {
	for _, link := range r.All {
		if link.ID == idOrKind || path.Base(link.Type) == idOrKind {
			if path.IsAbs(link.Target) {
				return link.Target[1:]
			}
			return path.Join(folder, link.Target)
		}
	}
	return ""
}

type worksheet struct {
	Name  string `xml:"name,attr"`
	State string `xml:"state,attr"`
	ID    string `xml:"id,attr"`
	part  string
}

func readWorkbook(content []byte, options Options) (*Table, error) {
	book := &workbook{parts: map[string]*zip.File{}, unread: int64(options.Limits.MaxUploadBytes), options: options}
	sheets, err := book.open(content)
	var table *Table
	if err == nil {
		table, err = book.choose(sheets)
	}
	_, isExplained := errors.AsType[*Error](err)
	if _, isLimit := errors.AsType[*apperr.Error](err); err == nil || isExplained || isLimit || errors.Is(err, ErrNoHeader) {
		return table, err
	}
	return nil, errorf(1, "The file is a damaged workbook, or another kind of archive (%.100s). Save it as .xlsx or CSV.", err)
}

func (b *workbook) tooLarge() error {
	return b.options.Limits.UploadExceeded("The size of the unpacked workbook in bytes")
}

func (b *workbook) open(content []byte) ([]worksheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, err
	}
	// A part that is longer than it declares fails as it is read.
	room := uint64(b.unread)
	for _, file := range archive.File {
		if file.UncompressedSize64 > room {
			return nil, b.tooLarge()
		}
		room -= file.UncompressedSize64
		b.parts[strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))] = file
	}
	var top, links relationships
	if err := b.decode("_rels/.rels", &top); err != nil {
		return nil, err
	}
	folder, name := path.Split(top.target("", "officeDocument"))
	var index struct {
		Properties struct {
			From1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []worksheet `xml:"sheets>sheet"`
	}
	if err := apperr.First(b.decode(folder+name, &index), b.decode(folder+"_rels/"+name+".rels", &links)); err != nil {
		return nil, err
	}
	if max(len(index.Sheets), len(links.All)) > maxLinks {
		return nil, apperr.New(apperr.TooLarge, "file", "The workbook has more than %d worksheets and links. Save it as CSV.", maxLinks)
	}
	b.from1904 = index.Properties.From1904
	for i, sheet := range index.Sheets {
		index.Sheets[i].part = links.target(folder, sheet.ID)
	}
	if part := links.target(folder, "styles"); part != "" {
		err = b.readStyles(part)
	}
	if part := links.target(folder, "sharedStrings"); part != "" && err == nil {
		err = b.read(part, b.readStrings)
	}
	return index.Sheets, err
}

// choose reads the worksheet that is asked for, or else the only visible one that has a header.
func (b *workbook) choose(sheets []worksheet) (found *Table, err error) {
	var names, others []string
	for _, sheet := range sheets {
		if wanted := b.options.Sheet; wanted != "" && !strings.EqualFold(wanted, sheet.Name) ||
			wanted == "" && sheet.State != "" && sheet.State != "visible" {
			others = append(others, sheet.Name)
			continue
		}
		table, err := b.readSheet(sheet.part)
		switch {
		case errors.Is(err, ErrNoHeader):
			others = append(others, sheet.Name)
		case err != nil:
			return nil, err
		case found != nil:
			return nil, errorf(1, "The worksheets %.50q and %.50q could both be meant. Name the sheet to read.", names[0], sheet.Name)
		default:
			found, names = table, append(names, sheet.Name)
		}
	}
	switch {
	case found == nil && b.options.Sheet != "":
		return nil, errorf(1, "There is no worksheet %.50q with a header. The workbook has %.50q.",
			b.options.Sheet, others[:min(len(others), 20)])
	case found == nil:
		return nil, ErrNoHeader
	case len(others) > 0:
		found.Notes = append(found.Notes, fmt.Sprintf("Only the worksheet %.50q was read.", names[0]))
	}
	return found, nil
}

func (b *workbook) read(name string, use func(*xml.Decoder) error) error {
	file := b.parts[strings.ToLower(name)]
	if file == nil {
		return fmt.Errorf("it lacks the part %q", name)
	}
	if b.unread -= int64(file.UncompressedSize64); b.unread < 0 {
		return b.tooLarge()
	}
	content, err := file.Open()
	if err != nil {
		return err
	}
	b.piece = io.LimitedReader{R: content, N: maxIndexPart + 1}
	if err = use(xml.NewDecoder(&b.piece)); b.piece.N == 0 {
		err = apperr.New(apperr.TooLarge, "file", "A tag or a text in the workbook takes more than %d bytes.", maxPiece)
	}
	closeErr := content.Close()
	return apperr.First(err, closeErr)
}

func (b *workbook) decode(name string, into any) error {
	if file := b.parts[strings.ToLower(name)]; file != nil && file.UncompressedSize64 > maxIndexPart {
		return apperr.New(apperr.TooLarge, "file", "The workbook's styles or index take more than %d bytes. Save it as CSV.", maxIndexPart)
	}
	return b.read(name, func(d *xml.Decoder) error { return d.Decode(into) })
}

func (b *workbook) readStyles(part string) error {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Custom []format `xml:"numFmts>numFmt"`
		Cells  []format `xml:"cellXfs>xf"`
	}
	err := b.decode(part, &styles)
	custom := map[int]numberFormat{}
	for _, declared := range styles.Custom {
		custom[declared.ID] = parseFormat(declared.Code)
	}
	for _, style := range styles.Cells {
		found, isCustom := custom[style.ID]
		if !isCustom {
			found = builtInFormat(style.ID)
		}
		b.formats = append(b.formats, found)
	}
	return err
}

// walk calls start and end for each element. end gets the text of the <t> and <v> elements since it
// last took some, without the phonetic hints that East Asian text carries.
func (b *workbook) walk(d *xml.Decoder, start func(xml.StartElement) error, end func(name string, text *[]byte) error) (err error) {
	var text []byte
	inText, inHint, depth := false, false, 0
	for err == nil {
		var token xml.Token
		b.piece.N = maxPiece
		// RawToken is much the faster, and keeps no stack that nesting could grow.
		switch token, err = d.RawToken(); token := token.(type) {
		case xml.StartElement:
			name := token.Name.Local
			inText, inHint, depth = name == "t" || name == "v", inHint || name == "rPh", depth+1
			err = start(token)
		case xml.EndElement:
			inText, inHint, depth = false, inHint && token.Name.Local != "rPh", depth-1
			err = end(token.Name.Local, &text)
		case xml.CharData:
			if inText && !inHint {
				text = append(text, token...)
			}
		}
	}
	if errors.Is(err, io.EOF) && depth == 0 {
		return nil
	}
	return err
}

// escapes matches a whole run, since each is a UTF-16 code unit, and a character may take two.
var escapes = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)

// take empties text, and returns what it held with the characters that XML cannot hold put back.
func take(text *[]byte) string {
	taken := string(*text)
	if *text = (*text)[:0]; !strings.Contains(taken, "_x") {
		return taken
	}
	return escapes.ReplaceAllStringFunc(taken, func(run string) string {
		var units []uint16
		for ; run != ""; run = run[len("_x0000_"):] {
			unit, _ := strconv.ParseUint(run[2:6], 16, 16)
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}

func (b *workbook) readStrings(d *xml.Decoder) error {
	var all strings.Builder
	b.ends = []int{0}
	err := b.walk(d, func(xml.StartElement) error { return nil }, func(name string, text *[]byte) error {
		if name == "si" {
			all.WriteString(take(text))
			b.ends = append(b.ends, all.Len())
		}
		// A sound string takes at least <si><t/></si>, so more than this were made to fill the memory.
		if len(b.ends) > b.options.Limits.MaxUploadBytes/len("<si><t/></si>") {
			return b.tooLarge()
		}
		return nil
	})
	b.shared = all.String()
	return err
}
