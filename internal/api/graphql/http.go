package graphql

import (
	"cmp"
	"context"
	"encoding/json"
	"mime"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"bailiwick/internal/api/request"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/account"
	"bailiwick/resolvers"
)

// This file follows the GraphQL over HTTP specification, which gqlgen's own transports do only in part.

const (
	plainJSON   = "application/json"
	graphqlJSON = "application/graphql-response+json"
)

// reply is an answer on its way out. It has no data if the request never began to execute.
type reply struct {
	// status, if zero, follows from the errors and the media type.
	status int
	data   json.RawMessage
	errors gqlerror.List
}

func (h *Handler) rejection(ctx context.Context, status int, err error) reply {
	return reply{status: status, errors: gqlerror.List{h.presentError(ctx, err)}}
}

func (h *Handler) serveSingle(w http.ResponseWriter, r *http.Request) {
	if r.Method == http.MethodGet && r.URL.RawQuery == "" && strings.Contains(r.Header.Get("Accept"), "text/html") {
		http.Redirect(w, r, "/explorer/", http.StatusFound)
		return
	}
	began := time.Now()
	ctx, cancel := context.WithTimeout(r.Context(), h.Timeout)
	defer cancel()
	mediaType, acceptable := negotiate(r.Header.Get("Accept"))
	var answer reply
	if acceptable {
		answer = h.answer(ctx, w, r)
	} else {
		answer = h.rejection(ctx, http.StatusNotAcceptable, apperr.Invalidf("", "Accept must allow %s or %s.", graphqlJSON, plainJSON))
	}
	status := answer.write(w, mediaType)
	h.Observe(status, time.Since(began), sliceutil.Map(answer.errors, codeOf))
}

func (h *Handler) answer(ctx context.Context, w http.ResponseWriter, r *http.Request) reply {
	if isUpload(r) {
		return h.answerUpload(w, r)
	}
	params, status, err := h.readRequest(w, r)
	if err != nil {
		return h.rejection(ctx, status, err)
	}
	return h.answerTo(ctx, w, r, params)
}

func (h *Handler) answerTo(ctx context.Context, w http.ResponseWriter, r *http.Request, params *graphql.RawParams) reply {
	actor, cookie, err := h.Auth.Authenticate(ctx, r)
	if err != nil {
		return h.rejection(ctx, 0, err)
	}
	call := &resolvers.Call{Actor: actor, Origin: h.Auth.Origin(r), Sent: h.Auth.Cookies(r)}
	defer func() {
		if call.Cookie != nil || call.SignedOut && call.Sent != (account.Cookies{}) {
			h.Auth.SetCookie(w, r, call.Cookie)
		} else if cookie == request.InvalidCookie {
			h.Auth.DropInvalidCookie(w, r)
		}
	}()
	ctx = resolvers.WithCall(ctx, call)
	operation, errs := h.engine.prepare(ctx, params)
	if errs != nil {
		return reply{errors: errs}
	}
	if operation.Operation.Operation == ast.Subscription {
		return h.rejection(ctx, 0, apperr.Invalidf("query", "A subscription needs a WebSocket, or Accept: %s.", eventStream))
	}
	if r.Method == http.MethodGet && operation.Operation.Operation != ast.Query {
		w.Header().Set("Allow", http.MethodPost)
		return h.rejection(ctx, http.StatusMethodNotAllowed, apperr.Invalidf("query", "A mutation must be sent by POST."))
	}
	return h.engine.execute(ctx, operation, h.Auth.Caller(r, actor))
}

// negotiate picks the acceptable media type of the highest quality. A wildcard means plain JSON,
// which every client understands.
func negotiate(accept string) (chosen string, acceptable bool) {
	if accept == "" || accept == "*/*" || accept == plainJSON {
		return plainJSON, true
	}
	chosen, best := plainJSON, 0.0
	for offer := range strings.SplitSeq(accept, ",") {
		mediaType, parameters, _ := mime.ParseMediaType(offer)
		quality, err := strconv.ParseFloat(parameters["q"], 64)
		if err != nil {
			quality = 1
		}
		if mediaType == "*/*" || mediaType == "application/*" {
			mediaType = plainJSON
		}
		if (mediaType == plainJSON || mediaType == graphqlJSON) && quality > best {
			chosen, best = mediaType, quality
		}
	}
	return chosen, best > 0
}

func (a reply) write(w http.ResponseWriter, mediaType string) (status int) {
	status = cmp.Or(a.status, a.impliedStatus(mediaType))
	body := append(make([]byte, 0, len(a.data)+16), '{')
	if len(a.errors) > 0 {
		body = append(append(body, `"errors":`...), rawjson.Of(a.errors)...)
		if a.data != nil {
			body = append(body, ',')
		}
	}
	if a.data != nil {
		body = append(append(body, `"data":`...), a.data...)
	}
	header := w.Header()
	header.Set("Content-Type", mediaType+"; charset=utf-8")
	header.Set("Cache-Control", "no-store")
	header.Set("X-Content-Type-Options", "nosniff")
	if status == http.StatusUnauthorized {
		header.Set("WWW-Authenticate", "Bearer")
	}
	w.WriteHeader(status)
	_, _ = w.Write(append(body, '}'))
	return status
}

// impliedStatus gives plain JSON a 200 for any well-formed request that the server could evaluate,
// since its clients take every other status for a failure of the network.
func (a reply) impliedStatus(mediaType string) int {
	if a.data != nil {
		return http.StatusOK
	}
	switch code := codeOf(a.errors[0]); {
	case code == apperr.Unavailable:
		return http.StatusServiceUnavailable
	case code == apperr.Internal:
		return http.StatusInternalServerError
	case mediaType == plainJSON:
		return http.StatusOK
	case code == apperr.Unauthenticated:
		return http.StatusUnauthorized
	}
	return http.StatusBadRequest
}
