package test

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"bailiwick/ent/migrate"
	"bailiwick/internal/app/cli"
	"bailiwick/internal/app/server"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/store/audit"
	. "bailiwick/test/testkit"
)

// checkConsistent compares the snapshot that a node kept up with one loaded afresh, and verifies the log.
func checkConsistent(w *World) {
	w.Helper()
	kept, err := w.App.Store.Fresh(w.Context())
	Must(w, err)
	loaded, err := w.App.Store.LoadAfresh()
	Must(w, err)
	facts := func(s *snapshot.Snapshot) []any {
		all := []any{
			s.System, slices.Collect(s.Users()), slices.Collect(s.Groups()), slices.Collect(s.Roles()),
			slices.Collect(s.Profiles()), slices.Collect(s.Modules()),
		}
		for r := range s.Resources() {
			all = append(all, r, s.ResourceByKey(r.Key), len(s.Below(r)))
		}
		root := policy.NewActor(s, policy.WithoutSession(snapshot.RootID), 1)
		for group := range s.Groups() {
			members, _ := root.Members(group.ID, false, snapshot.Member)
			all = append(all, slices.Collect(members.All()), slices.Collect(s.Subtrees(group.ID).All()))
		}
		for role := range s.Roles() {
			all = append(all, fmt.Sprint(s.RoleHolders(role.ID)))
		}
		return all
	}
	Equal(w, facts(kept), facts(loaded), "the snapshot")
	_, err = audit.Verify(w.Context(), w.App.Store, "")
	Must(w, err)
	checkLoggedFields(w)
}

func TestMigrationsMatchTheEntSchema(t *testing.T) {
	Scenario(t, func(w *World) {
		db := rawSQL(w.T, w.Database)
		for _, table := range migrate.Tables {
			rows, err := db.QueryContext(w.Context(), `SELECT * FROM "`+table.Name+`" LIMIT 0`)
			Must(w, err)
			stored, err := rows.Columns()
			Must(w, err)
			Must(w, rows.Err())
			Must(w, rows.Close())
			var described []string
			for _, column := range table.Columns {
				described = append(described, column.Name)
			}
			Equal(w, slices.Sorted(slices.Values(stored)), slices.Sorted(slices.Values(described)), table.Name)
		}
	})
}

func TestARestartKeepsEverythingAndSeedsNothing(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`deleteRole(key:"author")`)
		w.Root.Do(`updateGroup(id:"group_2",input:{name:"Everybody"})`)
		w.Stop()
		again := Start(w.T, w.Database)
		again.Root.Get(`role(key:"author")`).Is(`null`)
		again.Root.Get(`group(id:"group_2"){name}`).Is(`{"name":"Everybody"}`)
		Equal(w, logins(c.Lead.On(again), ""), list("lead", "seller"))
	})
}

func TestANewerDatabaseIsRefused(t *testing.T) {
	Scenario(t, func(w *World) {
		execSQL(w, "INSERT INTO migrations VALUES (9999)")
		status, _, stderr := run(w.T, append(list("audit", "verify"), w.Database...)...)
		Equal(w, status, 1)
		contains(w, stderr, "format 9999")
	})
}

func TestNodesThatStartTogetherSeedOnce(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		options, _, err := cli.Settings(append(database, CheapHashing...)...)
		Must(t, err)
		installed, errs := make([]bool, 4), make([]error, 4)
		var nodes sync.WaitGroup
		for i := range installed {
			nodes.Go(func() {
				var node *server.App
				if node, errs[i] = server.Open(t.Context(), options); errs[i] == nil {
					installed[i], errs[i] = node.Directory.Install(t.Context(), Password)
					t.Cleanup(func() { Must(t, node.Close()) })
				}
			})
		}
		nodes.Wait()
		Equal(t, errs, make([]error, 4))
		Equal(t, strings.Count(fmt.Sprint(installed), "true"), 1)
	})
}

