package account

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
)

// CreateAPITokenInput describes a new API token. Without a UserID it is the caller's own.
type CreateAPITokenInput struct {
	Name           string
	UserID         *string
	ReadOnly       *bool
	RequiresAs     *bool
	Module         *string
	ExpiresAt      *timestamp.Time
	LandingGroupID *string
	ProviderID     *string
}

// IssuedToken is an API token together with its secret, which is never available again.
type IssuedToken struct {
	change.Result
	Secret string
	Row    *ent.Token
}

func loggedToken(row *ent.Token) map[string]any {
	logged := map[string]any{
		"id": ids.APIToken.Format(row.ID), "name": row.Name, "readOnly": row.ReadOnly,
		"module": text.Optional(row.Module), "expiresAt": row.ExpiresAt,
	}
	if row.RequiresAs {
		logged["requiresAs"] = true
	}
	if row.Provider != "" {
		logged["provider"] = row.Provider
	}
	return logged
}

// CreateAPIToken makes an API token.
func (s *Service) CreateAPIToken(ctx context.Context, actor *policy.Actor, in CreateAPITokenInput) (issued IssuedToken, err error) {
	owner := self(actor)
	if in.UserID != nil {
		owner.Number = ids.User.Parse(*in.UserID)
	}
	issued.Result, err = s.runner.Transact(ctx, actor, audit.CreateAPIToken, owner, func(w *change.Tx) error {
		check, expiresAt := s.limits.Text(), timestamp.OrNever(in.ExpiresAt)
		name, landing := check.Name("name", in.Name), ids.Group.ParseOptional(in.LandingGroupID)
		if !expiresAt.Outlasts(w.Now) {
			check.Err = apperr.First(check.Err, apperr.Invalidf("expiresAt", "That time has already passed."))
		}
		if err := apperr.First(w.Actor.MayCreateToken(owner.Number, in.Module, landing).Err(), check.Err); err != nil {
			return err
		}
		provider, err := s.providerToName(w.Actor, in.ProviderID)
		if err != nil {
			return err
		}
		present, err := w.Token.Query().Where(token.UserID(owner.Number), token.KindEQ(token.KindAPI)).Count(ctx)
		if err = apperr.First(err, s.limits.List("", "a user's API tokens", present+1)); err != nil {
			return err
		}
		secret, hash := credential.NewSecret(credential.APITokenPrefix)
		row, err := w.Token.Create().SetUserID(owner.Number).SetKind(token.KindAPI).SetHash(hash).SetName(name).
			SetNillableReadOnly(in.ReadOnly).SetNillableModule(in.Module).SetMakers(w.Actor.CreatorsFor(owner.Number)).
			SetBoundTo(w.Actor.BindingFor(w.Actor.Snapshot.User(owner.Number))).
			SetFactorScope(ownFactorScope(w.Actor, owner.Number)).SetProvider(provider).
			SetNillableRequiresAs(in.RequiresAs).SetLandingGroupID(landing).SetCreatedAt(w.Now).SetExpiresAt(expiresAt).Save(ctx)
		if err != nil {
			return err
		}
		issued.Secret, issued.Row = secret, row
		return w.RecordField(ctx, "apiTokens", nil, loggedToken(row))
	})
	return issued, err
}

// providerToName returns the key of the provider that a new token is to name, if the actor may have it do so.
func (s *Service) providerToName(actor *policy.Actor, idOrKey *string) (string, error) {
	if idOrKey == nil {
		return "", nil
	}
	key := *idOrKey
	if stored := actor.Snapshot.StoredProvider(ids.Provider.Parse(key)); stored != nil {
		key = stored.Key
	} else if s.Providers.NameOf(actor.Snapshot, key) == "" {
		return "", policy.Refusal(policy.NotFound, "providerId", "There is no such provider.")
	}
	return key, actor.MayProvisionFor(key).Err()
}

// ownFactorScope lets somebody whose provider asks for the second factor use a token of their own.
func ownFactorScope(actor *policy.Actor, ownerID int) int {
	if actor.Is(ownerID) {
		return actor.Caller.FactorScope
	}
	return 0
}

// RotateAPIToken gives an API token a new secret. The old one stops working at once.
func (s *Service) RotateAPIToken(ctx context.Context, actor *policy.Actor, id string) (issued IssuedToken, err error) {
	write := func(w *change.Tx, row *ent.Token) error {
		if err := w.Actor.MayRotateToken(row.UserID, row.ID).Err(); err != nil {
			return err
		}
		if row.ScimOnly {
			return policy.Refusal(policy.NotApplicable, "id", "This is the token of a tenant's own directory. Replace it with setUpScim.")
		} else if row.Provider != "" {
			if err := w.Actor.MayProvisionFor(row.Provider).Err(); err != nil {
				return err
			}
		}
		secret, hash := credential.NewSecret(credential.APITokenPrefix)
		issued.Secret, issued.Row = secret, row
		update := w.Token.Update().Where(token.ID(row.ID)).SetHash(hash).SetMakers(w.Actor.CreatorsFor(row.UserID))
		if row.ID != w.Actor.Caller.TokenID {
			update.SetBoundTo(w.Actor.BindingFor(w.Actor.Snapshot.User(row.UserID))).SetFactorScope(ownFactorScope(w.Actor, row.UserID))
		}
		if err := update.Exec(ctx); err != nil {
			return err
		}
		if err := w.AdvanceCredentialEpoch(ctx, row.UserID); err != nil {
			return err
		}
		return w.RecordField(ctx, "apiTokens", nil, map[string]any{"id": id, "token": "changed"})
	}
	issued.Result, err = s.runner.Transact(ctx, actor, audit.RotateAPIToken, ids.Ref{},
		onToken(ctx, token.KindAPI, ids.APIToken.Parse(id), write))
	return issued, err
}

// RevokeAPIToken ends an API token.
func (s *Service) RevokeAPIToken(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	write := func(w *change.Tx, row *ent.Token) error {
		return revoke(ctx, w, row, false, "apiTokens", loggedToken(row))
	}
	return s.runner.TransactUnlocked(ctx, actor, audit.RevokeAPIToken, ids.Ref{}, onToken(ctx, token.KindAPI, ids.APIToken.Parse(id), write))
}
