package test

import (
	"testing"

	. "bailiwick/test/testkit"
)

func TestGroupNamesAreUniqueAmongLiveSiblings(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		c.Lead.Refused("CONFLICT NAME_TAKEN name", `createGroup(input:{name:"NORTH",parentId:%q})`, c.Sales)
		c.Lead.Refused("INVALID name", `createGroup(input:{name:"",parentId:%q})`, c.Sales)
		inner, south := w.Group("north", c.North), w.Group("South", c.Sales)
		c.Lead.Refused("NAME_TAKEN", `moveGroup(id:%q,parentId:%q)`, inner, c.Sales)
		c.Lead.Refused("NAME_TAKEN", `updateGroup(id:%q,input:{name:"North"})`, south)
		c.Lead.Refused("INVALID givesReach", `updateGroup(id:%q,input:{givesReach:null})`, south)
		c.Lead.Refused("STALE_VERSION", `updateGroup(id:%q,ifVersion:7,input:{name:"SOUTH"})`, south)
		c.Lead.Do(`updateGroup(id:%q,ifVersion:1,input:{name:"SOUTH"}){group{version name}}`, south).
			At("group").Is(`{"version":2,"name":"SOUTH"}`)
		c.Lead.Do(`deleteGroup(id:%q)`, south)
		w.Group("South", c.Sales)
		c.Lead.Refused("NAME_TAKEN", `restoreGroup(id:%q)`, south)
	})
}

func TestMovingAGroup(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		east := w.Group("East", c.Sales)
		c.Lead.Refused("INVALID parentId", `moveGroup(id:%q)`, east)
		c.Lead.Refused("INVALID parentId", `moveGroup(id:%q,parentId:%q,toRoot:true)`, east, c.North)
		c.Lead.Refused("OUT_OF_SCOPE", `moveGroup(id:%q,toRoot:true)`, east)
		c.Lead.Refused("NOT_FOUND parentId", `moveGroup(id:%q,parentId:%q)`, east, c.Legal)
		c.Lead.Refused("OUT_OF_SCOPE", `moveGroup(id:%q,parentId:%q)`, c.Sales, east)
		c.Lead.Refused("GROUP_CYCLE", `moveGroup(id:%q,parentId:%q)`, east, east)
		w.Root.Refused("BUILT_IN", `moveGroup(id:"group_1",parentId:%q)`, east)
		c.Lead.Do(`moveGroup(id:%q,parentId:%q){group{ancestors{name}}}`, c.North, east).At("group.ancestors.name").Is(`["Sales","East"]`)

		w.Root.Do(`moveGroup(id:%q,toRoot:true)`, east)
		Equal(w, logins(c.Lead, ""), list("lead"))
		w.Root.Do(`moveGroup(id:"group_2",parentId:%q)`, c.North)
		w.Root.Refused("DEFAULT_GROUP", `deleteGroup(id:%q)`, east)
		w.Root.Do(`updateSystemSettings(input:{defaultGroupId:%q})`, c.Legal)
		w.Root.Do(`deleteGroup(id:"group_2")`)
		w.Root.Refused("NOT_FOUND", `updateSystemSettings(input:{defaultGroupId:"group_2"})`)
		checkConsistent(w)
	})
}

func TestRestoringAGroupBringsBackWhatWentWithIt(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		top := w.Group("Top", c.Sales)
		with, before := w.Group("With", top), w.Group("Before", top)
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, c.Lawyer.ID, with)
		c.Lead.Do(`deleteGroup(id:%q)`, before)
		c.Lead.Do(`deleteGroup(id:%q)`, top)
		c.Lead.Get(`user(id:%q)`, c.Lawyer.ID).Is(`null`)
		c.Lawyer.Get(`group(id:%q)`, with).Is(`null`)
		c.Lead.Refused("CONFLICT PARENT_DELETED", `restoreGroup(id:%q)`, with)
		c.Lead.Refused("NOT_FOUND", `createGroup(input:{name:"New",parentId:%q})`, top)
		c.Lead.Do(`restoreGroup(id:%q){group{children{nodes{name}}}}`, top).At("group.children.nodes.name").Is(`["With"]`)
		Equal(w, logins(c.Lead, ""), list("lawyer", "lead", "seller"))
		c.Lead.Do(`restoreGroup(id:%q)`, before)
		checkConsistent(w)
	})
}

func TestGroupFiltersAndPaging(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Group("north", c.North)
		w.Root.Do(`changeReachableGroups(userId:%q,add:[%q])`, c.Lead.ID, c.Legal)
		for filter, want := range map[string]string{
			``: `["Legal","North","north","Sales"]`, `roots:true`: `["Legal","Sales"]`, `manageable:false`: `["Legal"]`,
			`search:"ORT"`: `["North","north"]`, `ids:[]`: `[]`, `parentId:"group_1"`: `[]`, `reachable:false`: `[]`,
		} {
			c.Lead.Get(`groups(filter:{%s}){nodes{name}}`, filter).At("nodes.name").Is("%s", want)
		}
		for _, backwards := range []bool{false, true} {
			Equal(w, walkPages(c.Lead, "groups(", "name", 1, backwards), list("Legal", "North", "north", "Sales"))
		}
	})
}

func TestMembers(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, c.Lead.ID, c.North)
		const members = `group(id:%q){members(%s){totalCount nodes{member{displayName} group{name} kind}}}`
		c.Lead.Get(members, c.Sales, "first:5").At("members.nodes.member.displayName").Is(`["lead"]`)
		c.Lead.Get(members, c.Sales, "includeSubgroups:true").At("members.nodes.group.name").Is(`["Sales","North"]`)
		c.Lead.Get(members, c.Sales, "state:INVITED").At("members.totalCount").Is(`0`)
		c.Seller.Get(members, c.North, `search:"lea"`).At("members.totalCount").Is(`1`)
		c.Seller.Get(members, c.North, `search:"example.test"`).At("members.totalCount").Is(`0`)
		c.Seller.Get(`group(id:%q){parent{id} ancestors{id} viewerMembership{state}}`, c.North).
			Is(`{"parent":null,"ancestors":[],"viewerMembership":{"state":"ACTIVE"}}`)

		// The default group gives no reach, so its members do not learn of each other.
		w.User("neighbour", "group_2")
		w.User("plain", "group_2").Get(members, "group_2", "first:5").At("members.nodes.member.displayName").Is(`["plain"]`)
	})
}
