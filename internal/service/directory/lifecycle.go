package directory

import (
	"context"

	"bailiwick/ent/identity"
	"bailiwick/ent/predicate"
	"bailiwick/ent/provision"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// BanUser locks an account and ends its sessions and tokens permanently.
func (s *Service) BanUser(ctx context.Context, actor *policy.Actor, id string, reason *string) (change.Result, error) {
	return s.setBan(ctx, actor, audit.BanUser, id, true, reason)
}

// UnbanUser lifts a ban.
func (s *Service) UnbanUser(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.setBan(ctx, actor, audit.UnbanUser, id, false, nil)
}

func (s *Service) setBan(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string, banned bool, reason *string,
) (change.Result, error) {
	return s.onUser(ctx, actor, action, id, func(step *change.Step, id int) error {
		check := s.Limits.Text()
		nextReason := check.Prose("reason", text.OrEmpty(reason))
		edit, err := step.Authorize(step.Actor.MayChangeStatus(id), check.Err)
		if err != nil {
			return err
		}
		if reason != nil {
			reason = &nextReason
		}
		return s.ApplyBan(ctx, edit, banned, reason)
	})
}

// ApplyBan bans or unbans the edit's user. Without a reason, an account that is so already keeps the one that it has.
func (s *Service) ApplyBan(ctx context.Context, edit *change.Edit, banned bool, reason *string) error {
	user := edit.User()
	id := user.ID
	// From here on the ban is this caller's, and neither SCIM nor a synchronisation can lift it.
	edit.OnCommitFor(id, func(ctx context.Context, tx *db.Tx) error { return setProvisionBan(ctx, tx, id, false) })
	if user.Banned {
		edit.OnCommitFor(id, func(ctx context.Context, tx *db.Tx) error { return setIdentityBan(ctx, tx, id, false) })
	}
	if user.Banned == banned && reason == nil {
		return nil
	}
	account, err := edit.Account(ctx)
	if err != nil {
		return err
	}
	if banned {
		EndCredentials(edit, credential.AccountBanned)
	} else {
		EndCredentials(edit, credential.Revoked)
	}
	if banned && !user.Banned {
		RevokeCodes(edit, credential.SecondFactorCode)
		s.send(edit, mail.Notice{Kind: mail.Banned, About: PersonOf(id, account.Details)})
	}
	user.Banned, account.BanReason = banned, text.OrEmpty(reason)
	return nil
}

var setIdentityBan = db.Deferrable("set identity ban", func(ctx context.Context, tx *db.Tx, userIDs []int, banned bool) error {
	return tx.Identity.Update().Where(db.Among(identity.FieldUserID, userIDs)).SetBanned(banned).Exec(ctx)
})

var setProvisionBan = db.Deferrable("set provision ban", func(ctx context.Context, tx *db.Tx, userIDs []int, banned bool) error {
	return tx.Provision.Update().Where(db.Among(provision.FieldUserID, userIDs)).SetBanned(banned).Exec(ctx)
})

// EndCredentials ends the target user's sessions and tokens when the edit is committed: all, or those that match.
func EndCredentials(edit *change.Edit, why credential.EndReason, which ...predicate.Token) {
	id := edit.Target.Number
	if len(which) == 0 {
		edit.OnCommitFor(id, func(ctx context.Context, tx *db.Tx) error { return credential.EndAll(ctx, tx, id, why) })
		return
	}
	edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
		_, err := credential.End(ctx, tx, id, why, which...)
		return err
	})
}

// RevokeCodes is EndCredentials for the target user's links and other one-time codes.
func RevokeCodes(edit *change.Edit, only ...credential.Purpose) {
	id := edit.Target.Number
	edit.OnCommitFor(id, func(ctx context.Context, tx *db.Tx) error { return credential.RevokeCodes(ctx, tx, id, only...) })
}

// ApproveUser activates an account that waits for approval.
func (s *Service) ApproveUser(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onUser(ctx, actor, audit.ApproveUser, id, func(step *change.Step, id int) error {
		edit, err := step.Authorize(step.Actor.MayChangeStatus(id))
		if err != nil {
			return err
		}
		switch user := edit.User(); user.Status() {
		case snapshot.Active:
			return nil
		case snapshot.PendingApproval:
			user.Stage = snapshot.Active
			return s.notify(ctx, edit, mail.Approved)
		}
		return policy.Refusal(policy.NotApplicable, "id", "The account is not waiting for approval.")
	})
}

// RejectUser turns down a registration, which goes to the recycle bin.
func (s *Service) RejectUser(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onUser(ctx, actor, audit.RejectUser, id, func(step *change.Step, id int) error {
		edit, err := step.Authorize(step.Actor.MayRejectUser(id))
		if err != nil {
			return err
		}
		return s.moveToBin(ctx, edit, mail.Rejected)
	})
}

// notify sends a mail to the edit's target user.
func (s *Service) notify(ctx context.Context, edit *change.Edit, kind mail.Kind) error {
	account, err := edit.Account(ctx)
	if err == nil {
		s.send(edit, mail.Notice{Kind: kind, About: PersonOf(account.ID, account.Details)})
	}
	return err
}

// DeleteUser moves an account to the recycle bin or, if permanent, erases the person's data.
func (s *Service) DeleteUser(ctx context.Context, actor *policy.Actor, id string, permanent bool) (change.Result, error) {
	return s.onUser(ctx, actor, audit.DeleteUser, id, func(step *change.Step, id int) error {
		edit, err := step.Authorize(step.Actor.MayDeleteUser(id, permanent))
		if err != nil {
			return err
		}
		if !permanent {
			return s.moveToBin(ctx, edit, mail.Deleted)
		}
		edit.EraseUser()
		return nil
	})
}

func (s *Service) moveToBin(ctx context.Context, edit *change.Edit, notice mail.Kind) error {
	edit.User().Deleted = true
	EndCredentials(edit, credential.AccountDeleted)
	RevokeCodes(edit)
	return s.notify(ctx, edit, notice)
}
