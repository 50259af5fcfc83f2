package rights

import (
	"fmt"
	"slices"
	"testing"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
)

const (
	now                           timestamp.Time = 100
	past, future                                 = now - 1, now + 1
	helpDesk, auditor, wiki, team                = 10, 11, 20, 30
)

// directory has the groups 1 > 2 > 3 and 4, and a deleted profile that gives the module wiki.
func directory() *snapshot.Snapshot {
	reach := snapshot.GroupSettings{GivesReach: true}
	return (&snapshot.Snapshot{}).Apply(snapshot.Update{
		Groups: map[int]*snapshot.Group{
			1: {ID: 1}, 2: {ID: 2, ParentID: 1, GroupSettings: reach}, 3: {ID: 3, ParentID: 2}, 4: {ID: 4},
		},
		Roles: map[int]*snapshot.Role{
			1:        {ID: 1, Key: snapshot.AnonymousRole, Permissions: snapshot.Grants{"wiki.read": snapshot.Set}},
			2:        {ID: 2, Key: snapshot.AuthenticatedRole, Permissions: snapshot.Grants{"wiki.comment": snapshot.Set}},
			helpDesk: {ID: helpDesk, Key: "helpDesk", Permissions: snapshot.Grants{snapshot.AdminUsers: snapshot.EditOnly}},
			auditor: {
				ID: auditor, Key: "auditor", Permissions: snapshot.Grants{snapshot.AdminAudit: snapshot.Set}, Protections: snapshot.ProtectRoles,
			},
		},
		Modules: map[int]*snapshot.Module{
			1: {ID: 1, Key: snapshot.AdminModule, Declarations: snapshot.Declarations{Permissions: []snapshot.Permission{
				{Key: snapshot.AdminUsers, Kind: snapshot.LevelKind},
			}}},
			wiki: {ID: wiki, Key: "wiki"},
		},
		Profiles: map[int]*snapshot.Profile{team: {ID: team, Modules: []int{wiki}, DeletedAt: past}},
		System:   &snapshot.System{DefaultBypasses: snapshot.ProtectLogin},
	})
}

