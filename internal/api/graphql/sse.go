package graphql

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/internal/base/rawjson"
)

// This file follows GraphQL over Server-Sent Events, in its mode of one connection for each operation.

const eventStream = "text/event-stream"

// serveEvents streams a subscription. Clients that accept a stream for every request get any other
// operation as they would without it, or as a stream of one if they accept nothing else.
func (h *Handler) serveEvents(w http.ResponseWriter, r *http.Request) {
	params, status, err := h.readRequest(w, r)
	if err != nil {
		h.rejection(r.Context(), status, err).write(w, graphqlJSON)
		return
	}
	ctx, cancel := context.WithCancel(r.Context())
	defer cancel()
	events := &eventWriter{w: w, timeout: h.Timeout, hangUp: cancel}
	if !h.engine.isSubscription(params) {
		ctx, cancel := context.WithTimeout(ctx, h.Timeout)
		defer cancel()
		answer := h.answerTo(ctx, w, r, params)
		if mediaType, acceptable := negotiate(r.Header.Get("Accept")); acceptable || answer.status != 0 {
			answer.write(w, mediaType)
			return
		}
		events.open()
		events.finish(answer)
		return
	}
	next, errs := h.begin(ctx, r, params)
	if isRetryable(errs) {
		reply{errors: errs}.write(w, graphqlJSON)
		return
	}
	events.open()
	if errs != nil {
		events.finish(reply{errors: errs})
		return
	}
	var pings sync.WaitGroup
	pings.Go(func() { events.keepAlive(ctx) })
	answer := next()
	for ; answer.data != nil && ctx.Err() == nil; answer = next() {
		events.send("event: next\ndata: %s\n\n", rawjson.Of(answer.result()))
	}
	// A stream that breaks off without "complete" is tried again.
	if !isRetryable(answer.errors) {
		events.finish(answer)
	}
	cancel()
	pings.Wait()
}

func (e *engine) isSubscription(params *graphql.RawParams) bool {
	if !strings.Contains(params.Query, string(ast.Subscription)) {
		return false
	}
	document, errs := e.document(params.Query)
	if errs != nil {
		return false
	}
	operation := document.Operations.ForName(params.OperationName)
	return operation != nil && operation.Operation == ast.Subscription
}

type eventWriter struct {
	mutex   sync.Mutex
	w       http.ResponseWriter
	timeout time.Duration
	hangUp  func()
}

func (e *eventWriter) open() {
	header := e.w.Header()
	header.Set("Content-Type", eventStream+"; charset=utf-8")
	header.Set("Cache-Control", "no-store")
	header.Set("X-Accel-Buffering", "no")
	// The server's limit on reading would end the request; each write has a limit of its own.
	_ = http.NewResponseController(e.w).SetReadDeadline(time.Time{})
	e.send(":\n\n")
}

// send hangs up on a subscriber who does not read.
func (e *eventWriter) send(format string, args ...any) {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	control := http.NewResponseController(e.w)
	_ = control.SetWriteDeadline(time.Now().Add(e.timeout))
	if _, err := fmt.Fprintf(e.w, format, args...); err != nil || control.Flush() != nil {
		e.hangUp()
	}
	// Over HTTP/2, a deadline that isRetryable ends the stream even if nothing is being written.
	_ = control.SetWriteDeadline(time.Time{})
}

func (e *eventWriter) finish(last reply) {
	if last.data != nil || last.errors != nil {
		e.send("event: next\ndata: %s\n\n", rawjson.Of(last.result()))
	}
	e.send("event: complete\ndata:\n\n")
}

func (e *eventWriter) keepAlive(ctx context.Context) {
	for ticks := time.Tick(keepAliveEvery); ; {
		select {
		case <-ctx.Done():
			return
		case <-ticks:
			e.send(":\n\n")
		}
	}
}
