package realmimport

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/keycloak"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/db"
)

// usersPerRead is how many users have their ids and names looked up at once.
const usersPerRead = 2000

var (
	// subject is what OpenID Connect allows as a sub.
	subject = regexp.MustCompile(`^[!-~](?:[ -~]*[!-~])?$`)
	ownID   = regexp.MustCompile(`^(?i:user)_\d+$`)
)

func isKeepable(id string) bool {
	return len(id) <= 255 && subject.MatchString(id) && !ownID.MatchString(id)
}

func namedUser(user *keycloak.User) string { return named("user", user.Username) }

func (r *run) planUsers(ctx context.Context) error {
	users, err := r.newUsers(ctx)
	if err == nil {
		err = r.declareAttributes(ctx, users)
	}
	if err != nil {
		return err
	}
	r.done.Store(int64(len(r.realm.Users) - len(users)))
	r.realm.Users, r.realm.Groups = nil, nil
	// The indexes on names then grow at one place, and each short transaction writes far fewer of their pages.
	slices.SortStableFunc(users, func(x, y *keycloak.User) int { return strings.Compare(x.Username, y.Username) })
	r.checked = map[[2]string]string{}
	for i, user := range users {
		if i%usersPerRead == 0 {
			if err := r.loadNames(ctx, users[i:min(i+usersPerRead, len(users))], true); err != nil {
				return err
			}
		}
		if err := r.planUser(ctx, user); err != nil && apperr.From(err).Cause != nil {
			return err
		} else if err != nil {
			r.problem(user, err)
		}
		users[i] = nil // the plan needs the memory
		r.done.Add(1)
	}
	return nil
}

func (r *run) problem(user *keycloak.User, err error) {
	r.report.Problems = append(r.report.Problems, Problem{namedUser(user), apperr.From(err)})
}

func (r *run) leaveOut(user *keycloak.User, because string) {
	r.report.Users.LeftOut++
	r.report.note("Left out, because "+because, namedUser(user))
}

// newUsers returns the people who are not here yet, and whose logins are free.
func (r *run) newUsers(ctx context.Context) (users []*keycloak.User, err error) {
	seen := make(map[string]bool, len(r.realm.Users))
	r.loginsWithAt = map[string]bool{}
	for some := range slices.Chunk(r.realm.Users, usersPerRead) {
		keptIDs := sliceutil.Map(some, func(u *keycloak.User) string { return text.Storable(u.ID) })
		holders, err := change.Read(ctx, r.plan, func(ctx context.Context, client *ent.Client) (map[string]int, error) {
			return db.ReadKeptIDs(ctx, client, keptIDs)
		})
		if err != nil {
			return nil, err
		}
		var unknown []*keycloak.User
		for _, user := range some {
			holder, isKnown := holders[user.ID]
			switch {
			case user.ID != "" && seen[user.ID]:
				r.problem(user, apperr.Invalidf("", "Another user of the export has the same id."))
			case user.IsServiceAccount:
				r.leaveOut(user, "a client's service account is not a person.")
			case isKnown && holder == 0:
				r.leaveOut(user, "they were imported before and then erased. An id is never given twice.")
			case isKnown:
				r.keep(user, r.plan.Current().Snapshot.User(holder))
			default:
				unknown = append(unknown, user)
			}
			seen[user.ID] = true
		}
		free, err := r.withFreeLogins(ctx, unknown)
		if err != nil {
			return nil, err
		}
		users = append(users, free...)
	}
	return users, nil
}

// keep leaves alone somebody who was imported before, as their password and rights may have changed here since.
func (r *run) keep(user *keycloak.User, here *snapshot.User) {
	if r.report.Users.Unchanged++; !user.Enabled && here != nil && here.IsActive() {
		r.report.note("Disabled in Keycloak but active here, because what was imported before stays as it is.", namedUser(user))
	}
}

