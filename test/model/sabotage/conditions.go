package main

// condition is a rule that is no refusal of its own. text quotes the source, with «» around the
// expression that wrong replaces.
type condition struct{ name, file, text, wrong string }

var conditions = []condition{
	{"expiring rights cannot be given", "authz/policy/actor", "a.User, «rights.PermanentOnly»", "a.Now"},
	{"a target's expired rights count", "authz/rights/compare", "target, «IncludingExpired»", "PermanentOnly"},
	{"the higher of two levels must be held", "authz/policy/escalation", "moved[key] = «max(level, old[key])»", "level"},
	{
		"taking over compares more than rank", "authz/policy/escalation",
		"everything := «how == byAccount && !held.Has(snapshot.AdminCredentials)»", "false",
	},
	{"a help desk compares only rank", "authz/policy/escalation", "how == byAccount && «!held.Has(snapshot.AdminCredentials)»", "true"},
	{
		"a token is bound by its creators", "authz/policy/escalation",
		"return «!outrankedBy(rights.Of(s, creator, rights.IncludingExpired), owner, byAccount).applies()»", "true",
	},
	{"only a super-admin's token acts as one", "authz/policy/escalation", "return «creator.SuperAdmin»\n", "true"},
	{"a token keeps its creators", "authz/policy/escalation", "«slices.Clone(a.Caller.CreatorIDs)»", "nil"},
	{"joining gives no reach that can be given", "authz/rights/compare", "«r.subtreeInReach(id)»", "r.GroupInReach(id)"},
	{"an expiring role keeps no protection", "authz/policy/protections", "user, «rights.PermanentOnly», roles", "a.Now"},
	{"only user administrators bypass", "authz/policy/protections", "if «a.userLevel >= snapshot.EditOnly» {", "true"},
	{"a lost role's protections are met", "authz/policy/protections", "lost |= «role.Protections»", "0"},
	{"an expiring membership cannot be prolonged", "authz/policy/users", "«until != 0 && change.ExpiresAt.Outlasts(until)»", "false"},
	{"an impersonation ends with the right", "authz/policy/credentials", "«impersonator.MayImpersonate(a.Caller.UserID).Allowed»", "true"},
	{"roles expire", "authz/rights/rights", "«assignment.ExpiresAt.Outlasts(r.horizon)»", "true"},
	{"joining puts nobody in scope", "authz/rights/groups", "counts := «m.Kind == snapshot.Assigned»", "true"},
	{"an expired membership gives no scope", "authz/rights/groups", "«m.ActiveAt(now)»", "true"},
	{"a deleted group keeps nobody in scope", "authz/rights/groups", "|| «r.snap.GroupIsLive(m.GroupID)»)", "true"},
	{"a deleted profile gives nothing", "authz/rights/rights", "«profile.DeletedAt == 0»", "true"},
	{"an override decides", "authz/rights/rights", "return «allowed»\n", "true"},
	{"givesReach can be off", "authz/rights/groups", "«!group.GivesReach»", "false"},
	{"joining gives no reach below", "authz/rights/groups", "case «m.Kind == snapshot.Assigned»:", "true"},
	{"clearances expire", "authz/rights/rights", "«r.Counts(r.user.Clearance.ExpiresAt)»", "true"},
	{"a home site binds what its holder gives", "authz/rights/compare", "«home != 0 && c.HomeSiteID != home»", "false"},

	{"seeing a user takes the permission", "authz/policy/visibility", "|| «a.userLevel >= snapshot.ReadOnly» && a.userInScope", "true"},
	{"seeing a user takes scope", "authz/policy/visibility", "&& «a.userInScope(user)»", "true"},
	{"seeing a contact takes reach", "authz/policy/visibility", "m.State == snapshot.Member && «a.current.GroupInReach(m.GroupID)»", "true"},
	{"a contact's other groups are hidden", "authz/policy/visibility", "|| «a.showsMember(user, m)»)", "true"},
	{"seeing a group takes scope", "authz/policy/visibility", "if «a.current.GroupInScope(id)» &&", "true"},
	{"seeing a group takes reach", "authz/policy/visibility", "|| «a.current.GroupInReach(id)»)", "true"},
	{"a role's permissions are guarded", "authz/policy/visibility", "«role != nil && a.current.HasRole(role.Key)»", "true"},
	{"profiles are hidden", "authz/policy/visibility", "«a.User.ProfileID == profile.ID»", "true"},
	{"modules are hidden", "authz/policy/visibility", "|| «a.accesses(module)»", "true"},
	{"credentials are guarded", "authz/policy/visibility", "«a.userLevel >= snapshot.EditOnly» &&", "true"},
	{"system settings are guarded", "authz/policy/visibility", "«a.has(snapshot.AdminSystem)»", "true"},
	{"the whole log takes every group", "authz/policy/visibility", "&& «a.current.ManagesAll()» }", "true"},
	{"bypasses are guarded", "authz/policy/protections", "a.Is(userID) || «a.has(snapshot.AdminProtections)»", "true"},
	{"asking about somebody takes seeing them", "authz/policy/checks", "(«a.has(snapshot.CheckAccess) || a.SeesUser(id)»)", "true"},
	{"nobody sees with another's eyes", "authz/policy/checks", "return «!askerSees» &&", "false"},
	{"a filter by group takes seeing it", "authz/policy/lists", "«!a.SeesGroup(filter.ParentID)»", "false"},
	{"naming an unseen holder takes sharing", "authz/policy/sharing", "&& «a.ask(evaluate, r, snapshot.Share, false).Allowed»", "true"},
	{"a sharer asks only about holders whom they know", "authz/policy/shared_with", "«a.SeesContact(holder.UserID)»", "holder.UserID != 0"},
	{"a sharer learns nothing of the account", "authz/policy/shared_with", "«a.MayAskAbout(userID)»", "true"},
	{"the log's values are narrowed", "store/audit/redact", "return «!sees(name)»", "false"},

	{"a resource takes clearance", "authz/policy/resource_access", "«int(r.Clearance) > e.clearance»", "false"},
	{"a clearance counts only at home", "authz/policy/resource_access", "«s.offHomeSite && r.Clearance > 0»", "false"},
	{"a hidden parent hides", "authz/policy/resource_access", "«!above.view.allows()»", "false"},
	{"grants shut others out", "authz/policy/resource_access", "case «e.boundByGrants(r)»:\n\t\ts.view", "false"},
	{"grants decide on editing", "authz/policy/resource_access", "&& «e.boundByGrants(r)»:", "false"},
	{"a private resource is its groups'", "authz/policy/resource_access", "«r.Sharing != nil && isPrivate(e.snap, r)»", "false"},
	{"viewing takes the type's flag", "authz/policy/resource_access", "«e.flagFor(r, r.TypeID, snapshot.View)»", "true"},
	{"other actions take viewing", "authz/policy/resource_access", "«!s.view.allows()»", "false"},
	{"other actions take the type's flag", "authz/policy/resource_access", "«e.flagFor(r, typeID, action)»", "true"},
	{"members edit only if the group says so", "authz/policy/resource_access", "«e.snap.Group(id).MembersCanEdit»", "true"},
	{"keys expire", "authz/policy/resource_access", "«!e.held.Counts(key.ExpiresAt)»", "false"},
	{"view keys can be off", "authz/policy/resource_access", "«!e.snap.System.ViewKeys»", "false"},
	{"joining does not count above", "authz/rights/groups", "; «m.Kind == snapshot.Assigned» && g != nil", "true"},

	{"a deleted role leaves its holders", "service/change/edit_role", "«snap.RoleHolders(role.ID)»", "nil"},
	{"the snapshot's index of profiles is kept up", "authz/snapshot/snapshot", "reindex(s.profileHolders, «s.users», ", "table[*User]{}"},
}

// redundant lists the places that no test can need, with the reason.
var redundant = map[string]string{
	"moveRequest: a.outOfScopeGroup(id)": "The parent must be in scope too, and then so is the group.",
}
