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
	return r.missingGrant(grants, anyPermission)
}

func anyPermission(string) bool { return true }

func (r *Rights) missingGrant(grants snapshot.Grants, counts func(key string) bool) string {
	// The lowest key is named, so that the same question always gets the same reason.
	missing := ""
	for key, level := range grants {
		if (missing == "" || key < missing) && counts(key) && r.Level(key) < level {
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
	return phraseIf(!sliceutil.All(moduleIDs, func(id int) bool { return r.Accesses(r.snap.Module(id)) }), "access to a module")
}

// LacksScope compares scope.
func (r *Rights) LacksScope(groupIDs []int) string {
	return phraseIf(!sliceutil.All(groupIDs, r.GroupInScope), "scope over a group")
}

// LacksReach compares whole subtrees, as a reachable group brings all below it and a joined one does not.
func (r *Rights) LacksReach(groupIDs []int) string {
	held := func(id int) bool { return r.GroupInScope(id) || r.subtreeInReach(id) }
	return phraseIf(!sliceutil.All(groupIDs, held), "reach into a group")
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

// LacksRightsOf compares with what target has or could get back: their admin permissions, scope and
// bypasses, and with everything also the rest.
func (r *Rights) LacksRightsOf(target *snapshot.User, everything bool) string {
	counts := snapshot.IsAdminPermission
	if everything {
		counts = anyPermission
	}
	has := Of(r.snap, target, IncludingExpired)
	lacked := []string{r.LacksScope(target.Managed), r.LacksBypasses(has.Bypasses())}
	for _, grants := range has.sources {
		lacked = append(lacked, r.missingGrant(grants, counts))
	}
	if everything {
		lacked = append(lacked, r.LacksReach(target.Reachable), r.LacksClearance(target.Clearance), r.LacksModules(has.givenModules()))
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
