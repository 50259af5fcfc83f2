package account

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/provision"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
)

// RequestPasswordReset mails a link if the login or address belongs to an account that may reset its
// password. It answers alike in any case.
func (s *Service) RequestPasswordReset(ctx context.Context, actor *policy.Actor, login string, origin Origin) error {
	return s.mailIfKnown(ctx, actor, login, origin, func(w *change.Tx, row *ent.User) error { return s.sendResetLink(ctx, w, row) })
}

// SendPasswordReset mails a link to the address that a user has on file.
func (s *Service) SendPasswordReset(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	target := ids.User.Ref(ids.User.Parse(id))
	return s.runner.Transact(ctx, actor, audit.SendPasswordReset, target, func(w *change.Tx) error {
		if err := w.Actor.MaySendReset(target.Number).Err(); err != nil {
			return err
		}
		row, err := w.User.Get(ctx, target.Number)
		if err != nil {
			return err
		}
		if err := s.sendResetLink(ctx, w, row); err != nil {
			return err
		}
		return w.Record(ctx, nil)
	})
}

// sendResetLink gives no password to somebody who was meant to come only through a provider. An account that SCIM keeps for
// one gets a link only from an administrator.
func (s *Service) sendResetLink(ctx context.Context, w *change.Tx, row *ent.User) error {
	hash, err := credential.PasswordHash(ctx, w.Client, row.ID)
	isProvisioned, provisionErr := w.Provision.Query().Where(provision.UserID(row.ID), provision.ProviderNEQ("")).Exist(ctx)
	switch err = apperr.First(err, provisionErr, s.Providers.CheckOwnCredentials(ctx, w.Client, w.Actor, row.ID)); {
	case err != nil:
		return err
	case row.Email == "":
		return policy.Refusal(policy.NotApplicable, "userId", "The account has no e-mail address.")
	case !w.Actor.HonoursBinding(w.Actor.Snapshot.User(row.ID), row.EmailBoundTo):
		return policy.Refusal(policy.NotApplicable, "userId",
			"The address comes from a tenant's provider, which may no longer sign this account in. Give it another address, or set its password.")
	case isProvisioned && (w.Actor.User == nil || w.Actor.Is(row.ID)):
		return policy.Refusal(policy.NotApplicable, "userId", "The account comes from a directory, so only an administrator sends it a link.")
	case hash == "" && !row.Invited && !isProvisioned:
		return policy.Refusal(policy.NotApplicable, "userId", "The account has no password, and was not invited to choose one.")
	case !w.Actor.Allows(w.Actor.Snapshot.User(row.ID), snapshot.ChangeOwnPassword):
		return policy.Refusal(policy.NotApplicable, "userId", "The account lacks "+snapshot.ChangeOwnPassword+".")
	}
	return s.mailLink(ctx, w, row, mail.PasswordRecovery, &credential.ResetLink)
}

// ResetPassword uses a mailed link to set a password, and ends all sessions and API tokens. It signs
// nobody in, so it lifts no ban and skips no second factor. A weak password leaves the link usable.
func (s *Service) ResetPassword(ctx context.Context, actor *policy.Actor, secret, next string) error {
	purposes := []credential.Purpose{credential.ResetLink, credential.InvitationLink}
	link, err := s.findLink(ctx, actor, secret, purposes)
	if err != nil {
		return err
	}
	hash, err := s.hashNewPassword(ctx, actor, link.UserID, "newPassword", next)
	if err != nil {
		return err
	}
	return s.useLink(ctx, audit.ResetPassword, secret, purposes, func(edit *change.Edit) error {
		return replacePassword(ctx, edit, hash, false)
	})
}

// PasswordStrengthForLink rates a password as ResetPassword would with this link.
func (s *Service) PasswordStrengthForLink(ctx context.Context, actor *policy.Actor, candidate, secret string) (*password.Strength, error) {
	link, err := credential.FindCode(ctx, s.store.Client, actor.Now, secret, credential.ResetLink, credential.InvitationLink)
	if err = apperr.First(actor.AdmitOpen(), err); err != nil || link == nil || !ownerMayUse(actor, link) {
		return nil, apperr.First(err, errLinkExpired)
	}
	account, err := passwordAccount(ctx, s.store.Client, actor.Snapshot, link.UserID)
	return account.Rate(candidate), err
}
