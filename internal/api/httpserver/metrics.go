package httpserver

import (
	"net/http"
	"net/http/pprof"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/store/db"
)

// metrics has no label that a caller chooses, so callers cannot make it grow.
type metrics struct {
	registry *prometheus.Registry
	requests *prometheus.HistogramVec
	errors   *prometheus.CounterVec
}

func newMetrics(store *db.Store) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	factory := promauto.With(registry)
	factory.NewCounterFunc(prometheus.CounterOpts{Name: "bailiwick_sql_statements_total", Help: "SQL statements run."},
		func() float64 { return float64(store.Statements()) })
	return &metrics{
		registry: registry,
		requests: factory.NewHistogramVec(prometheus.HistogramOpts{
			Name: "bailiwick_request_duration_seconds", Help: "Time taken by GraphQL requests, by HTTP status.",
			Buckets: prometheus.ExponentialBuckets(0.00025, 4, 9),
		}, []string{"status"}),
		errors: factory.NewCounterVec(prometheus.CounterOpts{Name: "bailiwick_errors_total", Help: "GraphQL errors, by code."}, []string{"code"}),
	}
}

func (m *metrics) observe(status int, took time.Duration, codes []apperr.Code) {
	m.requests.WithLabelValues(strconv.Itoa(status)).Observe(took.Seconds())
	for _, code := range codes {
		m.errors.WithLabelValues(string(code)).Inc()
	}
}

func (m *metrics) handler() http.Handler {
	routes := http.NewServeMux()
	routes.Handle("GET /metrics", promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{}))
	routes.HandleFunc("GET /debug/pprof/profile", pprof.Profile)
	routes.Handle("GET /debug/pprof/heap", pprof.Handler("heap"))
	return routes
}
