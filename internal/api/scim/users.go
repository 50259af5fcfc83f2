package scim

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/scimsync"
)

// scannedAtOnce bounds the memory of a filter that no index serves.
const scannedAtOnce = 2000

type users struct {
	service *scimsync.Service
	base    string
}

// mainItem returns the item of a list that stands for the directory's one address or number.
func mainItem(d document, name string) document {
	items := itemsIn(d, name)
	for _, preferred := range []func(document) bool{
		func(item document) bool { return isPrimary(item) },
		func(item document) bool { return strings.EqualFold(textIn(item, "type"), "work") },
		func(document) bool { return true },
	} {
		if i := slices.IndexFunc(items, preferred); i >= 0 {
			return items[i]
		}
	}
	return nil
}

// fields pairs each of the directory's details with the place in d that holds it.
func fields(d document, details *directory.Details, visit func(holder document, name string, value *string)) {
	visit(d, "userName", &details.Login)
	visit(d, "locale", &details.Locale)
	visit(d, "timezone", &details.TimeZone)
	visit(objectIn(d, "name"), "givenName", &details.FirstName)
	visit(objectIn(d, "name"), "familyName", &details.LastName)
	for name, value := range map[string]*string{"emails": &details.Email, "phoneNumbers": &details.Phone} {
		if mainItem(d, name) == nil && *value != "" {
			d[name] = []any{document{"type": "work", "primary": true}}
		}
		if item := mainItem(d, name); item != nil {
			visit(item, "value", value)
		}
	}
}

// prune removes empty values, which mean the same as none. It reports whether value is one.
func prune(value any) (_ any, empty bool) {
	switch v := value.(type) {
	case document:
		for name, item := range v {
			if v[name], empty = prune(item); empty {
				delete(v, name)
			}
		}
		return v, len(v) == 0
	case []any:
		v = slices.DeleteFunc(v, func(item any) bool { _, empty := prune(item); return empty })
		return v, len(v) == 0
	}
	return value, value == nil || value == ""
}

func dropValueless(d document) {
	for _, name := range []string{"emails", "phoneNumbers"} {
		list, _ := d[name].([]any)
		d[name] = slices.DeleteFunc(list, func(item any) bool {
			object, _ := item.(document)
			return textIn(object, "value") == ""
		})
	}
}

// draftOf moves the details out of d, so that each is stored once. The rest is kept as it came.
func draftOf(d document) (draft scimsync.UserDraft) {
	if active, isSet := d["active"].(bool); isSet {
		draft.Active = &active
	}
	draft.ExternalID = textIn(d, "externalId")
	maps.DeleteFunc(d, func(name string, _ any) bool {
		return slices.Contains([]string{"active", "externalId", "password", "groups", "id", "meta"}, name)
	})
	dropValueless(d)
	prune(d)
	// The mark keeps the item in its list.
	fields(d, &draft.Details, func(holder document, name string, value *string) {
		if *value = textIn(holder, name); name == "value" {
			holder[name] = true
		} else {
			delete(holder, name)
		}
	})
	if _, empty := prune(d); !empty {
		draft.Document = string(rawjson.Of(d))
	}
	return draft
}

// editable is the part of a user's document that a client can write back.
func editable(u scimsync.User) document {
	d := document{}
	_ = json.Unmarshal([]byte(cmp.Or(u.Document, "{}")), &d) // draftOf wrote it
	fields(d, &u.Details, func(holder document, name string, value *string) { holder[name] = *value })
	d["externalId"] = u.ExternalID
	dropValueless(d)
	prune(d)
	return d
}

func (c users) document(u scimsync.User, err error) (document, error) {
	if err != nil {
		return nil, err
	}
	d := editable(u)
	var groups []any
	for _, g := range u.Groups {
		id := ids.Group.Format(g.ID)
		groups = append(groups, document{"value": id, "display": g.Name, "type": "direct", "$ref": c.base + "/Groups/" + id})
	}
	if groups != nil {
		d["groups"] = groups
	}
	d["id"], d["active"], d["displayName"] = u.ID, u.Active, cmp.Or(textIn(d, "displayName"), u.DisplayName())
	// Times are shown to the second, and filters must compare what is shown.
	d["meta"] = document{
		"resourceType": "User", "created": u.CreatedAt.Std().Truncate(time.Second), "lastModified": u.UpdatedAt.Std().Truncate(time.Second),
	}
	return d, nil
}

func (c users) create(ctx context.Context, actor *policy.Actor, d document, _ projection) (document, error) {
	password := passwordIn(d)
	return c.document(c.service.CreateUser(ctx, actor, draftOf(d), password))
}

func (c users) get(ctx context.Context, actor *policy.Actor, id string, _ projection) (document, error) {
	return c.document(c.service.User(ctx, actor, id))
}

func (c users) change(ctx context.Context, actor *policy.Actor, id string, password *string, e edit, _ *projection) (document, error) {
	return c.document(c.service.ChangeUser(ctx, actor, id, password, func(u scimsync.User) (scimsync.UserDraft, error) {
		d, err := e(editable(u))
		if err != nil {
			return scimsync.UserDraft{}, err
		}
		return draftOf(d), nil
	}))
}

func (c users) delete(ctx context.Context, actor *policy.Actor, id string) error {
	return c.service.DeleteUser(ctx, actor, id)
}

func (c users) list(ctx context.Context, actor *policy.Actor, q query) (page []document, total int, err error) {
	wanted := equalities(q.filter)
	candidates, err := c.service.UserIDs(ctx, actor, scimsync.Hint{
		ID: textIn(wanted, "id"), Login: textIn(wanted, "username"), ExternalID: textIn(wanted, "externalid"),
		Email: cmp.Or(textIn(wanted, "emails.value"), textIn(wanted, "emails")),
	})
	if err != nil {
		return nil, 0, err
	}
	if q.matches == nil {
		total, candidates = len(candidates), cut(q, candidates)
	}
	for batch := range slices.Chunk(candidates, scannedAtOnce) {
		read, err := c.service.Users(ctx, actor, batch)
		if err != nil {
			return nil, 0, err
		}
		for _, u := range read {
			switch d, _ := c.document(u, nil); {
			case q.matches == nil:
				page = append(page, d)
			case q.matches(d):
				if total++; total > q.offset && len(page) < q.size {
					page = append(page, d)
				}
			}
		}
	}
	return page, total, nil
}
