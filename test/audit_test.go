package test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"bailiwick/ent/migrate"
	"bailiwick/internal/store/audit"
	. "bailiwick/test/testkit"
)

func lastChanges(c *Client, action string) Value {
	c.T.Helper()
	return c.Get(`auditEvents(first:1,filter:{action:%q,allowed:true}){nodes{changes{field before after}}}`, action).At("nodes.0.changes")
}

func TestTheLogHoldsValuesBeforeAndAfter(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		lastChanges(w.Root, "createUser").At("field").Is(`["login","email","password","groups","status"]`)
		c.Lead.Do(`changeUserGroups(userId:%q,add:[%q],remove:[%q])`, c.Seller.ID, c.Sales, c.North)
		lastChanges(w.Root, "changeUserGroups").Is(`[{"field":"groups","before":[%q],"after":[%q]}]`, c.North, c.Sales)
		c.Lead.Do(`setUserPassword(userId:%q,password:%q)`, c.Seller.ID, OtherPassword)
		lastChanges(w.Root, "setUserPassword").Is(`[{"field":"password","before":null,"after":"changed"}]`)
		c.Lead.Do(`banUser(id:%q)`, c.Seller.ID)
		lastChanges(w.Root, "banUser").Is(`[{"field":"status","before":"ACTIVE","after":"BANNED"}]`)

		const count = `auditEvents(filter:{actorId:%q,since:%q,until:%q}){totalCount}`
		w.Root.Get(count, c.Lead.ID, w.In(-time.Hour), w.In(time.Hour)).Is(`{"totalCount":4}`)
		c.Lead.Do(`banUser(id:%q)`, c.Seller.ID)
		w.Root.Get(count, c.Lead.ID, w.In(-time.Hour), w.In(time.Hour)).Is(`{"totalCount":4}`)
		w.Root.Get(count, c.Lead.ID, w.In(time.Minute), w.In(time.Hour)).Is(`{"totalCount":0}`)
		Equal(w, walkPages(w.Root, "auditEvents(", "id", 3, false), w.Root.Get(`auditEvents{nodes{id}}`).Texts("nodes.id"))
	})
}

// checkLoggedFields fails for a logged field of which nobody has decided who may read it.
func checkLoggedFields(w *World) {
	w.Helper()
	rows, err := w.App.Store.Client.AuditEntry.Query().All(w.Context())
	Must(w, err)
	root, err := w.App.AsRoot(w.Context())
	Must(w, err)
	actions := audit.Events()
	for _, row := range rows {
		if audit.IsChange(row) && !slices.Contains(actions, row.Action) {
			w.Fatalf("no webhook can ask for %s, as package audit does not list it", row.Action)
		}
		changes, err := audit.ChangesFor(root, row)
		Must(w, err)
		for _, change := range changes {
			if !audit.HasVisibility(change.Field) {
				w.Fatalf("%s logs the field %s, which package audit does not class", row.Action, change.Field)
			}
		}
	}
}

func TestAReaderSeesOnlyTheirPartOfTheLog(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.audit")
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q,%q])`, c.Seller.ID, c.Legal, c.Sales)
		w.Root.Do(`moveGroup(id:%q,parentId:%q)`, c.Sales, c.Legal)
		hidden := w.Root.Get(`auditEvents(filter:{targetId:%q}){nodes{id}}`, c.Lawyer.ID).Text("nodes.0.id")
		lastChanges(c.Lead, "changeUserGroups").Is(`[{"field":"groups","before":[%q],"after":[%q,%q]}]`, c.North, c.North, c.Sales)
		everything := c.Lead.Get(`auditEvents(first:500){nodes{targetId actor{userId displayName} changes{before after}}}`).String()
		for _, unseen := range list(c.Legal, c.Lawyer.ID, "lawyer", "user_1", "system") {
			lacks(w, everything, `"`+unseen)
		}
		c.Lead.Get(`node(id:%q)`, hidden).Is(`null`)
		w.Grant(c.Lead.ID, "admin.manageAllGroups")
		c.Lead.Get(`node(id:%q){id}`, hidden).Is(`{"id":%q}`, hidden)
	})
}

func TestRefusalsAreCountedNotRepeated(t *testing.T) {
	Scenario(t, func(w *World) {
		plain := w.User("plain", "group_2")
		const refusals = `auditEvents(filter:{allowed:false}){totalCount nodes{action rule occurrences}}`
		for range 5 {
			plain.Refused("PERMISSION_MISSING", `createGroup(input:{name:"Mine"})`)
			w.Anon.Refused("NOT_SIGNED_IN", `createGroup(input:{name:"Mine"})`)
		}
		w.Root.Get(refusals).At("nodes").Is(`[{"action":"createGroup","rule":"PERMISSION_MISSING","occurrences":5}]`)
		for i := range 110 {
			plain.Refused("NOT_FOUND", `banUser(id:"user_%d")`, 1000+i)
		}
		w.Root.Get(refusals).At("totalCount").Is(`2`)
		for i := range 110 {
			plain.Refused("NOT_FOUND", `deleteGroup(id:%q)`, w.Group(fmt.Sprint("Group ", i), ""))
		}
		w.Root.Get(refusals).At("totalCount").Is(`101`)
		checkConsistent(w)
	})
}

