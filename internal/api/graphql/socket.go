package graphql

import (
	"context"
	"encoding/json"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/coder/websocket"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"bailiwick/internal/api/request"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/store/db"
)

// This file follows the protocol graphql-transport-ws. gqlgen's own transport closes with the same code
// whatever the cause, by which a client cannot tell whether to try again.

const (
	socketProtocol = "graphql-transport-ws"
	initTimeout    = 10 * time.Second
	// socketOperations bounds what runs at once on one connection.
	socketOperations = 100
)

// The protocol's reasons for closing.
const (
	closeBadRequest    websocket.StatusCode = 4400
	closeUnauthorized  websocket.StatusCode = 4401
	closeForbidden     websocket.StatusCode = 4403
	closeWrongProtocol websocket.StatusCode = 4406
	closeInitTimeout   websocket.StatusCode = 4408
	closeDuplicateID   websocket.StatusCode = 4409
	closeRepeatedInit  websocket.StatusCode = 4429
)

type socketMessage struct {
	Type    string          `json:"type"`
	ID      string          `json:"id,omitempty"`
	Payload json.RawMessage `json:"payload,omitempty"`
}

type socket struct {
	*Handler
	conn *websocket.Conn
	// request is the handshake, with the headers that the client's first message adds.
	request *http.Request
	running sync.WaitGroup

	mutex      sync.Mutex
	operations map[string]*context.CancelFunc
}

// serveSocket lets any page connect: a cookie counts only from a trusted one, as on every route.
func (h *Handler) serveSocket(w http.ResponseWriter, r *http.Request) {
	conn, err := websocket.Accept(w, r, &websocket.AcceptOptions{Subprotocols: []string{socketProtocol}, InsecureSkipVerify: true})
	if err != nil {
		return
	}
	conn.SetReadLimit(int64(h.Limits.MaxBodyBytes))
	ctx, cancel := context.WithCancel(r.Context())
	k := &socket{Handler: h, conn: conn, request: r.Clone(ctx), operations: map[string]*context.CancelFunc{}}
	code, reason := closeWrongProtocol, "Subprotocol not acceptable"
	if conn.Subprotocol() == socketProtocol {
		code, reason = k.serve(ctx)
	}
	_ = conn.Close(code, reason) // the peer may have gone first
	cancel()
	k.running.Wait()
}

func (k *socket) serve(ctx context.Context) (websocket.StatusCode, string) {
	initTimer := time.AfterFunc(initTimeout, func() { _ = k.conn.Close(closeInitTimeout, "Connection initialisation timeout") })
	defer initTimer.Stop()
	for acknowledged := false; ; {
		_, encoded, err := k.conn.Read(ctx)
		var message socketMessage
		var body requestBody
		switch {
		case err != nil:
			return websocket.StatusNormalClosure, ""
		case json.Unmarshal(encoded, &message) != nil:
			return closeBadRequest, "A message is not a JSON object"
		case message.Type == "ping":
			k.send(ctx, "pong", "", nil)
		case message.Type == "pong":
		case message.Type == "connection_init" && acknowledged:
			return closeRepeatedInit, "Too many initialisation requests"
		case message.Type == "connection_init":
			k.takeHeaders(message.Payload)
			if code, reason := k.check(ctx); code != 0 {
				return code, reason
			}
			acknowledged = initTimer.Stop()
			k.send(ctx, "connection_ack", "", nil)
			k.running.Go(func() { k.keepAlive(ctx) })
		case !acknowledged:
			return closeUnauthorized, "Unauthorized"
		case message.Type == "complete":
			k.stop(message.ID, nil)
		case message.Type != "subscribe" || message.ID == "" || request.DecodeJSON(message.Payload, &body) != nil || body.Query == nil:
			return closeBadRequest, "A message is not one of the protocol's"
		case !k.start(ctx, message.ID, &graphql.RawParams{Query: *body.Query, OperationName: body.OperationName, Variables: body.Variables}):
			return closeDuplicateID, "Subscriber for this id already exists"
		}
	}
}