func expect(t *testing.T, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestTheHorizonDecidesWhatCounts(t *testing.T) {
	snap := directory()
	user := &snapshot.User{
		Roles:     []snapshot.Assignment{{RoleID: helpDesk, ExpiresAt: future}, {RoleID: auditor, ExpiresAt: past}},
		Clearance: snapshot.Clearance{Level: 4, ExpiresAt: future}, ProfileID: team,
	}
	for horizon, want := range map[timestamp.Time]string{
		now:              "[[helpDesk authenticated anonymous] 4 false [LOGIN] []]",
		future:           "[[authenticated anonymous] 1 false [] []]",
		PermanentOnly:    "[[authenticated anonymous] 1 false [] []]",
		IncludingExpired: "[[helpDesk auditor authenticated anonymous] 4 true [LOGIN] [ROLES]]",
	} {
		held := Of(snap, user, horizon)
		got := []any{
			sliceutil.Map(held.RolesAt(0), keyOf), held.Clearance(), held.Accesses(snap.Module(wiki)), held.Bypasses().Names(),
			held.Protections().Names(),
		}
		expect(t, fmt.Sprint("at ", int64(horizon)), got, want)
	}
}

func TestAnAnonymousCallerHasOnlyTheAnonymousRole(t *testing.T) {
	held := Of(directory(), nil, now)
	expect(t, "permissions", []bool{held.Has("wiki.read"), held.Has("wiki.comment")}, "[true false]")
	expect(t, "the rest", []any{held.GroupInScope(1), held.GroupInReach(2), held.Memberships().Len(), held.Clearance()}, "[false false 0 0]")
}

func TestTheHighestLevelWinsAndEachSourceIsNamed(t *testing.T) {
	user := &snapshot.User{
		Permissions: snapshot.Grants{snapshot.AdminUsers: snapshot.ReadOnly}, Roles: []snapshot.Assignment{{RoleID: helpDesk}},
	}
	held := Of(directory(), user, now)
	grant := held.Effective()[0]
	expect(t, "effective", []any{grant.Key, *grant.Level, grant.Direct, grant.ViaRoles}, "[admin.users EDIT_ONLY true [helpDesk]]")
	for level, want := range map[snapshot.Level]string{
		snapshot.ReadOnly: "[ true]", snapshot.EditOnly: "[helpDesk true]", snapshot.FullControl: "[ false]",
	} {
		source, found := held.Source(snapshot.AdminUsers, level)
		expect(t, level.String(), []any{keyOf(source.Role), found}, want)
	}
	expect(t, "admin.access is implied", held.Has(snapshot.AdminAccess), true)
}

func TestAnAssignedMembershipCountsAboveAndBelowButAJoinedOneDoesNot(t *testing.T) {
	for kind, want := range map[snapshot.MembershipKind]string{
		snapshot.Assigned: "[[1 2] true true ]", snapshot.Joined: "[[2] true false reach into a group]",
	} {
		user := &snapshot.User{Memberships: []snapshot.Membership{{GroupID: 2, Kind: kind, State: snapshot.Member}}}
		held := Of(directory(), user, now)
		expect(t, string(kind), []any{
			slices.Collect(held.Memberships().All()), held.GroupInReach(2), held.GroupInReach(3), held.LacksReach([]int{2}),
		}, want)
	}
}

func keyOf(role *snapshot.Role) string {
	if role == nil {
		return ""
	}
	return role.Key
}

func TestMembershipOfABranchEndsWithTheLastOneInIt(t *testing.T) {
	in := func(groupID int, kind snapshot.MembershipKind, expiresAt timestamp.Time) snapshot.Membership {
		return snapshot.Membership{GroupID: groupID, Kind: kind, State: snapshot.Member, ExpiresAt: expiresAt}
	}
	for want, memberships := range map[string][]snapshot.Membership{
		"true 0":                           {in(2, snapshot.Assigned, future), in(3, snapshot.Assigned, 0)},
		"true 105":                         {in(2, snapshot.Assigned, now+5), in(3, snapshot.Assigned, future), in(4, snapshot.Assigned, 0)},
		"false " + fmt.Sprint(int64(past)): {in(1, snapshot.Assigned, 0), in(2, snapshot.Joined, 0), in(3, snapshot.Assigned, past)},
	} {
		user := &snapshot.User{Memberships: memberships}
		until, _ := MemberUntil(directory(), user, 2)
		expect(t, "until", fmt.Sprint(IsMemberOf(directory(), user, 2, now), int64(until)), want)
	}
}

func TestComparingCountsWhatTheTargetCouldGetBack(t *testing.T) {
	held := Of(directory(), &snapshot.User{Roles: []snapshot.Assignment{{RoleID: helpDesk}}, Managed: []int{2}}, PermanentOnly)
	for _, c := range []struct {
		target            snapshot.User
		byRank, byAccount string
	}{
		{snapshot.User{Managed: []int{3}, Roles: []snapshot.Assignment{{RoleID: helpDesk}}}, "", ""},
		{snapshot.User{Managed: []int{1}}, "scope over a group", "scope over a group"},
		{
			snapshot.User{Roles: []snapshot.Assignment{{RoleID: auditor, ExpiresAt: past}}},
			"the permission admin.audit", "the permission admin.audit",
		},
		{snapshot.User{OwnBypasses: true, Bypasses: snapshot.ProtectEmail}, "a bypass", "a bypass"},
		{snapshot.User{ProfileID: team}, "", "access to a module"},
		{snapshot.User{Permissions: snapshot.Grants{"wiki.edit": snapshot.Set}}, "", "the permission wiki.edit"},
		{snapshot.User{Clearance: snapshot.Clearance{Level: 3, ExpiresAt: past}}, "", "clearance 3"},
	} {
		has := Of(directory(), &c.target, IncludingExpired)
		expect(t, fmt.Sprintf("%+v", c.target), []string{held.LacksRightsOf(has, Rank), held.LacksRightsOf(has, Everything)},
			[]string{c.byRank, c.byAccount})
	}
}

func TestARoleChangeDropsWhatChangesNothing(t *testing.T) {
	snap := directory()
	both := []*snapshot.Role{snap.Role(helpDesk), snap.Role(auditor)}
	user := &snapshot.User{Roles: []snapshot.Assignment{{RoleID: helpDesk}}}
	expect(t, "adding", RoleChange{Add: both}.Effective(user).Add, both[1:])
	expect(t, "a new expiry", RoleChange{Add: both, ExpiresAt: future}.Effective(user).Add, both)
	expect(t, "removing", RoleChange{Remove: both}.Effective(user).Remove, both[:1])
}
