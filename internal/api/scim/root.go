package scim

import (
	"net/http"
	"slices"

	library "github.com/elimity-com/scim"
	"github.com/elimity-com/scim/schema"
)

// rootQuery lists users and then groups, for a query at the server's root (RFC 7644, section 3.4.2.1).
type rootQuery struct {
	base  string
	types []library.ResourceType
}

// eitherKind has the attributes of both, so that a filter finds no value where a resource lacks one.
var eitherKind = kind{
	schema.Schema{ID: userKind.core.ID, Attributes: slices.Concat(userKind.core.Attributes, groupKind.core.Attributes)},
	userKind.extension,
}

func (root rootQuery) GetAll(r *http.Request, params library.ListRequestParams) (library.Page, error) {
	page, err := root.page(r, params)
	callOf(r).failure = err
	return page, err
}

func (root rootQuery) page(r *http.Request, params library.ListRequestParams) (library.Page, error) {
	page := library.Page{Resources: []library.Resource{}}
	q, err := eitherKind.queryOf(r, params)
	if err != nil {
		return page, err
	}
	for _, resourceType := range root.types {
		h := resourceType.Handler.(handler)
		found, total, err := h.list(r.Context(), callOf(r).actor, q)
		if err != nil {
			return page, err
		}
		for _, d := range found {
			// Here the library does not know a resource's type, so it adds neither of these.
			resource, _ := answer(r, q.want, d, nil)
			resource.Attributes["schemas"] = h.kind.schemasOf(resource.Attributes)
			resource.Attributes["meta"] = document{
				"resourceType": resourceType.Name, "location": root.base + resourceType.Endpoint + "/" + resource.ID,
			}
			page.Resources = append(page.Resources, resource)
		}
		page.TotalResults += total
		q.offset, q.size = max(q.offset-total, 0), q.size-len(found)
	}
	return page, nil
}

func (k kind) schemasOf(d document) []string {
	if d[k.extension.ID] != nil {
		return []string{k.core.ID, k.extension.ID}
	}
	return []string{k.core.ID}
}
