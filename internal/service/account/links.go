package account

import (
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
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

var errDeadLink = apperr.Invalidf("token", "This link has expired, was used before, or is not complete.")

// VerifyEmail uses a mailed link to confirm an account's address, or its new one.
func (s *Service) VerifyEmail(ctx context.Context, actor *policy.Actor, secret string) error {
	purposes := []credential.Purpose{credential.VerificationLink, credential.EmailChangeLink}
	if _, err := s.findLink(ctx, actor, secret, purposes); err != nil {
		return err
	}
	return s.useLink(ctx, "verifyEmail", secret, purposes, func(w *change.Work, link *ent.Code) error {
		if link.Purpose == credential.EmailChangeLink.Name && (!w.Actor.Allows(w.Actor.User, snapshot.ChangeOwnEmail) || w.Actor.User.Banned) {
			return errDeadLink
		}
		return s.confirmAddress(ctx, w, link.Payload)
	})
}

// findLink lets no made-up link get as far as the write lock.
func (s *Service) findLink(ctx context.Context, actor *policy.Actor, secret string, purposes []credential.Purpose) (*ent.Code, error) {
	link, err := credential.FindCode(ctx, s.store.Client, actor.Now, secret, purposes...)
	if err == nil && link == nil {
		err = errDeadLink
	}
	return link, apperr.First(actor.AdmitEntrance(), err)
}

func (s *Service) useLink(ctx context.Context, action, secret string, purposes []credential.Purpose, use func(*change.Work, *ent.Code) error) error {
	_, err := s.store.Write(ctx, func(tx *db.Tx) error {
		if err := dropUnverified(ctx, tx); err != nil {
			return err
		}
		link, err := credential.TakeCode(ctx, tx, secret, purposes...)
		if link == nil {
			return apperr.First(err, errDeadLink)
		}
		w, err := change.ByOwner(ctx, tx, action, link.UserID)
		if err != nil {
			return err
		}
		return use(w, link)
	})
	return err
}

// confirmAddress takes any opened link as proof of the address that it went to.
func (s *Service) confirmAddress(ctx context.Context, w *change.Work, address string) error {
	row, err := w.User.Get(ctx, w.Target.Number)
	if err != nil {
		return err
	}
	if err := s.Directory.ConfirmEmail(ctx, w, row, address); err != nil || row.Stage != snapshot.PendingVerification {
		return err
	}
	return w.Step(ctx, w.Action, w.Target, func(w *change.Work) error {
		advance := w.User.Update().Where(user.ID(row.ID)).SetStage(stageOnceVerified(w.Actor.Snapshot.System))
		return apperr.First(advance.Exec(ctx), directory.SaveUser(ctx, w, nil), s.announce(ctx, w))
	})
}

// ResendVerification mails a new link if the address belongs to an account and is not confirmed. It
// answers alike in any case.
func (s *Service) ResendVerification(ctx context.Context, actor *policy.Actor, address string, origin Origin) error {
	return s.mailIfKnown(ctx, actor, address, origin, func(w *change.Work, row *ent.User) error {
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

// mailIfKnown serves an anonymous request for mail. It takes the lock and counts the request whether
// or not the account exists, and keeps quiet about why no mail went.
func (s *Service) mailIfKnown(ctx context.Context, actor *policy.Actor, name string, origin Origin, send func(*change.Work, *ent.User) error) error {
	requests := s.byAddress("requests", origin)
	if err := apperr.First(actor.AdmitMailRequest(), credential.CheckThrottles(ctx, s.store.Client, actor.Now, requests)); err != nil {
		return err
	}
	_, err := s.store.Write(ctx, func(tx *db.Tx) error {
		if err := apperr.First(credential.CountAttempt(ctx, tx, requests), dropUnverified(ctx, tx)); err != nil {
			return err
		}
		row, err := tx.User.Query().Where(directory.GoesBy(name)).First(ctx)
		if err != nil {
			return ent.MaskNotFound(err)
		}
		w, err := change.BySystem(ctx, tx, "", ids.User.Ref(row.ID))
		if err != nil {
			return err
		}
		if err := send(w, row); err != nil && apperr.From(err).Cause != nil {
			return err
		}
		return nil
	})
	return err
}

func (s *Service) mailLink(ctx context.Context, w *change.Work, row *ent.User, kind mail.Kind, link *credential.Purpose) error {
	if err := mail.Ration(ctx, w); err != nil {
		return err
	}
	return s.Directory.Mail.Queue(ctx, w.Tx, mail.Notice{Kind: kind, About: directory.PersonOf(row), Link: link})
}