func TestARevocationHoldsAtOnceOnAnotherNode(t *testing.T) {
	Scenario(t, func(w *World) {
		c, other := w.Company(), Start(w.T, w.Database)
		seller := c.Seller.On(other)
		for round := range 100 {
			w.Grant(seller.ID, []string{"admin.audit", "-admin.audit"}[round%2])
			Equal(w, holds(seller, "admin.audit"), round%2 == 0, "round", round)
		}
		c.Seller.Do(`signOut`)
		seller.IsSignedOut()
		checkConsistent(other)
	})
}

func TestANodeReloadsWhenTheDatabaseWentBackInTime(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		execSQL(w, "CREATE TABLE earlier AS SELECT revision, stamp FROM state")
		w.Grant(c.Seller.ID, "admin.audit")
		Equal(w, holds(c.Seller, "admin.audit"), true)

		// Undo the grant as a restore would, and let another node reach the same revision again.
		execSQL(w, `DELETE FROM grants WHERE permission = 'admin.audit'; DELETE FROM changes WHERE revision > (SELECT revision FROM earlier);
			UPDATE state SET revision = (SELECT revision FROM earlier), stamp = (SELECT stamp FROM earlier)`)
		other := Start(w.T, w.Database)
		other.Group("One", "")
		other.Group("Two", "")
		Equal(w, holds(c.Seller, "admin.audit"), false)
	})
}

func TestANodeThatMissedTheChangeLogReloads(t *testing.T) {
	Scenario(t, func(w *World) {
		c, other := w.Company(), Start(w.T, w.Database)
		other.Grant(c.Seller.ID, "admin.audit")
		execSQL(w, "DELETE FROM changes")
		other.Group("Later", "")
		Equal(w, holds(c.Seller, "admin.audit"), true)
	})
}

// race sends two mutations at once, each to a node of its own, and returns how many succeeded.
func race(first, second func() Reply) (succeeded int) {
	replies := make(chan Reply, 2)
	go func() { replies <- first() }()
	go func() { replies <- second() }()
	for range 2 {
		if (<-replies).Errors == nil {
			succeeded++
		}
	}
	return succeeded
}

func TestRacingWritesCannotBreakAnInvariant(t *testing.T) {
	Scenario(t, func(w *World) {
		other := Start(w.T, w.Database)
		try := func(c *Client, format string, args ...any) func() Reply {
			return func() Reply { return c.Try("mutation", format, args...) }
		}
		for i := range 8 {
			a, b := w.Group(fmt.Sprint("a", i), ""), w.Group(fmt.Sprint("b", i), "")
			x, y := w.User(fmt.Sprint("x", i), a), w.User(fmt.Sprint("y", i), a)
			w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, x.ID, b)
			w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, x.ID)
			w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, y.ID)
			const move, leave = `moveGroup(id:%q,parentId:%q)`, `changeUserGroups(userId:%q,remove:[%q])`
			const demote = `setSuperAdmin(userId:%q,value:false)`
			const create = `createUser(input:{login:"twin%d",groupIds:["group_2"]})`
			Equal(w, race(try(w.Root, move, a, b), try(other.Root, move, b, a)), 1, "a cycle")
			Equal(w, race(try(w.Root, leave, x.ID, a), try(other.Root, leave, x.ID, b)), 1, "an orphan")
			Equal(w, race(try(x, demote, y.ID), try(y.On(other), demote, x.ID)), 1, "mutual demotion")
			Equal(w, race(try(w.Root, create, i), try(other.Root, create, i)), 1, "one login")
		}
		checkConsistent(w)
		checkConsistent(other)
	})
}

// statementsOf takes the second least of several counts. The node also looks at its outbox now and then, and
// rarely a count is a statement short.
func statementsOf(w *World, request func()) int64 {
	Must(w, audit.ChainPending(w.Context(), w.App.Store))
	var counts []int64
	for range 7 {
		before := w.App.Store.Statements()
		request()
		counts = append(counts, w.App.Store.Statements()-before)
	}
	return slices.Sorted(slices.Values(counts))[1]
}

