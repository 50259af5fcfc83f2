package scim

import (
	"slices"
	"strings"

	"github.com/elimity-com/scim/schema"
	"github.com/scim2/filter-parser/v2"
)

// kind is the schemas of a resource type.
type kind struct{ core, extension schema.Schema }

var (
	userKind  = kind{schema.CoreUserSchema(), schema.ExtensionEnterpriseUser()}
	groupKind = kind{core: schema.CoreGroupSchema()}
)

const (
	usersPath  = "/Users"
	groupsPath = "/Groups"
)

// kindAt returns the kind of the resources at a path below Prefix.
func kindAt(path string) kind {
	if strings.HasPrefix(path, groupsPath) {
		return groupKind
	}
	return userKind
}

// location is an attribute, and where a document holds it.
type location struct {
	// container is the extension's id, or empty for the top of the document.
	container string
	attribute schema.CoreAttribute
}

func (k kind) locate(path filter.AttributePath) (location, bool) {
	uri := path.URI()
	if uri == "" || strings.EqualFold(uri, k.core.ID) {
		if attribute, found := slices.Concat(k.core.Attributes, schema.CommonAttributes()).ContainsAttribute(path.AttributeName); found {
			return location{"", attribute}, true
		}
	}
	attribute, found := k.extension.Attributes.ContainsAttribute(path.AttributeName)
	return location{k.extension.ID, attribute}, found && (uri == "" || strings.EqualFold(uri, k.extension.ID))
}

// within is the kind of the items of a complex attribute.
func (l location) within() kind {
	return kind{core: schema.Schema{Attributes: l.attribute.SubAttributes()}}
}

// values returns the attribute's values in d, whether it has one or many.
func (l location) values(d document) []any {
	if l.container != "" {
		d, _ = d[l.container].(document)
	}
	switch value := d[l.attribute.Name()].(type) {
	case nil:
		return nil
	case []any:
		return value
	default:
		return []any{value}
	}
}

// holder returns the object in d that holds the attribute, which it adds if need be.
func (l location) holder(d document) document {
	if l.container == "" {
		return d
	}
	return objectIn(d, l.container)
}

func objectIn(d document, name string) document {
	object, has := d[name].(document)
	if !has {
		object = document{}
		d[name] = object
	}
	return object
}
