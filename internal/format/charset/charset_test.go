package charset

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestOnlyWesternTextIsReadWithoutNamingItsCodePage(t *testing.T) {
	for name, texts := range map[string][]string{
		"windows-1252": {"Åse Ødegård", "José Müller-Peña", "François O’Neil", "João", "MÜLLER", "Marie-Ève"},
		"windows-1250": {"Łukasz Wałęsa", "Jiří Dvořák", "Petrović"},
		"windows-1251": {"Иванов"},
		"windows-1253": {"Παππάς"},
		"windows-1254": {"Yılmaz Şahin"},
		"macintosh":    {"Müller", "Jäger", "René"},
		"shift_jis":    {"山田太郎"},
		"gbk":          {"王小明"},
	} {
		page, _ := htmlindex.Get(name)
		for _, want := range texts {
			want = "name\n" + want
			content, _ := page.NewEncoder().Bytes([]byte(want))
			if got, _, err := Any(content, name); got != want {
				t.Errorf("%q in %s: got %q, %v", want, name, got, err)
			}
			got, note, err := Any(content, "")
			if refused, _ := errors.AsType[*Error](err); name == "windows-1252" && (got != want || note == "") ||
				name != "windows-1252" && (refused == nil || refused.Line != 2) {
				t.Errorf("%q in %s, unnamed: got %q, %v", want, name, got, err)
			}
		}
	}
}

func FuzzAnyBytesGiveTextOrAReason(f *testing.F) {
	for _, seed := range []string{"a\nM\xfcller", "\xff\xfea\x00", "\x00\x00\xfe\xff", "\xef\xbb\xbf\xff", "a\x00b\x00c\x00"} {
		f.Add([]byte(seed), "")
		f.Add([]byte(seed), "koi8-r")
	}
	f.Fuzz(func(t *testing.T, content []byte, name string) {
		text, _, err := Any(content, name)
		if reason, isExplained := errors.AsType[*Error](err); err != nil && (!isExplained || reason.Line < 1) ||
			!utf8.ValidString(text) || strings.Contains(text, "\x00") {
			t.Fatalf("%q, %v", text, err)
		}
	})
}

func FuzzMarkedUnicodeReadsBack(f *testing.F) {
	f.Add("ogin,name\nkim,一二三 😀")
	f.Add("一一一一一一一 a b c d e f g")
	f.Fuzz(func(t *testing.T, text string) {
		if text = "l" + text + "."; !utf8.ValidString(text) || strings.ContainsAny(text, "\x00\uFFFD") {
			return
		}
		for _, form := range []encoding.Encoding{
			unicode.UTF8, unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
			utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
		} {
			content, _ := form.NewEncoder().Bytes([]byte(text))
			if got, _, err := Any(content, ""); got != text {
				t.Fatalf("%q in %v: got %q, %v", text, form, got, err)
			}
		}
	})
}
