package scim

import (
	"net/http"
	"slices"
	"strings"

	"github.com/elimity-com/scim/schema"
)

// projection is the attributes and excludedAttributes of a request. Each is a path of keys in lower case.
type projection struct{ only, excluded [][]string }

func projectionOf(r *http.Request) projection {
	paths := func(parameter string) (list [][]string) {
		for name := range strings.SplitSeq(strings.ToLower(r.URL.Query().Get(parameter)), ",") {
			if name = strings.TrimSpace(name); name != "" {
				list = append(list, keysOf(name))
			}
		}
		return list
	}
	return projection{paths("attributes"), paths("excludedAttributes")}
}

// keysOf returns the keys that lead to an attribute in a document.
func keysOf(name string) []string {
	extension := strings.ToLower(userKind.extension.ID)
	if name == extension {
		return []string{extension}
	}
	for _, id := range []string{schema.UserSchema, schema.GroupSchema} {
		name = strings.TrimPrefix(name, strings.ToLower(id)+":")
	}
	name, hasPrefix := strings.CutPrefix(name, extension+":")
	keys := strings.Split(name, ".")
	if _, inExtension := userKind.extension.Attributes.ContainsAttribute(keys[0]); hasPrefix || inExtension {
		return append([]string{extension}, keys...)
	}
	return keys
}

func (p projection) isWhole() bool { return p.only == nil && p.excluded == nil }

// within returns what is wanted of an attribute's parts, and whether any of it is.
func (p projection) within(name string) (inner projection, wanted bool) {
	below := func(paths [][]string) (rest [][]string, whole bool) {
		for _, path := range paths {
			if strings.EqualFold(path[0], name) {
				rest = append(rest, path[1:])
			}
		}
		if slices.ContainsFunc(rest, func(path []string) bool { return len(path) == 0 }) {
			return nil, true
		}
		return rest, false
	}
	only, asked := below(p.only)
	excluded, dropped := below(p.excluded)
	return projection{only, excluded}, !dropped && (p.only == nil || asked || only != nil)
}

func (p projection) has(name string) bool {
	_, wanted := p.within(name)
	return wanted
}

// apply returns a copy of a resource with what is wanted of it, which always includes the id.
func (p projection) apply(d document) document {
	shown := p.ofObject(d)
	shown["id"] = d["id"]
	return shown
}

func (p projection) ofObject(object document) document {
	shown := make(document, len(object))
	for name, value := range object {
		if inner, wanted := p.within(name); wanted && inner.isWhole() {
			shown[name] = value
		} else if wanted {
			if part, empty := prune(inner.ofValue(value)); !empty {
				shown[name] = part
			}
		}
	}
	return shown
}

func (p projection) ofValue(value any) any {
	switch value := value.(type) {
	case document:
		return p.ofObject(value)
	case []any:
		items := make([]any, len(value))
		for i, item := range value {
			items[i] = p.ofValue(item)
		}
		return items
	}
	return value
}
