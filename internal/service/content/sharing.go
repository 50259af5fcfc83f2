package content

import (
	"cmp"
	"context"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// replaced returns list with the entry that matches replaced by next, or for nil taken out.
func replaced[T any](list []T, matches func(T) bool, next *T) []T {
	list = slices.Clone(list)
	switch i := slices.IndexFunc(list, matches); {
	case next == nil:
		return slices.DeleteFunc(list, matches)
	case i >= 0:
		list[i] = *next
		return list
	}
	return append(list, *next)
}

// ChangeResourceAudience changes a resource's groups, and whether it is open beyond them.
func (s *Service) ChangeResourceAudience(
	ctx context.Context, actor *policy.Actor, key string, add, remove []string, public *bool,
) (change.Result, error) {
	if err := s.Limits.AddRemove(add, remove); err != nil {
		return change.Result{}, apperr.First(actor.AdmitChange(), err)
	}
	added, removed := ids.Group.ParseAll(add), ids.Group.ParseAll(remove)
	propose := func(actor *policy.Actor, evaluate policy.Evaluator, old db.Resource) (db.Resource, policy.Decision, error) {
		next, sharing := old, old.Shared()
		sharing.Groups, next.Public = sliceutil.Edit(sharing.Groups, added, removed), *cmp.Or(public, &old.Public)
		setSharing(&next, sharing)
		difference := policy.ResourceChange{Old: factsOf(&old), Next: &next.Resource, Add: added, Remove: removed}
		return next, actor.MayChangeResource(evaluate, difference, snapshot.Share),
			s.Limits.List("add", "a resource's groups", len(sharing.Groups))
	}
	return s.onResource(ctx, actor, audit.ChangeResourceAudience, key, propose)
}

// ResourceGrantInput sets the grant of one user, group or role. With no action it removes it.
type ResourceGrantInput struct {
	UserID, GroupID, Role *string
	View, Edit, Delete    *bool
}

func (in ResourceGrantInput) read(snap *snapshot.Snapshot) (holder snapshot.Holder, grant *snapshot.ResourceGrant) {
	if holder.UserID, holder.GroupID = ids.User.ParseOptional(in.UserID), ids.Group.ParseOptional(in.GroupID); in.Role != nil {
		holder.RoleID = ids.Unknown
		if role := snap.RoleByKey(*in.Role); role != nil {
			holder.RoleID = role.ID
		}
	}
	set := func(action *bool) bool { return action != nil && *action }
	if set(in.View) || set(in.Edit) || set(in.Delete) {
		grant = &snapshot.ResourceGrant{Holder: holder, Edit: set(in.Edit), Delete: set(in.Delete)}
	}
	return holder, grant
}

// SetResourceGrants changes the listed holders' grants, and leaves the rest.
func (s *Service) SetResourceGrants(
	ctx context.Context, actor *policy.Actor, key string, inputs []*ResourceGrantInput,
) (change.Result, error) {
	problem := s.Limits.IDs("grants", len(inputs))
	if slices.ContainsFunc(inputs, func(in *ResourceGrantInput) bool {
		return len(sliceutil.Without([]*string{in.UserID, in.GroupID, in.Role}, []*string{nil})) != 1
	}) {
		problem = apperr.Invalidf("grants", "Each grant takes exactly one of userId, groupId and role.")
	}
	if problem != nil {
		return change.Result{}, apperr.First(actor.AdmitChange(), problem)
	}
	propose := func(actor *policy.Actor, evaluate policy.Evaluator, old db.Resource) (next db.Resource, _ policy.Decision, problem error) {
		sharing := old.Shared()
		var named []snapshot.Holder
		for _, in := range inputs {
			holder, grant := in.read(actor.Snapshot)
			if slices.Contains(named, holder) {
				problem = apperr.Invalidf("grants", "A holder is listed twice.")
			}
			named, sharing.Grants = append(named, holder), replaced(sharing.Grants, func(g snapshot.ResourceGrant) bool {
				return g.Holder == holder
			}, grant)
		}
		next = old
		setSharing(&next, sharing)
		return next, actor.MaySetResourceGrants(evaluate, factsOf(&old), sharing.Grants, named),
			apperr.First(problem, s.Limits.List("grants", "a resource's grants", len(sharing.Grants)))
	}
	return s.onResource(ctx, actor, audit.SetResourceGrants, key, propose)
}

// ClearResourceGrants removes all of a resource's grants, those of holders who are gone included.
func (s *Service) ClearResourceGrants(ctx context.Context, actor *policy.Actor, key string) (change.Result, error) {
	propose := func(actor *policy.Actor, evaluate policy.Evaluator, old db.Resource) (db.Resource, policy.Decision, error) {
		next, sharing := old, old.Shared()
		sharing.Grants = nil
		setSharing(&next, sharing)
		return next, actor.MaySetResourceGrants(evaluate, factsOf(&old), nil, nil), nil
	}
	return s.onResource(ctx, actor, audit.ClearResourceGrants, key, propose)
}

// holderOf reads the id of a user or a group.
func holderOf(id string) snapshot.Holder {
	if ref := ids.Parse(id); ref.Kind == ids.Group {
		return snapshot.Holder{GroupID: ref.Number}
	}
	return snapshot.Holder{UserID: ids.User.Parse(id)}
}

// IssueKey gives a user or group a key, in place of any that they have on that resource.
func (s *Service) IssueKey(
	ctx context.Context, actor *policy.Actor, key, holderID string, roles []snapshot.KeyRole, expiresAt *timestamp.Time,
) (change.Result, error) {
	issued := &snapshot.ContentKey{Holder: holderOf(holderID), Roles: snapshot.KeyRolesOf(roles), ExpiresAt: timestamp.OrNever(expiresAt)}
	return s.setKey(ctx, actor, audit.IssueKey, key, issued.Holder, issued)
}

// RevokeKey takes a key back.
func (s *Service) RevokeKey(ctx context.Context, actor *policy.Actor, key, holderID string) (change.Result, error) {
	return s.setKey(ctx, actor, audit.RevokeKey, key, holderOf(holderID), nil)
}

func (s *Service) setKey(
	ctx context.Context, actor *policy.Actor, action audit.Action, key string, holder snapshot.Holder, issued *snapshot.ContentKey,
) (change.Result, error) {
	propose := func(actor *policy.Actor, evaluate policy.Evaluator, old db.Resource) (next db.Resource, _ policy.Decision, problem error) {
		next, sharing := old, old.Shared()
		sharing.Keys = replaced(sharing.Keys, func(k snapshot.ContentKey) bool { return k.Holder == holder }, issued)
		if setSharing(&next, sharing); issued != nil {
			problem = s.Limits.List("holderId", "a resource's keys", len(sharing.Keys))
		}
		return next, actor.MaySetKey(evaluate, factsOf(&old), holder, issued), problem
	}
	return s.onResource(ctx, actor, action, key, propose)
}