// A login that is taken may be somebody else's, so the accounts are never joined.
const loginTaken = "the login is taken. Change it here or in Keycloak, and import again."

func (r *run) withFreeLogins(ctx context.Context, users []*keycloak.User) (free []*keycloak.User, err error) {
	for _, user := range users {
		check := r.service.Limits.Text()
		if user.Username = check.Login("login", user.Username); check.Err != nil {
			r.leaveOut(user, "its "+check.Err.Error())
			continue
		}
		user.Email, free = r.fitting(namedUser(user), "address", user.Email, (*text.Checker).Email), append(free, user)
		if login := text.Fold(user.Username); strings.Contains(login, "@") {
			r.loginsWithAt[login] = true
		}
	}
	if err = r.loadNames(ctx, free, false); err != nil {
		return nil, err
	}
	free = slices.DeleteFunc(free, func(user *keycloak.User) bool {
		taken, lookupErr := r.plan.IsNameTaken(ctx, user.Username, 0)
		if err = cmp.Or(err, lookupErr); taken {
			r.leaveOut(user, loginTaken)
		}
		return taken
	})
	return free, err
}

// loadNames looks up these users' names, in place of the last ones'.
func (r *run) loadNames(ctx context.Context, users []*keycloak.User, withAddresses bool) error {
	var names []string
	for _, user := range users {
		if names = append(names, text.Fold(user.Username)); withAddresses && user.Email != "" {
			names = append(names, text.Fold(user.Email))
		}
	}
	r.plan.ForgetNames()
	_, err := r.plan.LoadNames(ctx, names)
	return err
}

func (r *run) planUser(ctx context.Context, user *keycloak.User) (err error) {
	thing := namedUser(user)
	next := directory.RealmUser{
		EmailVerified: user.EmailVerified, Roles: rights.RoleChange{Add: r.rolesFor(thing, user.Roles), Within: r.intoID},
	}
	next.Details = directory.Details{
		Login: user.Username, Email: user.Email,
		FirstName: r.fitting(thing, "first name", user.FirstName, (*text.Checker).Line),
		LastName:  r.fitting(thing, "last name", user.LastName, (*text.Checker).Line),
	}
	if next.GroupIDs, err = r.groupsFor(user.Groups); err != nil {
		return err
	} else if len(next.GroupIDs) == 0 {
		next.GroupIDs = []int{cmp.Or(r.intoID, r.plan.Current().DefaultGroup())}
	}
	if !user.Enabled {
		next.Status = snapshot.Banned
	}
	if isKeepable(user.ID) {
		next.KeptID = user.ID
	} else {
		r.report.note("These get a new id, because the export has none, or one that applications could not be given.", thing)
	}
	r.takeAttributes(thing, user.Attributes, &next.Draft)
	if err := r.takeCredentials(ctx, user, &next); err != nil {
		return err
	}
	return r.create(ctx, user, next)
}

// create gives up an address that cannot be had. Keycloak may let several users share one, and here it is a way to sign in.
func (r *run) create(ctx context.Context, user *keycloak.User, next directory.RealmUser) error {
	address := text.Fold(next.Email)
	isAnothersLogin := r.loginsWithAt[address] && address != text.Fold(next.Login)
	var err error
	if !isAnothersLogin {
		_, err = r.directory.CreateRealmUser(ctx, r.owner, next)
	}
	if isAnothersLogin || isNameTaken(err, "email") {
		next.Email = ""
		r.report.note("Imported without their address, because it is taken.", namedUser(user))
		_, err = r.directory.CreateRealmUser(ctx, r.owner, next)
	}
	switch {
	case isNameTaken(err, "login"):
		r.leaveOut(user, loginTaken)
	case err != nil:
		return err
	default:
		r.report.Users.Created++
	}
	return nil
}

func isNameTaken(err error, field string) bool {
	return err != nil && apperr.From(err).Rule == string(policy.NameTaken) && apperr.From(err).Field == field
}
