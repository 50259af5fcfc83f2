// Package rights works out what somebody holds: which permissions, over which groups, until when, and
// from which source. No other package reads a user's roles, so a new source of rights enters only here.
package rights

import (
	"math"
	"slices"
	"sync"
	"sync/atomic"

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

	// holdings mostly fits into room, which saves each request an allocation.
	holdings []Holding
	room     [4]Holding
	// hasPlaced is set if any of them is within a group.
	hasPlaced bool
	siteWide  atomic.Pointer[Rights]

	scopesOnce sync.Once
	scopes     scopes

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
		r.findHoldings()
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

// source is a set of grants, and the role that it comes from. Those given directly have no role.
type source struct {
	Holding
	grants snapshot.Grants
}

// sources yields each set of site-wide grants.
func (r *Rights) sources(yield func(source) bool) {
	if r.user != nil {
		if !yield(source{grants: r.user.Permissions}) {
			return
		}
		for _, h := range r.holdings {
			if h.Within == 0 && !yield(source{h, h.Role.Permissions}) {
				return
			}
		}
		if role := r.snap.AuthenticatedRole(); role != nil && !yield(source{Holding{Role: role}, role.Permissions}) {
			return
		}
	}
	if role := r.snap.AnonymousRole(); role != nil {
		yield(source{Holding{Role: role}, role.Permissions})
	}
}

// Level returns the highest site-wide level of a permission. It ignores whether the permission's
// module is deleted, so that rights which would come back with the module still compare.
func (r *Rights) Level(key string) snapshot.Level {
	if r.SuperAdmin() {
		return snapshot.FullControl
	}
	highest := snapshot.None
	for source := range r.sources {
		highest = max(highest, levelIn(source.grants, key))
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

// Has reports whether a permission is held site-wide, at any level.
func (r *Rights) Has(key string) bool { return r.Level(key) > snapshot.None }

// OwnerLevel returns the level that the role owner adds on the resources that the user owns.
func (r *Rights) OwnerLevel(key string) snapshot.Level { return levelIn(r.snap.OwnerGrants(), key) }

// Source returns the first role that gives a permission site-wide at this level. It has no Role if the permission was given directly.
func (r *Rights) Source(key string, level snapshot.Level) (_ Holding, found bool) {
	for source := range r.sources {
		if levelIn(source.grants, key) >= level {
			return source.Holding, true
		}
	}
	return Holding{}, false
}

// Accesses reports whether the user can access a module. Like Level, it ignores whether that is deleted.
func (r *Rights) Accesses(module *snapshot.Module) bool {
	if r.hasOwnAccess(module) {
		return true
	}
	if r.user == nil || r.user.Override(module.ID) == snapshot.Deny {
		return false
	}
	return module.Key == snapshot.AdminModule && r.HasAnywhere(snapshot.AdminAccess) ||
		slices.ContainsFunc(r.Tenants(), func(id int) bool { return r.TenantGives(id, module) })
}

// TenantGives reports whether a tenant has bought a module.
func (r *Rights) TenantGives(tenantID int, module *snapshot.Module) bool {
	return r.profileGives(r.snap.Group(tenantID).ProfileID, module)
}

// hasOwnAccess leaves out what a tenant or a role within a group gives, which cannot be handed on.
func (r *Rights) hasOwnAccess(module *snapshot.Module) bool {
	if module.Key != snapshot.AdminModule && module.BuiltIn() || r.Has(snapshot.AccessAllModules) {
		return true
	}
	if r.user == nil {
		return false
	}
	if allowed, overridden := r.user.Overrides[module.ID]; overridden {
		return allowed
	}
	return r.profileGives(r.user.ProfileID, module) ||
		module.Key == snapshot.AdminModule && (r.Has(snapshot.AdminAccess) || r.Clearance() >= snapshot.ExecutiveClearance)
}

func (r *Rights) profileGives(profileID int, module *snapshot.Module) bool {
	profile := r.snap.Profile(profileID)
	return profile != nil && (profile.DeletedAt == 0 || r.horizon == IncludingExpired) && slices.Contains(profile.Modules, module.ID)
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
