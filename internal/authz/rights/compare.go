package rights

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

// Each Lacks… method names the first thing that is not held, as a phrase for a refusal. It returns ""
// if all is held.

// LacksGrants compares permissions.
func (r *Rights) LacksGrants(grants snapshot.Grants) string {
	return r.missingGrant(grants, anyPermission, r.Level)
}

// LacksGrantsAt compares the permissions that count within a group, at that group. For zero it is LacksGrants.
func (r *Rights) LacksGrantsAt(grants snapshot.Grants, groupID int) string {
	if groupID == 0 {
		return r.LacksGrants(grants)
	}
	return r.missingGrant(grants, snapshot.CountsWithinGroup, r.levelsAt(groupID))
}

func (r *Rights) levelsAt(groupID int) func(string) snapshot.Level {
	return func(key string) snapshot.Level { return r.LevelAt(key, groupID) }
}

func anyPermission(string) bool { return true }

func (r *Rights) missingGrant(grants snapshot.Grants, counts func(key string) bool, held func(key string) snapshot.Level) string {
	// The lowest key is named, so that the same question always gets the same reason.
	missing := ""
	for key, level := range grants {
		if (missing == "" || key < missing) && counts(key) && held(key) < level {
			missing = key
		}
	}
	if missing == "" {
		return ""
	}
	return DescribePermission(r.snap, missing, grants[missing])
}

// DescribePermission names a permission in a sentence, with its level if it has levels.
func DescribePermission(snap *snapshot.Snapshot, key string, level snapshot.Level) string {
	if permission, _ := snap.Permission(key); permission.Kind == snapshot.LevelKind {
		return "the permission " + key + " at " + level.String()
	}
	return "the permission " + key
}

// LacksModules compares access to modules.
func (r *Rights) LacksModules(moduleIDs []int) string {
	return phraseIf(!sliceutil.All(moduleIDs, func(id int) bool { return r.hasOwnAccess(r.snap.Module(id)) }), "access to a module")
}

// LacksScope compares scope.
func (r *Rights) LacksScope(groupIDs []int) string {
	return phraseIf(!sliceutil.All(groupIDs, r.GroupInScope), "scope over a group")
}

// LacksReach compares whole subtrees, as a reachable group brings all below it and a joined one does not.
func (r *Rights) LacksReach(groupIDs []int) string {
	held := func(id int) bool { return r.GroupInScope(id) || r.hasOwnReach(id) || r.AdministersWithin(id) }
	return phraseIf(!sliceutil.All(groupIDs, held), "reach into a group")
}

// hasOwnReach leaves out a guest's reach. Given to people at home, it would outlast the stay where the host cannot take it back.
func (r *Rights) hasOwnReach(id int) bool {
	covers := func(top int) bool { return r.snap.GroupIsWithin(id, top) }
	return r.subtreeInReach(id) && (r.reachesAll || slices.ContainsFunc(r.user.Reachable, covers) ||
		slices.ContainsFunc(r.user.Memberships, func(m snapshot.Membership) bool {
			return m.Kind == snapshot.Assigned && m.ActiveAt(r.horizon) && covers(m.GroupID) && r.snap.Group(m.GroupID).GivesReach
		}))
}

// LacksClearance compares a clearance's level and home site.
func (r *Rights) LacksClearance(c snapshot.Clearance) string {
	if home := r.user.Clearance.HomeSiteID; home != 0 && c.HomeSiteID != home {
		return "a clearance that counts beyond the caller's home site"
	}
	return phraseIf(r.GrantableClearance() < c.Level, "clearance "+strconv.Itoa(c.Level))
}

// LacksBypasses compares bypasses.
func (r *Rights) LacksBypasses(wanted snapshot.Protections) string {
	return phraseIf(wanted&^r.Bypasses() != 0, "a bypass")
}

// Depth says how much of an account is compared.
type Depth uint8

const (
	// Rank is its admin permissions, scope and bypasses.
	Rank Depth = iota
	// RankAndReach adds what lets it see or share beyond a branch: content.administer, and its reach.
	RankAndReach
	// Everything adds its other permissions, its clearance and its modules.
	Everything
)

// LacksRightsOf compares place by place with another's rights, which should include the expired.
func (r *Rights) LacksRightsOf(has *Rights, depth Depth) string {
	siteWide, placed := anyPermission, func(key string) bool { return snapshot.CountsWithinGroup(key) && key != snapshot.AdminAccess }
	if depth < Everything {
		placed, siteWide = snapshot.IsBranchPermission, func(key string) bool {
			if key == snapshot.AdminAccess {
				return !r.HasAnywhere(key) // it allows nothing by itself
			}
			return snapshot.IsAdminPermission(key) || depth == RankAndReach && (key == snapshot.AdministerContent || key == snapshot.ReachEverybody)
		}
	}
	lacked := []string{r.LacksScope(has.user.Managed), r.LacksBypasses(has.Bypasses())}
	for source := range has.sources {
		lacked = append(lacked, r.missingGrant(source.grants, siteWide, r.Level))
	}
	for _, h := range has.holdings {
		// This names no permission, as the role may lie where the caller sees nothing.
		isLacked := h.Within != 0 && r.missingGrant(h.Role.Permissions, placed, r.levelsAt(h.Within)) != ""
		lacked = append(lacked, phraseIf(isLacked, "a role within a group"))
	}
	if depth >= RankAndReach {
		lacked = append(lacked, r.LacksReach(has.user.Reachable))
	}
	if depth == Everything {
		lacked = append(lacked, r.LacksClearance(has.user.Clearance), r.LacksModules(has.givenModules()))
	}
	return cmp.Or(lacked...)
}

// givenModules lists the modules of the user's profile and overrides, even deleted ones.
func (r *Rights) givenModules() []int {
	given := slices.DeleteFunc(slices.Collect(maps.Keys(r.user.Overrides)), func(id int) bool { return !r.user.Overrides[id] })
	if profile := r.snap.Profile(r.user.ProfileID); profile != nil {
		given = append(given, profile.Modules...)
	}
	return given
}

func phraseIf(lacking bool, phrase string) string {
	if lacking {
		return phrase
	}
	return ""
}

// AdministersWithin reports whether a role within a group lets the user decide who is in this one, as scope does.
func (r *Rights) AdministersWithin(groupID int) bool {
	return max(r.LevelWithin(snapshot.AdminUsers, groupID), r.LevelWithin(snapshot.AdminGroups, groupID)) >= snapshot.EditOnly
}
