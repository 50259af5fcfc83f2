package model

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/token"
	"bailiwick/internal/ids"
	"bailiwick/internal/moment"
	"bailiwick/internal/text"
)

// Session is a signed-in browser or program.
type Session struct {
	ID        string
	Current   bool
	CreatedAt moment.Time
	ExpiresAt moment.Time
	Address   *string
	UserAgent *string
}

// APIToken describes an API token, without its secret.
type APIToken struct {
	ID         string
	Name       string
	ReadOnly   bool
	Module     *string
	CreatedAt  moment.Time
	ExpiresAt  *moment.Time
	LastUsedAt *moment.Time
}

// APITokenOf describes a token's row.
func APITokenOf(row *ent.Token) *APIToken {
	return &APIToken{
		ids.APIToken.Format(row.ID), row.Name, row.ReadOnly, text.Optional(row.Module),
		row.CreatedAt, row.ExpiresAt.Optional(), row.LastUsedAt.Optional(),
	}
}

func credentials[T any](ctx context.Context, u *User, kind token.Kind, convert func(*ent.Token) *T) ([]*T, error) {
	if !u.scene.Actor.SeesCredentials(u.row.ID) {
		return nil, nil
	}
	rows, err := u.scene.tokensOf(ctx, u.row.ID)
	list := visible(rows, func(row *ent.Token) *T {
		if row.Kind != kind {
			return nil
		}
		return convert(row)
	})
	return list[:min(len(list), u.scene.Directory.Limits.MaxListItems)], err
}

func (u *User) Sessions(ctx context.Context) ([]*Session, error) {
	return credentials(ctx, u, token.KindSession, func(row *ent.Token) *Session {
		current := row.ID == u.scene.Actor.Caller.TokenID
		return &Session{ids.Session.Format(row.ID), current, row.CreatedAt, row.ExpiresAt, text.Optional(row.Address), text.Optional(row.UserAgent)}
	})
}

func (u *User) APITokens(ctx context.Context) ([]*APIToken, error) {
	return credentials(ctx, u, token.KindAPI, APITokenOf)
}
