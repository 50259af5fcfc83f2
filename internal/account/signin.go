package account

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/token"
	"bailiwick/ent/user"
	"bailiwick/internal/audit"
	"bailiwick/internal/credential"
	"bailiwick/internal/directory"
	"bailiwick/internal/fault"
	"bailiwick/internal/ids"
	"bailiwick/internal/moment"
	"bailiwick/internal/policy"
	"bailiwick/internal/store"
	"bailiwick/internal/text"
)

const (
	signInAction = "signIn"
	maxUserAgent = 300
)

var errWrongCredentials = fault.New(fault.Unauthenticated, "", "The login or the password is wrong.")

// SignInInput is a try at signing in. Login is a login or an e-mail address.
type SignInInput struct {
	Login    string
	Password string
	Remember *bool
	Cookie   *bool
}

// Session is a new session. Actor is its user.
type Session struct {
	Actor      *policy.Actor
	Secret     string
	ExpiresAt  moment.Time
	Remembered bool
}

// proof is a password that was checked outside the write lock.
type proof struct {
	attempt
	userID  int
	hash    string
	matches bool
}

// prove takes as long for an account without a password, or no account, as for a wrong password.
func (s *Service) prove(ctx context.Context, userID int, login, password string, origin Origin) (p proof, err error) {
	p = proof{attempt: s.attemptOn(userID, login, origin), userID: userID}
	if err := p.check(ctx, s.store.Client, s.store.Clock.Now()); err != nil {
		return p, err
	}
	if p.hash, err = credential.PasswordHash(ctx, s.store.Client, userID); err != nil {
		return p, err
	}
	p.matches, err = s.hasher.Verify(ctx, p.hash, password)
	return p, err
}

// stillHolds reports whether the password was right, and has not been replaced since.
func (p proof) stillHolds(ctx context.Context, tx *store.Tx) (bool, error) {
	stored, err := credential.PasswordHash(ctx, tx.Client, p.userID)
	return p.matches && stored == p.hash, err
}

// SignIn starts a session for whoever gives the right password. A wrong password, an unknown login
// and a deleted account get the same UNAUTHENTICATED; too many of them, RATE_LIMITED.
func (s *Service) SignIn(ctx context.Context, actor *policy.Actor, in SignInInput, origin Origin) (Session, error) {
	if err := actor.AdmitOpen(); err != nil {
		return Session{}, err
	}
	userID, err := s.store.Client.User.Query().Where(directory.GoesBy(in.Login)).FirstID(ctx)
	if ent.MaskNotFound(err) != nil {
		return Session{}, err
	}
	p, err := s.prove(ctx, userID, in.Login, in.Password, origin)
	if err == nil && p.matches && !s.hasher.IsCurrent(p.hash) {
		p, err = s.rehash(ctx, p, in.Password)
	}
	if err != nil {
		return Session{}, err
	}

	// A refusal is committed, not rolled back: it counts towards the throttle and goes into the log.
	var session Session
	var refusal error
	_, err = s.store.Write(ctx, func(tx *store.Tx) error {
		snapshot, err := tx.Snapshot(ctx)
		if err != nil {
			return err
		}
		holds, err := p.stillHolds(ctx, tx)
		account := snapshot.User(userID)
		holds = holds && account != nil && !account.Deleted
		if err = fault.First(err, p.settle(ctx, tx, holds)); err != nil {
			return err
		}
		if refusal = errWrongCredentials; holds {
			refusal = policy.CheckSignIn(account)
		}
		if refusal != nil {
			return logRefusedSignIn(ctx, tx, userID, refusal)
		}
		session, err = s.startSession(ctx, tx, userID, in.Remember != nil && *in.Remember, origin)
		return err
	})
	return session, fault.First(err, refusal)
}

// rehash replaces a hash of an older kind. If another request got there first, the password is
// checked against the hash that it left.
func (s *Service) rehash(ctx context.Context, p proof, password string) (proof, error) {
	renewed, err := s.hasher.Hash(ctx, password)
	if err != nil {
		return p, err
	}
	var stored string
	_, err = s.store.Write(ctx, func(tx *store.Tx) (err error) {
		if stored, err = credential.PasswordHash(ctx, tx.Client, p.userID); err != nil || stored != p.hash {
			return err
		}
		stored = renewed
		return credential.SetPasswordHash(ctx, tx, p.userID, renewed)
	})
	if p.hash = stored; err == nil && stored != renewed {
		p.matches, err = s.hasher.Verify(ctx, stored, password)
	}
	return p, err
}

func logRefusedSignIn(ctx context.Context, tx *store.Tx, userID int, refusal error) error {
	entry := audit.Entry{Action: signInAction, Rule: fault.From(refusal).Rule}
	if userID != 0 {
		entry.Target = ids.User.Ref(userID)
	}
	return audit.AppendRefusal(ctx, tx, entry)
}

func (s *Service) startSession(ctx context.Context, tx *store.Tx, userID int, remember bool, origin Origin) (Session, error) {
	lifetime := s.settings.SessionLifetime
	if remember {
		lifetime = s.settings.RememberLifetime
	}
	secret, hash := credential.NewSecret("bws")
	row, err := tx.Token.Create().SetUserID(userID).SetKind(token.KindSession).SetHash(hash).SetAddress(origin.Address).
		SetUserAgent(text.Clip(text.Storable(origin.UserAgent), maxUserAgent)).SetAuthenticatedAt(tx.Now).SetCreatedAt(tx.Now).
		SetLastUsedAt(tx.Now).SetExpiresAt(tx.Now.Add(lifetime)).Save(ctx)
	if err != nil {
		return Session{}, err
	}
	var changes audit.Changes
	changes.Compare("sessions", nil, map[string]any{"id": ids.Session.Format(row.ID), "address": origin.Address})
	snapshot, err := tx.Snapshot(ctx)
	err = fault.First(err,
		tx.User.Update().Where(user.ID(userID)).SetLastSignInAt(tx.Now).Exec(ctx),
		markSeen(ctx, tx, []int{userID}),
		audit.Append(ctx, tx, audit.Entry{Action: signInAction, ActorID: userID, Target: ids.User.Ref(userID), Changes: changes}))
	if err != nil {
		return Session{}, err
	}
	return Session{snapshot.Actor(callerOf(row, snapshot), tx.Now), secret, row.ExpiresAt, remember}, nil
}
