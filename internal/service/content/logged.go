package content

import (
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
)

// changesOf gives the log's values. A zero item stands for before a creation, or after a deletion.
func changesOf(s *snapshot.Snapshot, old, next item) (changes audit.Changes) {
	ref := func(kind ids.Kind, n int32) string {
		if n == 0 {
			return ""
		}
		return kind.Format(int(n))
	}
	differ := func(field string, differs bool, value func(item) any) {
		if differs {
			changes.Compare(field, value(old), value(next))
		}
	}
	differ("key", old.Key != next.Key, func(it item) any { return it.Key })
	differ("type", old.TypeID != next.TypeID, func(it item) any {
		if it.TypeID == 0 {
			return nil
		}
		return s.TypeOf(&it.Resource).Key
	})
	differ("title", old.title != next.title, func(it item) any { return it.title })
	differ("url", old.url != next.url, func(it item) any { return it.url })
	differ("parent", old.ParentID != next.ParentID, func(it item) any { return ref(ids.Resource, it.ParentID) })
	differ("owner", old.OwnerID != next.OwnerID, func(it item) any { return ref(ids.User, it.OwnerID) })
	differ("clearance", old.Clearance != next.Clearance, func(it item) any { return it.Clearance })
	differ("public", old.Public != next.Public, func(it item) any { return it.Public })
	differ("createdAt", old.CreatedAt != next.CreatedAt && old.Key == next.Key, func(it item) any { return it.CreatedAt })
	shared := old.Sharing != next.Sharing
	differ("groups", shared, func(it item) any { return ids.Group.FormatAll(it.Shared().Groups) })
	differ("grants", shared, func(it item) any {
		list := []map[string]any{}
		for _, g := range it.Shared().Grants {
			list = append(list, map[string]any{"holder": holderID(g.Holder), "view": true, "edit": g.Edit, "delete": g.Delete})
		}
		return list
	})
	differ("contentKeys", shared, func(it item) any {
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
