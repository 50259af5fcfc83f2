package directory

import (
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
	"bailiwick/internal/store/credential"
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

// permittedRights returns what the new user is to be given, if the actor may give it.
func (in CreateUserInput) permittedRights(actor *policy.Actor) (rights policy.NewUser, err error) {
	rights = policy.NewUser{
		GroupIDs:  ids.Group.ParseAll(in.GroupIDs),
		Roles:     lookUp(in.Roles, actor.Snapshot.RoleByKey),
		ProfileID: ids.Profile.ParseOptional(in.ProfileID),
		Clearance: actor.StartingClearance(),
	}
	if in.Clearance != nil {
		rights.Clearance, err = in.Clearance.over(actor, rights.Clearance)
	}
	return rights, apperr.First(actor.MayCreateUser(rights).Err(), err)
}

// CreateUser creates an active account. One with an address and no password gets a link to choose one.
func (s *Service) CreateUser(ctx context.Context, actor *policy.Actor, in CreateUserInput) (change.Result, error) {
	const action = "createUser"
	newcomer, err := s.prepareUser(ctx, actor, in)
	if err != nil {
		return change.Result{}, s.Runner.Refuse(ctx, actor, action, ids.Ref{}, err)
	}
	return s.Runner.Run(ctx, actor, action, ids.Ref{}, func(w *change.Work) (err error) {
		if newcomer.NewUser, err = in.permittedRights(w.Actor); err != nil {
			return err
		}
		if newcomer.attributes, _, err = s.patchAttributes(w.Actor.Snapshot, "attributes", nil, in.Attributes); err != nil {
			return err
		}
		if err := Enrol(ctx, w, newcomer); err != nil || !newcomer.invited {
			return err
		}
		return s.invite(ctx, w, newcomer.person(w.Target.Number))
	})
}

func (s *Service) invite(ctx context.Context, w *change.Work, person mail.Person) error {
	return s.send(ctx, w, mail.Notice{Kind: mail.Welcome, About: person, Link: &credential.InvitationLink})
}

var errServicePassword = apperr.Invalidf("password", "A service user has no password; it works through API tokens.")

// prepareUser checks the input and hashes the password, outside the write lock. It asks the policy
// too, so that a refused caller causes no hashing.
func (s *Service) prepareUser(ctx context.Context, actor *policy.Actor, in CreateUserInput) (n Newcomer, err error) {
	if err := apperr.First(s.Limits.IDs("groupIds", len(in.GroupIDs)), s.Limits.IDs("roles", len(in.Roles))); err != nil {
		return n, err
	}
	check := s.Limits.Text()
	n = Newcomer{Stage: snapshot.Active, service: isTrue(in.Service), mustChangePassword: isTrue(in.MustChangePassword), Details: Details{
		Login:     check.Login("login", in.Login),
		Email:     check.Email("email", text.OrEmpty(in.Email)),
		FirstName: check.Line("firstName", text.OrEmpty(in.FirstName)),
		LastName:  check.Line("lastName", text.OrEmpty(in.LastName)),
		Phone:     check.Line("phone", text.OrEmpty(in.Phone)),
		Locale:    check.Locale("locale", text.OrEmpty(in.Locale)),
		TimeZone:  check.TimeZone("timeZone", text.OrEmpty(in.TimeZone)),
	}}
	rights, err := in.permittedRights(actor)
	switch err = apperr.First(err, check.Err, s.Limits.List("groupIds", "a user's groups", len(in.GroupIDs))); {
	case err != nil:
	case n.service && (in.Password != nil || in.PasswordHash != nil || n.mustChangePassword):
		err = errServicePassword
	case in.Password != nil && in.PasswordHash != nil:
		err = apperr.Invalidf("passwordHash", "Give password or passwordHash, not both.")
	case in.PasswordHash != nil:
		// It cannot be judged yet, so above the basic clearance the first sign-in does that.
		n.strongEnoughFor = snapshot.BasicClearance
		n.PasswordHash, err = *in.PasswordHash, password.CheckImported("passwordHash", *in.PasswordHash)
	case in.Password != nil:
		account := password.Account{Login: n.Login, Clearance: rights.Clearance.Level, Base: actor.Snapshot.System.BasePasswordStrength}
		n.strongEnoughFor = account.Clearance
		n.PasswordHash, err = s.Hasher.Accept(ctx, account, "password", *in.Password)
	default:
		n.invited = n.Email != "" && !n.service
	}
	return n, err
}

// Newcomer is an account about to be written, by any route.
type Newcomer struct {
	Details
	policy.NewUser
	Stage        snapshot.Status
	PasswordHash string
	// Source is the provider, if any, that may take the first groups back.
	Source string

	strongEnoughFor                      int
	attributes                           rawjson.Object
	service, mustChangePassword, invited bool
}

// Outsider starts the account of somebody who registers or comes through a provider.
func Outsider(snap *snapshot.Snapshot, details Details) Newcomer {
	n := Newcomer{Details: details, Stage: snapshot.Active, strongEnoughFor: snapshot.BasicClearance}
	n.GroupIDs, n.Clearance = []int{snap.System.DefaultGroupID}, snapshot.Clearance{Level: snapshot.BasicClearance}
	if profile := snap.Profile(snap.System.DefaultProfileID); profile != nil && profile.DeletedAt == 0 {
		n.ProfileID = profile.ID
	}
	return n
}

// Enrol writes and logs a new account, once the caller has decided that. It becomes the work's target.
func Enrol(ctx context.Context, w *change.Work, n Newcomer) error {
	if err := checkNamesFree(ctx, w.Client, 0, Details{}, n.Details); err != nil {
		return err
	}
	create := w.User.Create().SetStage(n.Stage).SetAttributes(n.attributes).SetService(n.service).SetInvited(n.invited).
		SetMustChangePassword(n.mustChangePassword).SetCreatedBy(w.Actor.Caller.UserID).SetCreatedAt(w.Now).SetUpdatedAt(w.Now)
	n.WriteTo(create.Mutation())
	writeClearance(create.Mutation(), n.Clearance)
	if n.ProfileID != 0 {
		create.SetProfileID(n.ProfileID)
	}
	if system := w.Actor.Snapshot.System; system.AutoProtect {
		create.SetProtections(system.DefaultProtections)
	}
	row, err := create.Save(ctx)
	if err != nil {
		return err
	}
	w.Target = ids.User.Ref(row.ID)
	changes := append(Details{}.changesTo(n.Details), attributeChanges(nil, row.Attributes)...)
	blank := &snapshot.User{ID: row.ID}
	err = apperr.First(
		writeMemberships(ctx, w, blank, policy.GroupChange{Add: n.GroupIDs}),
		autoJoin(ctx, w, n.GroupIDs),
		writeRoles(ctx, w, blank, rights.RoleChange{Add: n.Roles}))
	if err == nil && n.Source != "" {
		err = markMapped(ctx, w, n.Source, n.GroupIDs)
	}
	if err == nil && n.PasswordHash != "" {
		changes.Secret("password")
		err = credential.SetPasswordHash(ctx, w.Tx, row.ID, n.PasswordHash, n.strongEnoughFor)
	}
	if err != nil {
		return err
	}
	if changes, err = withFactChanges(ctx, w, changes); err != nil {
		return err
	}
	return w.Record(ctx, changes)
}
