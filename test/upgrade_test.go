package test

import (
	"encoding/json"
	"flag"
	"fmt"
	"testing"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/snapshot"
	. "bailiwick/test/testkit"
)

var decisionsFrom = flag.String("decisions-from", "", "record testdata/format-1-decisions.json with this program of that format")

// withDelegates adds rights of each kind to the database of format 1, as that format stores them.
const withDelegates = `
	INSERT INTO roles (id, version, key, name, description, module_id, permissions, protections)
		SELECT 20, 1, 'copy', 'Copy', '', 0, permissions, 0 FROM roles WHERE key = 'administrator';
	INSERT INTO roles (id, version, key, name, description, module_id, permissions, protections)
		SELECT 21, 1, 'almost', 'Almost', '', 0, REPLACE(permissions, '"admin.audit":4,', ''), 0 FROM roles WHERE key = 'administrator';
	INSERT INTO grants (user_id, kind, target_id, permission, level, expires_at, source)
		SELECT id, 'role', 21, '', 4, 0, '' FROM users WHERE login IN ('seller', 'imported')
		UNION ALL SELECT id, 'permission', 0, 'admin.audit', 4, 0, '' FROM users WHERE login = 'seller'
		UNION ALL SELECT id, 'role', 20, '', 4, 0, '' FROM users WHERE login = 'provisioned'
		UNION ALL SELECT id, 'role', 20, '', 4, 32472144000000000, '' FROM users WHERE login = 'user'`

func formatOneWithDelegates(t *testing.T, kind string) Database {
	database := releasedOpeners[kind](t, released+"format-1/"+kind)
	execSQL(&World{T: t, Database: database}, withDelegates)
	return database
}

// decisions has the rule that decides each check, for each user as its subject.
func decisions(w *World) map[string]string {
	all := w.Root.Get(`users{nodes{id}}`).Texts("nodes.id")
	var checks []string
	add := func(format string, args ...any) { checks = append(checks, fmt.Sprintf(format, args...)) }
	for _, id := range append(w.Root.Get(`users(filter:{deleted:true}){nodes{id}}`).Texts("nodes.id"), all...) {
		for _, action := range capability.UserActions {
			add("checkUser(id:%q,action:%s", id, action)
		}
	}
	for _, id := range w.Root.Get(`groups{nodes{id}}`).Texts("nodes.id") {
		for _, action := range capability.GroupActions {
			add("checkGroup(id:%q,action:%s", id, action)
		}
	}
	for _, key := range w.Root.Get(`resources{nodes{key}}`).Texts("nodes.key") {
		for _, action := range snapshot.ResourceActions {
			add("checkResource(key:%q,action:%s", key, action)
		}
	}
	for _, key := range w.Root.Get(`permissions{key}`).Texts("key") {
		if key != snapshot.AdminSignIn {
			add("checkPermission(key:%q", key)
		}
	}
	add(`checkModule(key:"admin"`)
	add(`checkModule(key:"wiki"`)
	rules := map[string]string{}
	for _, check := range checks {
		query := ""
		for _, id := range all {
			query += fmt.Sprintf("%s:%s,as:%[1]q){allowed rule}", id, check)
		}
		answer := JSON(w, w.Root.Send("{"+query+"}", "").Body).At("data")
		for _, id := range all {
			rules[check] += map[string]string{"true": "+", "false": "-"}[answer.Text(id+".allowed")] + answer.Text(id+".rule")
		}
	}
	return rules
}

func TestTheUpgradeFromFormatOneChangesNoDecision(t *testing.T) {
	const file = "testdata/format-1-decisions.json"
	if *decisionsFrom != "" {
		encoded, err := json.MarshalIndent(decisions(Launch(t, *decisionsFrom, formatOneWithDelegates(t, "sqlite"), sampleKey).Ready().World),
			"", "")
		Must(t, err)
		save(t, file, string(encoded)+"\n")
	}
	for _, kind := range list("sqlite", "postgres") {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			var want map[string]string
			Must(t, json.Unmarshal([]byte(readText(t, file)), &want))
			w := Start(t, formatOneWithDelegates(t, kind), sampleKey)
			got := decisions(w)
			Equal(t, len(got), len(want))
			for check := range want {
				Equal(t, got[check], want[check], check)
			}
			w.Root.Get(`whoHolds(key:"admin.signIn"){nodes{user{login}}}`).At("nodes.user.login").Is(`["admin","provisioned","seller","user"]`)
			checkConsistent(w)
		})
	}
}
