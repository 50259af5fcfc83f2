package httpserver

import (
	"cmp"
	"context"
	"io"
	"net/http"

	"bailiwick/internal/api/request"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/store/db"
)

// plainTextRoute serves a route for programs, on which an error is a status and a sentence.
func (s *Server) plainTextRoute(handle route) http.HandlerFunc {
	return s.apiRoute(s.auth, func(w http.ResponseWriter, status int, failure *apperr.Error) {
		http.Error(w, cmp.Or(failure.Reason, failure.Message), status)
	}, handle)
}

// route answers a caller. If it fails, it has written nothing.
type route = func(context.Context, http.ResponseWriter, *http.Request, *policy.Actor) error

func (s *Server) apiRoute(
	auth *request.Authenticator, writeError func(http.ResponseWriter, int, *apperr.Error), handle route,
) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), s.timeout)
		defer cancel()
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		if id := r.Header.Get("X-Request-ID"); id != "" {
			w.Header().Set("X-Request-ID", id)
		}
		actor, _, err := auth.Authenticate(ctx, r)
		if err == nil {
			ctx = s.services.Scheduler.Open(ctx, s.auth.Caller(r, actor), s.limits.Work(actor.Caller.UserID))
			err = handle(ctx, w, r, actor)
		}
		if err != nil {
			failure := db.Classify(err)
			if request.LogFailure(ctx, s.logger, failure, r.Pattern); failure.Code == apperr.Unauthenticated {
				w.Header().Set("WWW-Authenticate", "Bearer")
			}
			writeError(w, request.Status(failure.Code), failure)
		}
	}
}

func (s *Server) serveFeed(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	atom, err := s.services.Content.Feed(ctx, actor, r.PathValue("id"), r.URL.Query().Get("token"))
	if err == nil {
		w.Header().Set("Content-Type", "application/atom+xml; charset=utf-8")
		w.Header().Set("Referrer-Policy", "no-referrer")
		_, _ = io.WriteString(w, atom)
	}
	return err
}
