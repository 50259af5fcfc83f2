package ldif

import (
	"errors"
	"strings"
	"testing"
)

func FuzzEachEntryAndErrorHasALineOfTheFile(f *testing.F) {
	f.Add("version: 1\n# a\n b\ndn: a=b\r\nc:: YQ==\nd:< file:///e\n f\n\nsearch: 2\nresult: 0 Success")
	f.Add(" dn:\rmember;range=0-*:\n\n:")
	f.Fuzz(func(t *testing.T, text string) {
		check := func(line int) {
			if line < 1 || line > 1+strings.Count(text, "\n")+strings.Count(text, "\r") {
				t.Fatalf("%q has no line %d", text, line)
			}
		}
		Recognize([]byte(text))
		err := Read(text, func(entry *Entry) error {
			check(entry.Line)
			return nil
		})
		if malformed, is := errors.AsType[*Error](err); is {
			check(malformed.Line)
		}
	})
}
