package main

// condition is a rule that is no refusal of its own. text quotes the source, with «» around the
// expression that wrong replaces.
type condition struct{ name, file, text, wrong string }

var conditions = []condition{
	{"expiring rights are not handed on", "policy/actor", "rightsOf(a.User, «forGood»)", "a.Now"},
	{"a target's dormant rights count", "policy/holding", "rightsOf(target, «evenDormant»)", "forGood"},
	{"the higher of two levels must be held", "policy/holding", "moved[key] = «max(level, old[key])»", "level"},
	{"taking over compares more than rank", "policy/holding", "everything := «how == byAccount && !r.has(AdminCredentials)»", "false"},
	{"a help desk compares only rank", "policy/holding", "how == byAccount && «!r.has(AdminCredentials)»", "true"},
	{
		"a token is bound by its makers", "policy/holding",
		"return «!s.rightsOf(maker, evenDormant).outrankedBy(owner, byAccount).applies()»", "true",
	},
	{"only a super-admin's token acts as one", "policy/holding", "return «maker.SuperAdmin»\n", "true"},
	{"a token keeps its makers", "policy/holding", "«slices.Clone(a.Caller.Makers)»", "nil"},
	{"joining gives no reach to hand on", "policy/holding", "«r.subtreeInReach(id)»", "r.groupInReach(id)"},
	{"an expiring role keeps no protection", "policy/protections", "a.protectionsAt(«forGood», ", "a.Now"},
	{"only user administrators bypass", "policy/protections", "if «a.userLevel >= EditOnly» {", "true"},
	{"a lost role's protections are met", "policy/protections", "lost |= «role.Protections»", "0"},
	{"a loan cannot be prolonged", "policy/users", "«until != 0 && change.ExpiresAt.Outlasts(until)»", "false"},
	{"an impersonation ends with the right", "policy/credentials", "«behind.MayImpersonate(a.Caller.UserID).Allowed»", "true"},
	{"roles expire", "policy/rights", "«assignment.ExpiresAt.Outlasts(r.horizon)»", "true"},
	{"joining puts nobody in scope", "policy/rights", "counts := «m.Kind == Assigned»", "true"},
	{"an expired membership gives no scope", "policy/rights", "«m.ActiveAt(now)»", "true"},
	{"a deleted group keeps nobody in scope", "policy/rights", "«r.snapshot.groupIsLive(m.GroupID)»", "true"},
	{"a deleted profile gives nothing", "policy/rights", "«profile.DeletedAt == 0»", "true"},
	{"an override decides", "policy/rights", "return «allowed»\n", "true"},
	{"givesReach can be off", "policy/rights", "«!group.GivesReach»", "false"},
	{"joining gives no reach below", "policy/rights", "case «m.Kind == Assigned»:", "true"},
	{"clearances expire", "policy/clearance", "«c.ExpiresAt.Outlasts(now)»", "true"},
	{"a home site binds its holder's gifts", "policy/clearance", "«home != 0 && c.HomeSiteID != home»", "false"},

	{"seeing a user takes the permission", "policy/sight", "|| «a.userLevel >= ReadOnly» && a.userInScope", "true"},
	{"seeing a user takes scope", "policy/sight", "&& «a.userInScope(user)»", "true"},
	{"seeing a contact takes reach", "policy/sight", "m.State == Member && «a.current.groupInReach(m.GroupID)»", "true"},
	{"a contact's other groups are hidden", "policy/sight", "|| «a.showsMember(user, m)»)", "true"},
	{"seeing a group takes scope", "policy/sight", "if «a.current.groupInScope(id)» &&", "true"},
	{"seeing a group takes reach", "policy/sight", "|| «a.current.groupInReach(id)»)", "true"},
	{"a role's permissions are guarded", "policy/sight", "«role != nil && a.current.hasRole(role.Key)»", "true"},
	{"profiles are hidden", "policy/sight", "«a.User.ProfileID == profile.ID»", "true"},
	{"modules are hidden", "policy/sight", "|| «a.accesses(module)»", "true"},
	{"credentials are guarded", "policy/sight", "«a.userLevel >= EditOnly» &&", "true"},
	{"system settings are guarded", "policy/sight", "«a.has(AdminSystem)»", "true"},
	{"the whole log takes every group", "policy/sight", "&& «a.current.managesAll» }", "true"},
	{"bypasses are guarded", "policy/protections", "a.Is(userID) || «a.has(AdminProtections)»", "true"},
	{"asking about somebody takes sight", "policy/checks", "«!a.has(CheckAccess) && !a.SeesUser(id)»", "false"},
	{"nobody sees with another's eyes", "policy/checks", "return «!askerSees» &&", "false"},
	{"a filter by group takes sight of it", "policy/lists", "«!a.SeesGroup(filter.ParentID)»", "false"},
	{"naming an unseen holder takes sharing", "policy/sharing", "&& «a.ask(judge, r, Share, false).Allowed»", "true"},
	{"the log's values are narrowed", "audit/redact", "return «!sees(name)»", "false"},

	{"a resource takes clearance", "policy/access", "«int(r.Clearance) > e.clearance»", "false"},
	{"a clearance counts only at home", "policy/access", "«s.abroad && r.Clearance > 0»", "false"},
	{"a hidden parent hides", "policy/access", "«!above.view.allows()»", "false"},
	{"grants shut others out", "policy/access", "case «e.boundByGrants(r)»:\n\t\ts.view", "false"},
	{"grants decide on editing", "policy/access", "&& «e.boundByGrants(r)»:", "false"},
	{"a private resource is its groups'", "policy/access", "«r.Sharing != nil && e.snapshot.isPrivate(r)»", "false"},
	{"viewing takes the type's flag", "policy/access", "«e.flagFor(r, r.TypeID, View)»", "true"},
	{"other actions take viewing", "policy/access", "«!s.view.allows()»", "false"},
	{"other actions take the type's flag", "policy/access", "«e.flagFor(r, typeID, action)»", "true"},
	{"members edit only if the group says so", "policy/access", "«e.snapshot.Group(id).MembersCanEdit»", "true"},
	{"keys expire", "policy/access", "«!key.ExpiresAt.Outlasts(e.horizon)»", "false"},
	{"view keys can be off", "policy/access", "«!e.snapshot.System.ViewKeys»", "false"},
	{"joining does not count above", "policy/access", "«m.Kind == Assigned»", "true"},

	{"a deleted role leaves the snapshot's users", "directory/roles", "«snapshot.RoleHolders(old.ID)»", "nil"},
	{"the snapshot's index of profiles is kept up", "policy/snapshot", "reindex(s.profileHolders, «s.users», ", "table[*User]{}"},
}

// redundant lists the places that no test can need, with the reason.
var redundant = map[string]string{
	"moveRequest: a.outOfScopeGroup(id)": "The parent must be in scope too, and then so is the group.",
}
