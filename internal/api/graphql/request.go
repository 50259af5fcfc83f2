package graphql

import (
	"net/http"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/api/request"
	"bailiwick/internal/base/apperr"
)

var errNoQuery = apperr.Invalidf("query", "The request has no query.")

type requestBody struct {
	Query         *string        `json:"query"`
	OperationName string         `json:"operationName"`
	Variables     map[string]any `json:"variables"`
	Extensions    map[string]any `json:"extensions"`
}

func (h *Handler) readRequest(w http.ResponseWriter, r *http.Request) (params *graphql.RawParams, status int, err error) {
	var body requestBody
	switch r.Method {
	case http.MethodGet:
		status, err = http.StatusBadRequest, readQueryString(r, &body)
	case http.MethodPost:
		status, err = request.ReadJSON(w, r, h.Limits.MaxBodyBytes, &body)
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
		if encoded := values.Get(name); encoded != "" && request.DecodeJSON([]byte(encoded), into) != nil {
			return apperr.Invalidf(name, "%s must be a JSON object.", name)
		}
	}
	return nil
}
