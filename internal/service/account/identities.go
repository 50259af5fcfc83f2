package account

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/identity"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

const maxSubject = 1000

var (
	errNoAccount = apperr.New(apperr.Unauthenticated, "",
		"No account here is linked to that identity. Sign in another way and link it, or ask an administrator.")
	errAddressInUse = policy.Refusal(policy.NameTaken, "email",
		"Another account has that e-mail address. Sign in to it, and link this identity.")
)

func findIdentity(ctx context.Context, client *ent.Client, person *idp.Person) (*ent.Identity, error) {
	if len(person.Subject) > maxSubject || text.Storable(person.Subject) != person.Subject {
		return nil, apperr.New(apperr.Unauthenticated, "", "The identity provider's id for this person cannot be stored.")
	}
	row, err := client.Identity.Query().Where(identity.Issuer(person.Issuer), identity.Subject(person.Subject)).First(ctx)
	return row, ent.MaskNotFound(err)
}

func loggedIdentity(row *ent.Identity) map[string]any {
	return map[string]any{"id": ids.Identity.Format(row.ID), "provider": row.Provider, "subject": row.Subject}
}

// addIdentity links an identity to the target user.
func addIdentity(ctx context.Context, w *change.Tx, p *idp.Provider, person *idp.Person) error {
	row, err := w.Identity.Create().SetUserID(w.Target.Number).SetProvider(p.Key).SetIssuer(person.Issuer).
		SetSubject(person.Subject).SetCreatedAt(w.Now).Save(ctx)
	if err != nil {
		return err
	}
	return w.RecordField(ctx, "identities", nil, loggedIdentity(row))
}

// resolveAccount finds, attaches or creates the account of somebody whom a provider vouches for, and
// brings it in line with the provider's mappings. It returns zero if it has refused them.
func (e *signInTx) resolveAccount(ctx context.Context, p *idp.Provider, person *idp.Person) (userID int, err error) {
	known, err := findIdentity(ctx, e.tx.Client, person)
	if err != nil {
		return 0, err
	}
	if known != nil {
		userID = known.UserID
	} else if person.EmailUnknown != nil {
		// Going on could make a second account, or one that never gets its address.
		return 0, person.EmailUnknown
	} else if userID, err = e.linkOrCreateAccount(ctx, p, person); err != nil || userID == 0 {
		return 0, err
	}
	if err := e.tx.LockUser(ctx, userID); err != nil {
		return 0, err
	}
	if user := e.tx.Snapshot().User(userID); user == nil || user.Deleted {
		return 0, e.refuse(ctx, userID, errNoAccount)
	}
	// Taking the mapped rights would be a guess, and keeping them would let somebody hold on to them by joining many groups.
	if snap := e.tx.Snapshot(); person.GroupsUnknown != nil && directory.HasMappedRights(snap, snap.User(userID), p.Key) {
		return 0, e.refuse(ctx, userID, person.GroupsUnknown)
	}
	groups, roles := p.Mapped(person)
	return userID, e.applyMapping(ctx, change.NewTx(e.tx, policy.Caller{}, audit.MapProviderGroups, ids.User.Ref(userID)),
		p.Key, groups, roles)
}

// applyMapping gives the target of w what a provider maps to, and logs that under w's action.
func (s *Service) applyMapping(ctx context.Context, w *change.Tx, providerKey string, groupIDs []int, roleKeys []string) error {
	_, err := s.runner.RunAsSystem(ctx, w.Tx, w.Actor.Caller, w.Action, w.Target, func(edit *change.Edit) error {
		s.Directory.ApplyMapping(edit, providerKey, groupIDs, roleKeys)
		return nil
	})
	return err
}

func (e *signInTx) linkOrCreateAccount(ctx context.Context, p *idp.Provider, person *idp.Person) (userID int, err error) {
	if err := e.tx.NeedLock(); err != nil {
		return 0, err
	}
	details := e.detailsOf(person)
	if err := e.dropUnverified(ctx, e.tx); err != nil {
		return 0, err
	}
	w := change.NewTx(e.tx, policy.Caller{}, audit.LinkIdentity, ids.Ref{})
	holder, err := e.tx.User.Query().Where(directory.HasLoginOrEmail(details.Email)).First(ctx)
	switch {
	case ent.MaskNotFound(err) != nil:
		return 0, err
	case holder != nil && holder.EmailKey == text.Fold(details.Email) &&
		w.Actor.MayAttachByEmail(w.Actor.Snapshot.User(holder.ID), p.TrustEmail, person.EmailVerified, holder.EmailVerified):
		w.Target = ids.User.Ref(holder.ID)
		return holder.ID, addIdentity(ctx, w, p, person)
	case !p.CreateUsers:
		return 0, e.refuse(ctx, 0, errNoAccount)
	case holder != nil:
		return 0, e.refuse(ctx, 0, errAddressInUse)
	}
	w.Target, err = e.runner.RunAsSystem(ctx, e.tx, policy.Caller{}, audit.CreateUser, ids.Ref{}, func(edit *change.Edit) (err error) {
		if details.Login, err = freeLogin(ctx, edit.Plan, details.Login); err != nil {
			return err
		}
		user := directory.DefaultUser(edit.Actor.Snapshot, snapshot.ProviderOf(p.Key))
		return directory.AddUser(ctx, edit, user, db.Account{Details: details})
	})
	if err != nil {
		return 0, err
	}
	return w.Target.Number, addIdentity(ctx, w, p, person)
}

