package account

import (
	"cmp"
	"context"
	"errors"

	"bailiwick/ent"
	"bailiwick/ent/invitation"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

var (
	errInvitationVoid = apperr.Invalidf("token", "The person who sent this invitation can no longer give what it offers. Ask for a new one.")
	errSignInToAccept = apperr.Invalidf("token", "This address has an account. Sign in to that account, and open the link again.")
)

// NewAccountInput is the account that an invitation makes for an address without one.
type NewAccountInput struct{ Login, Password, FirstName, LastName *string }

// InvitationLink is what the holder of an invitation's link may know. They read that mailbox, so it says whether it has an account.
type InvitationLink struct {
	Email, GroupName, InviterName string
	// HasAccount is set if an account has the address, and IsSignedIn if the caller is signed in to that.
	HasAccount, IsSignedIn bool
	// CanCreateAccount is set unless that account has confirmed the address, or another tenant has proved its domain.
	CanCreateAccount bool
}

// openInvitation is a pending invitation that its inviter could still make.
type openInvitation struct {
	*ent.Invitation
	inviter *policy.Actor
	gives   policy.Invitation
	// holder has the address, as their own or as their login. It is nil if nobody has.
	holder *ent.User
}

func findInvitation(
	ctx context.Context, client *ent.Client, snap *snapshot.Snapshot, now timestamp.Time, secret string,
) (*openInvitation, error) {
	row, err := directory.PendingInvitations(client, now).Where(invitation.Hash(credential.Hash(secret))).First(ctx)
	if err != nil {
		return nil, cmp.Or(ent.MaskNotFound(err), errLinkExpired)
	}
	open := &openInvitation{
		Invitation: row, inviter: policy.NewActor(snap, policy.WithoutSession(row.InviterID), now), gives: directory.InvitationOf(snap, row),
	}
	if !open.inviter.MayInviteByEmail(open.gives).Allowed {
		return nil, errInvitationVoid
	}
	open.holder, err = client.User.Query().Where(directory.HasLoginOrEmail(row.Email)).First(ctx)
	return open, ent.MaskNotFound(err)
}

func (i *openInvitation) isConfirmed() bool {
	return i.holder != nil && i.holder.EmailVerified && i.holder.EmailKey == text.Fold(i.Email)
}

// InvitationLink describes an invitation without using it. It is nil for a link that would be refused.
func (s *Service) InvitationLink(ctx context.Context, actor *policy.Actor, secret string) (*InvitationLink, error) {
	if err := actor.AdmitOpen(); err != nil {
		return nil, err
	}
	open, err := findInvitation(ctx, s.store.Client, actor.Snapshot, actor.Now, secret)
	if errors.Is(err, errLinkExpired) || errors.Is(err, errInvitationVoid) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	inviter, err := s.store.Client.User.Get(ctx, open.InviterID)
	if err != nil {
		return nil, ent.MaskNotFound(err)
	}
	return &InvitationLink{
		Email: open.Email, GroupName: actor.Snapshot.Group(open.GroupID).Name, InviterName: directory.DetailsOf(inviter).DisplayName(),
		HasAccount: open.holder != nil, IsSignedIn: open.holder != nil && actor.Is(open.holder.ID),
		CanCreateAccount: !open.isConfirmed() && !policy.IsReserved(actor.Snapshot, open.Email, actor.Snapshot.TenantOf(open.GroupID)),
	}, nil
}

// AcceptInvitation uses an invitation's link, for the caller's own account or for a new one. It judges the
// invitation again as its inviter's act.
func (s *Service) AcceptInvitation(ctx context.Context, actor *policy.Actor, secret string, in *NewAccountInput) (change.Result, error) {
	if err := actor.AdmitSignIn(); err != nil {
		return change.Result{}, err
	}
	// No made-up link gets as far as a hash, or the write lock.
	open, err := findInvitation(ctx, s.store.Client, actor.Snapshot, actor.Now, secret)
	if err != nil {
		return change.Result{}, err
	}
	var draft *directory.Draft
	if open.holder == nil || in != nil && !open.isConfirmed() {
		if draft, err = s.draftInvited(ctx, open, *cmp.Or(in, &NewAccountInput{})); err != nil {
			return change.Result{}, err
		}
	}
	snap, err := s.store.Write(ctx, func(tx *db.Tx) error {
		open, err := findInvitation(ctx, tx.Client, tx.Snapshot(), tx.Now, secret)
		if err != nil {
			return err
		}
		if draft != nil && !open.isConfirmed() {
			return s.acceptWithNewAccount(ctx, tx, open, *draft)
		}
		return s.acceptAsCaller(ctx, tx, open, actor.Caller)
	})
	if err != nil {
		return change.Result{}, err
	}
	return change.Result{Actor: policy.NewActor(snap, actor.Caller, s.store.Clock.Now())}, nil
}

func (s *Service) draftInvited(ctx context.Context, open *openInvitation, in NewAccountInput) (*directory.Draft, error) {
	check := s.limits.Text()
	draft := &directory.Draft{Details: directory.Details{
		Login: check.Login("login", *cmp.Or(in.Login, &open.Email)), Email: open.Email,
		FirstName: check.Line("firstName", text.OrEmpty(in.FirstName)), LastName: check.Line("lastName", text.OrEmpty(in.LastName)),
	}, StrongEnoughFor: snapshot.BasicClearance}
	check.Visible("login", draft.Login)
	err := apperr.First(check.Err, checkLoginShape(draft.Details))
	if err == nil && in.Password != nil {
		account := password.Account{Login: draft.Login, Clearance: draft.StrongEnoughFor, Base: open.inviter.Snapshot.System.BasePasswordStrength}
		draft.PasswordHash, err = s.hasher.Accept(ctx, account, "password", *in.Password)
	}
	return draft, apperr.At(err, "account")
}

func (s *Service) acceptWithNewAccount(ctx context.Context, tx *db.Tx, open *openInvitation, draft directory.Draft) error {
	if open.holder != nil {
		_, err := s.runner.RunAsSystem(ctx, tx, policy.Caller{}, audit.ReleaseAddress, ids.User.Ref(open.holder.ID),
			func(edit *change.Edit) error {
				return directory.ReleaseAddress(ctx, edit, open.Email)
			})
		if err != nil {
			return err
		}
	}
	inviter, groups := policy.Caller{UserID: open.InviterID}, policy.GroupChange{Add: []int{open.GroupID}}
	_, err := s.runner.RunAsSystem(ctx, tx, inviter, audit.AcceptInvitation, ids.Ref{}, func(edit *change.Edit) error {
		user := groups.Applied(&snapshot.User{Stage: snapshot.Active, Clearance: open.inviter.StartingClearance()}, snapshot.Provider{})
		if err := directory.AddUser(ctx, edit, *user, db.Account{Details: draft.Details, EmailVerified: true}); err != nil {
			return apperr.At(err, "account")
		}
		if draft.PasswordHash != "" {
			edit.SetPassword(draft.PasswordHash, draft.StrongEnoughFor)
		}
		return s.Directory.Admit(edit, open.gives, groups)
	})
	if err != nil {
		return err
	}
	return closeInvitation(ctx, change.NewTx(tx, inviter, audit.AcceptInvitation, ids.Group.Ref(open.GroupID)), open, 0)
}

func (s *Service) acceptAsCaller(ctx context.Context, tx *db.Tx, open *openInvitation, caller policy.Caller) error {
	if open.holder == nil || open.holder.ID != caller.UserID {
		return errSignInToAccept
	}
	actor, err := credential.Confirm(ctx, tx.Client, policy.NewActor(tx.Snapshot(), caller, tx.Now))
	if err == nil {
		err = actor.MayAcceptInvitation().Err()
	}
	if err != nil {
		return err
	}
	groups, decision := open.inviter.MayAdmit(actor.User, open.gives)
	if !decision.Allowed {
		return errInvitationVoid
	}
	_, err = s.runner.RunAsSystem(ctx, tx, caller, audit.AcceptInvitation, self(actor), func(edit *change.Edit) error {
		account, err := edit.Account(ctx)
		if err != nil {
			return err
		}
		account.EmailVerified = account.EmailVerified || text.Fold(account.Email) == text.Fold(open.Email)
		return s.Directory.Admit(edit, open.gives, groups)
	})
	if err != nil {
		return err
	}
	guestID := 0
	if len(groups.AsGuest) > 0 {
		guestID = caller.UserID
	}
	return closeInvitation(ctx, change.NewTx(tx, caller, audit.AcceptInvitation, ids.Group.Ref(open.GroupID)), open, guestID)
}

// closeInvitation uses it up. A guest's stays, as their host knows them by its address.
func closeInvitation(ctx context.Context, w *change.Tx, open *openInvitation, guestID int) (err error) {
	if guestID == 0 {
		err = w.Invitation.DeleteOneID(open.ID).Exec(ctx)
	} else {
		err = w.Invitation.UpdateOneID(open.ID).SetGuestID(guestID).Exec(ctx)
	}
	if err != nil {
		return err
	}
	return w.RecordField(ctx, "invitations", directory.LoggedInvitation(open.Invitation), nil)
}
