package model

import (
	"slices"
)

// path is a resource and all above it.
func (w *world) path(r *resource) (path []*resource) {
	for ; r.exists; r = w.resources.get(r.parent) {
		path = append(path, r)
	}
	return path
}

// groupOf is the group that a resource lies within: its own, or the nearest above.
func (w *world) groupOf(r *resource) string {
	for _, above := range w.path(r) {
		if above.group != "" {
			return above.group
		}
	}
	return ""
}

// subtree is a resource and all below it.
func (w *world) subtree(top *resource) []*resource {
	return each(w.resources.ids(func(r *resource) bool { return slices.Contains(w.path(r), top) }), w.resources.get)
}

// keysAt lists the keys that count at a resource, of the holders that match.
func (r rights) keysAt(at *resource, holder func(string) bool) (found []contentKey) {
	for _, above := range r.path(at) {
		for id, key := range above.keys {
			if holder(id) && r.counts(key.until) && (len(key.roles) > 0 || r.viewKeys) {
				found = append(found, key)
			}
		}
	}
	return found
}

func (r rights) isSelf(id string) bool { return r.exists && id == r.id }

func (r rights) hasKeyRole(at *resource, holder func(string) bool, role string) bool {
	return slices.ContainsFunc(r.keysAt(at, holder), func(key contentKey) bool { return slices.Contains(key.roles, role) })
}

func (r rights) keyAllows(at *resource, holder func(string) bool, action, kind string) bool {
	has := func(role string) bool { return r.hasKeyRole(at, holder, role) }
	writes := action == "create" || action == "edit" || action == "configure"
	reviewed := kind == "CONTRIBUTED" && r.hasKeyRole(at, func(id string) bool {
		return r.liveGroup(id) || r.users.get(id).live()
	}, "REVIEWER")
	return writes && kind == "EDITORIAL" && has("EDITOR") ||
		writes && kind == "DESIGN" && has("DESIGNER") ||
		action == "review" && kind == "CONTRIBUTED" && has("REVIEWER") ||
		action == "edit" && kind == "CONTRIBUTED" && has("OWNER") ||
		action != "edit" && (action != "review" || !reviewed) && has("ADMINISTRATOR")
}

func (r rights) granted(at *resource) (sum grant) {
	for holder, g := range at.grants {
		if r.isSelf(holder) || r.countsAsMember(holder) || r.hasRoleAt(holder, r.groupOf(at)) {
			sum = grant{true, sum.edit || g.edit, sum.delete || g.delete}
		}
	}
	return sum
}

func (r rights) byFlag(at *resource, flag string) (bool, string) {
	asOwner := r.isSelf(at.owner) && r.world.roles["owner"].permissions[flag] > 0
	if !r.modules.get(moduleOf(flag)).deleted && (r.levelAt(flag, r.groupOf(at)) > 0 || asOwner) {
		return true, "GRANTED"
	}
	return false, "PERMISSION_MISSING"
}

func (r rights) mayView(at *resource) (allowed bool, rule string) {
	if !at.exists {
		return false, "NOT_FOUND"
	}
	path, groups, level := r.path(at), keys(at.groups), r.clearanceLevel()
	if r.clearance.home != "" && r.clearance.home != path[len(path)-1].key {
		level = 0
	}
	switch {
	case r.super:
		return true, "SUPER_ADMIN"
	case r.has("content.administer"):
		return true, "GRANTED"
	case r.keptOut(r.groupOf(at)):
		return false, "TENANT_BORDER"
	case len(r.keysAt(at, r.isSelf)) > 0:
		return true, "KEY"
	case at.clearance > level:
		return false, "CLEARANCE"
	case len(path) > 1 && !r.views(path[1]):
		return false, "HIDDEN_PARENT"
	case len(at.grants) > 0 && !r.isSelf(at.owner):
		return r.granted(at).view, "RESOURCE_GRANT"
	case len(r.keysAt(at, r.countsAsMember)) > 0:
		return true, "KEY"
	case slices.ContainsFunc(groups, func(id string) bool { return !at.public || r.groups[id].private }):
		return r.isSelf(at.owner) || slices.ContainsFunc(groups, r.countsAsMember), "AUDIENCE"
	}
	return r.byFlag(at, at.kind+".view")
}

func (r rights) views(at *resource) bool {
	allowed, _ := r.mayView(at)
	return allowed
}

// may decides any action. kind is the resource's type, or for "create" the new child's.
func (r rights) may(at *resource, action, kind string) (allowed bool, rule string) {
	if allowed, rule = r.mayView(at); !allowed || action == "view" || r.has("content.administer") {
		return allowed, rule
	}
	switch {
	case r.keyAllows(at, r.isSelf, action, r.types[kind]):
		return true, "KEY"
	case (action == "edit" || action == "delete") && len(at.grants) > 0 && !r.isSelf(at.owner):
		return action == "edit" && r.granted(at).edit || action == "delete" && r.granted(at).delete, "RESOURCE_GRANT"
	case r.keyAllows(at, r.countsAsMember, action, r.types[kind]):
		return true, "KEY"
	case action == "edit" && slices.ContainsFunc(keys(at.groups), func(id string) bool {
		return r.groups[id].membersCanEdit && r.countsAsMember(id)
	}):
		return true, "AUDIENCE"
	}
	return r.byFlag(at, kind+"."+action)
}

func (r rights) can(at *resource, action string) bool {
	allowed, _ := r.may(at, action, at.kind)
	return allowed
}
