package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent"
	"bailiwick/internal/credential"
	"bailiwick/internal/fault"
	"bailiwick/internal/ids"
	"bailiwick/internal/jsonv"
	"bailiwick/internal/policy"
	"bailiwick/internal/text"
	"bailiwick/internal/work"
)

// CreateUserInput describes a new account.
type CreateUserInput struct {
	Login              string
	GroupIDs           []string
	Email              *string
	FirstName          *string
	LastName           *string
	Phone              *string
	Locale             *string
	TimeZone           *string
	Password           *string
	MustChangePassword *bool
	Roles              []string
	Attributes         jsonv.Value
	ProfileID          *string
	Service            *bool
}

func isTrue(value *bool) bool { return value != nil && *value }

func (in CreateUserInput) rights(snapshot *policy.Snapshot) policy.NewUser {
	return policy.NewUser{
		GroupIDs:  ids.Group.ParseAll(in.GroupIDs),
		Roles:     lookUp(in.Roles, snapshot.RoleByKey),
		ProfileID: ids.Profile.ParseOptional(in.ProfileID),
	}
}

// CreateUser creates an active account.
func (s *Service) CreateUser(ctx context.Context, actor *policy.Actor, in CreateUserInput) (work.Result, error) {
	const action = "createUser"
	details, hash, err := s.prepareUser(ctx, actor, in)
	if err != nil {
		return work.Result{}, s.Runner.Refuse(ctx, actor, action, ids.Ref{}, err)
	}
	return s.Runner.Run(ctx, actor, action, ids.Ref{}, func(w *work.Work) error {
		rights := in.rights(w.Actor.Snapshot)
		if err := w.Actor.MayCreateUser(rights).Err(); err != nil {
			return err
		}
		attributes, _, err := s.patchAttributes(w.Actor.Snapshot, "attributes", nil, in.Attributes)
		if err = fault.First(err, checkNamesFree(ctx, w.Client, 0, Details{}, details)); err != nil {
			return err
		}
		create := w.User.Create().SetAttributes(attributes).SetService(isTrue(in.Service)).
			SetMustChangePassword(isTrue(in.MustChangePassword)).SetCreatedBy(w.Actor.User.ID)
		return insertUser(ctx, w, create, details, rights, hash)
	})
}

// prepareUser checks the input and hashes the password, outside the write lock. It asks the policy
// too, so that a refused caller causes no hashing.
func (s *Service) prepareUser(ctx context.Context, actor *policy.Actor, in CreateUserInput) (details Details, hash string, err error) {
	if err := fault.First(s.Limits.IDs("groupIds", len(in.GroupIDs)), s.Limits.IDs("roles", len(in.Roles))); err != nil {
		return details, "", err
	}
	check := s.Limits.Text()
	details = Details{
		Login:     check.Login("login", in.Login),
		Email:     check.Email("email", text.OrEmpty(in.Email)),
		FirstName: check.Line("firstName", text.OrEmpty(in.FirstName)),
		LastName:  check.Line("lastName", text.OrEmpty(in.LastName)),
		Phone:     check.Line("phone", text.OrEmpty(in.Phone)),
		Locale:    check.Locale("locale", text.OrEmpty(in.Locale)),
		TimeZone:  check.TimeZone("timeZone", text.OrEmpty(in.TimeZone)),
	}
	err = fault.First(actor.MayCreateUser(in.rights(actor.Snapshot)).Err(), check.Err, s.Limits.List("groupIds", "a user's groups", len(in.GroupIDs)))
	switch {
	case err != nil:
	case isTrue(in.Service) && (in.Password != nil || isTrue(in.MustChangePassword)):
		err = fault.Invalidf("password", "A service user has no password; it works through API tokens.")
	case in.Password != nil:
		hash, err = s.Hasher.Accept(ctx, "password", *in.Password)
	}
	return details, hash, err
}

// insertUser writes and logs a new account, which becomes the work's target.
func insertUser(ctx context.Context, w *work.Work, create *ent.UserCreate, details Details, rights policy.NewUser, passwordHash string) error {
	details.WriteTo(create.Mutation())
	if rights.ProfileID != 0 {
		create.SetProfileID(rights.ProfileID)
	}
	row, err := create.SetCreatedAt(w.Now).SetUpdatedAt(w.Now).Save(ctx)
	if err != nil {
		return err
	}
	w.Target = ids.User.Ref(row.ID)
	changes := append(Details{}.changesTo(details), attributeChanges(nil, row.Attributes)...)
	newcomer := &policy.User{ID: row.ID}
	err = fault.First(
		writeMemberships(ctx, w, newcomer, policy.GroupChange{Add: rights.GroupIDs}),
		writeRoles(ctx, w, newcomer, policy.RoleChange{Add: rights.Roles}))
	if err == nil && passwordHash != "" {
		changes.Secret("password")
		err = credential.SetPasswordHash(ctx, w.Tx, row.ID, passwordHash)
	}
	if err != nil {
		return err
	}
	if changes, err = withFactChanges(ctx, w, changes); err != nil {
		return err
	}
	return w.Record(ctx, changes)
}

// UpdateUserInput changes a user's details.
type UpdateUserInput struct {
	Login     graphql.Omittable[*string]
	Email     graphql.Omittable[*string]
	FirstName graphql.Omittable[*string]
	LastName  graphql.Omittable[*string]
	Phone     graphql.Omittable[*string]
	Locale    graphql.Omittable[*string]
	TimeZone  graphql.Omittable[*string]
}

// rowOrBlank reads a user's row ahead of the decision that depends on it. A blank row stands in
// for a user whom the actor does not see, so that nothing about the outcome depends on theirs.
func rowOrBlank(ctx context.Context, w *work.Work, id int) (*ent.User, error) {
	if !w.Actor.SeesUser(id) {
		return &ent.User{}, nil
	}
	return w.User.Get(ctx, id)
}

// UpdateUser changes a user's details.
func (s *Service) UpdateUser(ctx context.Context, actor *policy.Actor, id string, in UpdateUserInput, ifVersion *int) (work.Result, error) {
	return s.onUser(ctx, actor, "updateUser", id, func(w *work.Work, id int) error {
		row, err := rowOrBlank(ctx, w, id)
		if err != nil {
			return err
		}
		old, check := DetailsOf(row), s.Limits.Text()
		next := Details{
			Login:     patched(old.Login, "login", in.Login, check.Login),
			Email:     patched(old.Email, "email", in.Email, check.Email),
			FirstName: patched(old.FirstName, "firstName", in.FirstName, check.Line),
			LastName:  patched(old.LastName, "lastName", in.LastName, check.Line),
			Phone:     patched(old.Phone, "phone", in.Phone, check.Line),
			Locale:    patched(old.Locale, "locale", in.Locale, check.Locale),
			TimeZone:  patched(old.TimeZone, "timeZone", in.TimeZone, check.TimeZone),
		}
		edit := policy.UserEdit{Login: next.Login != old.Login, Email: next.Email != old.Email}
		if err := fault.First(w.Actor.MayEditUser(id, edit).Err(), check.Err); err != nil {
			return err
		}
		err = fault.First(checkNamesFree(ctx, w.Client, id, old, next), policy.CheckVersion(row.Version, ifVersion))
		if err != nil || next == old {
			return err
		}
		// Details are no facts of the snapshot, so no node has anything to catch up on.
		update := editUser(w)
		next.WriteTo(update.Mutation())
		if err := update.Exec(ctx); err != nil {
			return err
		}
		return w.Record(ctx, old.changesTo(next))
	})
}
