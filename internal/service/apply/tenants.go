package apply

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
)

// describeTenancy adds a group's roles, and what only a tenant has.
func describeTenancy(actor *policy.Actor, paths *grouppath.Index, shown group) group {
	g := actor.Snapshot.Group(shown.id)
	if shown.Tenant, shown.Roles = &g.IsTenant, paths.CarriedRoles(g); actor.Rights().AdministersNear(g.ID) {
		shown.OwnRoles = []role{}
		for _, r := range rolesOf(actor, g.ID) {
			shown.OwnRoles = append(shown.OwnRoles, describeRole(actor, r))
		}
	}
	if !g.IsTenant {
		return shown
	}
	switch p := actor.Snapshot.Profile(g.ProfileID); {
	case p == nil || actor.SeesProfile(p) && p.DeletedAt != 0:
		shown.Profile = new("")
	case actor.SeesProfile(p):
		shown.Profile = &p.Name
	}
	shown.Suspended = &g.Suspended
	return describeSignIn(actor, shown)
}

// rolesAndTenants runs once all groups are in place, as a role can name any. Its passes take away what would
// cross a border before they draw one, and give what needs a border afterwards.
func (t *tree) rolesAndTenants(ctx context.Context) {
	for _, g := range t.matched {
		for _, own := range g.OwnRoles {
			t.try(own.Line, label("role", own.Key+"@"+g.Path), func() error { return t.role(ctx, own, g.id) })
		}
	}
	t.paths = grouppath.New(t.actor)
	failed := map[int]bool{}
	passes := []func(context.Context, group) error{t.takeRoles, t.presentSignIn, t.unmark, t.mark, t.giveRoles, t.newSignIn, t.tenancy}
	for _, pass := range passes {
		for _, g := range t.matched {
			if problems := len(t.report.Problems); !failed[g.id] {
				t.try(g.Line, label("group", g.Path), func() error { return pass(ctx, g) })
				failed[g.id] = len(t.report.Problems) > problems
			}
		}
	}
	for _, g := range t.matched {
		if g.OwnRoles != nil {
			t.pruneRoles(ctx, g.OwnRoles, g.id)
		}
	}
}

func (t *tree) takeRoles(ctx context.Context, g group) error {
	wanted, present, err := t.carried(g)
	for _, h := range sliceutil.Without(present, wanted) {
		if err == nil {
			err = t.track(t.directory.ChangeGroupRoles(ctx, t.actor, ids.Group.Format(g.id), nil,
				[]string{h.Role.Key}, ids.Group.Optional(h.Within)))
		}
	}
	return err
}

func (t *tree) giveRoles(ctx context.Context, g group) error {
	wanted, present, err := t.carried(g)
	for _, h := range sliceutil.Without(wanted, present) {
		if err == nil {
			err = t.track(t.directory.ChangeGroupRoles(ctx, t.actor, ids.Group.Format(g.id),
				[]string{h.Role.Key}, nil, ids.Group.Optional(h.Within)))
		}
	}
	return err
}

// carried returns the roles that the file gives a group, and those that it has. Both are empty if the file leaves them out.
func (t *tree) carried(g group) (wanted, present []rights.Holding, err error) {
	if g.Roles == nil {
		return nil, nil, nil
	} else if !t.actor.SeesCarriedRoles(g.id) {
		return nil, nil, policy.Refusal(policy.OutOfScope, "", "Seeing this group's roles takes "+snapshot.AdminGroups+" there.")
	}
	for _, name := range g.Roles {
		var h rights.Holding
		key, path, isPlaced := strings.Cut(name, "@")
		if isPlaced {
			if h.Within, err = t.paths.Existing(path); err != nil {
				return nil, nil, err
			}
		}
		if h.Role = grouppath.FindRole(t.actor, strings.TrimSpace(key), h.Within); h.Role == nil {
			return nil, nil, policy.Refusal(policy.NotFound, "", fmt.Sprintf("There is no role with the key %.100q.", key))
		}
		wanted = append(wanted, h)
	}
	return wanted, t.paths.Carried(t.actor.Snapshot.Group(g.id)), nil
}

func (t *tree) unmark(ctx context.Context, g group) error {
	if err := t.suspend(ctx, g, false); err != nil {
		return err
	}
	return t.setTenant(ctx, g, false)
}

func (t *tree) mark(ctx context.Context, g group) error { return t.setTenant(ctx, g, true) }

// setTenant marks or unmarks a group, if the file wants that.
func (t *tree) setTenant(ctx context.Context, g group, value bool) error {
	if !differs(g.Tenant, &t.actor.Snapshot.Group(g.id).IsTenant) || *g.Tenant != value {
		return nil
	}
	return t.track(t.directory.UpdateGroup(ctx, t.actor, ids.Group.Format(g.id),
		directory.UpdateGroupInput{IsTenant: graphql.OmittableOf(&value)}, nil))
}

// suspend suspends or resumes a tenant, if the file wants that.
func (t *tree) suspend(ctx context.Context, g group, value bool) error {
	if !differs(g.Suspended, &t.actor.Snapshot.Group(g.id).Suspended) || *g.Suspended != value {
		return nil
	}
	return t.track(t.directory.SetTenantSuspended(ctx, t.actor, ids.Group.Format(g.id), value))
}

func (t *tree) tenancy(ctx context.Context, g group) error {
	present := describeTenancy(t.actor, t.paths, group{id: g.id})
	if differs(g.Profile, cmp.Or(present.Profile, new(""))) {
		var profileID *string
		if name := strings.TrimSpace(*g.Profile); name != "" {
			profile, found := named(t.actor.Profiles(false), name, func(p *snapshot.Profile) string { return p.Name })
			if !found {
				return policy.Refusal(policy.NotFound, "", fmt.Sprintf("There is no profile %.100q.", name))
			}
			profileID = ids.Profile.Optional(profile.ID)
		}
		if err := t.track(t.directory.SetTenantProfile(ctx, t.actor, ids.Group.Format(g.id), profileID)); err != nil {
			return err
		}
	}
	return t.suspend(ctx, g, true)
}