func TestStatementsDoNotGrowWithThePage(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		profile := w.Root.Do(`createProfile(input:{name:"All"}){profile{id}}`).Text("profile.id")
		for i := range 120 {
			group := w.Group(fmt.Sprint("Team ", i), c.North)
			c.Lead.Do(`createUser(input:{login:"member%d",groupIds:[%q,%q],profileId:%q}){user{id}}`, i, group, c.Sales, profile)
		}
		w.Root.Do(`bulkUpdateUsers(ids:%q,change:{addRoles:["author"]})`, c.Lead.Get(`users(first:500){nodes{id}}`).Texts("nodes.id"))
		statements := func(size int, selection string) int64 {
			return statementsOf(w, func() {
				page := c.Lead.Get(`users(first:%d,filter:{search:"member"}){nodes{%s}}`, size, selection)
				Equal(w, len(page.Texts("nodes")), size)
			})
		}
		// One read for freshness and one for the page.
		const usual = `login groups{name parent{name}} roles{role{key}} permissions{key} viewerCan`
		Equal(w, []int64{statements(2, usual), statements(120, usual)}, []int64{2, 2})
		const everything = `createdBy{displayName} sessions{id} apiTokens{id} identities{id} secondFactors{id} ` +
			`settings(module:"home") memberships{member{displayName}}`
		Equal(w, statements(120, everything), statements(2, everything))
	})
}

func TestGivingARoleTakesSevenStatements(t *testing.T) {
	Scenario(t, func(w *World) {
		var users []string
		for i := range 7 {
			users = append(users, w.User(fmt.Sprint("user", i), "group_2").ID)
		}
		Equal(w, statementsOf(w, func() {
			w.Root.Do(`changeUserRoles(userId:%q,add:["author"]){user{id roles{role{key}}}}`, users[0])
			users = users[1:]
		}), 7)
	})
}

func TestADecisionRunsOnlyTheFreshnessRead(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		Equal(w, statementsOf(w, func() {
			c.Lead.Get(`checkUser(id:%q,action:SET_PASSWORD){allowed}`, c.Seller.ID).Is(`{"allowed":true}`)
		}), 1)
	})
}

func TestATreeTenThousandDeep(t *testing.T) {
	Scenario(t, func(w *World) {
		const depth = 10_000
		c := w.Company()
		// Built in SQL, as ten thousand commits would take the test's whole time.
		execSQL(w, fmt.Sprintf(`WITH RECURSIVE n(i) AS (SELECT 1001 UNION ALL SELECT i + 1 FROM n WHERE i < %d)
			INSERT INTO "groups" (id, version, parent_id, name, description, gives_reach, join_policy, auto_join, private,
				homepage_public, members_can_edit, feed_enabled, created_by, created_at, deleted_at, deleted_with)
			SELECT i, 1, CASE WHEN i = 1001 THEN %s ELSE i - 1 END, 'Level', '', true, 'CLOSED', false, false, false, true, false,
				1, 1, 0, 0 FROM n; UPDATE state SET stamp = 1`,
			1000+depth, strings.TrimPrefix(c.North, "group_")))
		bottom := fmt.Sprint("group_", 1000+depth)
		Equal(w, len(c.Lead.Get(`group(id:%q){ancestors{id}}`, bottom).Texts("ancestors")), depth+1)
		c.Lead.Get(`groups(first:1){totalCount}`).Is(`{"totalCount":%d}`, depth+2)
		deep := c.Lead.Do(`createUser(input:{login:"deep",groupIds:[%q]}){user{id}}`, bottom).Text("user.id")
		c.Lead.Refused("GROUP_CYCLE", `moveGroup(id:%q,parentId:%q)`, c.North, bottom)
		c.Lead.Refused("ORPHAN_USER", `deleteGroup(id:"group_1001")`)
		c.Lead.Do(`deleteUser(id:%q)`, deep)
		c.Lead.Do(`deleteGroup(id:"group_1001")`)
		c.Lead.Get(`groups(filter:{deleted:true}){totalCount}`).Is(`{"totalCount":%d}`, depth)
		c.Lead.Do(`restoreGroup(id:"group_1001")`)
		c.Lead.QueryRefused("TOO_LARGE", `group(id:%q){ancestors{ancestors{id}}}`, bottom)
	})
}
