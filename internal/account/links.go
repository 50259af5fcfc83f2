package account

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/directory"
	"bailiwick/internal/fault"
	"bailiwick/internal/ids"
	"bailiwick/internal/mail"
	"bailiwick/internal/onetime"
	"bailiwick/internal/policy"
	"bailiwick/internal/store"
	"bailiwick/internal/throttle"
	"bailiwick/internal/work"
)

var errDeadLink = fault.Invalidf("token", "This link has expired, was used before, or is not complete.")

// VerifyEmail uses a mailed link to confirm an account's address, or its new one.
func (s *Service) VerifyEmail(ctx context.Context, actor *policy.Actor, secret string) error {
	purposes := []onetime.Purpose{onetime.Verification, onetime.EmailChange}
	if _, err := s.findLink(ctx, actor, secret, purposes); err != nil {
		return err
	}
	return s.useLink(ctx, "verifyEmail", secret, purposes, func(w *work.Work, link *ent.Code) error {
		if link.Purpose == onetime.EmailChange.Name && (!w.Actor.Allows(w.Actor.User, policy.ChangeOwnEmail) || w.Actor.User.Banned) {
			return errDeadLink
		}
		return s.confirmAddress(ctx, w, link.Payload)
	})
}

// findLink lets no made-up link get as far as the write lock.
func (s *Service) findLink(ctx context.Context, actor *policy.Actor, secret string, purposes []onetime.Purpose) (*ent.Code, error) {
	link, err := onetime.Find(ctx, s.store.Client, actor.Now, secret, purposes...)
	if err == nil && link == nil {
		err = errDeadLink
	}
	return link, fault.First(actor.AdmitEntrance(), err)
}

func (s *Service) useLink(ctx context.Context, action, secret string, purposes []onetime.Purpose, use func(*work.Work, *ent.Code) error) error {
	_, err := s.store.Write(ctx, func(tx *store.Tx) error {
		if err := dropUnverified(ctx, tx); err != nil {
			return err
		}
		link, err := onetime.Take(ctx, tx, secret, purposes...)
		if link == nil {
			return fault.First(err, errDeadLink)
		}
		w, err := work.ByOwner(ctx, tx, action, link.UserID)
		if err != nil {
			return err
		}
		return use(w, link)
	})
	return err
}

// confirmAddress takes any opened link as proof of the address that it went to.
func (s *Service) confirmAddress(ctx context.Context, w *work.Work, address string) error {
	row, err := w.User.Get(ctx, w.Target.Number)
	if err != nil {
		return err
	}
	if err := s.Directory.ConfirmEmail(ctx, w, row, address); err != nil || row.Stage != policy.PendingVerification {
		return err
	}
	return w.Step(ctx, w.Action, w.Target, func(w *work.Work) error {
		advance := w.User.Update().Where(user.ID(row.ID)).SetStage(stageOnceVerified(w.Actor.Snapshot.System))
		return fault.First(advance.Exec(ctx), directory.SaveUser(ctx, w, nil), s.announce(ctx, w))
	})
}

// ResendVerification mails a new link if the address belongs to an account and is not confirmed. It
// answers alike in any case.
func (s *Service) ResendVerification(ctx context.Context, actor *policy.Actor, address string, origin Origin) error {
	return s.mailIfKnown(ctx, actor, address, origin, func(w *work.Work, row *ent.User) error {
		switch {
		case row.EmailVerified || row.Service:
			return nil
		case row.Stage != policy.PendingVerification:
			return s.mailLink(ctx, w, row, mail.Activation, &onetime.Verification)
		case row.Invited:
			return s.mailLink(ctx, w, row, mail.Activation, onetime.Invitation.Repeated())
		}
		return s.mailLink(ctx, w, row, mail.Activation, onetime.Verification.Repeated())
	})
}

// mailIfKnown serves an anonymous request for mail. It takes the lock and counts the request whether
// or not the account exists, and keeps quiet about why no mail went.
func (s *Service) mailIfKnown(ctx context.Context, actor *policy.Actor, name string, origin Origin, send func(*work.Work, *ent.User) error) error {
	requests := s.byAddress("requests", origin)
	if err := fault.First(actor.AdmitMailRequest(), throttle.Check(ctx, s.store.Client, actor.Now, requests)); err != nil {
		return err
	}
	_, err := s.store.Write(ctx, func(tx *store.Tx) error {
		if err := fault.First(throttle.Count(ctx, tx, requests), dropUnverified(ctx, tx)); err != nil {
			return err
		}
		row, err := tx.User.Query().Where(directory.GoesBy(name)).First(ctx)
		if err != nil {
			return ent.MaskNotFound(err)
		}
		w, err := work.BySystem(ctx, tx, "", ids.User.Ref(row.ID))
		if err != nil {
			return err
		}
		if err := send(w, row); err != nil && fault.From(err).Cause != nil {
			return err
		}
		return nil
	})
	return err
}

func (s *Service) mailLink(ctx context.Context, w *work.Work, row *ent.User, kind mail.Kind, link *onetime.Purpose) error {
	if err := mail.Ration(ctx, w); err != nil {
		return err
	}
	return s.Directory.Mail.Queue(ctx, w.Tx, mail.Notice{Kind: kind, About: directory.PersonOf(row), Link: link})
}
