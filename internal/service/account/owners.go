package account

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/factor"
	"bailiwick/ent/identity"
	"bailiwick/ent/token"
	"bailiwick/internal/base/ids"
)

// OwnerOf returns whose a session, API token, identity or second factor is, or zero. The caller checks
// that the actor sees it.
func (s *Service) OwnerOf(ctx context.Context, ref ids.Ref) (userID int, err error) {
	switch client := s.store.Client; ref.Kind {
	case ids.Session, ids.APIToken:
		userID, err = client.Token.Query().Where(token.ID(ref.Number)).Select(token.FieldUserID).Int(ctx)
	case ids.Identity:
		userID, err = client.Identity.Query().Where(identity.ID(ref.Number)).Select(identity.FieldUserID).Int(ctx)
	case ids.Factor:
		userID, err = client.Factor.Query().Where(factor.ID(ref.Number)).Select(factor.FieldUserID).Int(ctx)
	}
	return userID, ent.MaskNotFound(err)
}
