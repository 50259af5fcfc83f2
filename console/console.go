// Package console holds the browser pages. Their built files are committed and embedded, so the
// program builds without Node.js and loads nothing from elsewhere.
package console

import (
	"embed"
	"io/fs"
	"net/http"
)

//go:embed dist
var built embed.FS

// The explorer's editor sets styles from script, and its fonts are inline.
const explorerPolicy = "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self' data:; img-src 'self' data:; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// Explorer serves the GraphQL explorer.
func Explorer() http.Handler {
	folder, _ := fs.Sub(built, "dist/explorer") // fails only for a malformed name
	files := http.FileServerFS(folder)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", explorerPolicy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		files.ServeHTTP(w, r)
	})
}
