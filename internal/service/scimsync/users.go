package scimsync

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent"
	"bailiwick/ent/predicate"
	"bailiwick/ent/provision"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

const banReason = "Deactivated through SCIM."

// User is an account as the outside directory reads it.
type User struct {
	ID string
	directory.Details
	Extra
	Active               bool
	Groups               []*snapshot.Group
	CreatedAt, UpdatedAt timestamp.Time

	banned, bannedBySCIM bool
	// provider is the key of the one through which they are to sign in.
	provider string
}

// UserDraft is how it wants the account. A nil Active leaves the status alone.
type UserDraft struct {
	directory.Details
	Extra
	Active *bool
}

// Hint narrows a search to the users that an index finds. Empty fields narrow nothing.
type Hint struct{ ID, Login, Email, ExternalID string }

// UserIDs returns, in order, the live users whom the actor sees, and at least those that the hint names.
func (s *Service) UserIDs(ctx context.Context, actor *policy.Actor, hint Hint) (_ []int, err error) {
	client, filter := s.Directory.Runner.Store.Client, policy.UserFilter{Deleted: new(false)}
	provisioned := func(where predicate.Provision) ([]int, error) {
		return client.Provision.Query().Where(where, provision.UserIDNotNil()).Select(provision.FieldUserID).Ints(ctx)
	}
	switch {
	case hint.ID != "":
		filter.IDs = []int{ids.User.Parse(hint.ID)}
	case hint.Login != "":
		filter.IDs, err = client.User.Query().Where(user.LoginKey(text.Fold(hint.Login))).IDs(ctx)
	case hint.ExternalID != "":
		filter.IDs, err = provisioned(provision.ExternalID(text.Storable(hint.ExternalID)))
	case hint.Email != "":
		others, othersErr := provisioned(provision.DocumentContainsFold(text.Storable(hint.Email)))
		filter.IDs, err = client.User.Query().Where(user.EmailKey(text.Fold(hint.Email))).IDs(ctx)
		filter.IDs, err = append(filter.IDs, others...), apperr.First(err, othersErr)
	}
	if err = apperr.First(actor.MayProvision().Err(), err); err != nil || hint != (Hint{}) && len(filter.IDs) == 0 {
		return nil, err
	}
	return policy.Scan(ctx, actor, func(a *policy.Actor) []int { return slices.Collect(a.Users(filter).All()) })
}

// Users reads those of the users that are live and that the actor sees, in order of id.
func (s *Service) Users(ctx context.Context, actor *policy.Actor, list []int) ([]User, error) {
	if err := actor.MayProvision().Err(); err != nil {
		return nil, err
	}
	return readUsers(ctx, s.Directory.Runner.Store.Client, actor, list)
}

// User reads one.
func (s *Service) User(ctx context.Context, actor *policy.Actor, id string) (User, error) {
	return onlyUser(s.Users(ctx, actor, []int{ids.User.Parse(id)}))
}

func onlyUser(users []User, err error) (User, error) { return single("user", users, err) }

func (c request) readUser(ctx context.Context, id int) (User, error) {
	return onlyUser(change.Read(ctx, c.plan, func(ctx context.Context, client *ent.Client) ([]User, error) {
		return readUsers(ctx, client, c.Actor, []int{id})
	}))
}

func readUsers(ctx context.Context, client *ent.Client, actor *policy.Actor, list []int) (users []User, err error) {
	list = slices.DeleteFunc(slices.Clone(list), func(id int) bool { return !actor.SeesUser(id) || actor.Snapshot.User(id).Deleted })
	rows, err := client.User.Query().Where(db.Among(user.FieldID, list)).Order(user.ByID()).All(ctx)
	extras, extrasErr := readExtras(ctx, client, ids.User, list)
	for _, row := range rows {
		facts, extra := actor.Snapshot.User(row.ID), extras[row.ID]
		u := User{
			ID: ids.User.Format(row.ID), Details: directory.DetailsOf(row), Extra: Extra{extra.ExternalID, extra.Document}, Active: facts.IsActive(),
			CreatedAt: row.CreatedAt, UpdatedAt: row.UpdatedAt, banned: row.Banned, bannedBySCIM: extra.Banned, provider: extra.Provider,
		}
		var assigned []int
		for _, m := range facts.Memberships {
			if m.Kind == snapshot.Assigned && m.ActiveAt(actor.Now) {
				assigned = append(assigned, m.GroupID)
			}
		}
		u.Groups = inScope(actor, append([]int{}, assigned...))
		users = append(users, u)
	}
	return users, apperr.First(err, extrasErr)
}

