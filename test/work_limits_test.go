package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"bailiwick/internal/base/ids"
	. "bailiwick/test/testkit"
)

func TestARequestPastItsWorkLimitIsRefusedByName(t *testing.T) {
	w := onSQLite(t, "--max-work-time=1ns", "--max-anonymous-work-time=1ns")
	for _, field := range list(`resources{totalCount}`, `users{totalCount}`, `groups{totalCount}`, `joinableGroups{totalCount}`,
		`reachableUsers{totalCount}`, `auditEvents{totalCount}`, `whoHolds(key:"admin.users"){totalCount}`,
		`whoManages(groupId:"group_1"){totalCount}`, `group(id:"group_1"){members{totalCount}}`, `group(id:"group_1"){locks{rule}}`,
		`checkGroup(id:"group_1",action:DELETE){allowed}`, `passwordStrength(password:"x"){score}`) {
		contains(t, w.Root.Send(fmt.Sprintf("{a:%s b:%[1]s}", field), "").Failed(t, "TOO_LARGE").Message, "(max-work-time)")
	}
	refusal := w.Anon.Send("{a:resources{totalCount} b:resources{totalCount}}", "").Failed(t, "TOO_LARGE")
	contains(t, refusal.Message, "max-anonymous-work-time")

	// Checks, writes and exports are not held to it.
	w.Root.Get(`checkUser(id:"user_1",action:EDIT){allowed} b:checkUser(id:"user_1",action:VIEW)`)
	w.Group("Sales", "")
	contains(t, exportOf(w.Root, "csv"), "admin")
}

func TestNestedListsTakeAFixedNumberOfStatements(t *testing.T) {
	Scenario(t, func(w *World) {
		top := w.Group("Top", "")
		w.Root.Do(`createResource(input:{key:"/site",title:"Site"})`)
		for i := range 30 {
			team := w.Group(fmt.Sprintf("Team %02d", i), top)
			groups := list(team, w.Group("Below", team))
			for n, name := range list("Cole", "Ames", "Boyd") {
				w.Root.Do(`createUser(input:{login:"member%d.%d",lastName:%q,groupIds:%q})`, i, n, name, groups)
			}
			w.Root.Do(`upsertResources(inputs:[{key:"/%d",title:"Page",parent:"/site",groupIds:[%q]},`+
				`{key:"/%[1]d/a",title:"Part",parent:"/%[1]d"}])`, i, team)
		}
		const members = `members(first:2){totalCount nodes{member{displayName}} pageInfo{hasNextPage endCursor}}`
		teams := `groups(first:%d,filter:{parentId:"` + top + `"})`
		// Fields resolve concurrently, so levels sometimes share a statement and the count is not exact. One for each item would be over 30.
		const most = 10
		for _, query := range list(
			teams+`{nodes{`+members+` children{nodes{`+members+`}} resources{nodes{title owner{displayName}}}}}`,
			`users(first:%d,filter:{search:"member"}){nodes{groups{`+members+`}}}`,
			`resources(first:%d,filter:{parent:"/site"}){nodes{title children{nodes{title}}}}`,
		) {
			if taken := statementsOf(w, func() { w.Root.Get(query, 30) }); taken > most {
				w.Errorf("%s takes %d statements for 30 items", query, taken)
			}
		}

		// The lists that are made together equal those made alone, and their cursors fit both.
		together := w.Root.Get(teams+`{nodes{id `+members+` found:members(search:"bo"){totalCount}}}`, 30).At("nodes")
		together.At("0.found.totalCount").Is(`1`)
		for i, id := range together.Texts("id") {
			Equal(w, together.At(fmt.Sprint(i, ".members")).String(), w.Root.Get(`group(id:%q){`+members+`}`, id).At("members").String())
		}
		w.Root.Get(teams+`{nodes{members(after:%q){nodes{member{displayName}}}}}`, 2, together.Text("0.members.pageInfo.endCursor")).
			At("nodes.members.nodes.member.displayName").Is(`[["Cole"],["Boyd","Cole"]]`)
	})
}

// The pages come from several strategies, and the count from none of them.
func TestADelegatesPagesOfTheLogAddUpToWhatTheySee(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.audit")
		var hidden, file strings.Builder
		for i := range 300 {
			fmt.Fprintf(&hidden, `{key:"/%d",title:"Page",clearance:%d}`, i, min(i%100, 5))
		}
		for _, crowd := range []int{3, 420} {
			file.Reset()
			for i := range crowd {
				fmt.Fprintf(&file, "person%d.%d,North\n", crowd, i)
			}
			w.Root.Import("login,groups\n"+file.String(), "")
			w.Root.Do(`upsertResources(inputs:[%s])`, strings.ReplaceAll(hidden.String(), `"/`, fmt.Sprintf(`"/%d.`, crowd)))
			c.Seller.Refused("PERMISSION_MISSING", `createGroup(input:{name:"Mine"})`)
			// More than a page's first look lies between the entries that they see.
			w.Root.Import("login,groups\n"+strings.NewReplacer("North", "Legal", "person", "hidden").Replace(file.String()), "")
			for range 40 {
				touch(w, c.Lawyer.ID)
			}
			for _, filter := range list("", `action:"createUser"`, `actorId:"`+c.Seller.ID+`"`) {
				var seen []int
				for after := "null"; after != ""; {
					page := c.Lead.Get(`auditEvents(first:%d,after:%s,filter:{%s}){nodes{id} pageInfo{hasNextPage endCursor}}`,
						2+crowd/5, after, filter)
					for _, id := range page.Texts("nodes.id") {
						seen = append(seen, -ids.Audit.Parse(id))
					}
					if after = ""; page.Text("pageInfo.hasNextPage") == "true" {
						after = page.At("pageInfo.endCursor").String()
					}
				}
				Equal(w, slices.IsSorted(seen), true)
				c.Lead.Get(`auditEvents(filter:{%s}){totalCount}`, filter).At("totalCount").Is(`%d`, len(slices.Compact(seen)))
			}
		}
	})
}

func TestNestedListsOfDeliveriesTakeAFixedNumberOfStatements(t *testing.T) {
	Scenario(t, func(w *World) {
		for i := range 6 {
			addReceiver(w, `actions:["createGroup"]`)
			w.Group(fmt.Sprint("Team ", i), "")
			Eventually(w, "its messages are queued", func() bool { return rowCount(w, "deliveries") == (i+1)*(i+2)/2 })
		}
		const query = `webhooks{deliveries(first:2){totalCount nodes{id} pageInfo{hasNextPage}}}`
		// The sender's statements count too, until it is at rest.
		Eventually(w, "the head, the webhooks, the counts and the pages", func() bool {
			return statementsOf(w, func() { w.Root.Get(query) }) == 4
		})
		lists := w.Root.Get(query).At("deliveries")
		lists.At("totalCount").Is(`[6,5,4,3,2,1]`)
		lists.At("pageInfo.hasNextPage").Is(`[true,true,true,true,false,false]`)
		all := w.Root.Get(`webhooks{deliveries(last:6){nodes{id}}}`).Texts("0.deliveries.nodes.id")
		Equal(w, lists.Texts("0.nodes.id"), all[:2])
	}, allowLoopback)
}
