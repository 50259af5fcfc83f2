package scim

import (
	"encoding/json"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	scimerrors "github.com/elimity-com/scim/errors"

	"bailiwick/internal/base/rawjson"
)

// This file turns what directories really send into the one form that the library accepts.

// The parser backtracks, so each level of brackets multiplies its work.
const (
	longestFilter = 4096
	deepestFilter = 5
)

const quoted = `"(?:[^"\\]|\\.)*"`

var (
	// Entra ID writes emails[type eq "work"].value eq "…", which the grammar has no place for.
	partAfterBrackets = regexp.MustCompile(quoted + `|\[((?:[^\]"]|` + quoted + `)*)\]\.(\w+ +\w+ +` + quoted + `)`)
	bracketsAndText   = regexp.MustCompile(quoted + `|[()\[\]]`)
)

func checkSize(filter string) error {
	depth, deepest := 0, 0
	for _, token := range bracketsAndText.FindAllString(filter, -1) {
		switch token {
		case "(", "[":
			depth++
		case ")", "]":
			depth = max(depth-1, 0)
		}
		deepest = max(deepest, depth)
	}
	if len(filter) > longestFilter || deepest > deepestFilter {
		return badFilter("A filter has at most 4,096 characters, and 5 levels of brackets.")
	}
	return nil
}

// normalize rewrites the request in place, and returns its new body.
func normalize(r *http.Request, body []byte) (_ []byte, err error) {
	switch {
	case r.Method == http.MethodPost && strings.HasSuffix(r.URL.Path, "/.search"):
		err = searchToQuery(r, body)
	case r.Method == http.MethodPatch:
		if body, err = normalizePatch(body); body == nil {
			r.Method = http.MethodGet
		}
	case r.Method == http.MethodPost || r.Method == http.MethodPut:
		body = normalizeResource(body)
	}
	if err != nil {
		return nil, err
	}
	// Left alone, a parameter that cannot be read would be dropped, and a filter would match all.
	query, err := url.ParseQuery(r.URL.RawQuery)
	filter := query.Get("filter")
	if err != nil || query.Has("filter") && strings.TrimSpace(filter) == "" || len(query["filter"]) > 1 {
		return nil, badFilter("The query string is malformed, or its filter is empty or repeated.")
	} else if filter != "" {
		query.Set("filter", partAfterBrackets.ReplaceAllStringFunc(filter, func(match string) string {
			if parts := partAfterBrackets.FindStringSubmatch(match); parts[2] != "" {
				return "[" + parts[1] + " and " + parts[2] + "]"
			}
			return match
		}))
		r.URL.RawQuery = query.Encode()
	}
	return body, checkSize(filter)
}

func searchToQuery(r *http.Request, body []byte) error {
	var search struct {
		Filter                         *string
		StartIndex, Count              *int
		Attributes, ExcludedAttributes []string
	}
	if json.Unmarshal(body, &search) != nil {
		return problem(scimerrors.ScimTypeInvalidSyntax, "The body is not a search request.")
	}
	query := url.Values{
		"attributes": {strings.Join(search.Attributes, ",")}, "excludedAttributes": {strings.Join(search.ExcludedAttributes, ",")},
	}
	if search.Filter != nil {
		query.Set("filter", *search.Filter)
	}
	for name, number := range map[string]*int{"startIndex": search.StartIndex, "count": search.Count} {
		if number != nil {
			query.Set(name, strconv.Itoa(*number))
		}
	}
	r.Method, r.URL.Path, r.URL.RawQuery = http.MethodGet, strings.TrimSuffix(r.URL.Path, "/.search"), query.Encode()
	return nil
}

// asManager wraps the bare id that Entra ID sends for a manager.
func asManager(name string, value any) any {
	if id, isText := value.(string); isText && strings.EqualFold(name[strings.LastIndex(name, ":")+1:], "manager") {
		return document{"value": id}
	}
	return value
}

// normalizeResource leaves what is not JSON for the library to refuse.
func normalizeResource(body []byte) []byte {
	var d document
	if json.Unmarshal(body, &d) != nil || d == nil {
		return body
	}
	for name, value := range d {
		// The library would let one item stand for a list, and then not check it.
		if attribute, has := slices.Concat(userKind.core.Attributes, groupKind.core.Attributes).ContainsAttribute(name); has &&
			attribute.MultiValued() {
			if item, isObject := value.(document); isObject {
				d[name] = []any{item}
			}
		}
	}
	extension, _ := d[userKind.extension.ID].(document)
	for name, value := range extension {
		extension[name] = asManager(name, value)
	}
	return rawjson.Of(d)
}

type operation struct {
	Op    string `json:"op"`
	Path  string `json:"path"`
	Value any    `json:"value"`
}

// normalizePatch returns no body for a request that names nothing but the resource's own id.
func normalizePatch(body []byte) ([]byte, error) {
	var request struct {
		Schemas    []string    `json:"schemas"`
		Operations []operation `json:"Operations"`
	}
	if json.Unmarshal(body, &request) != nil || len(request.Operations) == 0 {
		return nil, problem(scimerrors.ScimTypeInvalidSyntax, "The body is not a PATCH request with operations.")
	}
	var flat []operation
	for _, op := range request.Operations {
		if _, isObject := op.Value.(document); op.Path == "" && (!isObject || strings.EqualFold(op.Op, "remove")) {
			return nil, problem(scimerrors.ScimTypeNoTarget, "An operation needs a path, or an object of attributes to add or replace.")
		}
		flat = append(flat, flatten(op)...)
	}
	for _, op := range flat {
		if err := checkSize(op.Path); err != nil {
			return nil, err
		}
	}
	if request.Operations = flat; flat == nil {
		return nil, nil
	}
	return rawjson.Of(request), nil
}

// flatten gives each attribute an operation of its own, and makes a null a removal.
func flatten(op operation) (flat []operation) {
	attributes, isObject := op.Value.(document)
	isExtension := strings.EqualFold(op.Path, userKind.extension.ID)
	switch {
	case isExtension && !isObject:
		for _, attribute := range userKind.extension.Attributes {
			flat = append(flat, flatten(operation{op.Op, userKind.extension.ID + ":" + attribute.Name(), nil})...)
		}
	case isExtension || op.Path == "":
		for _, name := range slices.Sorted(maps.Keys(attributes)) {
			path := name
			if isExtension {
				path = userKind.extension.ID + ":" + name
			}
			if !slices.Contains([]string{"", "id", "schemas", "meta", "groups"}, strings.ToLower(path)) {
				flat = append(flat, flatten(operation{op.Op, path, attributes[name]})...)
			}
		}
	case op.Value == nil && strings.EqualFold(op.Op, "replace"):
		flat = []operation{{"remove", op.Path, nil}}
	default:
		flat = []operation{{op.Op, op.Path, asManager(op.Path, op.Value)}}
	}
	return flat
}