// CreateUser makes an account in the landing group, and sends no mail. It does without a password
// that the rules refuse, since some directories send a made-up one with every new user.
func (s *Service) CreateUser(ctx context.Context, actor *policy.Actor, draft UserDraft, secret *string) (_ User, err error) {
	d := draft.Details
	in := directory.CreateUserInput{
		Login: d.Login, Email: &d.Email, FirstName: &d.FirstName, LastName: &d.LastName, Phone: &d.Phone,
		Locale: &d.Locale, TimeZone: &d.TimeZone,
		GroupIDs: []string{ids.Group.Format(actor.LandingGroup())},
	}
	account := password.Account{Login: d.Login, Clearance: snapshot.BasicClearance, Base: actor.Snapshot.System.BasePasswordStrength}
	mayCreate := actor.MayCreateUser(policy.NewUser{GroupIDs: []int{actor.LandingGroup()}, Clearance: actor.StartingClearance()})
	if secret != nil && !namesProvider(actor) && mayCreate.Allowed && account.Rate(*secret).Acceptable {
		hash, err := s.Directory.Hasher.Hash(ctx, *secret)
		if in.PasswordHash = &hash; err != nil {
			return User{}, err
		}
	}
	var made change.Result
	actor, err = s.run(ctx, actor, audit.CreateUser, func(c request) (err error) {
		if c.directory = c.directory.WithoutMail(); namesProvider(actor) {
			c.directory = c.directory.ForProvider()
		}
		if made, err = c.directory.CreateUser(ctx, c.Actor, in); err != nil {
			return c.explainLandingGroup(err)
		}
		creation := c.Actor.MayCreateUser(policy.NewUser{GroupIDs: ids.Group.ParseAll(in.GroupIDs), Clearance: c.Actor.StartingClearance()})
		if err := c.setExtra(ctx, audit.UpdateUser, made.Target, Extra{}, draft.Extra, partOf(creation)); err != nil {
			return err
		}
		// This leaves a row even without a provider, which says that SCIM made the account.
		if err := c.setProvider(ctx, made.Target, "", actor.Caller.ProvisionsFor, creation); err != nil {
			return err
		}
		return c.setActive(ctx, User{ID: made.Target.String()}, draft.Active)
	})
	if err != nil {
		return User{}, err
	}
	return s.User(ctx, actor, made.Target.String())
}

// explainLandingGroup explains a refusal that is about a group which the request never named.
func (c request) explainLandingGroup(err error) error {
	failure := apperr.From(err)
	if (failure.Code == apperr.NotFound || failure.Rule == string(policy.OutOfScope)) &&
		len(inScope(c.Actor, []int{c.Actor.LandingGroup()})) == 0 {
		return policy.Refusal(policy.OutOfScope, "",
			"The token's landing group is deleted, or outside its user's scope. Make a token with another landingGroupId.")
	}
	return err
}

// ChangeUser makes the account what edit makes of it, and gives it the password secret if there is one.
func (s *Service) ChangeUser(
	ctx context.Context, actor *policy.Actor, id string, secret *string, edit func(User) (UserDraft, error),
) (_ User, err error) {
	target := ids.User.Ref(ids.User.Parse(id))
	var setPassword func(change.Runner) (change.Result, error)
	if secret != nil && !namesProvider(actor) {
		if setPassword, err = s.Accounts.PrepareUserPassword(ctx, actor, id, *secret, false); err != nil {
			return User{}, err
		}
	}
	actor, err = s.run(ctx, actor, audit.UpdateUser, func(c request) error {
		old, err := c.readUser(ctx, target.Number)
		if err != nil {
			return err
		}
		next, err := edit(old)
		if err == nil {
			_, err = c.directory.UpdateUser(ctx, c.Actor, id, updateTo(next.Details), nil)
		}
		if err == nil && setPassword != nil {
			_, err = setPassword(c.directory.Runner)
		}
		if err == nil {
			err = c.setExtra(ctx, audit.UpdateUser, target, old.Extra, next.Extra, mayEditExtra(target.Number))
		}
		if err == nil {
			err = c.claim(ctx, target, old, next.ExternalID)
		}
		if err != nil {
			return err
		}
		return c.setActive(ctx, old, next.Active)
	})
	if err != nil {
		return User{}, err
	}
	return s.User(ctx, actor, id)
}

func updateTo(d directory.Details) directory.UpdateUserInput {
	set := graphql.OmittableOf[*string]
	return directory.UpdateUserInput{
		Login: set(&d.Login), Email: set(&d.Email), FirstName: set(&d.FirstName), LastName: set(&d.LastName),
		Phone: set(&d.Phone), Locale: set(&d.Locale), TimeZone: set(&d.TimeZone),
	}
}

// setActive lifts only a ban of its own, and never makes another's ban its own.
func (c request) setActive(ctx context.Context, u User, active *bool) (err error) {
	switch {
	case active == nil:
	case *active && u.banned && u.bannedBySCIM:
		_, err = c.directory.UnbanUser(ctx, c.Actor, u.ID)
	case !*active && !u.banned:
		banned, err := c.directory.BanUser(ctx, c.Actor, u.ID, new(banReason))
		if err != nil {
			return err
		}
		_, err = c.directory.Runner.Run(ctx, c.Actor, audit.BanUser, banned.Target, func(step *change.Step) error {
			edit, err := step.Authorize(step.Actor.MayChangeStatus(banned.Target.Number))
			if err == nil {
				updateRow(edit, func(row *ent.ProvisionUpdateOne) { row.SetBanned(true) })
			}
			return err
		})
		return err
	}
	return err
}

// DeleteUser moves an account to the recycle bin.
func (s *Service) DeleteUser(ctx context.Context, actor *policy.Actor, id string) error {
	_, err := s.run(ctx, actor, audit.DeleteUser, func(c request) (err error) {
		if _, err = c.readUser(ctx, ids.User.Parse(id)); err == nil {
			_, err = c.directory.DeleteUser(ctx, c.Actor, id, false)
		}
		return err
	})
	return err
}
