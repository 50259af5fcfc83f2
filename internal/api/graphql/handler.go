// Package graphql serves the schema over HTTP, WebSocket and Server-Sent Events. It enforces the limits
// on queries, and turns errors into what callers read.
package graphql

import (
	"log/slog"
	"net/http"
	"strings"
	"time"

	"bailiwick/graph/model"
	"bailiwick/internal/api/request"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
)

// Options is what a Handler is made of.
type Options struct {
	Services *model.Services
	Auth     *request.Authenticator
	Limits   limits.Limits
	Logger   *slog.Logger
	// Timeout is how long one operation may take.
	Timeout time.Duration
	// Observe is told the outcome of each request that is not a stream.
	Observe func(status int, took time.Duration, errors []apperr.Code)
}

// Handler serves the GraphQL endpoint.
type Handler struct {
	Options
	engine *engine
}

// New makes a Handler.
func New(options Options) *Handler {
	h := &Handler{Options: options}
	h.engine = newEngine(options.Services, options.Limits, h.presentError)
	return h
}

// ServeHTTP picks the transport that the request asks for.
func (h *Handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	switch accept := r.Header.Get("Accept"); {
	case strings.EqualFold(r.Header.Get("Upgrade"), "websocket"):
		h.serveSocket(w, r)
	case strings.Contains(accept, eventStream) && !isUpload(r):
		h.serveEvents(w, r)
	default:
		h.serveSingle(w, r)
	}
}
