package scim

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/service/scimsync"
)

type groups struct {
	service *scimsync.Service
	base    string
}

func groupDocument(g scimsync.Group) document {
	d := document{
		"id": g.ID, "displayName": g.Name, "meta": document{"resourceType": "Group", "created": g.CreatedAt.Std().Truncate(time.Second)},
	}
	if g.ExternalID != "" {
		d["externalId"] = g.ExternalID
	}
	members := make([]any, len(g.MemberIDs))
	for i, id := range g.MemberIDs {
		members[i] = document{"value": id, "type": "User"}
	}
	d["members"] = members
	return d
}

func groupDraft(d document) scimsync.GroupDraft {
	draft := scimsync.GroupDraft{Name: textIn(d, "displayName"), ExternalID: textIn(d, "externalId")}
	for _, member := range itemsIn(d, "members") {
		draft.MemberIDs = append(draft.MemberIDs, textIn(member, "value"))
	}
	return draft
}

// shown reads the members only if they are wanted.
func (c groups) shown(ctx context.Context, actor *policy.Actor, g scimsync.Group, want projection) (document, error) {
	if !want.has("members") {
		return groupDocument(g), nil
	}
	g = g.WithMembers(actor)
	d := groupDocument(g)
	logins, err := c.service.Logins(ctx, actor, g.MemberIDs)
	for _, member := range itemsIn(d, "members") {
		id := textIn(member, "value")
		member["display"], member["$ref"] = logins[id], c.base+"/Users/"+id
	}
	return d, err
}

func (c groups) get(ctx context.Context, actor *policy.Actor, id string, want projection) (document, error) {
	g, err := c.service.Group(ctx, actor, id)
	if err != nil {
		return nil, err
	}
	return c.shown(ctx, actor, g, want)
}

func (c groups) create(ctx context.Context, actor *policy.Actor, d document, want projection) (document, error) {
	id, actor, err := c.service.CreateGroup(ctx, actor, groupDraft(d))
	if err != nil {
		return nil, err
	}
	return c.get(ctx, actor, id, want)
}

func (c groups) change(ctx context.Context, actor *policy.Actor, id string, _ *string, e edit, want *projection) (document, error) {
	actor, err := c.service.ChangeGroup(ctx, actor, id, func(g scimsync.Group) (scimsync.GroupDraft, error) {
		d, err := e(groupDocument(g))
		return groupDraft(d), err
	})
	if err != nil || want == nil {
		return nil, err
	}
	return c.get(ctx, actor, id, *want)
}

func (c groups) delete(ctx context.Context, actor *policy.Actor, id string) error {
	return c.service.DeleteGroup(ctx, actor, id)
}

func (c groups) list(ctx context.Context, actor *policy.Actor, q query) (page []document, total int, err error) {
	var only []string
	if id := textIn(equalities(q.filter), "id"); id != "" {
		only = []string{id}
	}
	found, err := c.service.Groups(ctx, actor, only...)
	if q.matches != nil {
		byMembers := strings.Contains(strings.ToLower(fmt.Sprint(q.filter)), "members")
		found = slices.DeleteFunc(found, func(g scimsync.Group) bool {
			if byMembers && err == nil {
				var d document
				d, err = c.shown(ctx, actor, g, projection{})
				return !q.matches(d)
			}
			return !q.matches(groupDocument(g))
		})
	}
	for _, g := range cut(q, found) {
		if err == nil {
			page = append(page, nil)
			page[len(page)-1], err = c.shown(ctx, actor, g, q.want)
		}
	}
	if err != nil {
		return nil, 0, err
	}
	return page, len(found), nil
}
