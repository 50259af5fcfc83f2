package account

import (
	"context"
	"errors"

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
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/audit"
)

const maxSubject = 1000

// issuerOf returns the first half of an identity. A stored provider's is its own, so two that name one issuer share no account.
func issuerOf(p *signin.Provider, person *idp.Person) string {
	if p.Stored != nil {
		return ids.Provider.Format(p.Stored.ID)
	}
	return person.Issuer
}

var errBadSubject = apperr.New(apperr.Unauthenticated, "", "The identity provider's id for this person cannot be stored.")

func findIdentity(ctx context.Context, client *ent.Client, p *signin.Provider, person *idp.Person) (*ent.Identity, error) {
	if len(person.Subject) > maxSubject || text.Storable(person.Subject) != person.Subject {
		return nil, errBadSubject
	}
	row, err := client.Identity.Query().Where(identity.Issuer(issuerOf(p, person)), identity.Subject(person.Subject)).First(ctx)
	return row, ent.MaskNotFound(err)
}

func loggedIdentity(row *ent.Identity) map[string]any {
	return map[string]any{"id": ids.Identity.Format(row.ID), "provider": row.Provider, "subject": row.Subject}
}

// addIdentity links an identity to the target user.
func addIdentity(ctx context.Context, w *change.Tx, p *signin.Provider, person *idp.Person, boundTo int) (*ent.Identity, error) {
	row, err := w.Identity.Create().SetUserID(w.Target.Number).SetProvider(p.Key).SetIssuer(issuerOf(p, person)).
		SetSubject(person.Subject).SetBoundTo(boundTo).SetCreatedAt(w.Now).Save(ctx)
	if err != nil {
		return nil, err
	}
	return row, w.RecordField(ctx, "identities", nil, loggedIdentity(row))
}

// applyMapping gives the target of w what a provider maps to, and logs that under w's action.
func (s *Service) applyMapping(ctx context.Context, w *change.Tx, mapped directory.Mapped) error {
	_, err := s.runner.RunAsSystem(ctx, w.Tx, w.Actor.Caller, w.Action, w.Target, func(edit *change.Edit) error {
		s.Directory.ApplyMapping(edit, mapped)
		return nil
	})
	return err
}

// LinkIdentity links the caller's account to their entry at an LDAP server.
func (s *Service) LinkIdentity(
	ctx context.Context, actor *policy.Actor, key, login, password string, origin Origin,
) (change.Result, error) {
	if err := actor.MayManageIdentities(actor.Caller.UserID).Err(); err != nil {
		return change.Result{}, s.runner.Refuse(ctx, actor, audit.LinkIdentity, self(actor), err)
	}
	p, person, err := s.checkAtProvider(ctx, actor, key, login, password, origin)
	if errors.Is(err, errWrongCredentials) {
		err = apperr.Invalidf("password", "The login or the password is wrong.")
	}
	if err != nil {
		return change.Result{}, err
	}
	return s.link(ctx, actor, p, person)
}

func (s *Service) link(ctx context.Context, actor *policy.Actor, p *signin.Provider, person *idp.Person) (change.Result, error) {
	return s.runner.Transact(ctx, actor, audit.LinkIdentity, self(actor), func(w *change.Tx) error {
		known, err := findIdentity(ctx, w.Client, p, person)
		err = apperr.First(w.Actor.MayManageIdentities(w.Target.Number).Err(), err,
			p.CheckCurrent(w.Snapshot()), checkAllowed(w.Snapshot(), p, person))
		switch {
		case err != nil:
		case !w.Actor.HonoursBinding(w.Actor.User, p.TenantID()):
			err = policy.Refusal(policy.TenantBorder, "provider",
				"That provider signs in only accounts that are at home in its organisation, and have no rights beyond it.")
		case known == nil:
			_, err = addIdentity(ctx, w, p, person, w.Actor.Caller.BoundTo)
		case known.UserID != w.Target.Number:
			err = policy.Refusal(policy.NameTaken, "provider", "That identity is linked to another account.")
		}
		return err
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
		return s.applyMapping(ctx, w, directory.Mapped{ProviderKey: row.Provider})
	})
}

// Identities reads the identities of those users whose credentials the actor sees.
func (s *Service) Identities(ctx context.Context, actor *policy.Actor, userIDs []int) (map[int][]*ent.Identity, error) {
	rows, err := s.store.Client.Identity.Query().Where(credentialsOf(actor, userIDs)).Order(identity.ByID()).All(ctx)
	return byUser(rows, func(row *ent.Identity) int { return row.UserID }), err
}
