package directory

import (
	"cmp"
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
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
	PasswordHash       *string
	MustChangePassword *bool
	Roles              []string
	Attributes         rawjson.Value
	ProfileID          *string
	Clearance          *ClearanceInput
	Service            *bool
}

func isTrue(value *bool) bool { return value != nil && *value }

// Draft is a new account whose text has been checked, and whose password has been hashed.
type Draft struct {
	Details
	GroupIDs   []int
	RoleKeys   []string
	ProfileID  int
	Clearance  ClearanceInput
	Attributes rawjson.Object
	// Status is active if it is empty. The caller checks any other with MayChangeStatus, once the user exists.
	Status                      snapshot.Status
	Service, MustChangePassword bool
	PasswordHash                string
	// StrongEnoughFor is the clearance that the password was checked for.
	StrongEnoughFor int
}

// NewUser returns what the policy must know of the draft, and what is wrong with its clearance.
func (d Draft) NewUser(actor *policy.Actor) (policy.NewUser, error) {
	clearance, err := d.Clearance.ApplyTo(actor, actor.StartingClearance())
	roles := lookUp(d.RoleKeys, actor.Snapshot.RoleByKey)
	return policy.NewUser{GroupIDs: d.GroupIDs, Roles: roles, ProfileID: d.ProfileID, Clearance: clearance}, err
}

// CreateUser creates an active account. One with an address and no password gets a link to choose one.
func (s *Service) CreateUser(ctx context.Context, actor *policy.Actor, in CreateUserInput) (change.Result, error) {
	draft, err := s.prepareUser(ctx, actor, in)
	if err != nil {
		return change.Result{}, s.Runner.Refuse(ctx, actor, audit.CreateUser, ids.Ref{}, err)
	}
	return s.CreateUserFrom(ctx, actor, draft)
}

var errServicePassword = apperr.Invalidf("password", "A service user has no password; it works through API tokens.")

// prepareUser checks the input and hashes the password, outside the write lock. It asks the policy
// too, so that a refused caller causes no hashing.
func (s *Service) prepareUser(ctx context.Context, actor *policy.Actor, in CreateUserInput) (d Draft, err error) {
	if err := apperr.First(s.Limits.IDs("groupIds", len(in.GroupIDs)), s.Limits.IDs("roles", len(in.Roles))); err != nil {
		return d, err
	}
	check := s.Limits.Text()
	d = Draft{
		Details: Details{
			Login:     check.Login("login", in.Login),
			Email:     check.Email("email", text.OrEmpty(in.Email)),
			FirstName: check.Line("firstName", text.OrEmpty(in.FirstName)),
			LastName:  check.Line("lastName", text.OrEmpty(in.LastName)),
			Phone:     check.Line("phone", text.OrEmpty(in.Phone)),
			Locale:    check.Locale("locale", text.OrEmpty(in.Locale)),
			TimeZone:  check.TimeZone("timeZone", text.OrEmpty(in.TimeZone)),
		},
		GroupIDs: ids.Group.ParseAll(in.GroupIDs), RoleKeys: in.Roles, ProfileID: ids.Profile.ParseOptional(in.ProfileID),
		Clearance: *cmp.Or(in.Clearance, &ClearanceInput{}), Service: isTrue(in.Service), MustChangePassword: isTrue(in.MustChangePassword),
	}
	given, err := d.NewUser(actor)
	tooMany := s.Limits.List("groupIds", "a user's groups", len(in.GroupIDs))
	if err := actor.MayCreateUser(given).Err(); err != nil {
		return d, err
	}
	account := password.Account{Login: d.Login, Clearance: given.Clearance.Level, Base: actor.Snapshot.System.BasePasswordStrength}
	var attributesErr error
	if d.Attributes, attributesErr = in.Attributes.Object("attributes"); attributesErr == nil {
		_, _, attributesErr = s.mergeAttributes(actor.Snapshot, "attributes", nil, d.Attributes)
	}
	switch err = apperr.First(apperr.At(err, "clearance"), check.Err, tooMany, in.checkPassword(account), attributesErr); {
	case err != nil:
	case in.PasswordHash != nil:
		// Its strength is unknown, so above the basic clearance the first sign-in checks that.
		d.PasswordHash, d.StrongEnoughFor = *in.PasswordHash, snapshot.BasicClearance
	case in.Password != nil:
		d.StrongEnoughFor = account.Clearance
		d.PasswordHash, err = s.Hasher.Hash(ctx, *in.Password)
	}
	return d, err
}

