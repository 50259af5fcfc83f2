package policy

import (
	"math"
	"slices"
	"sync"

	"bailiwick/internal/base/timestamp"
)

// The two horizons besides "now" at which rights are read.
const (
	// forGood leaves out whatever expires: the rights that can be handed on.
	forGood timestamp.Time = math.MaxInt64
	// evenDormant takes in whatever has expired or was deleted, and could come back.
	evenDormant timestamp.Time = math.MinInt64
)

// rights is what one user has, counting what outlasts the horizon. A nil user is anonymous.
type rights struct {
	snapshot *Snapshot
	user     *User
	horizon  timestamp.Time

	managesAll bool
	managed    forest

	reachOnce   sync.Once
	reachesAll  bool
	reachTrees  forest
	reachJoined []int
}

func (s *Snapshot) rightsOf(user *User, horizon timestamp.Time) *rights {
	return new(rights).of(s, user, horizon)
}

func (r *rights) of(s *Snapshot, user *User, horizon timestamp.Time) *rights {
	r.snapshot, r.user, r.horizon = s, user, horizon
	if user != nil {
		r.managesAll = r.has(ManageAllGroups)
		r.managed.snapshot, r.managed.tops = s, user.Managed
	}
	return r
}

func (r *rights) superAdmin() bool { return r.user != nil && r.user.SuperAdmin }

// sources yields each set of grants that applies: direct, by role, and by being who one is.
func (r *rights) sources(yield func(roleKey string, grants Grants) bool) {
	if r.user != nil {
		if !yield("", r.user.Permissions) {
			return
		}
		for _, assignment := range r.user.Roles {
			role := r.snapshot.Role(assignment.RoleID)
			if role != nil && assignment.ExpiresAt.Outlasts(r.horizon) && !yield(role.Key, role.Permissions) {
				return
			}
		}
		if !yield(AuthenticatedRole, r.snapshot.authenticated) {
			return
		}
	}
	yield(AnonymousRole, r.snapshot.anonymous)
}

// level ignores whether the permission's module is deleted, so that rights which would come back
// with the module still compare.
func (r *rights) level(key string) Level {
	if r.superAdmin() {
		return FullControl
	}
	highest := None
	for _, grants := range r.sources {
		highest = max(highest, grants.level(key))
	}
	return highest
}

func (g Grants) level(key string) Level {
	if key == AdminAccess {
		for other := range g {
			if isAdminPermission(other) {
				return Set
			}
		}
	}
	return g[key]
}

func (r *rights) has(key string) bool { return r.level(key) > None }

// accesses ignores whether the module is deleted, for the same reason as level.
func (r *rights) accesses(module *Module) bool {
	if module.openToAll() || r.has(AccessAllModules) {
		return true
	}
	if r.user == nil {
		return false
	}
	if allowed, overridden := r.user.Overrides[module.ID]; overridden {
		return allowed
	}
	profile := r.snapshot.Profile(r.user.ProfileID)
	if profile != nil && (profile.DeletedAt == 0 || r.horizon == evenDormant) && slices.Contains(profile.Modules, module.ID) {
		return true
	}
	return module.Key == adminModule && (r.has(AdminAccess) || r.user.Clearance.At(r.horizon) >= ExecutiveClearance)
}

func (r *rights) groupInScope(id int) bool { return r.managesAll || r.managed.contains(id) }

// scopeOver says whether user is in scope at now, and when that ends; zero is never.
func (r *rights) scopeOver(user *User, now timestamp.Time) (inScope bool, until timestamp.Time) {
	if r.managesAll {
		return true, 0
	}
	for _, m := range user.Memberships {
		counts := m.Kind == Assigned && m.ActiveAt(now) && (user.Deleted || r.snapshot.groupIsLive(m.GroupID))
		if counts && r.managed.contains(m.GroupID) {
			if m.ExpiresAt == 0 {
				return true, 0
			}
			inScope, until = true, max(until, m.ExpiresAt)
		}
	}
	return inScope, until
}

// groupInReach ignores whether the group is deleted.
func (r *rights) groupInReach(id int) bool {
	return r.subtreeInReach(id) || slices.Contains(r.reachJoined, id)
}

func (r *rights) subtreeInReach(id int) bool {
	r.reachOnce.Do(r.findReach)
	return r.reachesAll || r.reachTrees.contains(id)
}

func (r *rights) findReach() {
	r.reachTrees.snapshot = r.snapshot
	if r.user == nil {
		return
	}
	r.reachesAll = r.has(ReachEverybody)
	r.reachTrees.tops = slices.Clone(r.user.Reachable)
	for _, m := range r.user.Memberships {
		switch group := r.snapshot.Group(m.GroupID); {
		case group == nil || !group.GivesReach || !m.ActiveAt(r.horizon):
		case m.Kind == Assigned:
			r.reachTrees.tops = append(r.reachTrees.tops, m.GroupID)
		default:
			r.reachJoined = append(r.reachJoined, m.GroupID)
		}
	}
}
