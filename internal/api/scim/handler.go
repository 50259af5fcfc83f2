package scim

import (
	"context"
	"net/http"
	"strings"
	"time"

	library "github.com/elimity-com/scim"
	"github.com/elimity-com/scim/schema"
	"github.com/scim2/filter-parser/v2"

	"bailiwick/internal/authz/policy"
)

// document is a resource, or a complex value in it, under the schema's spelling of each name.
type document = map[string]any

// edit makes a resource's next document from its present one.
type edit func(present document) (document, error)

// collection is the users or the groups. Its documents hold id, externalId and meta too.
type collection interface {
	create(ctx context.Context, actor *policy.Actor, d document, want projection) (document, error)
	get(ctx context.Context, actor *policy.Actor, id string, want projection) (document, error)
	list(ctx context.Context, actor *policy.Actor, q query) (page []document, total int, err error)
	// change may return nil if it has no wish to show the result.
	change(ctx context.Context, actor *policy.Actor, id string, password *string, e edit, want *projection) (document, error)
	delete(ctx context.Context, actor *policy.Actor, id string) error
}

// query is a request for a page of a list.
type query struct {
	matches      matcher
	filter       filter.Expression
	offset, size int
	want         projection
}

func (k kind) queryOf(r *http.Request, params library.ListRequestParams) (q query, err error) {
	q = query{filter: callOf(r).filter, offset: params.StartIndex - 1, size: params.Count, want: projectionOf(r)}
	if q.filter != nil {
		q.matches, err = k.compile(q.filter)
	}
	return q, err
}

// cut returns the part of a whole list that the page holds.
func cut[T any](q query, all []T) []T {
	from := min(q.offset, len(all))
	return all[from:min(from+q.size, len(all))]
}

// handler adapts a collection to the library.
type handler struct {
	collection
	kind kind
}

func answer(r *http.Request, want projection, d document, err error) (library.Resource, error) {
	if callOf(r).failure = err; err != nil || d == nil {
		return library.Resource{}, err
	}
	resource := library.Resource{ID: d["id"].(string), Attributes: want.apply(d)}
	meta, _ := d["meta"].(document)
	if created, has := meta["created"].(time.Time); has {
		resource.Meta.Created = &created
	}
	if modified, has := meta["lastModified"].(time.Time); has {
		resource.Meta.LastModified = &modified
	}
	return resource, nil
}

func (h handler) Create(r *http.Request, attributes library.ResourceAttributes) (library.Resource, error) {
	want := projectionOf(r)
	d, err := h.create(r.Context(), callOf(r).actor, attributes, want)
	return answer(r, want, d, err)
}

func (h handler) Get(r *http.Request, id string) (library.Resource, error) {
	want := projectionOf(r)
	d, err := h.get(r.Context(), callOf(r).actor, id, want)
	return answer(r, want, d, err)
}

func (h handler) Replace(r *http.Request, id string, attributes library.ResourceAttributes) (library.Resource, error) {
	want, replace := projectionOf(r), func(document) (document, error) { return attributes, nil }
	d, err := h.change(r.Context(), callOf(r).actor, id, passwordIn(attributes), replace, &want)
	return answer(r, want, d, err)
}

func (h handler) Patch(r *http.Request, id string, operations []library.PatchOperation) (library.Resource, error) {
	want, password := projectionOf(r), (*string)(nil)
	for _, op := range operations {
		if value, isText := op.Value.(string); isText && strings.EqualFold(op.Path.AttributePath.AttributeName, "password") {
			password = &value
		}
	}
	// A group's members may be many, so it is sent back only to a client that asks for some of it.
	shown := &want
	if h.kind.core.ID == schema.GroupSchema && want.isWhole() {
		shown = nil
	}
	d, err := h.change(r.Context(), callOf(r).actor, id, password, func(d document) (document, error) {
		return d, h.kind.patch(d, operations)
	}, shown)
	return answer(r, want, d, err)
}

func (h handler) Delete(r *http.Request, id string) error {
	callOf(r).failure = h.delete(r.Context(), callOf(r).actor, id)
	return callOf(r).failure
}

func (h handler) GetAll(r *http.Request, params library.ListRequestParams) (page library.Page, err error) {
	q, err := h.kind.queryOf(r, params)
	var found []document
	if err == nil {
		found, page.TotalResults, err = h.list(r.Context(), callOf(r).actor, q)
	}
	page.Resources = make([]library.Resource, len(found))
	for i, d := range found {
		page.Resources[i], _ = answer(r, q.want, d, nil)
	}
	callOf(r).failure = err
	return page, err
}

func passwordIn(d document) *string {
	if value := textIn(d, "password"); value != "" {
		return &value
	}
	return nil
}

func textIn(d document, name string) string {
	value, _ := d[name].(string)
	return value
}

// itemsIn returns the complex values of a list.
func itemsIn(d document, name string) (items []document) {
	list, _ := d[name].([]any)
	for _, item := range list {
		if complexValue, ok := item.(document); ok {
			items = append(items, complexValue)
		}
	}
	return items
}
