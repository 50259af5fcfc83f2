package testkit

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"strings"
	"testing"
)

// Client is one caller. Its methods take one root field as a format; if that has no selection, they
// add {__typename}.
type Client struct {
	T       testing.TB
	URL     string
	HTTP    *http.Client
	ID      string
	Token   string
	Headers map[string]string
}

// Reply is an HTTP reply, with its body decoded if that is a GraphQL answer.
type Reply struct {
	Status int
	Header http.Header
	Body   string
	Data   map[string]any
	Errors []Error
}

// Error is one GraphQL error.
type Error struct {
	Message    string
	Extensions struct {
		Code, Rule, Reason, Field string
		RetryAfter                int
	}
}

// WithToken returns a client that sends this bearer token.
func (c Client) WithToken(token string) *Client {
	c.Token = token
	return &c
}

// With returns a client that also sends this header.
func (c Client) With(header, value string) *Client {
	headers := map[string]string{}
	maps.Copy(headers, c.Headers)
	headers[header], c.Headers = value, headers
	return &c
}

// On returns the same caller on another node.
func (c Client) On(w *World) *Client {
	c.URL, c.HTTP = w.URL, w.Anon.HTTP
	return &c
}

// Request sends any HTTP request.
func (c *Client) Request(method, path, body string) Reply {
	c.T.Helper()
	request, err := http.NewRequestWithContext(c.T.Context(), method, c.URL+path, strings.NewReader(body))
	Must(c.T, err)
	request.Header.Set("Content-Type", "application/json")
	if c.Token != "" {
		request.Header.Set("Authorization", "Bearer "+c.Token)
	}
	for name, value := range c.Headers {
		request.Header.Set(name, value)
	}
	response, err := c.HTTP.Do(request)
	Must(c.T, err)
	content, err := io.ReadAll(response.Body)
	Must(c.T, err)
	Must(c.T, response.Body.Close())
	var answer struct {
		Data   map[string]any
		Errors []Error
	}
	if strings.Contains(response.Header.Get("Content-Type"), "json") && !bytes.HasPrefix(content, []byte("[")) {
		decoder := json.NewDecoder(bytes.NewReader(content))
		decoder.UseNumber()
		Must(c.T, decoder.Decode(&answer))
	}
	return Reply{response.StatusCode, response.Header, string(content), answer.Data, answer.Errors}
}

// Send posts a whole document, with variables as JSON text or "".
func (c *Client) Send(document, variables string) Reply {
	c.T.Helper()
	body := map[string]any{"query": document}
	if variables != "" {
		body["variables"] = json.RawMessage(variables)
	}
	encoded, err := json.Marshal(body)
	Must(c.T, err)
	return c.Request(http.MethodPost, "/graphql", string(encoded))
}

// Try runs a root field of a "query" or a "mutation", whatever comes of it.
func (c *Client) Try(operation, format string, args ...any) Reply {
	c.T.Helper()
	field := fmt.Sprintf(format, args...)
	if !strings.HasSuffix(field, "}") {
		field += "{__typename}"
	}
	return c.Send(operation+"{result:"+field+"}", "")
}

func (c *Client) succeed(operation, format string, args ...any) Value {
	c.T.Helper()
	reply := c.Try(operation, format, args...)
	if reply.Errors != nil {
		c.T.Fatalf("%s failed: %s", fmt.Sprintf(format, args...), reply.Body)
	}
	return Value{c.T, reply.Data["result"]}
}

// Get runs a query that must succeed.
func (c *Client) Get(format string, args ...any) Value {
	c.T.Helper()
	return c.succeed("query", format, args...)
}

// Do runs a mutation that must succeed.
func (c *Client) Do(format string, args ...any) Value {
	c.T.Helper()
	return c.succeed("mutation", format, args...)
}

// Refused runs a mutation that must fail. want lists, with spaces between, any of the error's
// code, rule and field.
func (c *Client) Refused(want, format string, args ...any) Error {
	c.T.Helper()
	return c.Try("mutation", format, args...).Failed(c.T, want)
}

// QueryRefused is Refused for a query.
func (c *Client) QueryRefused(want, format string, args ...any) Error {
	c.T.Helper()
	return c.Try("query", format, args...).Failed(c.T, want)
}

// IsSignedOut checks that the client's token is dead.
func (c *Client) IsSignedOut() {
	c.T.Helper()
	c.QueryRefused("UNAUTHENTICATED", `viewer`)
}

// IsSignedIn checks that the client's token works.
func (c *Client) IsSignedIn() {
	c.T.Helper()
	c.Get(`viewer{user{__typename}}`).At("user.__typename").Is(`"User"`)
}

// Failed checks the reply's first error, as Refused does.
func (r Reply) Failed(t testing.TB, want string) Error {
	t.Helper()
	if len(r.Errors) == 0 {
		t.Fatalf("wanted %s, but it succeeded: %.300s", want, r.Body)
	}
	got := r.Errors[0].Extensions
	for _, word := range strings.Fields(want) {
		if word != got.Code && word != got.Rule && word != got.Field {
			t.Fatalf("wanted %s, got %.500s", want, r.Body)
		}
	}
	return r.Errors[0]
}
