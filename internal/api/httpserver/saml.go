package httpserver

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/external/idp"
)

// This file has the routes that only SAML needs. Its flow starts and ends as that of OpenID Connect does.

const (
	maxSAMLFormBytes = 512 << 10
	// restartCookie marks, for restartSeconds, a browser whose provider-started sign-in has been started again from here.
	restartCookie  = "bailiwick_restarted"
	restartSeconds = 20
)

func (s *Server) routeSAML(routes *http.ServeMux) {
	routes.HandleFunc("GET /auth/{provider}/metadata", s.plainTextRoute(s.serveSAMLMetadata))
	routes.HandleFunc("POST /auth/{provider}/acs", s.redirecting(s.takeSAMLResponse))
	routes.HandleFunc("GET /auth/{provider}/restart", s.redirecting(s.restartSAMLFlow))
}

func (s *Server) serveSAMLMetadata(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	metadata, err := s.services.Accounts.SAMLMetadata(ctx, actor, r.PathValue("provider"))
	if err == nil {
		w.Header().Set("Content-Type", "application/samlmetadata+xml")
		w.Header().Set("Content-Disposition", `inline; filename="metadata.xml"`)
		_, _ = w.Write(metadata)
	}
	return err
}

func (s *Server) takeSAMLResponse(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	key := r.PathValue("provider")
	r.Body = http.MaxBytesReader(w, r.Body, maxSAMLFormBytes)
	// A form that is malformed has no response, and is refused for that.
	if _, isTooLarge := errors.AsType[*http.MaxBytesError](r.ParseForm()); isTooLarge {
		return s.services.Accounts.RefuseSAMLResponse(ctx, actor, key,
			apperr.New(apperr.TooLarge, "", "The identity provider's response is larger than %d bytes.", maxSAMLFormBytes))
	}
	relayState := r.PostForm.Get("RelayState")
	response := idp.ReadResponse(r.PostForm.Get("SAMLResponse"), relayState)
	if response.IsUnsolicited {
		// Nothing ties such a response to this browser, so it is dropped. The provider answers a request of our own at once.
		query := url.Values{}
		if _, err := s.returnAddress(relayState); err == nil && strings.Contains(relayState, "/") {
			query.Set("return", relayState)
		}
		redirectToRoute(w, r, "restart", query)
		return nil
	}
	s.setFlowCookie(w, r, restartCookie, "", -1)
	callback, err := s.services.Accounts.TakeSAMLResponse(ctx, actor, key, response)
	if err == nil {
		redirectToRoute(w, r, "callback", url.Values{"state": {callback.State}, "code": {callback.Code}, "error": {callback.Error}})
	}
	return err
}

// redirectToRoute turns a POST from another site into a GET, with which the browser sends this site's cookies.
func redirectToRoute(w http.ResponseWriter, r *http.Request, route string, query url.Values) {
	http.Redirect(w, r, "/auth/"+url.PathEscape(r.PathValue("provider"))+"/"+route+"?"+query.Encode(), http.StatusSeeOther)
}

// restartSAMLFlow gives up on a provider that ignores requests, which would otherwise send the browser round for ever.
func (s *Server) restartSAMLFlow(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	if _, err := r.Cookie(restartCookie); err == nil {
		s.setFlowCookie(w, r, restartCookie, "", -1)
		return s.services.Accounts.RefuseSAMLResponse(ctx, actor, r.PathValue("provider"), idp.ErrUnanswered)
	}
	s.setFlowCookie(w, r, restartCookie, "1", restartSeconds)
	return s.startFlow(ctx, w, r, actor)
}
