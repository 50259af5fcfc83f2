package change_test

import (
	"bytes"
	"fmt"
	"log/slog"
	"os"
	"slices"
	"testing"
	"time"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
	. "bailiwick/test/storekit"
)

func TestMain(m *testing.M) { os.Exit(Run(m)) }

// fixture is a store with a super-admin, two users called kim and lee, and a role that both have.
type fixture struct {
	*testing.T
	runner change.Runner
	root   *policy.Actor
}

const kim, lee = 2, 3

func onEachDatabase(t *testing.T, test func(*fixture)) {
	t.Helper()
	OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
		f, ctx := &fixture{T: t, runner: change.Runner{Store: open(), Logger: slog.Default()}}, t.Context()
		steps := []func(*change.Edit) error{func(edit *change.Edit) error {
			return edit.SaveRole(ctx, snapshot.Role{Key: "reader", Permissions: snapshot.Grants{}})
		}}
		for _, login := range []string{"root", "kim", "lee"} {
			user := snapshot.User{Stage: snapshot.Active, SuperAdmin: login == "root", Roles: []snapshot.Assignment{{RoleID: 1}}}
			steps = append(steps, func(edit *change.Edit) error {
				return edit.CreateUser(ctx, user, db.Account{Details: db.Details{Login: login}})
			})
		}
		Write(t, f.runner.Store, func(tx *db.Tx) error {
			_, err := f.runner.RunAsSystem(ctx, tx, policy.Caller{}, audit.Install, ids.TheSystem, steps...)
			f.root = policy.NewActor(tx.Snapshot(), policy.WithoutSession(1), tx.Now)
			return err
		})
		test(f)
	})
}

// edit plans a step that the root may take.
func (f *fixture) edit(runner change.Runner, action audit.Action, target ids.Ref, do func(*change.Edit) error) error {
	_, err := runner.Run(f.Context(), f.root, action, target, func(step *change.Step) error {
		edit, err := step.Authorize(step.Actor.MayImportUsers())
		if err != nil {
			return err
		}
		return do(edit)
	})
	return err
}

func (f *fixture) rename(runner change.Runner, userID int, login string) error {
	return f.edit(runner, audit.UpdateUser, ids.User.Ref(userID), func(edit *change.Edit) error {
		account, err := edit.Account(f.Context())
		if err == nil {
			account.Login = login
		}
		return err
	})
}

func (f *fixture) dryRun(steps change.Steps) *change.Change {
	f.Helper()
	planned, err := f.runner.DryRun(f.Context(), f.root, audit.Apply, steps)
	Must(f, err)
	return planned
}

// logged returns the actions and targets in the log, after those of the fixture.
func (f *fixture) logged() []string {
	f.Helper()
	rows, err := audit.From(f.Context(), f.runner.Store.Client, 5, 100)
	Must(f, err)
	return sliceutil.Map(rows, func(row *ent.AuditEntry) string { return fmt.Sprint(row.Action, " ", row.TargetID, " ", row.Allowed) })
}

func TestOnlyADecisionThatAllowsAChangeGivesAnEdit(t *testing.T) {
	onEachDatabase(t, func(f *fixture) {
		for name, decision := range map[string]policy.Decision{
			"none": {}, "a refusal": f.root.MayDeleteUser(1, false), "a made-up one": {Allowed: true},
			"a read": f.root.MayViewUser(kim), "a probe": f.root.MayChangeSomeRoles(kim),
		} {
			_, err := f.runner.Run(f.Context(), f.root, audit.UpdateUser, ids.Ref{}, func(step *change.Step) error {
				edit, err := step.Authorize(decision)
				Equal(f, name, edit == nil, true)
				return err
			})
			Equal(f, name, err != nil, true)
		}
	})
}

func TestAStepIsLoggedIfAndOnlyIfItChangesSomething(t *testing.T) {
	onEachDatabase(t, func(f *fixture) {
		Must(f, f.rename(f.runner, kim, "kim"))
		Must(f, f.rename(f.runner, kim, "kimberly"))
		// No logged field says whether a user is deleted.
		Must(f, f.edit(f.runner, audit.DeleteUser, ids.User.Ref(lee), func(edit *change.Edit) error {
			edit.User().Deleted = true
			return nil
		}))
		Equal(f, "the log", f.logged(), "[updateUser 2 true deleteUser 3 true]")
	})
}

func TestAStepCannotChangeWhatItsActionDoesNotDeclare(t *testing.T) {
	onEachDatabase(t, func(f *fixture) {
		for _, action := range []audit.Action{audit.ChangeUserRoles, audit.DeleteUser} {
			err := f.edit(f.runner, action, ids.User.Ref(kim), func(edit *change.Edit) error {
				edit.User().SuperAdmin = true
				return nil
			})
			stored, loadErr := f.runner.Store.LoadAfresh()
			Must(f, loadErr)
			Equal(f, string(action), []bool{err != nil, stored.User(kim).SuperAdmin}, "[true false]")
		}
	})
}