func (in CreateUserInput) checkPassword(account password.Account) error {
	switch {
	case isTrue(in.Service) && (in.Password != nil || in.PasswordHash != nil || isTrue(in.MustChangePassword)):
		return errServicePassword
	case in.Password != nil && in.PasswordHash != nil:
		return apperr.Invalidf("passwordHash", "Give password or passwordHash, not both.")
	case in.PasswordHash != nil:
		return password.CheckImported("passwordHash", *in.PasswordHash)
	case in.Password != nil:
		return account.Check("password", *in.Password)
	}
	return nil
}

// CreateUserFrom is CreateUser for a draft.
func (s *Service) CreateUserFrom(ctx context.Context, actor *policy.Actor, d Draft) (change.Result, error) {
	return s.Runner.Run(ctx, actor, audit.CreateUser, ids.Ref{}, func(step *change.Step) error {
		_, err := s.planUser(ctx, step, d, step.Actor.MayCreateUser)
		return err
	})
}

func (s *Service) planUser(
	ctx context.Context, step *change.Step, d Draft, decide func(policy.NewUser) policy.Decision,
) (*change.Edit, error) {
	given, clearanceErr := d.NewUser(step.Actor)
	attributes, _, attributesErr := s.mergeAttributes(step.Actor.Snapshot, "attributes", nil, d.Attributes)
	tooMany := s.Limits.List("groupIds", "a user's groups", len(d.GroupIDs))
	check := s.Limits.Text()
	check.Visible("login", d.Login)
	check.Visible("email", d.Email)
	edit, err := step.Authorize(decide(given), check.Err, clearanceErr, attributesErr, tooMany)
	if err != nil {
		return nil, err
	}
	user := d.facts(given)
	account := db.Account{Details: d.Details, Attributes: attributes, Invited: d.PasswordHash == "" && d.Email != "" && !d.Service}
	if s.forProvider {
		user.ProfileID, account.Invited = defaultProfile(step.Actor.Snapshot), false
	}
	switch err := AddUser(ctx, edit, user, account); {
	case err != nil:
		return nil, err
	case d.PasswordHash != "" && d.Service:
		return nil, errServicePassword
	case d.PasswordHash != "":
		edit.SetPassword(d.PasswordHash, d.StrongEnoughFor)
	case account.Invited && user.IsActive():
		s.send(edit, mail.Notice{Kind: mail.Welcome, About: PersonOf(edit.Target.Number, d.Details), Link: &credential.InvitationLink})
	}
	return edit, nil
}

func (d Draft) facts(given policy.NewUser) snapshot.User {
	user := snapshot.User{
		Stage: cmp.Or(d.Status, snapshot.Active), Service: d.Service, MustChangePassword: d.MustChangePassword,
		ProfileID: given.ProfileID, Clearance: given.Clearance,
	}
	if d.Status == snapshot.Banned {
		user.Stage, user.Banned = snapshot.Active, true
	}
	changeGroups(&user, policy.GroupChange{Add: given.GroupIDs}, snapshot.Provider{})
	changeRoles(&user, rights.RoleChange{Add: given.Roles})
	return user
}

// DefaultUser returns the facts of somebody who registers or comes through a provider. That provider, if
// any, may take their first group back.
func DefaultUser(snap *snapshot.Snapshot, provider snapshot.Provider) snapshot.User {
	user := snapshot.User{Stage: snapshot.Active, Clearance: snapshot.Clearance{Level: snapshot.BasicClearance}}
	changeGroups(&user, policy.GroupChange{Add: []int{landingGroup(snap, provider)}}, provider)
	user.ProfileID = defaultProfile(snap)
	return user
}

func defaultProfile(snap *snapshot.Snapshot) int {
	if profile := snap.Profile(snap.System.DefaultProfileID); profile != nil && profile.DeletedAt == 0 {
		return profile.ID
	}
	return 0
}

// AddUser creates an account by any route, with the groups and protections that every new one gets.
func AddUser(ctx context.Context, edit *change.Edit, user snapshot.User, account db.Account) error {
	if err := checkNamesFree(ctx, edit.Plan, 0, Details{}, account.Details); err != nil {
		return err
	}
	snap := edit.Actor.Snapshot
	if snap.System.AutoProtect {
		user.Protections = snap.System.DefaultProtections
	}
	for _, groupID := range snap.AutoJoinGroups() {
		tenant := snap.TenantOf(groupID)
		if _, isMember := user.Membership(groupID); !isMember && (tenant == 0 || tenant == snap.HomeOf(&user)) {
			user.SetMembership(snapshot.Membership{GroupID: groupID, Kind: snapshot.Joined, State: snapshot.Member})
		}
	}
	return edit.CreateUser(ctx, user, account)
}
