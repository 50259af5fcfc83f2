package scim

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	scimerrors "github.com/elimity-com/scim/errors"

	"bailiwick/internal/base/rawjson"
)

// This file turns the PATCH operations that directories really send into the one form that the library accepts.

type operation struct {
	Op    string `json:"op"`
	Path  string `json:"path"`
	Value any    `json:"value"`
}

// normalizePatch returns no body for a request that names nothing that is kept here.
func (k kind) normalizePatch(body []byte) ([]byte, error) {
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
		flat = append(flat, k.flatten(op)...)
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
func (k kind) flatten(op operation) (flat []operation) {
	attributes, isObject := op.Value.(document)
	if strings.EqualFold(op.Path, k.core.ID) && isObject {
		op.Path = ""
	}
	isExtension := op.Path != "" && strings.EqualFold(op.Path, k.extension.ID)
	switch {
	case isExtension && !isObject:
		for _, attribute := range k.extension.Attributes {
			flat = append(flat, k.flatten(operation{op.Op, k.extension.ID + ":" + attribute.Name(), nil})...)
		}
	case isExtension || op.Path == "":
		for _, name := range slices.Sorted(maps.Keys(attributes)) {
			path := name
			if isExtension {
				path = k.extension.ID + ":" + name
			}
			if !slices.Contains([]string{"", "id", "schemas", "meta", "groups"}, strings.ToLower(name)) {
				flat = append(flat, k.flatten(operation{op.Op, path, attributes[name]})...)
			}
		}
	case k.isInOtherExtension(op.Path):
	default:
		clears := op.Value == nil && strings.EqualFold(op.Op, "replace")
		if isManager(op.Path) && op.Value != nil {
			op.Value = asManager(op.Value)
			clears = op.Value == nil
		}
		if op.Path = k.qualified(op.Path); clears {
			op.Op = "remove"
		}
		flat = []operation{op}
	}
	return flat
}

// isInOtherExtension reports whether a path is one to ignore, as it would be in a whole resource. A slip in the name
// of a known schema is not, since it could hide a deactivation.
func (k kind) isInOtherExtension(path string) bool {
	uri, _, _ := strings.Cut(strings.ToLower(path), "[")
	isKnown := strings.Contains(uri, ":core:") || k.extension.ID != "" && strings.HasPrefix(uri, strings.ToLower(k.extension.ID))
	return strings.HasPrefix(uri, "urn:") && !isKnown
}

// qualified spells a path's schema as the library needs it: in the right case, and always for the extension.
func (k kind) qualified(path string) string {
	for _, id := range []string{k.core.ID, k.extension.ID} {
		if id != "" && len(path) > len(id) && strings.EqualFold(path[:len(id)+1], id+":") {
			return id + path[len(id):]
		}
	}
	name, _, _ := strings.Cut(path, ".")
	if _, inExtension := k.extension.Attributes.ContainsAttribute(name); inExtension {
		return k.extension.ID + ":" + path
	}
	return path
}
