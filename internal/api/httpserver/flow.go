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
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/account"
)

// This file sends a browser to an OpenID Connect or SAML provider, and takes it back.

const (
	// flowCookie starts the name of each flow's cookie, so that several tabs can sign in at once. Nodes of the first
	// release use it as the whole name.
	flowCookie = "bailiwick_trip"
	// maxFlowCookieBytes keeps flows that were never finished from filling the headers that a proxy accepts.
	maxFlowCookieBytes = 4000
	maxReturnLength    = 1000
)

func flowCookieName(state string) string { return flowCookie + "_" + state }

func (s *Server) setFlowCookie(w http.ResponseWriter, r *http.Request, name, sealedState string, maxAge int) {
	http.SetCookie(w, &http.Cookie{
		Name: name, Value: sealedState, Path: "/auth/" + r.PathValue("provider"), MaxAge: maxAge,
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: s.auth.IsHTTPS(r),
	})
}

// addFlowCookie drops the oldest flows if it needs their room. Browsers list older cookies first.
func (s *Server) addFlowCookie(w http.ResponseWriter, r *http.Request, start account.FlowStart) {
	size := len(start.SealedState)
	for _, cookie := range slices.Backward(r.Cookies()) {
		if strings.HasPrefix(cookie.Name, flowCookie) {
			if size += len(cookie.Name) + len(cookie.Value); size > maxFlowCookieBytes {
				s.setFlowCookie(w, r, cookie.Name, "", -1)
			}
		}
	}
	s.setFlowCookie(w, r, flowCookieName(start.State), start.SealedState, int(start.Lifetime.Seconds()))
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

func (s *Server) startFlow(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	query := r.URL.Query()
	returnTo, err := s.returnAddress(query.Get("return"))
	if err != nil {
		return err
	}
	start, err := s.services.Accounts.BeginFlow(ctx, actor, account.Flow{
		Provider: r.PathValue("provider"), ReturnTo: returnTo,
		Remember: query.Get("remember") == "true", Link: query.Get("link") == "true", ByCode: query.Get("cookie") == "false",
		Trial: query.Get("trial") == "true",
	})
	if err == nil {
		s.addFlowCookie(w, r, start)
		http.Redirect(w, r, start.Address, http.StatusFound)
	}
	return err
}

func (s *Server) finishFlow(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	query := r.URL.Query()
	callback := idp.Callback{
		State: query.Get("state"), Code: query.Get("code"), Error: query.Get("error"), ErrorDescription: query.Get("error_description"),
	}
	cookie := &http.Cookie{}
	for _, name := range []string{flowCookie, flowCookieName(callback.State)} {
		if found, err := r.Cookie(name); err == nil {
			cookie = found
		}
	}
	result, err := s.services.Accounts.FinishFlow(ctx, actor, r.PathValue("provider"), cookie.Value, callback, s.auth.Origin(r))
	if err != nil {
		return err
	}
	s.setFlowCookie(w, r, cookie.Name, "", -1)
	// A fragment reaches the page's script, but no server's log.
	switch {
	case result.Trial != "":
		result.ReturnTo += "#trial=" + result.Trial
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