func TestErasureLeavesNoTraceAndAWholeLog(t *testing.T) {
	Scenario(t, func(w *World) {
		person := w.User("zyxwv", "group_2")
		person.Do(`updateUser(id:%q,input:{lastName:"zyxwv-name"})`, person.ID)
		person.Do(`setUserSettings(userId:%q,module:"home",values:{note:"zyxwv-note"})`, person.ID)
		person.Do(`createApiToken(input:{name:"zyxwv-token"})`)
		w.Root.Do(`banUser(id:%q,reason:"zyxwv-reason")`, person.ID)
		w.Root.Do(`deleteUser(id:%q,permanent:true)`, person.ID)
		lacks(w, dump(w), "zyxwv")
		files, _ := filepath.Glob(filepath.Join(w.Database[1], "*.db*"))
		for _, file := range files {
			content, err := os.ReadFile(file)
			Must(w, err)
			lacks(w, string(content), "zyxwv")
		}
		checkConsistent(w)
	})
}

// dump returns every stored value as text.
func dump(w *World) (text string) {
	w.Helper()
	db := rawSQL(w.T, w.Database)
	for _, table := range migrate.Tables {
		rows, err := db.QueryContext(w.Context(), `SELECT * FROM "`+table.Name+`"`)
		Must(w, err)
		values := make([]any, len(table.Columns))
		for rows.Next() {
			for i := range values {
				values[i] = new(any)
			}
			Must(w, rows.Scan(values...))
			for _, value := range values {
				text += fmt.Sprintf("%s ", *value.(*any))
			}
		}
		Must(w, rows.Err())
		Must(w, rows.Close())
	}
	return text
}

func TestVerifyFindsTampering(t *testing.T) {
	for name, test := range map[string]struct{ statement, want string }{
		"an edited action": {`UPDATE audit_entries SET action = 'other' WHERE id = 3`, "audit_3 was edited"},
		"edited values":    {`UPDATE audit_entries SET changes = '[]' WHERE id = 3`, "audit_3 was edited"},
		"blanked values":   {`UPDATE audit_entries SET changes = '', salt = '' WHERE id = 3`, "audit_3 lost its values"},
		"a gap":            {`DELETE FROM audit_entries WHERE id = 3`, "audit_3 is missing"},
		"a cut end":        {`DELETE FROM audit_entries WHERE id = 4`, "audit_4 is missing"},
		"a moved head": {
			`UPDATE state SET log_length = 3, log_head = (SELECT hash FROM audit_entries WHERE id = 3)`, "is not part of the chain",
		},
		"a rewound log": {
			`DELETE FROM audit_entries WHERE id = 4; UPDATE state SET log_length = 3, log_head = (SELECT hash FROM audit_entries WHERE id = 3)`,
			"the head",
		},
	} {
		t.Run(name, func(t *testing.T) {
			Scenario(t, func(w *World) {
				w.Group("One", "")
				w.Group("Two", "")
				verify := append(list("audit", "verify"), w.Database...)
				status, stdout, _ := run(w.T, verify...)
				Equal(w, status, 0)
				execSQL(w, test.statement)
				status, _, stderr := run(w.T, append(verify, "--head", stdout[len(stdout)-65:len(stdout)-1])...)
				Equal(w, status, 1)
				contains(w, stderr, test.want)
			})
		})
	}
}

func TestAHiddenListShowsInNoForm(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.audit")
		w.Root.Do(`setUserBypasses(userId:%q,bypasses:[STATUS])`, c.Seller.ID)
		w.Root.Do(`resetUserBypasses(userId:%q)`, c.Seller.ID)
		const entries = `auditEvents(filter:{targetId:%q}){nodes{changes{field before after}}}`
		lacks(w, c.Lead.Get(entries, c.Seller.ID).String(), "bypasses")
		w.Grant(c.Lead.ID, "admin.protections")
		contains(w, c.Lead.Get(entries, c.Seller.ID).String(), `{"after":["STATUS"],"before":null,"field":"bypasses"}`)
	})
}

func TestTheLogTellsWhatHappensToCredentials(t *testing.T) {
	Scenario(t, func(w *World) {
		user := w.User("user", "group_2")
		w.SignIn("user")
		user.Refused("INVALID", `reauthenticate(password:"wrong")`)
		user.Refused("INVALID", `changePassword(currentPassword:"wrong",newPassword:%q)`, OtherPassword)
		refused := w.Root.Get(`auditEvents(filter:{actorId:%q,allowed:false}){nodes{action}}`, user.ID)
		Equal(w, refused.Texts("nodes.action"), list("changePassword", "reauthenticate"))

		_, recovery := enrolTOTP(w, user)
		w.Anon.Do(answer, userChallenge(w), recovery[0])
		lastChanges(w.Root, "useRecoveryCode").At("field").Is(`["secondFactors"]`)

		held := w.Root.Get(`user(id:%q){sessions{id} secondFactors{id}}`, user.ID)
		user.Do(`signOut(everywhere:true)`)
		Equal(w, slices.Sorted(slices.Values(lastChanges(w.Root, "signOut").Texts("0.before.id"))),
			slices.Sorted(slices.Values(held.Texts("sessions.id"))))
		Equal(w, len(held.Texts("sessions.id")), 3)
		w.Root.Do(`resetSecondFactors(userId:%q)`, user.ID)
		Equal(w, lastChanges(w.Root, "resetSecondFactors").Texts("0.before.id"), held.Texts("secondFactors.id"))
		checkConsistent(w)
	})
}
