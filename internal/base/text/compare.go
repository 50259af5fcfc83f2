package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Fold returns the form in which logins, e-mail addresses and names are looked up. The result is always
// text that both databases accept. It is stored, so it must not change.
func Fold(s string) string {
	if isASCII(s) {
		return strings.ToLower(strings.TrimSpace(s))
	}
	return norm.NFKC.String(cases.Fold().String(norm.NFKC.String(Storable(strings.TrimSpace(s)))))
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r == 0 || r >= utf8.RuneSelf })
}

// isInvisible covers Unicode's default-ignorable code points, and the blank Braille pattern.
func isInvisible(r rune) bool {
	return r >= utf8.RuneSelf &&
		(unicode.In(r, unicode.Cf, unicode.Other_Default_Ignorable_Code_Point, unicode.Variation_Selector) || r == '\u2800')
}

// Appearance is Fold without invisible characters and repeated spaces. Names with the same one look alike.
func Appearance(s string) string {
	if isASCII(s) && !strings.Contains(s, "  ") {
		return Fold(s)
	}
	visible := strings.Map(func(r rune) rune {
		if isInvisible(r) {
			return -1
		}
		return r
	}, Storable(s))
	return strings.Join(strings.Fields(Fold(visible)), " ")
}

// accents are the marks that people leave out when they type: those of Latin, Greek and Cyrillic letters, and
// Hebrew and Arabic vowels. The marks of other scripts are letters in their own right.
var accents = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x300, Hi: 0x36f, Stride: 1}, {Lo: 0x5b0, Hi: 0x5bd, Stride: 1}, {Lo: 0x5c1, Hi: 0x5c2, Stride: 1}, {Lo: 0x64b, Hi: 0x65f, Stride: 1},
}}

// plainLetters replaces the letters that Unicode does not split into a base and an accent.
var plainLetters = strings.NewReplacer("ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "ŧ",
	"t", "ı", "i", "æ", "ae", "œ", "oe", "þ", "th")

// SearchKey is Appearance without accents, so that nunez finds Núñez. It is stored: a change to it needs a
// migration that computes the stored keys again.
func SearchKey(s string) string {
	if s = Appearance(s); isASCII(s) {
		return s
	}
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(accents, r) {
			return -1
		}
		return r
	}, norm.NFD.String(s))
	return norm.NFC.String(plainLetters.Replace(bare))
}

// SortKey is SearchKey, cut to a length that an index can hold.
func SortKey(s string) string { return Clip(SearchKey(s), maxIndexedBytes) }
