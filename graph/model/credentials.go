package model

import (
	"context"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/factor"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
)

// Session is a signed-in browser or program.
type Session struct {
	ID        string
	Current   bool
	CreatedAt timestamp.Time
	ExpiresAt timestamp.Time
	Address   *string
	UserAgent *string
	Method    *policy.SignInMethod
	Provider  *string
}

// APIToken describes an API token, without its secret.
type APIToken struct {
	ID           string
	Name         string
	ReadOnly     bool
	RequiresAs   bool
	Module       *string
	CreatedAt    timestamp.Time
	ExpiresAt    *timestamp.Time
	LastUsedAt   *timestamp.Time
	LandingGroup *Group
	Provider     *string
}

// APIToken describes a token's row.
func (s *RequestView) APIToken(row *ent.Token) *APIToken {
	return &APIToken{
		ids.APIToken.Format(row.ID), row.Name, row.ReadOnly, row.RequiresAs, text.Optional(row.Module),
		row.CreatedAt, row.ExpiresAt.Optional(), row.LastUsedAt.Optional(), s.Group(row.LandingGroupID), text.Optional(row.Provider),
	}
}

// credentials lists one kind of a user's credentials, or nil if the actor may not see them.
func credentials[Row, T any](ctx context.Context, u *User, shared *batch[[]Row],
	read func(context.Context, *policy.Actor, []int) (map[int][]Row, error), convert func(Row) *T,
) ([]*T, error) {
	view := u.view
	if !view.Actor.SeesCredentials(u.row.ID) {
		return nil, nil
	}
	rows, err := shared.load(ctx, u.row.ID, &view.accounts, func(ctx context.Context, users []int) (map[int][]Row, error) {
		return read(ctx, view.Actor, users)
	})
	list := visible(rows, convert)
	return list[:min(len(list), view.Directory.Limits.MaxListItems)], err
}

func (u *User) Sessions(ctx context.Context) ([]*Session, error) {
	return credentials(ctx, u, &u.view.tokens, u.view.Accounts.Tokens, func(row *ent.Token) *Session {
		if row.Kind != token.KindSession {
			return nil
		}
		current := row.ID == u.view.Actor.Caller.TokenID
		return &Session{
			ids.Session.Format(row.ID), current, row.CreatedAt, row.ExpiresAt, text.Optional(row.Address), text.Optional(row.UserAgent),
			(*policy.SignInMethod)(text.Optional(row.Method)), text.Optional(row.Provider),
		}
	})
}

func (u *User) APITokens(ctx context.Context) ([]*APIToken, error) {
	return credentials(ctx, u, &u.view.tokens, u.view.Accounts.Tokens, func(row *ent.Token) *APIToken {
		if row.Kind != token.KindAPI {
			return nil
		}
		return u.view.APIToken(row)
	})
}

// Identity is an account at a provider.
type Identity struct {
	ID, Provider, Subject string
	CreatedAt             timestamp.Time
	ProviderName          *string
	LastUsedAt            *timestamp.Time
}

func (u *User) Identities(ctx context.Context) ([]*Identity, error) {
	return credentials(ctx, u, &u.view.identities, u.view.Accounts.Identities, func(row *ent.Identity) *Identity {
		name := text.Optional(u.view.Federation.NameOf(u.view.Actor.Snapshot, row.Provider))
		return &Identity{ids.Identity.Format(row.ID), row.Provider, row.Subject, row.CreatedAt, name, row.LastUsedAt.Optional()}
	})
}

// SecondFactorKind is TOTP or PASSKEY.
type SecondFactorKind string

// SecondFactor is an authenticator app or a passkey.
type SecondFactor struct {
	ID         string
	Kind       SecondFactorKind
	Name       string
	CreatedAt  timestamp.Time
	LastUsedAt *timestamp.Time
}

func (u *User) SecondFactors(ctx context.Context) ([]*SecondFactor, error) {
	return credentials(ctx, u, &u.view.factors, u.view.Accounts.Factors, func(row *ent.Factor) *SecondFactor {
		if row.Kind == factor.KindRecovery {
			return nil
		}
		return &SecondFactor{
			ids.Factor.Format(row.ID), SecondFactorKind(strings.ToUpper(row.Kind.String())), row.Name, row.CreatedAt, row.LastUsedAt.Optional(),
		}
	})
}

func (u *User) RecoveryCodesLeft(ctx context.Context) (*int, error) {
	codes, err := credentials(ctx, u, &u.view.factors, u.view.Accounts.Factors, func(row *ent.Factor) *ent.Factor {
		if row.Kind != factor.KindRecovery {
			return nil
		}
		return row
	})
	if codes == nil {
		return nil, err
	}
	return new(len(codes)), err
}

func (u *User) LockedUntil(ctx context.Context) (*timestamp.Time, error) {
	view := u.view
	until, err := view.locks.load(ctx, u.row.ID, &view.accounts, func(ctx context.Context, users []int) (map[int]timestamp.Time, error) {
		return view.Accounts.LockedUntil(ctx, view.Actor, users)
	})
	return until.Optional(), err
}
