package httpserver

import (
	"context"
	"net/http"

	"bailiwick/internal/api/scim"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/service/scimsync"
)

func (s *Server) routeSCIM(routes *http.ServeMux, limit limits.Limits) error {
	server, err := scim.New(&scimsync.Service{Directory: s.services.Directory, Accounts: s.services.Accounts}, limit, s.auth.Origins[0])
	handle := func(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
		return server.Serve(w, r.WithContext(ctx), actor)
	}
	routes.HandleFunc(scim.Prefix+"/", s.apiRoute(s.auth.ForSCIM(), scim.WriteError, handle))
	return err
}
