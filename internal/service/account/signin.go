package account

import (
	"cmp"
	"context"
	"encoding/json"

	"bailiwick/ent"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

const maxUserAgent = 300

var errWrongCredentials = apperr.New(apperr.Unauthenticated, "", "The login or the password is wrong.")

// SignInInput is a try at signing in. Login is a login or an e-mail address.
type SignInInput struct {
	Login       string
	Password    string
	Provider    *string
	Remember    *bool
	Cookie      *bool
	DeviceToken *string
}

// Session is a new session, whose user is Actor; or else just a Challenge for a second factor.
type Session struct {
	Actor      *policy.Actor
	Secret     string
	ExpiresAt  timestamp.Time
	Remembered bool
	Challenge  string
	// DeviceToken, if set, replaces the one that the device had.
	DeviceToken string
}

// signInTx is one sign-in inside its transaction. A refusal is committed, not rolled back, as it
// counts towards the throttle and goes into the log.
type signInTx struct {
	*Service
	tx       *db.Tx
	origin   Origin
	remember bool

	session Session
	refusal error
}

// inSignInTx takes the write lock only if steps changes the directory, and then runs it a second time.
func (s *Service) inSignInTx(ctx context.Context, origin Origin, remember bool, steps func(*signInTx) error) (Session, error) {
	e := &signInTx{}
	err := s.store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		e = &signInTx{Service: s, tx: tx, origin: origin, remember: remember}
		return steps(e)
	})
	return e.session, apperr.First(err, e.refusal)
}

func (e *signInTx) refuse(ctx context.Context, userID int, refusal error) error {
	e.refusal = refusal
	entry := audit.Entry{Action: audit.SignIn, Rule: apperr.From(refusal).Rule}
	if userID != 0 {
		entry.Target = ids.User.Ref(userID)
	}
	return audit.AppendFailedSignIn(ctx, e.tx, entry, e.origin.Address)
}

// pendingSignIn is what a one-time code keeps of a sign-in between its steps.
type pendingSignIn struct {
	Remember bool
	policy.Authentication
}

// pendingSignInOf also reads the codes of the first release, which hold only "true" or "false".
func pendingSignInOf(code *ent.Code) (pending pendingSignIn) {
	if json.Unmarshal([]byte(code.Payload), &pending) != nil {
		pending.Remember = code.Payload == "true"
	}
	return pending
}

func (e *signInTx) issueCode(ctx context.Context, purpose credential.Purpose, userID int, how policy.Authentication) (string, error) {
	return purpose.Issue(ctx, e.tx, userID, string(rawjson.Of(pendingSignIn{e.remember, how})))
}

// checkWayIn refuses an account that has proved who it is, but may not be used, or not by those means.
func (e *signInTx) checkWayIn(ctx context.Context, caller policy.Caller) error {
	actor := policy.NewActor(e.tx.Snapshot(), caller, e.tx.Now)
	if err := policy.CheckSignIn(actor.Snapshot, caller.UserID, actor.Now); err != nil {
		return err
	} else if err := actor.CheckAuthentication(); err != nil || !caller.UsedOwnCredentials() {
		return err
	}
	return e.Providers.CheckOwnCredentials(ctx, e.tx.Client, actor, caller.UserID)
}

// startSessionOrChallenge lets in a user who has proved who they are. Unless that took two factors already, one who
// has a second factor gets a challenge first.
func (e *signInTx) startSessionOrChallenge(ctx context.Context, userID int, how policy.Authentication, twoFactors bool) error {
	if err := e.tx.LockUser(ctx, userID); err != nil {
		return err
	}
	caller := policy.Caller{UserID: userID, Authentication: how, LacksSecondFactor: !twoFactors}
	if err := e.checkWayIn(ctx, caller); isRefusal(err) {
		return e.refuse(ctx, userID, err)
	} else if err != nil {
		return err
	}
	if !twoFactors {
		if needed, err := hasSecondFactor(ctx, e.tx.Client, userID); err != nil {
			return err
		} else if needed {
			e.session.ExpiresAt = e.tx.Now.Add(credential.SecondFactorCode.Lifetime)
			e.session.Challenge, err = e.issueCode(ctx, credential.SecondFactorCode, userID, how)
			return err
		}
	}
	lifetime := e.Settings.SessionLifetime
	if e.remember {
		lifetime = e.Settings.RememberLifetime
	}
	create := e.tx.Token.Create().SetAuthenticatedAt(e.tx.Now).SetExpiresAt(e.tx.Now.Add(lifetime))
	var err error
	if e.session, err = startSession(ctx, e.tx, create, e.origin, caller); err != nil {
		return err
	}
	e.session.Remembered, e.session.DeviceToken = e.remember, e.rememberDevice(e.origin, userID)
	var changes audit.Changes
	changes.Compare("sessions", nil, map[string]any{"id": ids.Session.Format(e.session.Actor.Caller.TokenID), "address": e.origin.Address})
	if err := e.tx.MarkSignedIn(ctx, userID); err != nil {
		return err
	}
	return audit.Append(ctx, e.tx, audit.Entry{Action: audit.SignIn, ActorID: userID, Target: ids.User.Ref(userID), Changes: changes})
}

