// Site is a sample web site that guards its pages through Bailiwick. See docs/integration.md.
package main

//go:generate go run github.com/Khan/genqlient

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net/http"
	"os"
	"time"
)

func main() {
	if err := run(); err != nil {
		slog.Error("the site stopped", "error", err)
		os.Exit(1)
	}
}

func run() error {
	token := os.Getenv("SITE_API_TOKEN")
	if token == "" {
		return errors.New("set SITE_API_TOKEN to an API token of a user who has content.administer")
	}
	s := &site{api: cmp.Or(os.Getenv("SITE_API_URL"), "http://127.0.0.1:8080/graphql"), logger: slog.Default()}
	if err := s.register(context.Background(), token); err != nil {
		return err
	}
	server := &http.Server{Addr: cmp.Or(os.Getenv("SITE_LISTEN"), "127.0.0.1:8081"), Handler: s.handler(), ReadTimeout: 10 * time.Second}
	s.logger.Info("serving", "listen", server.Addr)
	return server.ListenAndServe()
}