// takeHeaders reads from the connection's parameters what a browser cannot put into the handshake.
func (k *socket) takeHeaders(payload json.RawMessage) {
	var parameters map[string]json.RawMessage
	_ = json.Unmarshal(payload, &parameters) // they are optional
	for name, encoded := range parameters {
		var value string
		switch {
		case name == "headers":
			k.takeHeaders(encoded)
		case json.Unmarshal(encoded, &value) != nil:
		case strings.EqualFold(name, "Authorization"):
			k.request.Header.Set(name, value)
		case strings.EqualFold(name, request.ModuleHeader):
			k.request.Header.Add(name, value)
		}
	}
}

// check returns how to close the connection, or zero if its caller is signed in.
func (k *socket) check(ctx context.Context) (websocket.StatusCode, string) {
	_, err := k.reauthenticator(k.request)(ctx)
	switch {
	case err == nil:
		return 0, ""
	case db.Classify(err).Code == apperr.Unauthenticated:
		return closeForbidden, "Forbidden"
	}
	return websocket.StatusTryAgainLater, string(apperr.Unavailable)
}

func (k *socket) keepAlive(ctx context.Context) {
	for ticks := time.Tick(keepAliveEvery); ; {
		code, reason := websocket.StatusGoingAway, "This node is shutting down"
		select {
		case <-ctx.Done():
			return
		case <-k.Services.Events.Stopped():
		case <-ticks:
			code, reason = k.check(ctx)
		}
		if code != 0 {
			_ = k.conn.Close(code, reason)
			return
		}
		k.send(ctx, "ping", "", nil)
	}
}

// send drops the connection of a subscriber who does not read.
func (k *socket) send(ctx context.Context, kind, id string, payload any) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), k.Timeout)
	defer cancel()
	message := socketMessage{Type: kind, ID: id}
	if payload != nil {
		message.Payload = json.RawMessage(rawjson.Of(payload))
	}
	if k.conn.Write(ctx, websocket.MessageText, rawjson.Of(message)) != nil {
		_ = k.conn.CloseNow()
	}
}

// start begins an operation before the next message is read, so a pong shows that it is under way.
func (k *socket) start(ctx context.Context, id string, params *graphql.RawParams) (isNew bool) {
	ctx, cancel := context.WithCancel(ctx)
	k.mutex.Lock()
	taken, full := k.operations[id] != nil, len(k.operations) >= socketOperations
	if !taken {
		k.operations[id] = &cancel
	}
	k.mutex.Unlock()
	if taken {
		cancel()
		return false
	}
	var next func() reply
	var errs gqlerror.List
	if full {
		errs = gqlerror.List{
			k.presentError(ctx, apperr.New(apperr.TooLarge, "", "One connection carries at most %d operations at once.", socketOperations)),
		}
	} else {
		next, errs = k.begin(ctx, k.request, params)
	}
	k.running.Go(func() {
		for errs == nil {
			answer := next()
			if answer.data == nil || ctx.Err() != nil {
				errs = answer.errors
				break
			}
			k.send(ctx, "next", id, answer.result())
		}
		switch wanted := ctx.Err() == nil; {
		case !k.stop(id, &cancel) || !wanted:
		case isRetryable(errs):
			_ = k.conn.Close(websocket.StatusTryAgainLater, string(apperr.Unavailable))
		case errs != nil:
			k.send(ctx, "error", id, errs)
		default:
			k.send(ctx, "complete", id, nil)
		}
	})
	return true
}

// stop ends an operation and frees its id. With only, it leaves alone a later one that has that id.
func (k *socket) stop(id string, only *context.CancelFunc) (stopped bool) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	cancel := k.operations[id]
	if cancel == nil || only != nil && cancel != only {
		return false
	}
	(*cancel)()
	delete(k.operations, id)
	return true
}
