package sheet

import (
	"strings"
	"testing"
)

func TestEscapesAreUTF16(t *testing.T) {
	for stored, want := range map[string]string{
		"_xD842__xDFB7_田":        "\U00020BB7田",
		"_x0041__xd83d__xde00_":  "A\U0001F600",
		"_x005F_xD842_":          "_xD842_",
		"a_xD842_b":              "a\uFFFDb",
		"_x005F_x005F__x0041_ _": "_x005F_A _",
	} {
		for _, cell := range []string{`<c t="s"><v>1</v></c>`, `<c t="inlineStr"><is><t>` + stored + `</t></is></c>`} {
			if got := spelled(book("<row>"+cell+"</row>", "<si><t>"+stored+"</t></si>")); got != want {
				t.Errorf("%s: got %q, wanted %q", stored, got, want)
			}
		}
	}
}

func TestFormatsThatSayWhatANumberIs(t *testing.T) {
	for code, want := range map[string]string{
		`[h]:mm`: "The cell holds a time", `mm:ss`: "The cell holds a time", `[$-409]h:mm AM/PM`: "The cell holds a time",
		`mm`: "2030-01-31", `[$-F800]dddd\,\ mmmm\ dd\,\ yyyy`: "2030-01-31", `m/d/yy;@`: "2030-01-31",
		`0%`: "47514", `0.00E+00`: "47514", `# ?/?`: "47514", `;;;`: "47514", `_(* #,##0_);_(* \(#,##0\);_(* "-"_);_(@_)`: "47514",
		`"[d]"0`: "[d]47514", `[$€-407]0`: "€47514", `[<100]0;`: "47514",
	} {
		text, _, problem := parseFormat(code).number("47514", false)
		if text != want && !strings.HasPrefix(problem, want) {
			t.Errorf("%s: got %q, %q", code, text, problem)
		}
	}
}
