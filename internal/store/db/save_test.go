package db_test

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
	. "bailiwick/test/storekit"
)

func TestMain(m *testing.M) { os.Exit(Run(m)) }

func created[T any](items ...*T) []db.Delta[T] {
	return sliceutil.Map(items, func(item *T) db.Delta[T] { return db.Delta[T]{After: item} })
}

func save(t *testing.T, store *db.Store, diff db.Diff) {
	t.Helper()
	Write(t, store, func(tx *db.Tx) error { return tx.Save(t.Context(), diff) })
}

func accountOf(id int, login string) *db.Account {
	return &db.Account{ID: id, Details: db.Details{Login: login}}
}

// seed makes groups 1 to 4, each below the next, and users 1 to count with the logins "user1" and so on.
func seed(t *testing.T, store *db.Store, count int) {
	t.Helper()
	diff := db.Diff{Personal: db.PersonalData{Edits: map[int]int{}}}
	for id := 1; id <= 4; id++ {
		diff.Facts.Groups = append(diff.Facts.Groups, created(&snapshot.Group{ID: id, ParentID: (id + 1) % 5})...)
	}
	for id := 1; id <= count; id++ {
		login := fmt.Sprint("user", id)
		diff.Facts.Users = append(diff.Facts.Users, created(&snapshot.User{ID: id, LoginKey: login})...)
		diff.Personal.Accounts, diff.Personal.Edits[id] = append(diff.Personal.Accounts, created(accountOf(id, login))...), 1
	}
	save(t, store, diff)
}

func current(t *testing.T, store *db.Store) *snapshot.Snapshot {
	t.Helper()
	snap, err := store.Fresh(t.Context())
	Must(t, err)
	return snap
}

// checkSame compares the users and groups that a node holds with those loaded afresh.
func checkSame(t *testing.T, node *db.Store) {
	t.Helper()
	loaded, err := node.LoadAfresh()
	Must(t, err)
	kept := current(t, node)
	if !reflect.DeepEqual(slices.Collect(kept.Users()), slices.Collect(loaded.Users())) ||
		!reflect.DeepEqual(slices.Collect(kept.Groups()), slices.Collect(loaded.Groups())) {
		t.Fatalf("kept %s\nloaded %s", rawjson.Of(slices.Collect(kept.Users())), rawjson.Of(slices.Collect(loaded.Users())))
	}
}

func TestSavedRowsLoadAsTheSnapshotHasThemOnEveryNode(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
		writer, reader, random, membershipID := open(), open(), rand.New(rand.NewPCG(1, 2)), 0
		seed(t, writer, 4)
		edits := []func(*snapshot.User){
			func(u *snapshot.User) { u.RemoveRoles(snapshot.Assignment{RoleID: random.IntN(4)}.IsSameRole) },
			func(u *snapshot.User) { u.RemoveMemberships(1 + random.IntN(4)) },
			func(u *snapshot.User) {
				u.Managed = sliceutil.Edit(u.Managed, []int{random.IntN(3)}, []int{3 + random.IntN(3)})
			},
			func(u *snapshot.User) {
				u.Managed = sliceutil.Edit(u.Managed, []int{3 + random.IntN(3)}, []int{random.IntN(3)})
			},
			func(u *snapshot.User) {
				u.Banned, u.Deleted, u.Clearance.ExpiresAt = !u.Banned, random.IntN(2) == 0, timestamp.Time(random.Int64())
			},
			func(u *snapshot.User) {
				u.SetPermissions(snapshot.Grants{fmt.Sprint("p", random.IntN(3)): snapshot.Level(random.IntN(5))})
			},
			func(u *snapshot.User) {
				u.SetOverride(random.IntN(3), []snapshot.Override{snapshot.Allow, snapshot.Deny, snapshot.Inherit}[random.IntN(3)])
			},
			func(u *snapshot.User) {
				u.SetRole(snapshot.Assignment{RoleID: random.IntN(4), ExpiresAt: timestamp.Time(random.IntN(2)), Source: snapshot.ProviderOf("corp")})
			},
			func(u *snapshot.User) {
				membershipID++
				u.SetMembership(snapshot.Membership{ID: membershipID, GroupID: 1 + random.IntN(4), ExpiresAt: timestamp.Time(random.IntN(2))})
			},
		}
		for range 60 {
			var diff db.Diff
			for before := range current(t, writer).Users() {
				after := *before
				for range random.IntN(4) {
					edits[random.IntN(len(edits))](&after)
				}
				diff.Facts.Users = append(diff.Facts.Users, db.Delta[snapshot.User]{Before: before, After: &after})
			}
			save(t, writer, diff)
			checkSame(t, writer)
			checkSame(t, reader)
		}
	})
}

