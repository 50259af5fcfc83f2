package httpserver

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"net/http"
	"strings"
	"unicode/utf8"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
)

var (
	errNoQuery = apperr.Invalidf("query", "The request has no query.")
	errCutOff  = apperr.Invalidf("", "The request's body did not arrive whole.")
)

type requestBody struct {
	Query         *string        `json:"query"`
	OperationName string         `json:"operationName"`
	Variables     map[string]any `json:"variables"`
	Extensions    map[string]any `json:"extensions"`
}

func (s *Server) readRequest(w http.ResponseWriter, r *http.Request) (params *graphql.RawParams, status int, err error) {
	var body requestBody
	switch r.Method {
	case http.MethodGet:
		status, err = http.StatusBadRequest, readQueryString(r, &body)
	case http.MethodPost:
		status, err = s.readBody(w, r, &body)
	default:
		w.Header().Set("Allow", "GET, POST")
		status, err = http.StatusMethodNotAllowed, apperr.Invalidf("", "Use GET or POST.")
	}
	if err == nil && body.Query == nil {
		err = errNoQuery
	}
	if err != nil {
		return nil, status, err
	}
	return &graphql.RawParams{Query: *body.Query, OperationName: body.OperationName, Variables: body.Variables}, 0, nil
}

func readQueryString(r *http.Request, body *requestBody) error {
	values := r.URL.Query()
	if values.Has("query") {
		body.Query = new(values.Get("query"))
	}
	body.OperationName = values.Get("operationName")
	for name, into := range map[string]*map[string]any{"variables": &body.Variables, "extensions": &body.Extensions} {
		if encoded := values.Get(name); encoded != "" && decodeJSON([]byte(encoded), into) != nil {
			return apperr.Invalidf(name, "%s must be a JSON object.", name)
		}
	}
	return nil
}

// readBody insists on JSON, which a page on another origin cannot send without CORS's permission.
func (s *Server) readBody(w http.ResponseWriter, r *http.Request, body any) (status int, err error) {
	if contentType := r.Header.Get("Content-Type"); contentType != plainJSON {
		mediaType, parameters, _ := mime.ParseMediaType(contentType)
		if charset := parameters["charset"]; mediaType != plainJSON || charset != "" && !strings.EqualFold(charset, "utf-8") {
			return http.StatusUnsupportedMediaType, apperr.Invalidf("", "Content-Type must be application/json, in UTF-8.")
		}
	}
	limit := s.engine.limits.MaxBodyBytes
	encoded, err := io.ReadAll(http.MaxBytesReader(w, r.Body, int64(limit)))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return http.StatusRequestEntityTooLarge, limits.Exceeded("", "The size of the request in bytes", "max-body-bytes", limit)
	}
	switch {
	case err != nil:
		err = errCutOff
	case !utf8.Valid(encoded):
		// The decoder would put question marks in place of the bad bytes, and say nothing.
		err = apperr.Invalidf("", "The request's body is not valid UTF-8.")
	default:
		err = explainJSON(decodeJSON(bytes.TrimPrefix(encoded, []byte("\uFEFF")), body))
	}
	return http.StatusBadRequest, err
}

func decodeJSON(encoded []byte, into any) error {
	decoder := json.NewDecoder(bytes.NewReader(encoded))
	decoder.UseNumber()
	if err := decoder.Decode(into); err != nil {
		return err
	}
	if len(bytes.TrimSpace(encoded[decoder.InputOffset():])) > 0 {
		return errors.New("more follows the JSON value")
	}
	return nil
}

func explainJSON(err error) error {
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mismatch.Field != "" {
		return apperr.Invalidf(mismatch.Field, "%s cannot be a JSON %s.", mismatch.Field, mismatch.Value)
	} else if ok {
		return apperr.Invalidf("", "The request's body must be one JSON object.")
	} else if err != nil {
		return apperr.Invalidf("", "The request's body is not JSON: %v.", err)
	}
	return nil
}