func startSession(ctx context.Context, tx *db.Tx, create *ent.TokenCreate, origin Origin, caller policy.Caller) (Session, error) {
	secret, hash := credential.NewSecret("bws")
	row, err := create.SetUserID(caller.UserID).SetKind(token.KindSession).SetHash(hash).SetAddress(origin.Address).
		SetMethod(string(caller.Method)).SetProvider(caller.Provider).SetBoundTo(caller.BoundTo).SetFactorScope(caller.FactorScope).
		SetUserAgent(text.Clip(text.Storable(origin.UserAgent), maxUserAgent)).SetCreatedAt(tx.Now).SetLastUsedAt(tx.Now).Save(ctx)
	if err != nil {
		return Session{}, err
	}
	opened := callerOf(row, tx.Snapshot())
	opened.LacksSecondFactor = caller.LacksSecondFactor
	return Session{Actor: policy.NewActor(tx.Snapshot(), opened, tx.Now), Secret: secret, ExpiresAt: row.ExpiresAt}, nil
}

// SignIn starts a session for whoever gives the right password, the account's own or a provider's.
// A wrong password, an unknown login and a deleted account get the same UNAUTHENTICATED; too many
// of them, RATE_LIMITED.
func (s *Service) SignIn(ctx context.Context, actor *policy.Actor, in SignInInput, origin Origin) (Session, error) {
	if err := actor.AdmitSignIn(); err != nil {
		return Session{}, err
	}
	remember := in.Remember != nil && *in.Remember
	origin.DeviceToken = cmp.Or(text.OrEmpty(in.DeviceToken), origin.DeviceToken)
	if in.Provider != nil {
		return s.signInByProvider(ctx, actor, in, remember, origin)
	}
	userID, err := s.store.Client.User.Query().Where(directory.HasLoginOrEmail(in.Login)).FirstID(ctx)
	if ent.MaskNotFound(err) != nil {
		return Session{}, err
	}
	p, err := s.checkPassword(ctx, userID, in.Login, in.Password, origin)
	if err == nil && p.matches && s.hasher.ShouldRehash(p.hash, in.Password) {
		p, err = s.rehash(ctx, p, in.Password)
	}
	if err != nil {
		return Session{}, err
	}
	return s.inSignInTx(ctx, origin, remember, func(e *signInTx) error {
		holds, err := p.isStillValid(ctx, e.tx)
		if err != nil {
			return err
		}
		found := e.tx.Snapshot().User(userID)
		holds = holds && found != nil && !found.Deleted
		if err := p.record(ctx, e.tx, holds); err != nil {
			return err
		} else if !holds {
			return e.refuse(ctx, userID, errWrongCredentials)
		}
		stored, err := e.tx.Password.Get(ctx, userID)
		if err == nil {
			err = s.recheckStrength(ctx, e.tx, found, stored, in.Password)
		}
		if err != nil {
			return err
		}
		return e.startSessionOrChallenge(ctx, userID, policy.Authentication{Method: policy.ByPassword, BoundTo: stored.BoundTo}, false)
	})
}

// recheckStrength checks a password again once the account's clearance has been raised.
func (s *Service) recheckStrength(ctx context.Context, tx *db.Tx, owner *snapshot.User, stored *ent.Password, given string) error {
	if stored.Clearance >= owner.Clearance.Level {
		return nil
	}
	account, err := passwordAccount(ctx, tx.Client, tx.Snapshot(), owner.ID)
	if err != nil {
		return err
	}
	if account.Rate(given).Acceptable {
		return tx.Password.UpdateOneID(owner.ID).SetClearance(account.Clearance).Exec(ctx)
	}
	_, err = s.runner.RunAsSystem(ctx, tx, policy.Caller{UserID: owner.ID}, audit.SignIn, ids.User.Ref(owner.ID),
		func(edit *change.Edit) error {
			edit.User().MustChangePassword = true
			return nil
		})
	return err
}
