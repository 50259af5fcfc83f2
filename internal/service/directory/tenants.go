package directory

import (
	"context"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// CreateTenantInput describes a new customer.
type CreateTenantInput struct {
	Name                string
	ParentID, ProfileID *string
	// AdministratorEmail, if given, is invited as the tenant's administrator.
	AdministratorEmail *string
}

// CreateTenant creates a tenant, gives it a profile and invites its first administrator: all of that, or nothing.
func (s *Service) CreateTenant(ctx context.Context, actor *policy.Actor, in CreateTenantInput) (change.Result, error) {
	var tenant ids.Ref
	result, err := s.Runner.Batch(ctx, actor, audit.CreateTenant, func(joined change.Runner, _ *change.Plan) error {
		batch := s.WithRunner(joined)
		created, err := batch.CreateGroup(ctx, actor, CreateGroupInput{Name: in.Name, ParentID: in.ParentID, IsTenant: new(true)})
		if tenant = created.Target; err == nil && in.ProfileID != nil {
			_, err = batch.SetTenantProfile(ctx, actor, tenant.String(), in.ProfileID)
		}
		if err != nil || in.AdministratorEmail == nil {
			return err
		}
		_, err = batch.invite(ctx, actor, "administratorEmail", InviteByEmailInput{
			Email: *in.AdministratorEmail, GroupID: tenant.String(), Roles: []RoleWithinInput{{snapshot.AdministratorRole, tenant.String()}},
		})
		return err
	})
	result.Target = tenant
	return result, err
}

// removeBorder goes with unmarking a tenant.
func removeBorder(edit *change.Edit, tenantID int) {
	snap := edit.Actor.Snapshot
	for id := range peopleIn(snap, tenantID).All() {
		edit.SaveOtherUser(rights.WithoutBorder(snap, *snap.User(id), tenantID, edit.Now))
	}
}

// peopleIn returns everybody who has a membership or a role at or below a group.
func peopleIn(snap *snapshot.Snapshot, top int) *snapshot.IDSet {
	people := &snapshot.IDSet{}
	for groupID := range snap.Subtrees(top).All() {
		for _, id := range slices.Concat(snap.GroupMembers(groupID), snap.HoldersWithin(groupID)) {
			people.Add(id)
		}
	}
	return people
}

// SetTenantProfile gives a tenant a profile, or with a nil profileID takes it away.
func (s *Service) SetTenantProfile(ctx context.Context, actor *policy.Actor, id string, profileID *string) (change.Result, error) {
	return s.onGroup(ctx, actor, audit.SetTenantProfile, id, func(step *change.Step, next snapshot.Group) error {
		next.ProfileID = ids.Profile.ParseOptional(profileID)
		edit, err := step.Authorize(step.Actor.MaySetTenantProfile(next.ID, next.ProfileID))
		if err != nil {
			return err
		}
		return edit.SaveGroup(ctx, next)
	})
}

// SetTenantSuspended suspends or resumes a tenant.
func (s *Service) SetTenantSuspended(ctx context.Context, actor *policy.Actor, id string, value bool) (change.Result, error) {
	return s.onGroup(ctx, actor, audit.SetTenantSuspended, id, func(step *change.Step, next snapshot.Group) error {
		edit, err := step.Authorize(step.Actor.MaySuspendTenant(next.ID))
		if err != nil {
			return err
		}
		next.Suspended = value
		return edit.SaveGroup(ctx, next)
	})
}
