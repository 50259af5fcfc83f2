package server

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"time"

	"golang.org/x/sync/errgroup"

	"bailiwick/internal/api/httpserver"
	"bailiwick/internal/store/audit"
)

const (
	headerTimeout = 10 * time.Second
	idleTimeout   = 2 * time.Minute
	maxHeaderSize = 64 << 10
)

// Network says where to listen. The struct tags make each field a setting.
type Network struct {
	Listen        string              `default:"127.0.0.1:8080" placeholder:"HOST:PORT" help:"Where to listen. Default: 127.0.0.1:8080."`
	MetricsListen string              `placeholder:"HOST:PORT" help:"Where to serve Prometheus /metrics. Default: nowhere."`
	TLS           TLS                 `embed:""`
	Web           httpserver.Settings `embed:""`
}

// Listeners are the ports, taken before anything else so that a busy one costs nothing.
type Listeners struct {
	Public, Metrics net.Listener
	// Origins is the public origin, and then those listed for CORS.
	Origins  []string
	settings httpserver.Settings
}

// Listen takes the ports.
func Listen(ctx context.Context, network Network) (l *Listeners, err error) {
	l = &Listeners{settings: network.Web}
	if l.Public, err = listen(ctx, "listen", network.Listen); err != nil {
		return nil, err
	}
	scheme := "http://"
	if network.TLS != (TLS{}) {
		if l.Public, err = network.TLS.wrap(l.Public); err != nil {
			l.Close()
			return nil, err
		}
		scheme = "https://"
	}
	if l.settings.PublicURL == "" {
		l.settings.PublicURL = scheme + reachable(l.Public.Addr().(*net.TCPAddr))
	}
	trust, err := l.settings.Trust()
	if l.Origins = trust.Origins; err == nil && network.MetricsListen != "" {
		l.Metrics, err = listen(ctx, "metrics-listen", network.MetricsListen)
	}
	if err != nil {
		l.Close()
		return nil, err
	}
	return l, nil
}

func listen(ctx context.Context, flag, address string) (net.Listener, error) {
	listener, err := (&net.ListenConfig{}).Listen(ctx, "tcp", address)
	if failure, ok := errors.AsType[*net.OpError](err); ok {
		err = fmt.Errorf("cannot listen on %s (--%s): %w", address, flag, failure.Err)
	}
	return listener, err
}

func reachable(address *net.TCPAddr) string {
	if address.IP.IsUnspecified() {
		return fmt.Sprintf("localhost:%d", address.Port)
	}
	return address.String()
}

// Close gives the ports back.
func (l *Listeners) Close() {
	for _, listener := range []net.Listener{l.Public, l.Metrics} {
		if listener != nil {
			_ = listener.Close() // Serve may have closed it already
		}
	}
}

// Serve answers requests until ctx ends, and then finishes those that are running.
func (a *App) Serve(ctx context.Context, listeners *Listeners) error {
	server, err := httpserver.New(a.Services, a.Store, listeners.settings, a.options.Limits, a.options.Logger)
	if err != nil {
		return err
	}
	a.Store.FinishErasures()
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		return a.serveOn(ctx, listeners.Public, server.Handler, listeners.settings.RequestTimeout)
	})
	if listeners.Metrics != nil {
		group.Go(func() error {
			return a.serveOn(ctx, listeners.Metrics, server.Metrics, listeners.settings.RequestTimeout)
		})
	}
	keepChaining := func(ctx context.Context) {
		audit.KeepChaining(ctx, a.Store, func(err error) { a.options.Logger.Debug("could not chain pending log entries yet", "error", err) })
	}
	for _, background := range []func(context.Context){
		a.sweepUntil, a.discardUntil, keepChaining, a.Directory.Mail.Deliver, a.Events.Run, a.Webhooks.Deliver,
		a.Accounts.SyncOnSchedule,
	} {
		group.Go(func() error {
			background(ctx)
			return nil
		})
	}
	return group.Wait()
}

func (a *App) serveOn(ctx context.Context, listener net.Listener, handler http.Handler, timeout time.Duration) error {
	server := &http.Server{
		Handler: handler, ReadHeaderTimeout: headerTimeout, ReadTimeout: timeout, WriteTimeout: 2 * timeout,
		IdleTimeout: idleTimeout, MaxHeaderBytes: maxHeaderSize,
		ErrorLog: slog.NewLogLogger(a.options.Logger.Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 2*timeout)
	defer cancel()
	return server.Shutdown(grace)
}