func TestAPlanSeesTheNamesThatEarlierStepsTookAndGaveUp(t *testing.T) {
	onEachDatabase(t, func(f *fixture) {
		_, err := f.runner.Batch(f.Context(), f.root, audit.Apply, func(joined change.Runner, plan *change.Plan) error {
			taken := func() (names []string) {
				for _, name := range []string{"kim", "LEE", "new"} {
					isTaken, err := plan.IsNameTaken(f.Context(), name, 0)
					if Must(f, err); isTaken {
						names = append(names, name)
					}
				}
				return names
			}
			Equal(f, "at first", taken(), "[kim LEE]")
			Must(f, f.rename(joined, kim, "new"))
			Equal(f, "after a step", taken(), "[LEE new]")
			problem, err := plan.Item(func() error {
				Must(f, f.rename(joined, lee, "kim"))
				Equal(f, "within an item", taken(), "[kim new]")
				return apperr.Invalidf("", "The item fails.")
			})
			Equal(f, "after a failed item", []any{taken(), problem, plan.Current().Snapshot.User(lee).LoginKey}, "[[LEE new] The item fails. lee]")
			return err
		})
		Must(f, err)
		Equal(f, "the log", f.logged(), "[updateUser 2 true]")
	})
}

func TestAChangeHoldsWhatItDestroysAndKeepsPersonalDataApart(t *testing.T) {
	onEachDatabase(t, func(f *fixture) {
		planned := f.dryRun(func(joined change.Runner, _ *change.Plan) error {
			Must(f, f.rename(joined, kim, "kimberly"))
			return f.edit(joined, audit.DeleteRole, ids.Role.Ref(1), func(edit *change.Edit) error {
				edit.DeleteRole(edit.Actor.Snapshot.Role(1))
				return nil
			})
		})
		holders := sliceutil.Map(planned.Facts.Users, func(u db.Delta[snapshot.User]) []int {
			return []int{u.After.ID, len(rights.Assignments(u.Before)), len(rights.Assignments(u.After))}
		})
		Equal(f, "each holder, with their roles before and after", holders, "[[2 1 0] [1 1 0] [3 1 0]]")
		Equal(f, "the role", planned.Facts.Roles[0].Before.Key, "reader")
		Equal(f, "the login", []bool{
			bytes.Contains(rawjson.Of(planned.Facts), []byte("kim")), bytes.Contains(rawjson.Of(planned.Personal), []byte("kimberly")),
		}, "[false true]")
		Equal(f, "its header", []any{planned.ID != "", planned.ActorID, planned.At >= f.root.Now}, "[true 1 true]")
		Equal(f, "the log after a dry run", f.logged(), "[]")
	})
}

func TestAChangeKnowsWhetherWhatItsPlanReadStillHolds(t *testing.T) {
	onEachDatabase(t, func(f *fixture) {
		plan := func() *change.Change {
			return f.dryRun(func(joined change.Runner, _ *change.Plan) error { return f.rename(joined, kim, "kimberly") })
		}
		isCurrent := func(planned *change.Change) (current bool) {
			Write(f, f.runner.Store, func(tx *db.Tx) (err error) {
				current, err = planned.IsCurrent(f.Context(), tx)
				return err
			})
			return current
		}
		// A phone number is not in the snapshot, so only the recorded reads can tell.
		setPhone := func(userID int) {
			Must(f, f.edit(f.runner, audit.UpdateUser, ids.User.Ref(userID), func(edit *change.Edit) error {
				account, err := edit.Account(f.Context())
				account.Phone = "1"
				return err
			}))
		}
		planned := plan()
		setPhone(lee)
		Equal(f, "after a change to a row that it did not read", isCurrent(planned), true)
		setPhone(kim)
		Equal(f, "after a change to a row that it read", isCurrent(planned), false)
		planned = plan()
		Must(f, f.rename(f.runner, lee, "leon"))
		Equal(f, "after a change to the snapshot", isCurrent(planned), false)
	})
}

func TestADryRunUsesNoIDAndWaitsForNoWrite(t *testing.T) {
	onEachDatabase(t, func(f *fixture) {
		create := func(joined change.Runner, _ *change.Plan) error {
			return f.edit(joined, audit.CreateGroup, ids.Ref{}, func(edit *change.Edit) error {
				return edit.SaveGroup(f.Context(), snapshot.Group{Name: "Sales"})
			})
		}
		var provisional int
		Write(f, f.runner.Store, func(*db.Tx) error {
			provisional = f.dryRun(create).Facts.Groups[0].After.ID
			return nil
		})
		result, err := f.runner.Batch(f.Context(), f.root, audit.Apply, create)
		Must(f, err)
		Equal(f, "the group under its provisional id", result.Actor.Snapshot.Group(provisional).Name, "Sales")
	})
}

func TestALongPlanIsNotTakenForAStalledNode(t *testing.T) {
	const stallTimeout = time.Second
	url, err := Cluster(t).NewDatabase(t.Context())
	Must(t, err)
	store, err := db.Open(t.Context(), db.Options{URL: url, StallTimeout: stallTimeout})
	Must(t, err)
	defer func() { Must(t, store.Close()) }()
	slow := func(*change.Edit) error {
		time.Sleep(stallTimeout / 20)
		return nil
	}
	Write(t, store, func(tx *db.Tx) error {
		steps := slices.Repeat([]func(*change.Edit) error{slow}, 30)
		_, err := change.Runner{Store: store}.RunAsSystem(t.Context(), tx, policy.Caller{}, audit.Install, ids.TheSystem, steps...)
		return err
	})
}
