package account

import (
	"context"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/external/captcha"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// maxApprovers bounds the mail that one registration causes.
const maxApprovers = 20

// RegisterInput is somebody's request for an account.
type RegisterInput struct {
	Login     string
	Email     string
	Password  string
	FirstName *string
	LastName  *string
	Captcha   *string
}

// Register creates an account for whoever asks, if registration is open. It answers alike whether or
// not the address has an account already.
func (s *Service) Register(ctx context.Context, actor *policy.Actor, in RegisterInput, origin Origin) error {
	const action = "register"
	if err := actor.MayRegister(); err != nil {
		return s.runner.Refuse(ctx, actor, action, ids.Ref{}, err)
	}
	check := s.limits.Text()
	details := directory.Details{
		Login: check.Login("login", in.Login), Email: check.Email("email", check.Name("email", in.Email)),
		FirstName: check.Line("firstName", text.OrEmpty(in.FirstName)), LastName: check.Line("lastName", text.OrEmpty(in.LastName)),
	}
	requests := s.byAddress("requests", origin)
	account := password.Account{Login: details.Login, Clearance: snapshot.BasicClearance, Base: actor.Snapshot.System.BasePasswordStrength}
	// A service accepts each answer once, so mistakes in the form are found before it is asked.
	err := apperr.First(check.Err, checkLoginShape(details), account.Check("password", in.Password), credential.CheckThrottles(ctx, s.store.Client, actor.Now, requests))
	if err != nil {
		return err
	}
	solution, err := s.Captcha.Verify(ctx, text.OrEmpty(in.Captcha), origin.Address, actor.Now)
	if err != nil {
		return err
	}
	hash, err := s.hasher.Hash(ctx, in.Password)
	if err != nil {
		return err
	}
	// A taken login is committed too, or one solved captcha could probe any number of them.
	var refusal error
	_, err = s.store.Write(ctx, func(tx *db.Tx) (err error) {
		if err := apperr.First(credential.CountAttempt(ctx, tx, requests), spend(ctx, tx, solution), dropUnverified(ctx, tx)); err != nil {
			return err
		}
		refusal, err = tx.Attempt(ctx, func() error { return s.enrol(ctx, tx, details, hash) })
		return err
	})
	return apperr.First(err, refusal)
}

// checkLoginShape keeps the answer about a login from telling whether it is somebody's address.
func checkLoginShape(details directory.Details) error {
	if login := text.Fold(details.Login); strings.Contains(login, "@") && login != text.Fold(details.Email) {
		return apperr.Invalidf("login", "A login with an @ in it must be your own e-mail address.")
	}
	return nil
}

func spend(ctx context.Context, tx *db.Tx, solution captcha.Solution) error {
	if solution.Key == "" {
		return nil
	}
	first, err := credential.SpendChallenge(ctx, tx, solution.Key, solution.Until)
	if err == nil && !first {
		return captcha.ErrUnsolved
	}
	return err
}

// enrol is the "registration" system actor.
func (s *Service) enrol(ctx context.Context, tx *db.Tx, details directory.Details, hash string) error {
	w, err := change.BySystem(ctx, tx, "register", ids.Ref{})
	if err != nil {
		return err
	}
	loginTaken, loginErr := directory.IsTaken(ctx, tx.Client, details.Login, 0)
	addressTaken, addressErr := directory.IsTaken(ctx, tx.Client, details.Email, 0)
	switch err := apperr.First(w.Actor.MayRegister(), loginErr, addressErr); {
	case err != nil:
		return err
	case loginTaken && text.Fold(details.Login) != text.Fold(details.Email):
		return policy.Refusal(policy.NameTaken, "login", "This login is taken.")
	case addressTaken:
		return s.contest(ctx, w, details.Email)
	}
	system, newcomer := w.Actor.Snapshot.System, directory.Outsider(w.Actor.Snapshot, details)
	if newcomer.PasswordHash, newcomer.Stage = hash, stageOnceVerified(system); system.RequireEmailVerification {
		newcomer.Stage = snapshot.PendingVerification
	}
	if err := directory.Enrol(ctx, w, newcomer); err != nil {
		return err
	}
	return s.announce(ctx, w)
}

// contest handles a second registration of an address that is not yet confirmed. Either could be
// an impostor's, so neither password counts: whoever reads that mailbox chooses one.
func (s *Service) contest(ctx context.Context, w *change.Work, address string) error {
	row, err := w.User.Query().Where(directory.GoesBy(address), user.StageEQ(snapshot.PendingVerification)).First(ctx)
	if err != nil || row.Invited {
		return ent.MaskNotFound(err)
	}
	w.Target = ids.User.Ref(row.ID)
	var changes audit.Changes
	changes.Secret("password")
	return apperr.First(
		ent.MaskNotFound(w.Password.DeleteOneID(row.ID).Exec(ctx)),
		w.User.Update().Where(user.ID(row.ID)).SetInvited(true).Exec(ctx),
		credential.RevokeCodes(ctx, w.Tx, row.ID),
		w.Record(ctx, changes),
		s.Directory.Mail.Queue(ctx, w.Tx, mail.Notice{Kind: mail.Activation, About: directory.PersonOf(row), Link: credential.InvitationLink.Repeated()}))
}

func stageOnceVerified(system snapshot.System) snapshot.Status {
	if system.RequireApproval {
		return snapshot.PendingApproval
	}
	return snapshot.Active
}

// announce sends the mail for the stage that the work's target user has just reached.
func (s *Service) announce(ctx context.Context, w *change.Work) error {
	row, err := w.User.Get(ctx, w.Target.Number)
	snap, snapshotErr := w.Snapshot(ctx)
	if err = apperr.First(err, snapshotErr); err != nil {
		return err
	}
	outbox, about := s.Directory.Mail, directory.PersonOf(row)
	switch row.Stage {
	case snapshot.PendingVerification:
		return outbox.Queue(ctx, w.Tx, mail.Notice{Kind: mail.Activation, About: about, Link: &credential.VerificationLink})
	case snapshot.Active:
		return outbox.Queue(ctx, w.Tx, mail.Notice{Kind: mail.Welcome, About: about})
	}
	approvers, err := w.User.Query().Where(db.Among(user.FieldID, policy.NewActor(snap, policy.Caller{}, w.Now).Approvers(row.ID, maxApprovers)), user.EmailNEQ("")).All(ctx)
	for _, approver := range approvers {
		err = apperr.First(err, outbox.Queue(ctx, w.Tx, mail.Notice{Kind: mail.ApprovalRequest, About: about, To: approver.Email}))
	}
	return apperr.First(err, outbox.Queue(ctx, w.Tx, mail.Notice{Kind: mail.WelcomePendingApproval, About: about}))
}
