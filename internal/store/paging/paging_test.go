package paging

import (
	"encoding/base64"
	"reflect"
	"strings"
	"testing"

	"bailiwick/internal/base/apperr"
)

func FuzzACursorFitsItsOrderOrIsInvalid(f *testing.F) {
	for _, seed := range []string{
		`{"o":"users+name","t":"kim","i":1}`, `{"o":"users+name","n":5,"i":1}`, `{"o":"users+name","i":1}`, `{"o":"users-name","t":"","i":1}`,
		`{"o":"users+name","t":"\u0000","i":1}`, `{"o":"users+name","t":"a","n":1,"i":1e99}`, `null`, `[`,
	} {
		f.Add(seed, false, false)
		f.Add(seed, true, true)
	}
	f.Fuzz(func(t *testing.T, content string, numeric, nullable bool) {
		order := Order{List: "users", Column: "name", Numeric: numeric, Nullable: nullable}
		for _, encoded := range []string{content, base64.RawURLEncoding.EncodeToString([]byte(content))} {
			p, err := order.decode("after", &encoded)
			if err != nil {
				if apperr.From(err).Code != apperr.Invalid {
					t.Fatalf("%q: %v", content, err)
				}
				continue
			}
			// Any of these would make the database fail.
			if p.Text != nil && (numeric || strings.Contains(*p.Text, "\x00")) || p.Number != nil && !numeric ||
				p.Text == nil && p.Number == nil && !nullable {
				t.Fatalf("%q does not fit %+v", content, order)
			}
			written := Cut(Window{order: order, size: 1}, []Position{*p}, func(p Position) Position { return p }).Cursor(0)
			if again, err := order.decode("after", &written); err != nil || !reflect.DeepEqual(again, p) {
				t.Fatalf("%q came back as %+v: %v", content, again, err)
			}
		}
	})
}
