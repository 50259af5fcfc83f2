package scim

import (
	"encoding/json"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	scimerrors "github.com/elimity-com/scim/errors"
	parser "github.com/scim2/filter-parser/v2"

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
		if body, err = kindAt(r.URL.Path).normalizePatch(body); body == nil {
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

// takeFilter parses the filter of a normalized request for resources, and hides it from the library, which would refuse one
// that names attributes of two schemas. kind.compile checks it instead.
func takeFilter(r *http.Request) (parser.Expression, error) {
	query := r.URL.Query()
	if !query.Has("filter") || isDiscoveryPath(r.URL.Path) {
		return nil, nil
	}
	expression, err := parser.ParseFilter([]byte(strings.TrimSpace(query.Get("filter"))))
	if err != nil {
		return nil, badFilter("The filter is malformed.")
	}
	query.Del("filter")
	r.URL.RawQuery = query.Encode()
	return expression, nil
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

func isManager(path string) bool {
	return strings.EqualFold(path[strings.LastIndex(path, ":")+1:], "manager")
}

// asManager takes a manager as Entra ID sends one: as a bare id, or as a list of one. No manager is nil.
func asManager(value any) any {
	switch given := value.(type) {
	case string:
		if given == "" {
			return nil
		}
		return document{"value": given}
	case []any:
		if len(given) == 0 {
			return nil
		} else if len(given) == 1 {
			return asManager(given[0])
		}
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
		// The library compares this one name exactly, and would drop the extension.
		if name != userKind.extension.ID && strings.EqualFold(name, userKind.extension.ID) {
			d[userKind.extension.ID] = value
		}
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
		if isManager(name) {
			extension[name] = asManager(value)
		}
	}
	return rawjson.Of(d)
}
