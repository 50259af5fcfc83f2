package account

import (
	"context"

	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/store/db"
)

// This file says whether something that can be offered would work.

// PasskeysAvailable reports whether the server has an address to which a passkey can be bound.
func (s *Service) PasskeysAvailable(actor *policy.Actor) bool {
	_, err := s.relyingParty(actor)
	return err == nil
}

// ApproversHaveEmail reports whether anybody would be told of a registration that waits. It is nil without admin.system.
func (s *Service) ApproversHaveEmail(ctx context.Context, actor *policy.Actor) (*bool, error) {
	if !actor.SeesSystem() {
		return nil, nil
	}
	found, err := s.store.Client.User.Query().Where(db.Among(user.FieldID, actor.RegistrationApprovers()), user.EmailNEQ("")).Exist(ctx)
	return &found, err
}
