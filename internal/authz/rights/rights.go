// Package rights works out what somebody holds: which permissions, over which groups, until when, and
// from which source. No other package reads a user's roles, so a new source of rights enters only here.
package rights

import (
	"math"
	"slices"
	"sync"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
)

// The two horizons besides "now" at which rights are read.
const (
	// PermanentOnly leaves out whatever expires. These are the rights that can be given to others.
	PermanentOnly timestamp.Time = math.MaxInt64
	// IncludingExpired takes in whatever has expired or was deleted, and could come back.
	IncludingExpired timestamp.Time = math.MinInt64
)

// Rights is what one user holds, counting only what expires after a horizon. It is safe for concurrent use.
type Rights struct {
	snap    *snapshot.Snapshot
	user    *snapshot.User
	horizon timestamp.Time

	managesAll bool
	managed    snapshot.Forest

	reachOnce   sync.Once
	reachesAll  bool
	reachTrees  snapshot.Forest
	reachJoined []int
}

// Of returns a user's rights. A nil user is anonymous.
func Of(snap *snapshot.Snapshot, user *snapshot.User, horizon timestamp.Time) *Rights {
	return new(Rights).Init(snap, user, horizon)
}

// Init is Of for a Rights that is part of a larger value.
func (r *Rights) Init(snap *snapshot.Snapshot, user *snapshot.User, horizon timestamp.Time) *Rights {
	r.snap, r.user, r.horizon = snap, user, horizon
	if user != nil {
		r.managesAll = r.Has(snapshot.ManageAllGroups)
		r.managed.Init(snap, user.Managed)
	}
	return r
}

// Snapshot returns the facts that the rights come from.
func (r *Rights) Snapshot() *snapshot.Snapshot { return r.snap }

// User returns whose rights they are, or nil for an anonymous caller.
func (r *Rights) User() *snapshot.User { return r.user }

// Counts reports whether something that expires at this time is among the rights.
func (r *Rights) Counts(expiresAt timestamp.Time) bool { return expiresAt.Outlasts(r.horizon) }

// SuperAdmin reports whether the user holds everything.
func (r *Rights) SuperAdmin() bool { return r.user != nil && r.user.SuperAdmin }

// sources yields each set of grants that applies. Those given directly have no role key.
func (r *Rights) sources(yield func(roleKey string, grants snapshot.Grants) bool) {
	if r.user != nil {
		if !yield("", r.user.Permissions) {
			return
		}
		for _, assignment := range r.user.Roles {
			role := r.snap.Role(assignment.RoleID)
			if role != nil && assignment.ExpiresAt.Outlasts(r.horizon) && !yield(role.Key, role.Permissions) {
				return
			}
		}
		if !yield(snapshot.AuthenticatedRole, r.snap.AuthenticatedGrants()) {
			return
		}
	}
	yield(snapshot.AnonymousRole, r.snap.AnonymousGrants())
}

// Level returns the highest level at which a permission is held. It ignores whether the permission's
// module is deleted, so that rights which would come back with the module still compare.
func (r *Rights) Level(key string) snapshot.Level {
	if r.SuperAdmin() {
		return snapshot.FullControl
	}
	highest := snapshot.None
	for _, grants := range r.sources {
		highest = max(highest, levelIn(grants, key))
	}
	return highest
}

// levelIn lets any admin permission imply admin.access.
func levelIn(grants snapshot.Grants, key string) snapshot.Level {
	if key == snapshot.AdminAccess {
		for other := range grants {
			if snapshot.IsAdminPermission(other) {
				return snapshot.Set
			}
		}
	}
	return grants[key]
}

// Has reports whether a permission is held at any level.
func (r *Rights) Has(key string) bool { return r.Level(key) > snapshot.None }

// OwnerLevel returns the level that the role owner adds on the resources that the user owns.
func (r *Rights) OwnerLevel(key string) snapshot.Level { return levelIn(r.snap.OwnerGrants(), key) }

// Source returns the first role that gives a permission at this level, or "" if it was given directly.
func (r *Rights) Source(key string, level snapshot.Level) (roleKey string, found bool) {
	for roleKey, grants := range r.sources {
		if levelIn(grants, key) >= level {
			return roleKey, true
		}
	}
	return "", false
}

// Accesses reports whether the user can access a module. Like Level, it ignores whether that is deleted.
func (r *Rights) Accesses(module *snapshot.Module) bool {
	if module.Key != snapshot.AdminModule && module.BuiltIn() || r.Has(snapshot.AccessAllModules) {
		return true
	}
	if r.user == nil {
		return false
	}
	if allowed, overridden := r.user.Overrides[module.ID]; overridden {
		return allowed
	}
	profile := r.snap.Profile(r.user.ProfileID)
	if profile != nil && (profile.DeletedAt == 0 || r.horizon == IncludingExpired) && slices.Contains(profile.Modules, module.ID) {
		return true
	}
	return module.Key == snapshot.AdminModule && (r.Has(snapshot.AdminAccess) || r.Clearance() >= snapshot.ExecutiveClearance)
}

// Clearance returns the user's level of clearance. An expired one falls back to the basic level.
func (r *Rights) Clearance() int {
	if r.user == nil {
		return 0
	}
	if r.Counts(r.user.Clearance.ExpiresAt) {
		return r.user.Clearance.Level
	}
	return min(r.user.Clearance.Level, snapshot.BasicClearance)
}

// GrantableClearance is the level that counts for giving and comparing.
func (r *Rights) GrantableClearance() int {
	if r.user != nil && r.Has(snapshot.AdministerContent) {
		return snapshot.TopClearance
	}
	return r.Clearance()
}
