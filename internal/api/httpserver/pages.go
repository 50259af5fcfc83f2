package httpserver

import (
	"cmp"
	"context"
	"net/http"

	"bailiwick/console"
	"bailiwick/internal/api/request"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/store/db"
)

// routePages adds all that a browser opens.
func (s *Server) routePages(routes *http.ServeMux) {
	routes.HandleFunc("GET /auth/{provider}/start", s.redirecting(s.startFlow))
	routes.HandleFunc("GET /auth/{provider}/callback", s.redirecting(s.finishFlow))
	s.routeSAML(routes)
	routes.HandleFunc("GET /register", s.serveRegistration)
	console.Route(routes)
}

// serveRegistration is the one page that may load a captcha service's widget.
func (s *Server) serveRegistration(w http.ResponseWriter, _ *http.Request) {
	var page console.Page
	if challenge, err := s.services.Accounts.Captcha.Challenge(0); err == nil {
		page.Captcha = challenge.Provider
	}
	page.Write(w, http.StatusOK)
}

// redirecting serves a handler that sends the browser on. If that fails, the console says why.
func (s *Server) redirecting(handle func(context.Context, http.ResponseWriter, *http.Request, *policy.Actor) error) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), s.timeout)
		defer cancel()
		console.KeepPrivate(w)
		actor, _, err := s.auth.Authenticate(ctx, r)
		if err == nil {
			if err = handle(ctx, w, r, actor); err == nil {
				return
			}
		}
		failure, status := db.Classify(err), http.StatusBadRequest
		request.LogFailure(ctx, s.logger, failure, r.Pattern)
		if failure.Code == apperr.Unavailable || failure.Code == apperr.Internal {
			status = http.StatusServiceUnavailable
		}
		console.Page{Problem: cmp.Or(failure.Reason, failure.Message)}.Write(w, status)
	}
}