func TestUsersCanTradeLoginsInOneDiff(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
		store := open()
		seed(t, store, 3)
		snap, diff := current(t, store), db.Diff{Personal: db.PersonalData{Edits: map[int]int{1: 2, 2: 1, 4: 1}}}
		for id, login := range map[int]string{1: "user2", 2: "user1"} {
			before := snap.User(id)
			diff.Facts.Users = append(diff.Facts.Users, db.Delta[snapshot.User]{Before: before, After: &snapshot.User{ID: id, LoginKey: login}})
			diff.Personal.Accounts = append(diff.Personal.Accounts, db.Delta[db.Account]{
				Before: accountOf(id, before.LoginKey), After: accountOf(id, login),
			})
		}
		// A new user takes the login of one who is deleted.
		diff.Facts.Users = append(diff.Facts.Users, db.Delta[snapshot.User]{After: &snapshot.User{ID: 4, LoginKey: "user3"}},
			db.Delta[snapshot.User]{Before: snap.User(3), After: &snapshot.User{ID: 3, LoginKey: "user3", Deleted: true}})
		diff.Personal.Accounts = append(diff.Personal.Accounts, created(accountOf(4, "user3"))...)
		save(t, store, diff)
		checkSame(t, store)
		rows, err := store.Client.User.Query().Order(ent.Asc("id")).All(t.Context())
		Must(t, err)
		got := sliceutil.Map(rows, func(row *ent.User) []any { return []any{row.Login, row.Version, cmp.Compare(row.DeletedAt, 0)} })
		Equal(t, "login, version and whether deleted", got, "[[user2 3 0] [user1 2 0] [user3 1 1] [user3 1 0]]")
	})
}

func TestTheIDOfAnErasedUserIsNotGivenAgain(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
		store := open()
		seed(t, store, 3)
		save(t, store, db.Diff{Facts: db.Facts{Users: []db.Delta[snapshot.User]{{Before: current(t, store).User(3)}}}})
		checkSame(t, store)
		last, err := store.LastID(t.Context(), store.ReadOnly(), ids.User)
		Equal(t, "the last id", []any{last, err, current(t, store).User(3)}, "[3 <nil> <nil>]")
	})
}

func TestAFailedWriteMovesNeitherRowsNorSnapshot(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
		store, errLate := open(), errors.New("a later part fails")
		before := current(t, store)
		_, err := store.Write(t.Context(), func(tx *db.Tx) error {
			Must(t, tx.Save(t.Context(), db.Diff{Facts: db.Facts{Groups: created(&snapshot.Group{ID: 9})}}))
			Equal(t, "the transaction sees its group", tx.Snapshot().GroupIsLive(9), true)
			return errLate
		})
		Equal(t, "the outcome", []any{err, current(t, store) == before}, []any{errLate, true})
		checkSame(t, store)
	})
}

func TestOnlySaveWritesTheDirectory(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
		store, ctx := open(), t.Context()
		refused := func(what string, err, want error) { Equal(t, what, errors.Is(err, want), true) }
		Write(t, store, func(tx *db.Tx) error {
			for _, table := range strings.Fields("users groups memberships grants roles profiles modules settings resources state") {
				for _, form := range []string{
					`DELETE FROM "%s"`, `update %s SET id = id`, `INSERT INTO "%s" (id) VALUES (1)`,
					`WITH x AS (DELETE FROM %s RETURNING id) SELECT 1`, `SELECT 1; DELETE FROM %s`,
				} {
					statement := fmt.Sprintf(form, table)
					_, err := tx.ExecContext(ctx, statement)
					refused(statement, err, db.ErrOutsideSave)
					_, err = store.Client.ExecContext(ctx, statement)
					refused(statement, err, db.ErrOutsideSave)
					_, err = tx.ReadOnly().ExecContext(ctx, statement)
					refused(statement, err, db.ErrReadOnly)
				}
				refused(table, tx.Insert(ctx, table, []string{"id"}, [][]any{{1}, {2}}), db.ErrOutsideSave)
			}
			refused("ent's insert", tx.Group.Create().SetName("x").SetRoles(nil).Exec(ctx), db.ErrOutsideSave)
			refused("ent's update", tx.User.Update().SetSuperAdmin(true).Exec(ctx), db.ErrOutsideSave)
			_, err := tx.Grant.Delete().Exec(ctx)
			refused("ent's delete", err, db.ErrOutsideSave)
			_, err = tx.ReadOnly().Throttle.Delete().Exec(ctx)
			refused("a plan's write to another table", err, db.ErrReadOnly)
			_, err = tx.Throttle.Delete().Exec(ctx)
			return err
		})
	})
}
