package account

import (
	"cmp"
	"context"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// matchUnconfirmed returns the password hash of the unconfirmed registration that has this address, if the
// password matches it. It takes as long when there is none.
func (s *Service) matchUnconfirmed(ctx context.Context, address, password string) (hash string, err error) {
	userID, err := s.store.Client.User.Query().
		Where(directory.HasLoginOrEmail(address), user.StageEQ(snapshot.PendingVerification)).FirstID(ctx)
	if ent.MaskNotFound(err) != nil {
		return "", err
	}
	if hash, err = credential.PasswordHash(ctx, s.store.Client, userID); err != nil {
		return "", err
	}
	if matches, err := s.hasher.Verify(ctx, hash, password); !matches {
		return "", err
	}
	return hash, nil
}

// planRepeatedRegistration mails the owner of an address that somebody has tried to register again.
//
// If the first registration is unconfirmed and had another password, either could be an impostor's. Then
// neither password counts, and whoever reads that mailbox chooses one.
func (s *Service) planRepeatedRegistration(ctx context.Context, edit *change.Edit, samePasswordHash string) error {
	account, err := edit.Account(ctx)
	if err != nil {
		return err
	}
	stored, err := StoredPasswordHash(ctx, edit.Plan, account.ID)
	notice := mail.Notice{Kind: mail.Activation, About: directory.PersonOf(account.ID, account.Details)}
	switch {
	case err != nil:
		return err
	case edit.User().Stage != snapshot.PendingVerification:
		// An account without an address was found by its login, which is one.
		notice.Kind, notice.To = mail.AlreadyRegistered, cmp.Or(account.Email, account.Login)
	case stored != "" && stored == samePasswordHash:
		notice.Link = credential.VerificationLink.Repeated()
	default:
		if notice.Link = credential.InvitationLink.Repeated(); !account.Invited {
			// The first link dies here, so this mail must go whatever the throttle says.
			dropPassword(edit, account)
			edit.OnCommit(func(ctx context.Context, tx *db.Tx) error { return s.Directory.Mail.Queue(ctx, tx, notice) })
			return nil
		}
	}
	edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
		// A refusal would tell that the address has an account.
		if err := mail.CountRequest(ctx, tx, account.ID, 0); err != nil && apperr.From(err).Code == apperr.RateLimited {
			return nil
		} else if err != nil {
			return err
		}
		return s.Directory.Mail.Queue(ctx, tx, notice)
	})
	return nil
}

func dropPassword(edit *change.Edit, account *db.Account) {
	account.Invited = true
	edit.Log("password", nil, "changed")
	directory.RevokeCodes(edit)
	edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
		return ent.MaskNotFound(tx.Password.DeleteOneID(account.ID).Exec(ctx))
	})
}
