package graphql

import (
	"bytes"
	"context"
	"errors"
	"io"
	"mime/multipart"
	"net/http"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/graph/model"
	"bailiwick/internal/api/request"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
)

// This file follows the GraphQL multipart request specification, for one operation and one file.

// uploadTimeoutFactor, times the request timeout, is how long a request with a file may take.
const uploadTimeoutFactor = 10

func isUpload(r *http.Request) bool {
	const formData = "multipart/form-data"
	contentType := r.Header.Get("Content-Type")
	return len(contentType) >= len(formData) && strings.EqualFold(contentType[:len(formData)], formData) && r.Method == http.MethodPost
}

// answerUpload reads nothing before it knows the caller. Any page can post a form without CORS's
// permission, but its cookie then does not count, and nothing runs here for somebody anonymous.
func (h *Handler) answerUpload(w http.ResponseWriter, r *http.Request) reply {
	deadline := time.Now().Add(uploadTimeoutFactor * h.Timeout)
	ctx, cancel := context.WithDeadline(r.Context(), deadline)
	defer cancel()
	if _, err := h.reauthenticator(r)(ctx); err != nil {
		return h.rejection(ctx, 0, err)
	}
	// Where these fail, the usual deadlines stay.
	connection := http.NewResponseController(w)
	_, _ = connection.SetReadDeadline(deadline), connection.SetWriteDeadline(deadline.Add(h.Timeout))

	limit := h.Limits
	r.Body = http.MaxBytesReader(w, r.Body, int64(limit.MaxUploadBytes)+3*int64(limit.MaxBodyBytes))
	// A browser shows no answer that comes while it is still sending.
	defer func() { _, _ = io.Copy(io.Discard, r.Body) }()
	params, err := readUpload(r, limit)
	if err != nil {
		return h.rejection(ctx, request.Status(apperr.From(err).Code), err)
	}
	return h.answerTo(ctx, w, r, params)
}

// form is the parts of a request, which come in the order operations, map, file.
type form struct {
	parts  *multipart.Reader
	limits limits.Limits
	// length is that of the whole request, or -1.
	length int64
}

func readUpload(r *http.Request, limit limits.Limits) (*graphql.RawParams, error) {
	parts, err := r.MultipartReader()
	if err != nil {
		return nil, apperr.Invalidf("", "The multipart request has no boundary.")
	}
	var (
		f      = form{parts, limit, r.ContentLength}
		body   requestBody
		places map[string][]string
	)
	if err := f.decode("operations", &body); err != nil {
		return nil, err
	} else if body.Query == nil {
		return nil, errNoQuery
	} else if err := f.decode("map", &places); err != nil {
		return nil, err
	} else if len(places) != 1 {
		return nil, apperr.Invalidf("map", "A multipart request must carry exactly one file.")
	}
	for name, paths := range places {
		file := model.Upload{Receive: sync.OnceValues(func() ([]byte, error) {
			return f.read(name, limit.MaxUploadBytes, limit.UploadExceeded("The size of the file in bytes"))
		})}
		for _, path := range paths {
			variable, isVariable := strings.CutPrefix(path, "variables.")
			if value, exists := body.Variables[variable]; !isVariable || !exists || value != nil {
				return nil, apperr.Invalidf("map", "%.100q is not the path of a variable that is null.", path)
			}
			body.Variables[variable] = file
		}
	}
	return &graphql.RawParams{Query: *body.Query, OperationName: body.OperationName, Variables: body.Variables}, nil
}

func (f form) decode(name string, into any) error {
	most := f.limits.MaxBodyBytes
	encoded, err := f.read(name, most, limits.Exceeded(name, "The size of this part in bytes", "max-body-bytes", most))
	if err == nil && (!utf8.Valid(encoded) || request.DecodeJSON(encoded, into) != nil) {
		err = apperr.Invalidf(name, "The part %q is not the JSON object that it should be.", name)
	}
	return err
}

func (f form) read(name string, most int, tooLarge error) (content []byte, err error) {
	part, err := f.parts.NextRawPart()
	if err != nil || part.FormName() != name {
		return nil, apperr.Invalidf("", "The part %.100q is missing. The order is operations, map, and then the file.", name)
	}
	// A buffer that grew as it went would take twice the file's size.
	room := int64(most)
	if f.length >= 0 {
		room = min(room, f.length)
	}
	buffer := bytes.NewBuffer(make([]byte, 0, room+1+bytes.MinRead))
	_, err = buffer.ReadFrom(io.LimitReader(part, int64(most)+1))
	content = buffer.Bytes()
	if _, overall := errors.AsType[*http.MaxBytesError](err); overall || len(content) > most {
		return nil, tooLarge
	} else if err != nil {
		return nil, request.ErrIncomplete
	}
	return content, nil
}
