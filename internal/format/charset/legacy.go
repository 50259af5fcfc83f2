package charset

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
)

const recoveryHint = "Save the file as UTF-8, or name its encoding, such as windows-1252, windows-1250 or windows-1251."

// Any reads Unicode, or else the code page that name gives. Without a name it takes Windows-1252,
// if the text then looks like a language written in it, and says so in note.
func Any(content []byte, name string) (text, note string, err error) {
	if wide(content) != nil || utf8.Valid(content) || bytes.HasPrefix(content, []byte(byteOrderMark)) {
		text, err = Unicode(content)
		return text, "", err
	}
	if name != "" {
		named, _ := htmlindex.Get(name)
		if named == nil {
			named, _ = ianaindex.IANA.Encoding(name)
		}
		if named == nil {
			return "", "", &Error{1, fmt.Sprintf("There is no encoding %.50q. %s", name, recoveryHint)}
		}
		text, err = decode(content, named, name)
		return text, "", err
	}
	decoded, _ := charmap.Windows1252.NewDecoder().Bytes(content) // a code page replaces what it lacks
	if text, err = finished(string(decoded)); err != nil {
		return "", "", err
	}
	end := 0
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < utf8.RuneSelf && !unicode.IsLetter(r) }) {
		at := end + strings.Index(text[end:], word)
		if end = at + len(word); utf8.RuneCountInString(word) == len(word) {
			continue
		}
		// No word is quoted, as it may be part of a password.
		if !isWestern(word) {
			return "", "", errorAt(text, at, "The file is not UTF-8, and its encoding cannot be told: this line does not read as Windows-1252. %s",
				recoveryHint)
		}
		if note == "" {
			note = fmt.Sprintf("The file is not UTF-8, and was read as Windows-1252. Check the accents, as in line %d; "+
				"if they are wrong, name the encoding.", lineAt(text, at))
		}
	}
	return text, note, nil
}

// alphabets holds the letters beyond ASCII of the languages that Windows-1252 is for. Icelandic is
// left out, since Turkish and Czech text would pass for it.
var alphabets = []string{"àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúñü", "áâãàçéêíóôõúü", "àèéíïòóúüç", "àèéìòù", "æøåéóòô", "åäöéüšž"}

// punctuation may stand anywhere, and signs anywhere but beside a letter, where other code pages
// have letters in their place.
const (
	punctuation = "\u00a0‘’“”„–—…«»´·•€°ºª®©™"
	signs       = "£¥§±²³¼½¾¿¡×÷¢µ"
)

var capitalWithin = regexp.MustCompile(`[a-z][^\P{Lu}A-Z]|\pL[^\P{Lu}A-Z][a-z]`)

func isWestern(word string) bool {
	var accented []rune
	letters, run, hasSign := 0, 0, false
	for _, r := range word {
		switch {
		case r < utf8.RuneSelf:
			letters, run = letters+1, 0
		case strings.ContainsRune(signs, r):
			hasSign = true
		case !strings.ContainsRune(punctuation, r):
			accented, letters = append(accented, unicode.ToLower(r)), letters+1
			if run++; run > 2 {
				return false
			}
		}
	}
	// UTF-8 within a file of another encoding shows as Ã or Â and a sign.
	original, _ := charmap.Windows1252.NewEncoder().String(word)
	lower := strings.ToLower(word)
	misplaced := strings.Contains(strings.TrimSuffix(lower, "ì"), "ì") || strings.HasPrefix(lower, "èe") ||
		strings.HasSuffix(lower, "iæ") || strings.HasSuffix(lower, "iè")
	// A Mac's small letters show as capitals: Müller as MŸller, Jäger as JŠger.
	misplaced = misplaced || capitalWithin.MatchString(word)
	if utf8.ValidString(original) || misplaced || hasSign && letters > 1 && !strings.ContainsAny(word, "¿¡") ||
		letters > 1 && letters == len(accented) {
		return false
	}
	return slices.ContainsFunc(alphabets, func(alphabet string) bool {
		return !slices.ContainsFunc(accented, func(r rune) bool { return !strings.ContainsRune(alphabet, r) })
	})
}
