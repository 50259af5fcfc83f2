package account

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"bailiwick/ent"
	"bailiwick/ent/identity"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

var errNewAddressTaken = apperr.New(apperr.Conflict, "email",
	"The provider has a new e-mail address for this person, which another account has. They were signed in with their old one.")

// signInAs signs in somebody whom a provider vouches for: then gets their account, and how they came. A refusal is kept
// for the provider's administrators.
func (s *Service) signInAs(
	ctx context.Context, p *signin.Provider, person *idp.Person, origin Origin, remember bool,
	then func(e *signInTx, userID int, how policy.Authentication) error,
) (Session, error) {
	var in *providerSignIn
	session, err := s.inSignInTx(ctx, origin, remember, func(e *signInTx) error {
		in = &providerSignIn{signInTx: e, provider: p, person: person}
		linked, err := in.resolveAccount(ctx)
		if err != nil || linked == nil {
			return err
		}
		how := p.Authentication()
		how.BoundTo = cmp.Or(how.BoundTo, linked.BoundTo)
		if err := then(e, linked.UserID, how); err != nil || e.refusal != nil {
			return err
		}
		return e.tx.Identity.Update().Where(identity.ID(linked.ID)).SetLastUsedAt(e.tx.Now).Exec(ctx)
	})
	if isRefusal(err) || err != nil && (errors.Is(err, person.EmailUnknown) || errors.Is(err, person.GroupsUnknown)) {
		s.Providers.RecordFailure(ctx, p.Stored, person, err)
	} else if err == nil {
		s.Providers.RecordFailure(ctx, p.Stored, person, in.warning)
	}
	return session, err
}

// providerSignIn is a sign-in through a provider, inside its transaction.
type providerSignIn struct {
	*signInTx
	provider *signin.Provider
	person   *idp.Person
	// warning is something that went wrong without keeping the person out.
	warning error
}

func (e *providerSignIn) matcher() matcher {
	return matcher{e.Service, e.tx.Client, policy.NewActor(e.tx.Snapshot(), policy.Caller{}, e.tx.Now), e.provider, e.person}
}

// caller is nobody, so that the log names no actor. What it sets is bound as the provider is.
func (e *providerSignIn) caller() policy.Caller {
	return policy.Caller{Authentication: policy.Authentication{BoundTo: e.provider.TenantID()}}
}

// resolveAccount finds, attaches or creates the person's account, and brings it in line with the provider. It
// returns their identity, or nil if it has refused them.
func (e *providerSignIn) resolveAccount(ctx context.Context) (*ent.Identity, error) {
	found, err := e.matcher().match(ctx)
	if found.identity == nil && (err == nil || isRefusal(err)) {
		// An overdue registration may have had the address.
		if err := e.dropUnverified(ctx, e.tx); err != nil {
			return nil, err
		}
		found, err = e.matcher().match(ctx)
	}
	if err = cmp.Or(e.provider.CheckCurrent(e.tx.Snapshot()), err); isRefusal(err) {
		return nil, e.refuse(ctx, found.userID, err)
	} else if err == nil && found.identity == nil {
		found.identity, err = e.attachOrCreate(ctx, found)
	}
	if err != nil {
		return nil, err
	}
	target := ids.User.Ref(found.identity.UserID)
	if err := e.tx.LockUser(ctx, target.Number); err != nil {
		return nil, err
	}
	if refusal := cmp.Or(e.provider.CheckCurrent(e.tx.Snapshot()), e.matcher().checkAccount(target.Number)); refusal != nil {
		return nil, e.refuse(ctx, target.Number, refusal)
	}
	return found.identity, e.follow(ctx, found.identity)
}

// follow brings an identity's account in line with the provider.
func (e *providerSignIn) follow(ctx context.Context, linked *ent.Identity) error {
	mapping := change.NewTx(e.tx, policy.Caller{}, audit.MapProviderGroups, ids.User.Ref(linked.UserID))
	if err := e.applyMapping(ctx, mapping, e.provider.Mapped(e.tx.Snapshot(), e.person)); err != nil {
		return err
	}
	return e.refreshDetails(ctx, linked)
}

func (e *providerSignIn) attachOrCreate(ctx context.Context, found match) (_ *ent.Identity, err error) {
	if err := e.tx.NeedLock(); err != nil {
		return nil, err
	}
	target, m := ids.User.Ref(found.userID), e.matcher()
	if found.userID == 0 {
		target, err = e.runner.RunAsSystem(ctx, e.tx, e.caller(), audit.CreateUser, ids.Ref{}, func(edit *change.Edit) error {
			return m.addUser(ctx, edit)
		})
		if err != nil {
			return nil, err
		}
	}
	return addIdentity(ctx, change.NewTx(e.tx, policy.Caller{}, audit.LinkIdentity, target), e.provider, e.person, found.boundTo)
}

