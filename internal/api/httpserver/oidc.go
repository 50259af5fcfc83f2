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
	flowCookie      = "bailiwick_trip"
	maxReturnLength = 1000
)

func (s *Server) setFlowCookie(w http.ResponseWriter, r *http.Request, sealedState string, maxAge int) {
	http.SetCookie(w, &http.Cookie{
		Name: flowCookie, Value: sealedState, Path: "/auth/" + r.PathValue("provider"), MaxAge: maxAge,
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: s.auth.IsHTTPS(r),
	})
}

// returnAddress admits only this server and the listed origins, as the way back can carry a secret.
func (s *Server) returnAddress(given string) (string, error) {
	base, _ := url.Parse(s.auth.Origins[0] + "/") // checked at the start
	target, err := base.Parse(cmp.Or(given, "/"))
	if err != nil || len(given) > maxReturnLength || target.User != nil ||
		!slices.Contains(s.auth.Origins, strings.ToLower(target.Scheme+"://"+target.Host)) {
		return "", apperr.Invalidf("return", "The return address must be on this server, or on an origin that --cors-origin lists.")
	}
	target.Fragment = ""
	return target.String(), nil
}

func (s *Server) startOIDCFlow(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	query := r.URL.Query()
	returnTo, err := s.returnAddress(query.Get("return"))
	if err != nil {
		return err
	}
	address, sealedState, err := s.services.Accounts.BeginOIDCFlow(ctx, actor, account.OIDCFlow{
		Provider: r.PathValue("provider"), ReturnTo: returnTo,
		Remember: query.Get("remember") == "true", Link: query.Get("link") == "true", ByCode: query.Get("cookie") == "false",
	})
	if err == nil {
		s.setFlowCookie(w, r, sealedState, 0)
		http.Redirect(w, r, address, http.StatusFound)
	}
	return err
}

func (s *Server) finishOIDCFlow(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	var sealedState string
	if cookie, err := r.Cookie(flowCookie); err == nil {
		sealedState = cookie.Value
	}
	query := r.URL.Query()
	result, err := s.services.Accounts.FinishOIDCFlow(ctx, actor, r.PathValue("provider"), sealedState,
		query.Get("state"), query.Get("code"), s.auth.Origin(r))
	if err != nil {
		return err
	}
	s.setFlowCookie(w, r, "", -1)
	// A fragment reaches the page's script, but no server's log.
	switch {
	case result.Code != "":
		result.ReturnTo += "#code=" + result.Code
	case result.Session.Challenge != "":
		result.ReturnTo += "#challenge=" + result.Session.Challenge
	case result.Session.Secret != "":
		s.auth.SetCookie(w, r, &result.Session)
	}
	http.Redirect(w, r, result.ReturnTo, http.StatusSeeOther)
	return nil
}
