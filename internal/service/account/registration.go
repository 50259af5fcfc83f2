package account

import (
	"context"
	"strings"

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
	action := audit.Register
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
	err := apperr.First(check.Err, checkLoginShape(details), account.Check("password", in.Password),
		credential.CheckThrottles(ctx, s.store.Client, actor.Now, requests))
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
	samePasswordHash, err := s.matchUnconfirmed(ctx, details.Email, in.Password)
	if err != nil {
		return err
	}
	// A taken login is committed too, or one solved captcha could probe any number of them.
	var refusal error
	_, err = s.store.Write(ctx, func(tx *db.Tx) (err error) {
		if err := credential.CountAttempt(ctx, tx, requests); err != nil {
			return err
		}
		if err := useCaptcha(ctx, tx, solution); err != nil {
			return err
		}
		if err := s.dropUnverified(ctx, tx); err != nil {
			return err
		}
		_, err = s.runner.RunAsSystem(ctx, tx, policy.Caller{}, action, ids.Ref{}, func(edit *change.Edit) error {
			refusal = s.planRegistration(ctx, edit, details, hash, samePasswordHash)
			return refusal
		})
		if refusal != nil && apperr.From(refusal).Cause == nil {
			return nil
		}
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

func useCaptcha(ctx context.Context, tx *db.Tx, solution captcha.Solution) error {
	if solution.Key == "" {
		return nil
	}
	first, err := credential.SpendChallenge(ctx, tx, solution.Key, solution.Until)
	if err == nil && !first {
		return captcha.ErrUnsolved
	}
	return err
}

func (s *Service) planRegistration(ctx context.Context, edit *change.Edit, details directory.Details, hash, samePasswordHash string) error {
	if err := edit.Actor.MayRegister(); err != nil {
		return err
	}
	loginTaken, err := edit.IsNameTaken(ctx, details.Login, 0)
	if err != nil {
		return err
	}
	holders, err := edit.LoadNames(ctx, []string{text.Fold(details.Email)})
	if err != nil {
		return err
	}
	snap, loginKey := edit.Actor.Snapshot, text.Fold(details.Login)
	isStaged := len(holders) > 0 && snap.User(holders[0].ID) == nil
	isRepeat := len(holders) > 0 && !isStaged && holders[0].LoginKey == loginKey &&
		snap.User(holders[0].ID).Stage == snapshot.PendingVerification
	if loginTaken && loginKey != text.Fold(details.Email) && !isRepeat {
		return policy.Refusal(policy.NameTaken, "login", "This login is taken.")
	}
	if isStaged {
		// An import is about to create that account. The answer is the one for any known address.
		return nil
	}
	if len(holders) > 0 {
		edit.Target = ids.User.Ref(holders[0].ID)
		return s.planRepeatedRegistration(ctx, edit, samePasswordHash)
	}
	user := directory.DefaultUser(snap, snapshot.Provider{})
	if user.Stage = stageOnceVerified(snap.System); snap.System.RequireEmailVerification {
		user.Stage = snapshot.PendingVerification
	}
	if err := directory.AddUser(ctx, edit, user, db.Account{Details: details}); err != nil {
		return err
	}
	edit.SetPassword(hash, snapshot.BasicClearance)
	s.sendStageMail(edit)
	return nil
}

func stageOnceVerified(system snapshot.System) snapshot.Status {
	if system.RequireApproval {
		return snapshot.PendingApproval
	}
	return snapshot.Active
}

// sendStageMail sends, at the commit, the mail for the stage that the edit's target user reaches.
func (s *Service) sendStageMail(edit *change.Edit) {
	userID := edit.Target.Number
	edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
		notices, err := stageNotices(ctx, tx, userID)
		for i := 0; i < len(notices) && err == nil; i++ {
			err = s.Directory.Mail.Queue(ctx, tx, notices[i])
		}
		return err
	})
}

func stageNotices(ctx context.Context, tx *db.Tx, userID int) (notices []mail.Notice, err error) {
	row, err := tx.User.Get(ctx, userID)
	if err != nil {
		return nil, err
	}
	about := personOf(row)
	switch row.Stage {
	case snapshot.PendingVerification:
		return []mail.Notice{{Kind: mail.Activation, About: about, Link: &credential.VerificationLink}}, nil
	case snapshot.Active:
		return []mail.Notice{{Kind: mail.Welcome, About: about}}, nil
	}
	approverIDs := policy.NewActor(tx.Snapshot(), policy.Caller{}, tx.Now).Approvers(userID)
	approvers, err := tx.User.Query().Where(db.Among(user.FieldID, approverIDs), user.EmailNEQ("")).
		Order(user.ByID()).Limit(maxApprovers).All(ctx)
	for _, approver := range approvers {
		notices = append(notices, mail.Notice{Kind: mail.ApprovalRequest, About: about, To: approver.Email})
	}
	return append(notices, mail.Notice{Kind: mail.WelcomePendingApproval, About: about}), err
}
