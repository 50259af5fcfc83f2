package snapshot

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

func member(id int, groupIDs ...int) *User {
	u := &User{ID: id, LoginKey: fmt.Sprint("user", id)}
	for _, groupID := range groupIDs {
		u.SetMembership(Membership{GroupID: groupID, Kind: Assigned, State: Member})
	}
	return u
}

// tree has the groups 1 > 2 > 3 and 4.
func tree() *Snapshot {
	return (&Snapshot{}).Apply(Update{Groups: map[int]*Group{1: {ID: 1}, 2: {ID: 2, ParentID: 1}, 3: {ID: 3, ParentID: 2}, 4: {ID: 4}}})
}

func expect(t *testing.T, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestApplyLeavesTheOldSnapshotAlone(t *testing.T) {
	before := tree().Apply(Update{Users: []*User{member(1, 2), member(2, 2)}})
	after := before.Apply(Update{Users: []*User{member(1, 3)}, ErasedUsers: []int{2}, Groups: map[int]*Group{3: {ID: 3, ParentID: 4}}})
	expect(t, "old members", before.GroupMembers(2), []int{1, 2})
	expect(t, "old subtree", slices.Collect(before.Subtrees(1).All()), []int{1, 2, 3})
	expect(t, "the erased user before", before.User(2) != nil, true)
	expect(t, "new members", [][]int{after.GroupMembers(2), after.GroupMembers(3)}, [][]int{{}, {1}})
	expect(t, "new subtree", slices.Collect(after.Subtrees(1).All()), []int{1, 2})
	expect(t, "the erased user after", after.User(2) == nil, true)
}

func TestLookupsOfUnknownIDsFindNothing(t *testing.T) {
	for _, id := range []int{-1, 0, 5, chunkSize, 1 << 30} {
		s := tree()
		expect(t, fmt.Sprint("id ", id), s.User(id) == nil && s.Group(id) == nil && s.Resource(id) == nil && !s.GroupIsLive(id), true)
	}
}

func TestOnlyLiveAutoJoinGroupsAreListed(t *testing.T) {
	auto := GroupSettings{AutoJoin: true}
	s := tree().Apply(Update{Groups: map[int]*Group{4: {ID: 4, GroupSettings: auto}, 1: {ID: 1, GroupSettings: auto}}})
	expect(t, "both", s.AutoJoinGroups(), []int{1, 4})
	expect(t, "one deleted", s.Apply(Update{Groups: map[int]*Group{1: {ID: 1, GroupSettings: auto, DeletedAt: 1}}}).AutoJoinGroups(), []int{4})
}

func TestAForestGivesTheSameAnswersOnceItIsListed(t *testing.T) {
	groups := map[int]*Group{}
	for id := 1; id <= 2*longWalk; id++ {
		groups[id] = &Group{ID: id, ParentID: id - 1}
	}
	var forest Forest
	forest.Init((&Snapshot{}).Apply(Update{Groups: groups}), []int{10})
	expect(t, "by walking", []bool{forest.Contains(9), forest.Contains(10), forest.Contains(11)}, []bool{false, true, true})
	expect(t, "far below", forest.Contains(2*longWalk) && forest.listed.Load() != nil, true)
	expect(t, "by the list", []bool{forest.Contains(9), forest.Contains(10), forest.Contains(11)}, []bool{false, true, true})
}

func TestResourcesAreFoundByKeyParentAndGroup(t *testing.T) {
	shared := &Sharing{Groups: []int{2}}
	before := tree().Apply(Update{Resources: [][]Resource{{
		{ID: 1, Key: "a"}, {ID: 2, Key: "a/b", ParentID: 1, Sharing: shared}, {ID: 3, Key: "a/b/c", ParentID: 2},
	}}})
	after := before.Apply(Update{Resources: [][]Resource{{{ID: 2}, {ID: 3, Key: "a/b/c", ParentID: 1, Sharing: shared}}}})
	expect(t, "before", []any{len(before.Below(before.Resource(1))), before.GroupResources(2), before.ResourceByKey("a/b").ID}, "[2 [2] 2]")
	expect(t, "after", []any{after.ChildResources(1), after.GroupResources(2), after.ResourceByKey("a/b") == nil}, "[[3] [3] true]")
}

// describe reads the users of s through each way that there is.
func describe(s *Snapshot, users int) (all []any) {
	for id := range users {
		all = append(all, s.User(id), s.LoginPrefixOf(id))
	}
	for id := range 5 {
		all = append(all, fmt.Sprint(s.GroupMembers(id), s.RoleHolders(id), s.ProfileHolders(id)))
	}
	return append(all, slices.Collect(s.Users()), s.UserIDLimit())
}

func TestApplyingLazilyGivesWhatApplyingAtOnceGives(t *testing.T) {
	const users = 600
	random, eager, lazy := rand.New(rand.NewPCG(1, 2)), tree(), tree()
	var kept [][2]*Snapshot
	for step := range 2000 {
		user := member(1+random.IntN(users-1), 1+random.IntN(4), 1+random.IntN(4))
		user.LoginKey, user.ProfileID = fmt.Sprint(step), random.IntN(3)
		user.SetRole(Assignment{RoleID: 1 + random.IntN(3)})
		update := Update{Users: []*User{user}}
		if random.IntN(500) == 0 {
			update = Update{ErasedUsers: []int{user.ID}}
		}
		if eager, lazy = eager.Apply(update), lazy.ApplyLazily(update); step%97 == 0 {
			kept = append(kept, [2]*Snapshot{eager, lazy})
		}
	}
	// Each is read only now, so this also shows that later steps have left it alone.
	for i, pair := range kept {
		if !reflect.DeepEqual(describe(pair[0], users), describe(pair[1], users)) {
			t.Fatalf("the snapshots differ after step %d", i*97)
		}
	}
}

func TestEditingACopyLeavesTheUserAlone(t *testing.T) {
	build := func() *User {
		// Spare capacity would let a careless append write into the original's array.
		return &User{
			Memberships: append(make([]Membership, 0, 8), Membership{ID: 7, GroupID: 1}, Membership{ID: 8, GroupID: 2}),
			Roles:       append(make([]Assignment, 0, 8), Assignment{RoleID: 1}, Assignment{RoleID: 2}),
			Permissions: Grants{"a": Set}, Overrides: map[int]bool{1: true},
		}
	}
	original := build()
	next, other := *original, *original
	next.SetMembership(Membership{GroupID: 3})
	other.SetMembership(Membership{GroupID: 4})
	next.SetMembership(Membership{GroupID: 2, Kind: Joined})
	next.RemoveMemberships(1)
	next.SetRole(Assignment{RoleID: 1, ExpiresAt: 5})
	next.SetPermissions(Grants{"a": None})
	next.SetOverride(1, Inherit)
	want := User{
		Memberships: []Membership{{ID: 8, GroupID: 2, Kind: Joined}, {GroupID: 3}},
		Roles:       []Assignment{{RoleID: 2}, {RoleID: 1, ExpiresAt: 5}},
	}
	if !reflect.DeepEqual(next, want) || !reflect.DeepEqual(original, build()) {
		t.Errorf("the copy is %+v, and the original %+v", next, original)
	}
}
