package main

import (
	"errors"
	"net/http"
	"time"

	"github.com/Khan/genqlient/graphql"
	"github.com/vektah/gqlparser/v2/gqlerror"
)

// Without a timeout, a Bailiwick that hangs would hang every page.
var httpClient = &http.Client{Timeout: 5 * time.Second}

// bearer sends requests with a token; the empty one is an anonymous visitor's.
type bearer string

func (token bearer) Do(request *http.Request) (*http.Response, error) {
	if token != "" {
		request.Header.Set("Authorization", "Bearer "+string(token))
	}
	return httpClient.Do(request)
}

func (s *site) as(token string) graphql.Client { return graphql.NewClient(s.api, bearer(token)) }

// codeOf returns the code of Bailiwick's refusal, or "" for any other outcome.
func codeOf(err error) string {
	var refusals gqlerror.List
	if failure, ok := errors.AsType[*graphql.HTTPError](err); ok {
		refusals = failure.Response.Errors
	} else {
		refusals, _ = errors.AsType[gqlerror.List](err)
	}
	if len(refusals) == 0 {
		return ""
	}
	code, _ := refusals[0].Extensions["code"].(string)
	return code
}
