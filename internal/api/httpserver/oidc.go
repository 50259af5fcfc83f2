package httpserver

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/service/account"
)

// This file sends a browser to an OpenID Connect provider, and takes it back.

const (
	tripCookie    = "bailiwick_trip"
	longestReturn = 1000
)

func (s *Server) setTicket(w http.ResponseWriter, r *http.Request, ticket string, maxAge int) {
	http.SetCookie(w, &http.Cookie{
		Name: tripCookie, Value: ticket, Path: "/auth/" + r.PathValue("provider"), MaxAge: maxAge,
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: s.auth.IsHTTPS(r),
	})
}

// returnAddress admits only this server and the listed origins, as the way back can carry a secret.
func (s *Server) returnAddress(given string) (string, error) {
	base, _ := url.Parse(s.auth.Origins[0] + "/") // checked at the start
	target, err := base.Parse(cmp.Or(given, "/"))
	if err != nil || len(given) > longestReturn || target.User != nil || !slices.Contains(s.auth.Origins, strings.ToLower(target.Scheme+"://"+target.Host)) {
		return "", apperr.Invalidf("return", "The return address must be on this server, or on an origin that --cors-origin lists.")
	}
	target.Fragment = ""
	return target.String(), nil
}

func (s *Server) startTrip(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	query := r.URL.Query()
	returnTo, err := s.returnAddress(query.Get("return"))
	if err != nil {
		return err
	}
	address, ticket, err := s.services.Accounts.BeginTrip(ctx, actor, account.Trip{
		Provider: r.PathValue("provider"), ReturnTo: returnTo,
		Remember: query.Get("remember") == "true", Link: query.Get("link") == "true", ByCode: query.Get("cookie") == "false",
	})
	if err == nil {
		s.setTicket(w, r, ticket, 0)
		http.Redirect(w, r, address, http.StatusFound)
	}
	return err
}

func (s *Server) finishTrip(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	var ticket string
	if cookie, err := r.Cookie(tripCookie); err == nil {
		ticket = cookie.Value
	}
	query := r.URL.Query()
	arrival, err := s.services.Accounts.FinishTrip(ctx, actor, r.PathValue("provider"), ticket, query.Get("state"), query.Get("code"), s.auth.Origin(r))
	if err != nil {
		return err
	}
	s.setTicket(w, r, "", -1)
	// A fragment reaches the page's script, but no server's log.
	switch {
	case arrival.Code != "":
		arrival.ReturnTo += "#code=" + arrival.Code
	case arrival.Session.Challenge != "":
		arrival.ReturnTo += "#challenge=" + arrival.Session.Challenge
	case arrival.Session.Secret != "":
		s.auth.SetCookie(w, r, &arrival.Session)
	}
	http.Redirect(w, r, arrival.ReturnTo, http.StatusSeeOther)
	return nil
}
