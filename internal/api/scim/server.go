// Package scim serves SCIM 2.0 (RFC 7643 and 7644). The library routes, validates and describes; this
// package translates between its documents and the provisioning service.
package scim

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strings"
	"sync"
	"unicode/utf8"

	library "github.com/elimity-com/scim"
	scimerrors "github.com/elimity-com/scim/errors"
	"github.com/elimity-com/scim/optional"
	"github.com/elimity-com/scim/schema"
	"github.com/scim2/filter-parser/v2"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/scimsync"
)

// Prefix is where the server is mounted.
const Prefix = "/scim/v2"

const mediaType = "application/scim+json"

// Entra ID sends booleans as "True" and "False". The library's switch for that is global.
var allowStringValues = sync.OnceFunc(func() { schema.SetAllowStringValues(true) })

// Server answers SCIM requests.
type Server struct {
	library library.Server
	limits  limits.Limits
}

// New describes the two resource types.
func New(service *scimsync.Service, limit limits.Limits, publicURL string) (*Server, error) {
	allowStringValues()
	base := publicURL + Prefix
	types := []library.ResourceType{
		{
			ID: optional.NewString("User"), Name: "User", Endpoint: usersPath, Description: optional.NewString("An account."),
			Schema: userKind.core, SchemaExtensions: []library.SchemaExtension{{Schema: userKind.extension}},
			Handler: handler{users{service, base}, userKind},
		},
		{
			ID: optional.NewString("Group"), Name: "Group", Endpoint: groupsPath, Description: optional.NewString("A group."),
			Schema: groupKind.core, Handler: handler{groups{service, base}, groupKind},
		},
	}
	server, err := library.NewServer(&library.ServerArgs{
		ServiceProviderConfig: &library.ServiceProviderConfig{
			MaxResults: limit.MaxPageSize, SupportFiltering: true, SupportPatch: true,
			AuthenticationSchemes: []library.AuthenticationScheme{{
				Type: library.AuthenticationTypeOauthBearerToken, Name: "API token",
				Description: "An API token, sent as a bearer token.", Primary: true,
			}},
		},
		ResourceTypes: types,
	}, library.WithBaseURL(base), library.WithRootQueryHandler(rootQuery{base, types}))
	return &Server{server, limit}, err
}

// call is one request's state.
type call struct {
	actor *policy.Actor
	// filter is nil if the request has none.
	filter filter.Expression
	// failure is the handler's own error. The library would turn most statuses into a 500.
	failure error
}

type callKey struct{}

func callOf(r *http.Request) *call { return r.Context().Value(callKey{}).(*call) }

// Serve answers a request by actor. If it fails, it has written nothing.
func (s *Server) Serve(w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	c := &call{actor: actor}
	r = r.Clone(context.WithValue(r.Context(), callKey{}, c))
	r.URL.Path = strings.TrimSuffix(strings.TrimPrefix(r.URL.Path, Prefix), "/")
	if !needsNoToken(r) {
		if err := actor.MayProvision().Err(); err != nil {
			return err
		}
	}
	if refuseDiscoveryWrite(w, r) {
		return nil
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, int64(s.limits.MaxBodyBytes)))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return limits.Exceeded("", "The size of the request in bytes", "max-body-bytes", s.limits.MaxBodyBytes)
	} else if err != nil || !utf8.Valid(body) {
		return problem(scimerrors.ScimTypeInvalidSyntax, "The request's body did not arrive whole, or is not UTF-8.")
	}
	if body, err = normalize(r, bytes.TrimPrefix(body, []byte("\uFEFF"))); err != nil {
		return err
	}
	if c.filter, err = takeFilter(r); err != nil {
		return err
	}
	r.Body = io.NopCloser(bytes.NewReader(body))
	answer := &buffer{header: w.Header()}
	if s.library.ServeHTTP(answer, r); c.failure != nil {
		return c.failure
	}
	if answer.status == http.StatusNoContent {
		w.Header().Del("Content-Type")
	}
	w.WriteHeader(answer.status)
	if r.URL.Path == configPath {
		_, _ = w.Write(correctedConfig(answer.Bytes()))
	} else {
		_, _ = w.Write(correctedList(answer.Bytes()))
	}
	return nil
}

type buffer struct {
	bytes.Buffer
	header http.Header
	status int
}

func (b *buffer) Header() http.Header    { return b.header }
func (b *buffer) WriteHeader(status int) { b.status = status }

// correctedList gives a list the size of its page, where the library repeats the count that was asked for.
func correctedList(body []byte) []byte {
	var answer map[string]json.RawMessage
	var resources []json.RawMessage
	if json.Unmarshal(body, &answer) != nil || answer["itemsPerPage"] == nil || json.Unmarshal(answer["Resources"], &resources) != nil {
		return body
	}
	answer["itemsPerPage"] = json.RawMessage(rawjson.Of(len(resources)))
	return rawjson.Of(answer)
}

// problem is bad input of one of the protocol's own kinds, which travels as the error's rule.
func problem(kind scimerrors.ScimType, detail string) error {
	return &apperr.Error{Code: apperr.Invalid, Rule: string(kind), Message: detail}
}

// WriteError answers with a failure in the protocol's form.
func WriteError(w http.ResponseWriter, status int, failure *apperr.Error) {
	shown := scimerrors.ScimError{Status: status, Detail: cmp.Or(failure.Reason, failure.Message)}
	switch ownKind := failure.Rule != strings.ToUpper(failure.Rule); {
	case ownKind:
		shown.ScimType = scimerrors.ScimType(failure.Rule)
	case failure.Rule == string(policy.NameTaken):
		shown.ScimType = scimerrors.ScimTypeUniqueness
	case failure.Code == apperr.Invalid:
		shown.ScimType = scimerrors.ScimTypeInvalidValue
	case failure.Rule != "":
		shown.Detail += " (" + failure.Rule + ")"
	}
	w.Header().Set("Content-Type", mediaType)
	w.WriteHeader(status)
	_, _ = w.Write(rawjson.Of(shown))
}