// detailsOf leaves out what would not pass as input. An address that the provider has not verified
// is left out too, as a login as well, or anybody could take it from its owner.
func (s *Service) detailsOf(person *idp.Person) directory.Details {
	clean := func(check func(*text.Checker, string, string) string, value string) string {
		checker := s.limits.Text()
		if value = check(checker, "", value); checker.Err != nil {
			return ""
		}
		return value
	}
	details := directory.Details{
		FirstName: clean((*text.Checker).Line, person.FirstName), LastName: clean((*text.Checker).Line, person.LastName),
	}
	if person.EmailVerified {
		details.Email = clean((*text.Checker).Email, person.Email)
	}
	login := cmp.Or(person.Login, person.Email)
	if checkLoginShape(directory.Details{Login: login, Email: details.Email}) != nil {
		login, _, _ = strings.Cut(text.Fold(login), "@")
	}
	details.Login = cmp.Or(clean((*text.Checker).Login, login), "user")
	return details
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

// checkAtProvider tries a password at an LDAP server, outside the write lock.
func (s *Service) checkAtProvider(ctx context.Context, key, login, password string, origin Origin) (*idp.Provider, *idp.Person, error) {
	p := s.Providers.ByKey(key)
	if p == nil || p.Passwords == nil {
		return nil, nil, apperr.Invalidf("provider", "There is no provider with that key that takes passwords.")
	}
	userID, err := s.userAtProvider(ctx, key, login)
	try := s.passwordAttempt(loginKey(key, login), userID, origin)
	if err := apperr.First(err, try.check(ctx, s.store)); err != nil {
		return nil, nil, err
	}
	person, err := p.Passwords.Check(ctx, login, password)
	if err != nil {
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

func (s *Service) signInByProvider(ctx context.Context, in SignInInput, remember bool, origin Origin) (Session, error) {
	p, person, err := s.checkAtProvider(ctx, *in.Provider, in.Login, in.Password, origin)
	if err != nil {
		return Session{}, err
	}
	return s.inSignInTx(ctx, origin, remember, func(e *signInTx) error {
		userID, err := e.resolveAccount(ctx, p, person)
		if err != nil || userID == 0 {
			return err
		}
		return e.startSessionOrChallenge(ctx, userID, false)
	})
}

// LinkIdentity links the caller's account to their entry at an LDAP server.
func (s *Service) LinkIdentity(
	ctx context.Context, actor *policy.Actor, key, login, password string, origin Origin,
) (change.Result, error) {
	if err := actor.MayManageIdentities(actor.Caller.UserID).Err(); err != nil {
		return change.Result{}, s.runner.Refuse(ctx, actor, audit.LinkIdentity, self(actor), err)
	}
	p, person, err := s.checkAtProvider(ctx, key, login, password, origin)
	if errors.Is(err, errWrongCredentials) {
		err = apperr.Invalidf("password", "The login or the password is wrong.")
	}
	if err != nil {
		return change.Result{}, err
	}
	return s.link(ctx, actor, p, person)
}

func (s *Service) link(ctx context.Context, actor *policy.Actor, p *idp.Provider, person *idp.Person) (change.Result, error) {
	return s.runner.Transact(ctx, actor, audit.LinkIdentity, self(actor), func(w *change.Tx) error {
		known, err := findIdentity(ctx, w.Client, person)
		switch err = apperr.First(w.Actor.MayManageIdentities(w.Target.Number).Err(), err); {
		case err != nil:
			return err
		case known == nil:
			return addIdentity(ctx, w, p, person)
		case known.UserID != w.Target.Number:
			return policy.Refusal(policy.NameTaken, "provider", "That identity is linked to another account.")
		}
		return nil
	})
}

// UnlinkIdentity removes an identity, and what its provider's mappings gave, unless it is the
// account's last way to sign in.
func (s *Service) UnlinkIdentity(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.runner.Transact(ctx, actor, audit.UnlinkIdentity, ids.Ref{}, func(w *change.Tx) error {
		row, err := w.Identity.Get(ctx, ids.Identity.Parse(id))
		if ent.IsNotFound(err) {
			row = &ent.Identity{UserID: ids.Unknown}
		} else if err != nil {
			return err
		}
		w.Target = ids.User.Ref(row.UserID)
		snap := w.Actor.Snapshot
		mapped := rights.MappedRoles(snap.User(row.UserID), snapshot.ProviderOf(row.Provider))
		if err := w.Actor.MayUnlinkIdentity(row.UserID, mapped).Err(); err != nil {
			return err
		}
		if err := w.Identity.DeleteOneID(row.ID).Exec(ctx); err != nil {
			return err
		}
		if err := s.checkCanSignIn(ctx, w); err != nil {
			return err
		}
		if err := w.RecordField(ctx, "identities", loggedIdentity(row), nil); err != nil {
			return err
		}
		// Otherwise unlinking would be a way to keep rights that the provider could no longer take back.
		return s.applyMapping(ctx, w, row.Provider, nil, nil)
	})
}

// Identities reads the identities of those users whose credentials the actor sees.
func (s *Service) Identities(ctx context.Context, actor *policy.Actor, userIDs []int) (map[int][]*ent.Identity, error) {
	rows, err := s.store.Client.Identity.Query().Where(credentialsOf(actor, userIDs)).Order(identity.ByID()).All(ctx)
	return byUser(rows, func(row *ent.Identity) int { return row.UserID }), err
}
