package scim

import (
	"bytes"
	"context"
	"net/http"
	"net/http/httptest"
	"net/url"
	"testing"

	library "github.com/elimity-com/scim"
	"github.com/scim2/filter-parser/v2"

	"bailiwick/internal/authz/policy"
)

func sampleUser() document {
	return document{
		"id": "user_1", "userName": "sample", "active": true, "emails": []any{document{"type": "work", "value": "sample@example.test"}},
	}
}

func FuzzFilter(f *testing.F) {
	for _, seed := range []string{
		`userName eq "A\"b"`, `emails[type eq "work"].value co "@"`, `not (title pr) or active eq true`,
		`meta.created ge "2020-01-01T00:00:00Z"`, `((`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		r := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/Users?filter="+url.QueryEscape(text), nil)
		if _, err := normalize(r, nil); err != nil {
			return
		}
		expression, err := filter.ParseFilter([]byte(r.URL.Query().Get("filter")))
		if err != nil {
			return
		}
		matches, err := userKind.compile(expression)
		opposite, oppositeErr := userKind.compile(&filter.NotExpression{Expression: expression})
		if (err == nil) != (oppositeErr == nil) || err == nil && matches(sampleUser()) == opposite(sampleUser()) {
			t.Fatalf("%q and its negation do not split the users between them", text)
		}
	})
}

// patched stands in for the service: it applies a change to one user.
type patched struct {
	collection
	result document
}

func (p *patched) change(_ context.Context, _ *policy.Actor, _ string, _ *string, e edit, _ *projection) (_ document, err error) {
	p.result, err = e(sampleUser())
	return nil, err
}

func FuzzPatch(f *testing.F) {
	for _, seed := range []string{
		`{"op":"Replace","path":"emails[type eq \"home\"].value","value":"x"}`, `{"op":"remove","path":"emails","value":[{"value":"x"}]}`,
		`{"op":"add","value":{"name":{"givenName":"x"},"id":"user_2"}}`, `{"op":"replace","path":"id","value":"user_2"}`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, operations string) {
		users := &patched{}
		server, err := library.NewServer(&library.ServerArgs{ServiceProviderConfig: &library.ServiceProviderConfig{},
			ResourceTypes: []library.ResourceType{
				{
					Name: "User", Endpoint: "/Users", Schema: userKind.core,
					SchemaExtensions: []library.SchemaExtension{{Schema: userKind.extension}}, Handler: handler{users, userKind},
				},
			}})
		if err != nil {
			t.Fatal(err)
		}
		request := `{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[` + operations + `]}`
		body, _ := userKind.normalizePatch([]byte(request))
		ctx := context.WithValue(t.Context(), callKey{}, &call{})
		server.ServeHTTP(httptest.NewRecorder(), httptest.NewRequestWithContext(ctx, http.MethodPatch, "/Users/user_1", bytes.NewReader(body)))
		if users.result == nil {
			return
		}
		if users.result["id"] != "user_1" {
			t.Fatalf("%s changed the id", operations)
		}
		draftOf(users.result)
	})
}
