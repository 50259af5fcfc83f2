package test

import (
	"fmt"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func TestChangesToManyUsersKeepEachOnesExpiry(t *testing.T) {
	Scenario(t, func(w *World) {
		c, end := w.Company(), w.In(time.Hour)
		has := func(login, want string, args ...any) {
			w.Helper()
			userNamed(w.Root, login, `roles{expiresAt} memberships{expiresAt}`).Is(want, args...)
		}
		const until = `{"roles":[{"expiresAt":%q}],"memberships":[{"expiresAt":null},{"expiresAt":%[1]q}]}`
		const permanent = `{"roles":[{"expiresAt":null}],"memberships":[{"expiresAt":null},{"expiresAt":null}]}`
		const bulk = `bulkUpdateUsers(ids:[%q,%q],change:{addRoles:["author"],addGroups:[%q] %s}){results{changed}}`
		w.Root.Do(`changeUserRoles(userId:%q,add:["author"],expiresAt:%q)`, c.Seller.ID, end)
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, c.Seller.ID, c.Sales, end)

		w.Root.Do(bulk, c.Seller.ID, c.Lawyer.ID, c.Sales, "expiresAt:null").At("results.changed").Is(`[false,true]`)
		imports(w.Root, "true +0 ~0 =1", "login,roles,groups\nseller,author,Sales\n", "")
		w.Root.Do(`deleteUser(id:%q){id} b:restoreUser(id:%[1]q,groupId:%q)`, c.Seller.ID, c.Sales)
		has("seller", until, end)
		has("lawyer", permanent)

		end = w.In(2 * time.Hour)
		w.Root.Do(bulk, c.Seller.ID, c.Lawyer.ID, c.Sales, fmt.Sprintf("expiresAt:%q", end))
		has("seller", until, end)
		has("lawyer", until, end)

		// What has expired is not held, so naming it gives it anew.
		w.Advance(3 * time.Hour)
		imports(w.Root, "true +0 ~1 =0", "login,roles,groups\nseller,author,Sales\n", "")
		has("seller", permanent)
		w.Root.Refused("INVALID expiresAt", `bulkUpdateUsers(ids:[%q],change:{action:BAN,expiresAt:%q})`, c.Seller.ID, w.In(time.Hour))
		checkConsistent(w)
	})
}

func TestKeepingAnExpiryDoesNotTellOfAnUnseenGroup(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	w.Root.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, c.Seller.ID, c.Legal, w.In(time.Hour))
	c.Lead.Do(`bulkUpdateUsers(ids:[%q],change:{addGroups:[%q]}){results{problem{rule}}}`, c.Seller.ID, c.Legal).
		At("results.0.problem.rule").Is(`"NOT_FOUND"`)
}

func TestABulkResultSaysWhetherAnythingChanged(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	for change, changed := range map[string]bool{
		"action:APPROVE": false, "action:UNBAN": false, `removeGroups:["` + c.Sales + `"]`: false, `addGroups:["` + c.North + `"]`: false,
	} {
		c.Lead.Do(`bulkUpdateUsers(ids:[%q],change:{%s}){results{ok changed}}`, c.Seller.ID, change).
			At("results.0").Is(`{"ok":true,"changed":%t}`, changed)
	}
	c.Lead.Do(`bulkUpdateUsers(ids:[%q,%[1]q,%q],change:{action:BAN}){results{ok changed user{status}}}`, c.Seller.ID, c.Lawyer.ID).
		At("results").Is(`[{"ok":true,"changed":true,"user":{"status":"BANNED"}},{"ok":true,"changed":false,"user":{"status":"BANNED"}},
			{"ok":false,"changed":false,"user":null}]`)
}
