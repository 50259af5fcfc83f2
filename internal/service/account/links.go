package account

import (
	"cmp"
	"context"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

var errLinkExpired = apperr.Invalidf("token", "This link has expired, was used before, or is not complete.")

// VerifyEmail uses a mailed link to confirm an account's address, or its new one.
func (s *Service) VerifyEmail(ctx context.Context, actor *policy.Actor, secret string) error {
	purposes := []credential.Purpose{credential.VerificationLink, credential.EmailChangeLink}
	if _, err := s.findLink(ctx, actor, secret, purposes); err != nil {
		return err
	}
	return s.useLink(ctx, audit.VerifyEmail, secret, purposes, func(*change.Edit) error { return nil })
}

// MailedLinkKind is what a link is for.
type MailedLinkKind string

// MailedLink is what the holder of a link may know of it.
type MailedLink struct {
	Kind  MailedLinkKind
	Login string
}

var linkKinds = map[string]MailedLinkKind{
	credential.VerificationLink.Name: "VERIFICATION", credential.EmailChangeLink.Name: "EMAIL_CHANGE",
	credential.ResetLink.Name: "RESET", credential.InvitationLink.Name: "INVITATION",
}

// MailedLink describes a link without using it. It is nil for one that would be refused.
func (s *Service) MailedLink(ctx context.Context, actor *policy.Actor, secret string) (*MailedLink, error) {
	link, err := credential.FindCode(ctx, s.store.Client, actor.Now, secret,
		credential.VerificationLink, credential.EmailChangeLink, credential.ResetLink, credential.InvitationLink)
	if err = apperr.First(actor.AdmitOpen(), err); err != nil || link == nil || !ownerMayUse(actor, link) {
		return nil, err
	}
	if _, err := s.linkHolder(ctx, s.store.Client, actor, link); err != nil {
		return nil, apperr.From(err).Cause
	}
	owner, err := s.store.Client.User.Get(ctx, link.UserID)
	if err != nil || owner.Stage == snapshot.PendingVerification && owner.CreatedAt.Add(credential.VerificationLink.Lifetime) <= actor.Now {
		return nil, ent.MaskNotFound(err)
	}
	return &MailedLink{linkKinds[link.Purpose], owner.Login}, nil
}

// ownerMayUse reports whether a link's account still has the right that the link was sent for.
func ownerMayUse(actor *policy.Actor, link *ent.Code) bool {
	switch owner := actor.Snapshot.User(link.UserID); link.Purpose {
	case credential.EmailChangeLink.Name:
		return actor.Allows(owner, snapshot.ChangeOwnEmail) && !owner.Banned
	case credential.ResetLink.Name:
		return actor.Allows(owner, snapshot.ChangeOwnPassword)
	}
	return true
}

// linkHolder returns as whom a link acts. One that sets a password is bound as the address is that it went to.
// One that confirms a new address works only while the binding of whoever asked for that address does.
func (s *Service) linkHolder(ctx context.Context, client *ent.Client, at *policy.Actor, link *ent.Code) (policy.Caller, error) {
	caller := policy.Caller{UserID: link.UserID}
	if link.Purpose == credential.VerificationLink.Name {
		return caller, nil
	}
	owner, err := client.User.Get(ctx, link.UserID)
	if err != nil {
		return caller, cmp.Or(ent.MaskNotFound(err), errLinkExpired)
	}
	if link.Purpose == credential.EmailChangeLink.Name {
		if !at.HonoursBinding(at.Snapshot.User(owner.ID), owner.PendingEmailBoundTo) {
			return caller, errLinkExpired
		}
		return caller, nil
	}
	if caller.BoundTo = owner.EmailBoundTo; !at.HonoursBinding(at.Snapshot.User(owner.ID), owner.EmailBoundTo) {
		return caller, errLinkExpired
	}
	return caller, s.Providers.CheckOwnCredentials(ctx, client, at, owner.ID)
}

// findLink lets no made-up link get as far as the write lock.
func (s *Service) findLink(ctx context.Context, actor *policy.Actor, secret string, purposes []credential.Purpose) (*ent.Code, error) {
	link, err := credential.FindCode(ctx, s.store.Client, actor.Now, secret, purposes...)
	if err == nil && link == nil {
		err = errLinkExpired
	}
	return link, apperr.First(actor.AdmitSignIn(), err)
}

// useLink uses up a link and runs use as its owner. Any opened link also proves the address that it went to.
func (s *Service) useLink(
	ctx context.Context, action audit.Action, secret string, purposes []credential.Purpose, use func(*change.Edit) error,
) error {
	_, err := s.store.Write(ctx, func(tx *db.Tx) error {
		if err := s.dropUnverified(ctx, tx); err != nil {
			return err
		}
		link, err := credential.TakeCode(ctx, tx, secret, purposes...)
		if err != nil || link == nil {
			return apperr.First(err, errLinkExpired)
		}
		caller, err := s.linkHolder(ctx, tx.Client, policy.NewActor(tx.Snapshot(), policy.Caller{}, tx.Now), link)
		if err != nil {
			return err
		}
		_, err = s.runner.RunAsSystem(ctx, tx, caller, action, ids.User.Ref(link.UserID),
			func(edit *change.Edit) error {
				if !ownerMayUse(edit.Actor, link) {
					return errLinkExpired
				}
				return use(edit)
			},
			func(edit *change.Edit) error { return s.Directory.ConfirmEmail(ctx, edit, link.Payload) },
			s.finishVerification)
		return err
	})
	return err
}

// finishVerification moves a registration on, once its address is confirmed.
func (s *Service) finishVerification(edit *change.Edit) error {
	if user := edit.User(); user.Stage == snapshot.PendingVerification {
		user.Stage = stageOnceVerified(edit.Actor.Snapshot.System)
		s.sendStageMail(edit)
	}
	return nil
}

// ResendVerification mails a new link if the address belongs to an account and is not confirmed. It
// answers alike in any case.
func (s *Service) ResendVerification(ctx context.Context, actor *policy.Actor, address string, origin Origin) error {
	return s.mailIfKnown(ctx, actor, address, origin, func(w *change.Tx, row *ent.User) error {
		switch {
		case row.EmailVerified || row.Service:
			return nil
		case row.Stage != snapshot.PendingVerification:
			return s.mailLink(ctx, w, row, mail.Activation, &credential.VerificationLink)
		case row.Invited:
			return s.mailLink(ctx, w, row, mail.Activation, credential.InvitationLink.Repeated())
		}
		return s.mailLink(ctx, w, row, mail.Activation, credential.VerificationLink.Repeated())
	})
}

// mailIfKnown serves an anonymous request for mail. It counts the request whether or not the account
// exists, and keeps quiet about why no mail went.
func (s *Service) mailIfKnown(
	ctx context.Context, actor *policy.Actor, name string, origin Origin, send func(*change.Tx, *ent.User) error,
) error {
	requests := s.byAddress("requests", origin)
	if err := apperr.First(actor.AdmitMailRequest(), credential.CheckThrottles(ctx, s.store.Client, actor.Now, requests)); err != nil {
		return err
	}
	return s.store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		if err := s.dropUnverified(ctx, tx); err != nil {
			return err
		}
		row, err := lockNamedUser(ctx, tx, name)
		if err != nil {
			return err
		}
		if err := credential.CountAttempt(ctx, tx, requests); err != nil || row == nil {
			return err
		}
		w := change.NewTx(tx, policy.Caller{}, "", ids.User.Ref(row.ID))
		if err := send(w, row); err != nil && apperr.From(err).Cause != nil {
			return err
		}
		return nil
	})
}

// lockNamedUser returns the user with this login or address, or nil. A change of address revokes a user's
// links, so it must come wholly before or after the issue of one.
func lockNamedUser(ctx context.Context, tx *db.Tx, name string) (*ent.User, error) {
	named := directory.HasLoginOrEmail(name)
	id, err := tx.User.Query().Where(named).FirstID(ctx)
	if err == nil {
		err = tx.LockUser(ctx, id)
	}
	if err != nil {
		return nil, ent.MaskNotFound(err)
	}
	row, err := tx.User.Query().Where(user.ID(id), named).First(ctx)
	return row, ent.MaskNotFound(err)
}

func (s *Service) mailLink(ctx context.Context, w *change.Tx, row *ent.User, kind mail.Kind, link *credential.Purpose) error {
	if err := mail.CountRequest(ctx, w.Tx, row.ID, w.Actor.Caller.UserID); err != nil {
		return err
	}
	return s.Directory.Mail.Queue(ctx, w.Tx, mail.Notice{Kind: kind, About: personOf(row), Link: link})
}

func personOf(row *ent.User) mail.Person { return directory.PersonOf(row.ID, directory.DetailsOf(row)) }
