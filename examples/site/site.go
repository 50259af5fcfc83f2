package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"html/template"
	"log/slog"
	"net/http"
)

const (
	siteKey = "sample-site"
	// Cookies ignore ports, so this must differ from the name of Bailiwick's own.
	cookieName = "sample_site_session"
)

// page is the site's own content. Bailiwick is told all of it but the text.
type page struct {
	key, path, title, text string
	clearance              int
}

// The first is the parent of the others.
var pages = []page{
	{siteKey, "/", "Sample site", "Anybody may read this page.", 0},
	{siteKey + "/news", "/news", "News", "The sample newsletter is out.", 0},
	{siteKey + "/forum", "/forum", "Forum", "Sample talk among those who have an account.", 1},
	{siteKey + "/board", "/board", "Board", "Sample minutes for executives.", 5},
}

//go:embed page.html
var pageHTML string

var layout = template.Must(template.New("page").Parse(pageHTML))

// view fills in page.html.
type view struct {
	Title, Text, Visitor string
	// SignInAt is where the sign-in form posts to; empty for no form.
	SignInAt string
	Menu     []visitMenuResourceConnectionNodesResource
}

type site struct {
	api    string
	logger *slog.Logger
}

// register is the only use of the site's own token, which may view everything.
func (s *site) register(ctx context.Context, token string) error {
	inputs := make([]CreateResourceInput, len(pages))
	for i, p := range pages {
		inputs[i] = CreateResourceInput{Key: p.key, Title: p.title, Url: &p.path, Clearance: &p.clearance}
		if p.key != siteKey {
			inputs[i].Parent = new(siteKey)
		}
	}
	if _, err := registerPages(ctx, s.as(token), inputs); err != nil {
		return fmt.Errorf("registering the pages: %w", err)
	}
	return nil
}

func (s *site) handler() http.Handler {
	routes := http.NewServeMux()
	for _, p := range pages {
		pattern := p.path
		if pattern == "/" {
			pattern = "/{$}"
		}
		routes.HandleFunc("GET "+pattern, s.show(p))
		// The form posts to the refused page, so no visitor chooses where the redirect goes.
		routes.HandleFunc("POST "+pattern, s.signIn(p.path))
	}
	routes.HandleFunc("GET /sign-in", func(w http.ResponseWriter, _ *http.Request) {
		s.render(w, http.StatusOK, view{Title: "Sign in", Text: "Use your portal account.", SignInAt: "/"})
	})
	routes.HandleFunc("POST /sign-out", s.signOut)
	return http.NewCrossOriginProtection().Handler(routes)
}

func (s *site) show(p page) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		token := sessionOf(r)
		answer, err := visit(r.Context(), s.as(token), p.key, siteKey)
		if token != "" && codeOf(err) == "UNAUTHENTICATED" {
			// The session has ended, but the public pages are still open.
			setSession(w, r, "")
			answer, err = visit(r.Context(), s.as(""), p.key, siteKey)
		}
		if err == nil && (answer.CheckResource == nil || answer.Menu == nil) {
			err = errors.New("the answer has no decision or no menu")
		}
		if err != nil {
			s.unavailable(w, err)
			return
		}
		v := view{Menu: answer.Menu.Nodes}
		if user := answer.Viewer.User; user != nil {
			v.Visitor = user.DisplayName
		}
		status := http.StatusOK
		switch decision := answer.CheckResource; {
		case decision.Allowed:
			v.Title, v.Text = p.title, p.text
		case decision.Challenge:
			status, v.Title, v.Text, v.SignInAt = http.StatusForbidden, "Sign in", "Use an account that may view this page.", p.path
		default:
			status, v.Title, v.Text = http.StatusNotFound, "Not found", "There is no such page."
		}
		s.render(w, status, v)
	}
}

func (s *site) signIn(path string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		refuse := func(status int, text string) {
			s.render(w, status, view{Title: "Sign in", Text: text, SignInAt: path})
		}
		answer, err := startSession(r.Context(), s.as(""), r.PostFormValue("login"), r.PostFormValue("password"))
		switch code := codeOf(err); {
		case code == "RATE_LIMITED":
			refuse(http.StatusTooManyRequests, "Too many tries. Wait a while.")
		case code == "UNAUTHENTICATED" || code == "FORBIDDEN" || code == "INVALID":
			refuse(http.StatusForbidden, "That login and password were not accepted.")
		case err != nil || answer.SignIn == nil:
			s.unavailable(w, err)
		case answer.SignIn.Outcome != SignInOutcomeSignedIn || answer.SignIn.Token == nil:
			refuse(http.StatusForbidden, "This account needs a second factor or a new password, which this sample does not ask for.")
		default:
			setSession(w, r, *answer.SignIn.Token)
			http.Redirect(w, r, path, http.StatusSeeOther)
		}
	}
}

func (s *site) signOut(w http.ResponseWriter, r *http.Request) {
	setSession(w, r, "")
	if _, err := endSession(r.Context(), s.as(sessionOf(r))); err != nil && codeOf(err) != "UNAUTHENTICATED" {
		s.unavailable(w, err)
		return
	}
	http.Redirect(w, r, "/", http.StatusSeeOther)
}

// unavailable fails closed: even a public page may have been restricted since it was last shown.
func (s *site) unavailable(w http.ResponseWriter, err error) {
	s.logger.Error("no usable answer from Bailiwick", "error", err)
	s.render(w, http.StatusServiceUnavailable, view{Title: "Unavailable", Text: "Access cannot be checked just now. Try again later."})
}

func (s *site) render(w http.ResponseWriter, status int, v view) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store") // each page depends on who asks
	w.WriteHeader(status)
	if err := layout.Execute(w, v); err != nil {
		s.logger.Warn("writing a page", "error", err)
	}
}

func sessionOf(r *http.Request) string {
	cookie, err := r.Cookie(cookieName)
	if err != nil {
		return ""
	}
	return cookie.Value
}

// setSession keeps a session's token in the browser; the empty one removes it.
func setSession(w http.ResponseWriter, r *http.Request, token string) {
	cookie := &http.Cookie{Name: cookieName, Value: token, Path: "/", HttpOnly: true, Secure: r.TLS != nil, SameSite: http.SameSiteLaxMode}
	if token == "" {
		cookie.MaxAge = -1
	}
	http.SetCookie(w, cookie)
}
