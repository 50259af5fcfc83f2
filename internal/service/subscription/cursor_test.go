package subscription

import (
	"crypto/aes"
	"testing"
)

func FuzzCursor(f *testing.F) {
	block, _ := aes.NewCipher(make([]byte, 32))
	c := cursors{block}
	f.Add(c.format(positionOf(7, "hash")))
	f.Add("AAAA\n")
	f.Fuzz(func(t *testing.T, cursor string) {
		if p, err := c.parse(cursor); err == nil {
			if again, err := c.parse(c.format(p)); err != nil || again != p || p.number < 0 {
				t.Fatalf("%q was read as %v", cursor, p)
			}
		}
	})
}