// addUser creates the person's account in the provider's landing group.
func (m matcher) addUser(ctx context.Context, edit *change.Edit) (err error) {
	snap, account := edit.Actor.Snapshot, db.Account{Details: m.details()}
	if account.Login, err = freeLogin(ctx, edit.Plan, account.Login); err != nil {
		return err
	}
	account.EmailVerified = account.Email != "" && m.provider.IsTrustedWith(snap, account.Email)
	return directory.AddUser(ctx, edit, directory.DefaultUser(snap, snapshot.ProviderOf(m.provider.Key)), account)
}

// freeLogin numbers a login that is taken, since having the same one proves nothing.
func freeLogin(ctx context.Context, plan *change.Plan, wanted string) (string, error) {
	for n, login := 2, wanted; ; n++ {
		if taken, err := plan.IsNameTaken(ctx, login, 0); err != nil || !taken {
			return login, err
		}
		login = fmt.Sprintf("%s-%d", wanted, n)
	}
}

// refreshDetails writes only if something differs, so most sign-ins stay off the lock.
func (e *providerSignIn) refreshDetails(ctx context.Context, linked *ent.Identity) error {
	caller, m := e.caller(), e.matcher()
	if !m.refreshes(linked) {
		return nil
	}
	caller.BoundTo = cmp.Or(caller.BoundTo, linked.BoundTo)
	_, err := e.runner.RunAsSystem(ctx, e.tx, caller, audit.UpdateUser, ids.User.Ref(linked.UserID), func(edit *change.Edit) error {
		addressTaken, err := m.refreshUser(ctx, edit)
		if addressTaken {
			e.warning = errNewAddressTaken
		}
		return err
	})
	return err
}

// refreshes reports whether the provider keeps the details of an identity's account up to date.
func (m matcher) refreshes(linked *ent.Identity) bool {
	return m.provider.RefreshProfile && m.at.HonoursBinding(m.at.Snapshot.User(linked.UserID), cmp.Or(m.provider.TenantID(), linked.BoundTo))
}

// refreshUser gives the edit's user the person's names, and their address if the provider is trusted with it.
func (m matcher) refreshUser(ctx context.Context, edit *change.Edit) (addressTaken bool, err error) {
	said, isDomainTrusted := m.details(), m.provider.IsTrustedWith(edit.Actor.Snapshot, m.person.Email)
	if !isDomainTrusted && !m.provider.TrustEmail {
		said.Email = ""
	}
	return m.Directory.RefreshDetails(ctx, edit, said, isDomainTrusted)
}

// checkAtProvider tries a password at an LDAP server, outside the write lock.
func (s *Service) checkAtProvider(
	ctx context.Context, actor *policy.Actor, key, login, password string, origin Origin,
) (*signin.Provider, *idp.Person, error) {
	p, err := s.Providers.Find(ctx, actor.Snapshot, key)
	if err != nil {
		return nil, nil, err
	} else if p == nil || p.Passwords == nil || !p.IsRunning(actor.Snapshot) {
		return nil, nil, apperr.Invalidf("provider", "There is no provider with that key that takes passwords.")
	}
	userID, err := s.userAtProvider(ctx, key, login)
	try := s.passwordAttempt(loginKey(key, login), userID, origin)
	if err := apperr.First(err, try.check(ctx, s.store)); err != nil {
		return nil, nil, err
	}
	person, err := p.Passwords.Check(ctx, login, password)
	if err != nil {
		s.Providers.RecordFailure(ctx, p.Stored, nil, err)
		return nil, nil, err
	}
	_, err = s.inSignInTx(ctx, origin, false, func(e *signInTx) error {
		if err := try.record(ctx, e.tx, person != nil); err != nil || person != nil {
			return err
		}
		return e.refuse(ctx, userID, errWrongCredentials)
	})
	return p, person, err
}

func (s *Service) signInByProvider(
	ctx context.Context, actor *policy.Actor, in SignInInput, remember bool, origin Origin,
) (Session, error) {
	p, person, err := s.checkAtProvider(ctx, actor, *in.Provider, in.Login, in.Password, origin)
	if err != nil {
		return Session{}, err
	}
	return s.signInAs(ctx, p, person, origin, remember, func(e *signInTx, userID int, how policy.Authentication) error {
		return e.startSessionOrChallenge(ctx, userID, how, false)
	})
}
