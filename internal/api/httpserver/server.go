// Package httpserver routes HTTP requests, and serves all but GraphQL and SCIM: pages, exports, feeds,
// AuthZEN, health and metrics.
package httpserver

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"time"

	"github.com/rs/cors"

	"bailiwick/graph/model"
	"bailiwick/internal/api/graphql"
	"bailiwick/internal/api/request"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/external/authzen"
	"bailiwick/internal/store/db"
)

const readyTimeout = 5 * time.Second

// Settings holds how the server is reached. The struct tags make each field a setting.
type Settings struct {
	PublicURL      string        `name:"public-url" placeholder:"URL" help:"The address at which users reach this server. Default: http:// and the listening address."`
	CorsOrigin     []string      `placeholder:"ORIGIN" help:"Origins whose pages may call the API, such as https://portal.example.org. Default: none."`
	TrustedProxy   []string      `placeholder:"CIDR" help:"Addresses or networks of proxies whose X-Forwarded-For and X-Forwarded-Proto are believed. Default: none."`
	RequestTimeout time.Duration `default:"30s" help:"How long one request may take."`
}

// Trust checks the settings that say whom to believe.
func (s Settings) Trust() (request.Trust, error) {
	return request.NewTrust(s.PublicURL, s.CorsOrigin, s.TrustedProxy)
}

// Server answers HTTP requests.
type Server struct {
	// Handler serves the public routes, and Metrics those for a listener of their own.
	Handler http.Handler
	Metrics http.Handler

	services *model.Services
	store    *db.Store
	logger   *slog.Logger
	timeout  time.Duration
	limits   limits.Limits
	metrics  *metrics
	auth     *request.Authenticator
}

// New checks the settings and builds the routes.
func New(services *model.Services, store *db.Store, settings Settings, limit limits.Limits, logger *slog.Logger) (*Server, error) {
	s := &Server{services: services, store: store, logger: logger, timeout: settings.RequestTimeout, metrics: newMetrics(store)}
	s.Metrics = s.metrics.handler()
	trust, err := settings.Trust()
	if err != nil {
		return nil, err
	}
	s.auth, s.limits = &request.Authenticator{Trust: trust, Accounts: services.Accounts}, limit
	shared := func(h http.Handler) http.Handler { return h }
	// With an empty list, rs/cors would allow every origin.
	if listed := s.auth.Origins[1:]; len(listed) > 0 {
		shared = cors.New(cors.Options{
			AllowedOrigins:   listed,
			AllowedMethods:   []string{http.MethodGet, http.MethodPost},
			AllowedHeaders:   []string{"Accept", "Authorization", "Content-Type", request.ModuleHeader, request.ExpectedUserHeader},
			AllowCredentials: true,
			MaxAge:           600,
		}).Handler
	}
	routes := http.NewServeMux()
	routes.Handle("/graphql", shared(graphql.New(graphql.Options{
		Services: services, Auth: s.auth, Limits: limit, Logger: logger, Timeout: s.timeout, Observe: s.metrics.observe,
	})))
	for format := range exportTypes {
		routes.Handle("GET /export/users."+string(format), shared(s.serveExport(format)))
	}
	routes.Handle("GET /export/tenants/{file}", shared(s.serveTenantExport()))
	routes.Handle("OPTIONS /export/", shared(http.NotFoundHandler()))
	routes.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprintln(w, "ok") })
	routes.HandleFunc("GET /readyz", s.serveReady)
	routes.HandleFunc("GET /groups/{id}/feed.atom", s.plainTextRoute(s.serveFeed))
	routes.HandleFunc("POST "+authzen.EvaluationPath, s.plainTextRoute(s.serveEvaluation))
	routes.HandleFunc("POST "+authzen.EvaluationsPath, s.plainTextRoute(s.serveEvaluation))
	routes.HandleFunc("GET "+authzen.MetadataPath, s.serveDeciderMetadata)
	s.routePages(routes)
	s.Handler = routes
	return s, s.routeSCIM(routes, limit)
}

func (s *Server) serveReady(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), readyTimeout)
	defer cancel()
	if _, err := s.store.Fresh(ctx); err != nil {
		s.logger.Warn("not ready", "error", err)
		http.Error(w, "the database is not available", http.StatusServiceUnavailable)
		return
	}
	_, _ = fmt.Fprintln(w, "ok")
}
