package directory

import (
	"context"

	"bailiwick/ent/provision"
	"bailiwick/ent/setting"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
)

// BanUser locks an account and ends its sessions and tokens for good.
func (s *Service) BanUser(ctx context.Context, actor *policy.Actor, id string, reason *string) (change.Result, error) {
	return s.onUser(ctx, actor, "banUser", id, func(w *change.Work, _ int) error { return s.setBan(ctx, w, true, reason) })
}

// UnbanUser lifts a ban.
func (s *Service) UnbanUser(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onUser(ctx, actor, "unbanUser", id, func(w *change.Work, _ int) error { return s.setBan(ctx, w, false, nil) })
}

func (s *Service) setBan(ctx context.Context, w *change.Work, banned bool, reason *string) error {
	id, check := w.Target.Number, s.Limits.Text()
	next := check.Prose("reason", text.OrEmpty(reason))
	if err := apperr.First(w.Actor.MayChangeStatus(id).Err(), check.Err); err != nil {
		return err
	}
	// From here on the ban is this caller's, and SCIM can no longer lift it.
	if err := w.Provision.Update().Where(provision.UserID(id)).SetBanned(false).Exec(ctx); err != nil {
		return err
	}
	row, err := w.User.Get(ctx, id)
	if err != nil || row.Banned == banned && reason == nil {
		return err
	}
	if err := userRow(w).SetBanned(banned).SetBanReason(next).Exec(ctx); err != nil {
		return err
	}
	if _, err := credential.End(ctx, w.Tx, id); err != nil {
		return err
	}
	var changes audit.Changes
	changes.Compare("banReason", row.BanReason, next)
	if banned && !row.Banned {
		err = apperr.First(credential.RevokeCodes(ctx, w.Tx, id, credential.SecondFactorCode), s.tell(ctx, w, mail.Banned))
	}
	return apperr.First(err, SaveUser(ctx, w, changes))
}

// ApproveUser activates an account that waits for approval.
func (s *Service) ApproveUser(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onUser(ctx, actor, "approveUser", id, func(w *change.Work, _ int) error { return s.approve(ctx, w) })
}

func (s *Service) approve(ctx context.Context, w *change.Work) error {
	if err := w.Actor.MayChangeStatus(w.Target.Number).Err(); err != nil {
		return err
	}
	switch w.Actor.Snapshot.User(w.Target.Number).Status() {
	case snapshot.Active:
		return nil
	case snapshot.PendingApproval:
		return apperr.First(userRow(w).SetStage(snapshot.Active).Exec(ctx), SaveUser(ctx, w, nil), s.tell(ctx, w, mail.Approved))
	}
	return policy.Refusal(policy.NotApplicable, "id", "The account is not waiting for approval.")
}

// RejectUser turns down a registration, which goes to the recycle bin.
func (s *Service) RejectUser(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onUser(ctx, actor, "rejectUser", id, func(w *change.Work, id int) error {
		if err := w.Actor.MayRejectUser(id).Err(); err != nil {
			return err
		}
		return s.discard(ctx, w, mail.Rejected)
	})
}

// tell sends a mail to the work's target user.
func (s *Service) tell(ctx context.Context, w *change.Work, kind mail.Kind) error {
	row, err := w.User.Get(ctx, w.Target.Number)
	if err != nil {
		return err
	}
	return s.send(ctx, w, mail.Notice{Kind: kind, About: PersonOf(row)})
}

// DeleteUser moves an account to the recycle bin or, if permanent, erases the person's data.
func (s *Service) DeleteUser(ctx context.Context, actor *policy.Actor, id string, permanent bool) (change.Result, error) {
	result, err := s.onUser(ctx, actor, "deleteUser", id, func(w *change.Work, id int) error {
		if !permanent {
			return s.softDelete(ctx, w)
		}
		if err := w.Actor.MayDeleteUser(id, true).Err(); err != nil {
			return err
		}
		return Erase(ctx, w)
	})
	if err == nil && permanent {
		if err := s.Runner.Store.Scrub(ctx); err != nil {
			s.Runner.Logger.Warn("erased data stays in the database's journal until its next checkpoint", "error", err)
		}
	}
	return result, err
}

func (s *Service) softDelete(ctx context.Context, w *change.Work) error {
	if err := w.Actor.MayDeleteUser(w.Target.Number, false).Err(); err != nil {
		return err
	}
	return s.discard(ctx, w, mail.Deleted)
}

func (s *Service) discard(ctx context.Context, w *change.Work, notice mail.Kind) error {
	id := w.Target.Number
	w.Touch(ids.User, id)
	_, err := credential.End(ctx, w.Tx, id)
	return apperr.First(err, credential.RevokeCodes(ctx, w.Tx, id), editUser(w).SetDeletedAt(w.Now).Exec(ctx), w.Record(ctx, nil), s.tell(ctx, w, notice))
}

// Erase removes the work's target user for good, once the caller has decided that. Foreign keys take
// their memberships, grants, credentials and queued mail along.
func Erase(ctx context.Context, w *change.Work) error {
	id, entry := w.Target.Number, w.Entry(nil)
	entry.Erases = true
	w.Touch(ids.User, id)
	_, err := w.Setting.Delete().Where(setting.OwnerKind(ids.User), setting.OwnerID(id)).Exec(ctx)
	return apperr.First(err, w.User.DeleteOneID(id).Exec(ctx), audit.Append(ctx, w.Tx, entry))
}

// RestoreUser takes an account out of the recycle bin, and also puts it into groupID if given.
func (s *Service) RestoreUser(ctx context.Context, actor *policy.Actor, id string, groupID *string) (change.Result, error) {
	return s.onUser(ctx, actor, "restoreUser", id, func(w *change.Work, _ int) error {
		return s.restore(ctx, w, ids.Group.ParseOptional(groupID))
	})
}

func (s *Service) restore(ctx context.Context, w *change.Work, groupID int) error {
	id := w.Target.Number
	if err := w.Actor.MayRestoreUser(id, groupID).Err(); err != nil {
		return err
	}
	row, err := w.User.Get(ctx, id)
	if err == nil {
		err = checkNamesFree(ctx, w.Client, id, Details{}, DetailsOf(row))
	}
	if err == nil && groupID != 0 {
		err = s.joinGroups(ctx, w, policy.GroupChange{Add: []int{groupID}})
	}
	if err == nil {
		err = editUser(w).SetDeletedAt(0).Exec(ctx)
	}
	if err != nil {
		return err
	}
	changes, err := withFactChanges(ctx, w, nil)
	return apperr.First(err, w.Record(ctx, changes))
}
