package change

import (
	"context"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// SaveResource changes a resource, or creates it if before is the zero value. It returns the resource's
// id, and whether it differs.
func (e *Edit) SaveResource(ctx context.Context, before, next db.Resource) (id int, differs bool, err error) {
	id, changes := int(before.ID), resourceChanges(e.Actor.Snapshot, before, next)
	if len(changes) == 0 {
		return id, false, nil
	}
	var existing *db.Resource
	if id != 0 {
		existing = &before
	} else if id, err = e.nextID(ctx, ids.Resource); err != nil {
		return 0, false, err
	}
	next.ID, next.Version, next.Key = int32(id), before.Version+1, strings.Clone(next.Key)
	recordFact(e, &e.facts.Resources, &e.pending.Resources, ids.Resource.Ref(id), existing, &next)
	e.log(ids.Resource.Ref(id), changes)
	return id, true, nil
}

// DeleteResource deletes a resource and all below it, permanently. Each gets an entry in the log.
func (e *Edit) DeleteResource(ctx context.Context, top db.Resource) error {
	snap := e.Actor.Snapshot
	belowIDs := sliceutil.Map(snap.Below(&top.Resource), func(r *snapshot.Resource) int { return int(r.ID) })
	below, err := e.ReadResources(ctx, belowIDs)
	if err != nil {
		return err
	}
	recordFact(e, &e.facts.Resources, &e.pending.Resources, ids.Resource.Ref(int(top.ID)), &top, nil)
	e.log(ids.Resource.Ref(int(top.ID)), resourceChanges(snap, top, db.Resource{}))
	for _, id := range belowIDs {
		gone := below[id]
		var changes audit.Changes
		changes.Compare("key", gone.Key, nil)
		changes.Compare("title", gone.Title, nil)
		recordFact(e, &e.facts.Resources, &e.pending.Resources, ids.Resource.Ref(id), &gone, nil)
		e.log(ids.Resource.Ref(id), changes)
	}
	return nil
}

// resourceChanges gives the log's values. A zero resource stands for before a creation, or after a deletion.
func resourceChanges(s *snapshot.Snapshot, old, next db.Resource) (changes audit.Changes) {
	ref := func(kind ids.Kind, n int32) string {
		if n == 0 {
			return ""
		}
		return kind.Format(int(n))
	}
	differ := func(field string, differs bool, value func(db.Resource) any) {
		if differs {
			changes.Compare(field, value(old), value(next))
		}
	}
	differ("key", old.Key != next.Key, func(it db.Resource) any { return it.Key })
	differ("type", old.TypeID != next.TypeID, func(it db.Resource) any {
		if it.TypeID == 0 {
			return nil
		}
		return s.TypeOf(&it.Resource).Key
	})
	differ("title", old.Title != next.Title, func(it db.Resource) any { return it.Title })
	differ("url", old.URL != next.URL, func(it db.Resource) any { return it.URL })
	differ("parent", old.ParentID != next.ParentID, func(it db.Resource) any { return ref(ids.Resource, it.ParentID) })
	differ("owner", old.OwnerID != next.OwnerID, func(it db.Resource) any { return ref(ids.User, it.OwnerID) })
	differ("within", old.WithinID != next.WithinID, func(it db.Resource) any { return ref(ids.Group, it.WithinID) })
	differ("clearance", old.Clearance != next.Clearance, func(it db.Resource) any { return it.Clearance })
	differ("public", old.Public != next.Public, func(it db.Resource) any { return it.Public })
	differ("createdAt", old.CreatedAt != next.CreatedAt && old.Key == next.Key, func(it db.Resource) any { return it.CreatedAt })
	shared := old.Sharing != next.Sharing
	differ("groups", shared, func(it db.Resource) any { return ids.Group.FormatAll(it.Shared().Groups) })
	differ("grants", shared, func(it db.Resource) any {
		list := []map[string]any{}
		for _, g := range it.Shared().Grants {
			list = append(list, map[string]any{"holder": holderID(g.Holder), "view": true, "edit": g.Edit, "delete": g.Delete})
		}
		return list
	})
	differ("contentKeys", shared, func(it db.Resource) any {
		list := []map[string]any{}
		for _, key := range it.Shared().Keys {
			list = append(list, map[string]any{"holder": holderID(key.Holder), "roles": key.Roles.Names(), "expiresAt": key.ExpiresAt})
		}
		return list
	})
	return changes
}

func holderID(h snapshot.Holder) string {
	switch {
	case h.GroupID != 0:
		return ids.Group.Format(h.GroupID)
	case h.RoleID != 0:
		return ids.Role.Format(h.RoleID)
	}
	return ids.User.Format(h.UserID)
}
