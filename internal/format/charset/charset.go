// Package charset turns the bytes of a text file into text.
package charset

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\uFEFF"

// Error says why a file cannot be read as text.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return e.Message }

func errorAt(text string, offset int, format string, args ...any) *Error {
	return &Error{lineAt(text, offset), fmt.Sprintf(format, args...)}
}

func lineAt(text string, offset int) int {
	return 1 + max(strings.Count(text[:offset], "\n"), strings.Count(text[:offset], "\r"))
}

var (
	utf32LE, utf32BE = utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	utf16LE, utf16BE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
)

// wide recognises UTF-16 and UTF-32 by a byte-order mark, or else by where the zeros of the first
// characters lie.
func wide(content []byte) encoding.Encoding {
	for _, form := range []encoding.Encoding{utf32LE, utf32BE, utf16LE, utf16BE} {
		if mark, _ := form.NewEncoder().Bytes([]byte(byteOrderMark)); bytes.HasPrefix(content, mark) {
			return form
		}
	}
	var zeros [4]int
	start := content[:min(len(content), 256)]
	for i, b := range start {
		if b == 0 {
			zeros[i%4]++
		}
	}
	mostly := func(a, b int) bool { return len(start) >= 4 && min(zeros[a], zeros[b])*8 > len(start) }
	switch {
	case mostly(2, 3) && zeros[0] < zeros[3]:
		return utf32LE
	case mostly(0, 1):
		return utf32BE
	case zeros[1]+zeros[3] > 1+2*(zeros[0]+zeros[2]):
		return utf16LE
	case zeros[0]+zeros[2] > 1+2*(zeros[1]+zeros[3]):
		return utf16BE
	}
	return nil
}

// Unicode reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
func Unicode(content []byte) (string, error) {
	if found := wide(content); found != nil {
		return decode(content, found, "Unicode")
	}
	text := string(content)
	if !utf8.ValidString(text) {
		return "", errorAt(text, firstInvalid(text), "The file is not UTF-8 or UTF-16 from this line on; save it as UTF-8.")
	}
	return finished(text)
}

func firstInvalid(text string) int {
	for at, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[at:], "\uFFFD") {
			return at
		}
	}
	return len(text)
}

func decode(content []byte, from encoding.Encoding, name string) (string, error) {
	decoded, err := from.NewDecoder().Bytes(content)
	if err != nil {
		return "", &Error{1, "The file is not " + name + " text."}
	}
	text := string(decoded)
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 {
		return "", errorAt(text, at, "This line is not valid %s text.", name)
	}
	return finished(text)
}

// finished drops the marks that programs leave at either end: byte-order marks, and DOS's end of file.
func finished(text string) (string, error) {
	text = strings.TrimRight(strings.TrimLeft(text, byteOrderMark), "\x1a\x00")
	if at := strings.IndexByte(text, 0); at >= 0 {
		return "", errorAt(text, at, "This is not a text file: it holds a zero byte.")
	}
	return text, nil
}

// Stream is Unicode for a file that is too large to hold. It leaves the check of UTF-8 to whoever reads it.
func Stream(file *bufio.Reader) io.Reader {
	start, _ := file.Peek(256) // reading meets the same error
	if found := wide(start); found != nil {
		file = bufio.NewReader(found.NewDecoder().Reader(file))
	}
	if first, _ := file.Peek(len(byteOrderMark)); string(first) == byteOrderMark {
		_, _ = file.Discard(len(first))
	}
	return file
}
