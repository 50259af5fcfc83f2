package directory

import (
	"context"
	"slices"

	"bailiwick/ent/invitation"
	"bailiwick/ent/provision"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// tenantChange is one change to a tenant and its accounts.
type tenantChange struct {
	change.Decided
	action audit.Action
	tenant snapshot.Group
}

func (s *Service) onTenant(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string, decide func(*policy.Actor, int) policy.Decision,
	steps func(tenantChange) error,
) (change.Result, error) {
	target := ids.Group.Ref(ids.Group.Parse(id))
	onTarget := func(a *policy.Actor) policy.Decision { return decide(a, target.Number) }
	return s.Runner.BatchDecided(ctx, actor, action, target, onTarget, func(batch change.Decided) error {
		return steps(tenantChange{batch, action, *batch.Actor.Snapshot.Group(target.Number)})
	})
}

// eachAccount runs a step for each account at home in the tenant that applies.
func (c tenantChange) eachAccount(
	ctx context.Context, action audit.Action, applies func(*snapshot.User) bool, write func(*change.Edit) error,
) error {
	for _, user := range policy.AccountsAtHomeIn(c.Actor.Snapshot, c.tenant.ID) {
		if !applies(user) {
			continue
		}
		if err := c.Step(ctx, action, ids.User.Ref(user.ID), write); err != nil {
			return err
		}
	}
	return nil
}

func (c tenantChange) onGroups(ctx context.Context, write func(*change.Edit) error) error {
	return c.Step(ctx, c.action, ids.Group.Ref(c.tenant.ID), write)
}

// DeleteTenant moves a suspended tenant and the accounts at home in it to the recycle bin or, if permanent, erases them.
func (s *Service) DeleteTenant(ctx context.Context, actor *policy.Actor, id string, permanent bool) (change.Result, error) {
	decide := func(a *policy.Actor, id int) policy.Decision { return a.MayDeleteTenant(id, permanent) }
	return s.onTenant(ctx, actor, audit.DeleteTenant, id, decide, func(c tenantChange) error {
		if permanent {
			return c.erase(ctx)
		}
		err := c.eachAccount(ctx, audit.DeleteUser, func(user *snapshot.User) bool { return !user.Deleted }, func(edit *change.Edit) error {
			edit.User().Deleted, edit.User().DeletedWith = true, int32(c.tenant.ID)
			EndCredentials(edit, credential.AccountDeleted)
			RevokeCodes(edit)
			return nil
		})
		if err != nil {
			return err
		}
		return c.onGroups(ctx, func(edit *change.Edit) error { return deleteBranch(ctx, edit, c.tenant) })
	})
}

func (c tenantChange) erase(ctx context.Context) error {
	err := c.eachAccount(ctx, audit.DeleteUser, func(*snapshot.User) bool { return true }, func(edit *change.Edit) error {
		edit.EraseUser()
		return nil
	})
	if err != nil {
		return err
	}
	return c.onGroups(ctx, func(edit *change.Edit) error {
		snap := edit.Actor.Snapshot
		groupIDs := slices.Collect(snap.Subtrees(c.tenant.ID).All())
		for id := range peopleIn(snap, c.tenant.ID).All() {
			guest := *snap.User(id)
			rights.RemoveRightsIn(snap, &guest, c.tenant.ID)
			guest.RemoveMemberships(groupIDs...)
			edit.SaveOtherUser(&guest)
		}
		for _, id := range groupIDs {
			edit.EraseGroup(snap.Group(id))
		}
		edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
			_, err := tx.Invitation.Delete().Where(db.Among(invitation.FieldGroupID, groupIDs)).Exec(ctx)
			if err == nil {
				_, err = tx.Provision.Delete().Where(db.Among(provision.FieldGroupID, groupIDs)).Exec(ctx)
			}
			return err
		})
		return nil
	})
}

// RestoreTenant brings back a tenant, still suspended, and the accounts that were deleted with it.
func (s *Service) RestoreTenant(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onTenant(ctx, actor, audit.RestoreTenant, id, (*policy.Actor).MayRestoreTenant, func(c tenantChange) error {
		if err := c.onGroups(ctx, func(edit *change.Edit) error { return restoreBranch(ctx, edit, c.tenant) }); err != nil {
			return err
		}
		wentAlong := func(user *snapshot.User) bool { return int(user.DeletedWith) == c.tenant.ID }
		return c.eachAccount(ctx, audit.RestoreUser, wentAlong, func(edit *change.Edit) error {
			account, err := edit.Account(ctx)
			if err != nil {
				return err
			}
			edit.User().Deleted, edit.User().DeletedWith = false, 0
			if err = checkNamesFree(ctx, edit.Plan, account.ID, Details{}, account.Details); err != nil && apperr.From(err).Rule != "" {
				return policy.Refusal(policy.NameTaken, "groupId", "Another account has taken the login or the address of "+
					edit.Target.String()+". Change that account, or erase this one, first.")
			}
			return err
		})
	})
}
