package directory

import (
	"context"
	"slices"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/factor"
	"bailiwick/ent/predicate"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
)

// UserFilter selects users.
type UserFilter struct {
	IDs                                     []string
	Search                                  *string
	Login                                   *string
	Email                                   *string
	GroupID                                 *string
	IncludeSubgroups                        *bool
	Role, RoleWithin                        *string
	ProfileID                               *string
	Status                                  *snapshot.Status
	SuperAdmin                              *bool
	Protected                               *bool
	OwnBypasses                             *bool
	Deleted                                 *bool
	Service, NeverSignedIn, HasSecondFactor *bool
	LastSignInSince, LastSignInBefore       *timestamp.Time
	Attribute                               *AttributeFilter
}

// policyFilter admits the actor, and turns all of a filter but its search into one for the policy.
func (s *Service) policyFilter(ctx context.Context, actor *policy.Actor, filter UserFilter) (policy.UserFilter, error) {
	if err := apperr.First(actor.AdmitList(), s.Limits.IDs("ids", len(filter.IDs))); err != nil {
		return policy.UserFilter{}, err
	}
	chosen, err := s.narrowInSQL(ctx, actor, filter)
	return policy.UserFilter{
		IDs: chosen, GroupID: ids.Group.ParseOptional(filter.GroupID),
		IncludeSubgroups: filter.IncludeSubgroups == nil || *filter.IncludeSubgroups,
		RoleKey:          filter.Role, ProfileID: ids.Profile.ParseOptional(filter.ProfileID), Status: filter.Status,
		SuperAdmin: filter.SuperAdmin, Protected: filter.Protected, OwnBypasses: filter.OwnBypasses, Deleted: new(isTrue(filter.Deleted)),
		Service: filter.Service, ByCredentials: filter.HasSecondFactor != nil, RoleWithin: ids.Group.ParseOptional(filter.RoleWithin),
	}, err
}

// IDOf returns the id of the user whom name stands for: an id, or else a login or an e-mail address.
// The caller checks that the actor sees the result, which for an unknown name is nobody's.
func (s *Service) IDOf(ctx context.Context, name string) (string, error) {
	if ids.User.Parse(name) != ids.Unknown {
		return name, nil
	}
	id, err := s.Runner.Store.Client.User.Query().Where(HasLoginOrEmail(name)).FirstID(ctx)
	return ids.User.Format(id), ent.MaskNotFound(err)
}

// AttributeFilter selects the users who have a value, or with null those who have none.
type AttributeFilter struct {
	Key   string
	Value rawjson.Value
}

// narrowInSQL returns the ids that the filter allows by what only SQL knows, or nil for any. An exact
// login or address thereby spares the policy a pass over everybody.
func (s *Service) narrowInSQL(ctx context.Context, actor *policy.Actor, filter UserFilter) ([]int, error) {
	chosen, where := ids.User.ParseAll(filter.IDs), filter.conditions()
	if where == nil && filter.Attribute == nil {
		return chosen, nil
	}
	query := s.Runner.Store.Client.User.Query().Where(where...)
	if chosen != nil {
		query.Where(db.Among(user.FieldID, chosen))
	}
	rows := actor.Snapshot.UserIDLimit()
	if chosen != nil || filter.Login != nil || filter.Email != nil {
		rows = len(chosen)
	}
	found, err := budget.Query(ctx, rows, func(ctx context.Context) ([]int, error) {
		if filter.Attribute != nil {
			return s.withAttribute(ctx, actor, query, *filter.Attribute)
		}
		return query.IDs(ctx)
	})
	return append([]int{}, found...), err
}

func (f UserFilter) conditions() (where []predicate.User) {
	if f.Login != nil {
		where = append(where, user.LoginKey(text.Fold(*f.Login)))
	}
	if f.Email != nil {
		where = append(where, user.EmailKey(text.Fold(*f.Email)))
	}
	if f.LastSignInSince != nil {
		where = append(where, user.LastSignInAtGTE(*f.LastSignInSince))
	}
	if f.LastSignInBefore != nil {
		where = append(where, user.LastSignInAtLT(*f.LastSignInBefore))
	}
	hasFactor := func(s *sql.Selector) {
		factors := sql.Table(factor.Table)
		s.Where(sql.In(s.C(user.FieldID), sql.Select(factors.C(factor.FieldUserID)).From(factors)))
	}
	return slices.Concat(where, either(f.NeverSignedIn, user.LastSignInAtIsNil()), either(f.HasSecondFactor, hasFactor))
}

// either returns the condition, its opposite, or for nil neither.
func either(wanted *bool, condition predicate.User) []predicate.User {
	switch {
	case wanted == nil:
		return nil
	case *wanted:
		return []predicate.User{condition}
	}
	return []predicate.User{user.Not(condition)}
}

// withAttribute compares in Go, as the two databases disagree about JSON.
func (s *Service) withAttribute(ctx context.Context, actor *policy.Actor, query *ent.UserQuery, filter AttributeFilter) ([]int, error) {
	_, _, err := s.mergeAttributes(actor.Snapshot, "attribute", nil, rawjson.Object{filter.Key: rawjson.Of(filter.Value)})
	if err != nil {
		return nil, err
	}
	if !filter.Value.IsNull() {
		query.Where(db.Containing(user.FieldAttributes, string(rawjson.Of(filter.Key))))
	}
	var rows []struct {
		ID         int
		Attributes sql.NullString
	}
	found, err := []int{}, query.Select(user.FieldID, user.FieldAttributes).Scan(ctx, &rows)
	for _, row := range rows {
		if !actor.SeesUser(row.ID) {
			continue
		}
		if values, _ := rawjson.Value(row.Attributes.String).Object(""); values[filter.Key].Equal(filter.Value) {
			found = append(found, row.ID)
		}
	}
	return found, err
}

// FindID returns the id of the live user with a login or e-mail address, if the actor may ask about them.
func (s *Service) FindID(ctx context.Context, actor *policy.Actor, name string) (*string, error) {
	if err := actor.AdmitRead(); err != nil {
		return nil, err
	}
	id, err := s.Runner.Store.Client.User.Query().Where(HasLoginOrEmail(name)).FirstID(ctx)
	if err != nil || !actor.MayAskAbout(id) {
		return nil, ent.MaskNotFound(err)
	}
	return new(ids.User.Format(id)), nil
}
