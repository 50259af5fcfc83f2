// Package console holds the browser pages. Their built files are committed and embedded, so the
// program builds without Node.js and loads nothing from elsewhere.
package console

import (
	"cmp"
	"crypto/rand"
	"embed"
	"html/template"
	"net/http"
)

//go:embed dist
var built embed.FS

var index = template.Must(template.ParseFS(built, "dist/app/index.html"))

// sections are the first parts of the console's addresses. Its script tells the pages apart.
var sections = []string{
	"forgot-password", "verify-email", "reset-password", "invitation", "account", "my-groups", "users", "groups", "roles",
	"profiles", "modules", "protections", "resources", "access", "log", "system", "mail", "webhooks", "sign-in",
}

// captchaOrigins are where each service's widget comes from.
var captchaOrigins = map[string]string{
	"turnstile": " https://challenges.cloudflare.com",
	"hcaptcha":  " https://hcaptcha.com https://*.hcaptcha.com",
	"recaptcha": " https://www.google.com/recaptcha/ https://www.gstatic.com/recaptcha/ https://recaptcha.google.com/recaptcha/",
}

const (
	fences = "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
	// The explorer's editor sets styles from script, and its fonts are inline.
	explorerPolicy = "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self' data:; img-src 'self' data:; " + fences
)

// Route adds the console's pages and files, and the GraphQL explorer's.
func Route(routes *http.ServeMux) {
	page := func(w http.ResponseWriter, _ *http.Request) { Page{}.Write(w, http.StatusOK) }
	routes.HandleFunc("GET /{$}", page)
	for _, section := range sections {
		routes.HandleFunc("GET /"+section, page)
		routes.HandleFunc("GET /"+section+"/", page)
	}
	for _, files := range []string{"/assets/{name}", "/licenses.md"} {
		routes.HandleFunc("GET "+files, func(w http.ResponseWriter, r *http.Request) { serveFile(w, r, "dist/app"+r.URL.Path) })
	}
	routes.HandleFunc("GET /explorer/{name...}", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", explorerPolicy)
		serveFile(w, r, "dist/explorer/"+cmp.Or(r.PathValue("name"), "index.html"))
	})
}

// Page is the console's one document.
type Page struct {
	// Problem says why signing in at a provider has failed.
	Problem string
	// Captcha names the service whose widget the page may load.
	Captcha string
}

// KeepPrivate is for an address that may hold a secret, which must reach no cache and no other site.
func KeepPrivate(w http.ResponseWriter) {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("Referrer-Policy", "no-referrer")
}

func (p Page) Write(w http.ResponseWriter, status int) {
	nonce, sources := rand.Text(), "'self'"+captchaOrigins[p.Captcha]
	KeepPrivate(w)
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Content-Security-Policy", "default-src "+sources+"; style-src "+sources+" 'nonce-"+
		nonce+"'; img-src 'self' data:; "+fences)
	w.WriteHeader(status)
	_ = index.Execute(w, struct{ Nonce, Problem string }{nonce, p.Problem}) // fails only if the browser has gone
}
