package content

import (
	"cmp"
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// CreateResourceInput describes a resource. For one that exists, a nil field leaves it as it is.
type CreateResourceInput struct {
	Key       string
	Title     string
	Type      *string
	URL       graphql.Omittable[*string]
	Parent    *string
	OwnerID   graphql.Omittable[*string]
	Within    graphql.Omittable[*string]
	Clearance *int
	GroupIDs  []string
	Public    *bool
	CreatedAt *timestamp.Time
}

// draft returns the bare resource that a creation starts from.
func (in CreateResourceInput) draft(actor *policy.Actor, parentID int32) (db.Resource, error) {
	t, err := typeByKey(actor, *cmp.Or(in.Type, new(snapshot.PageType)))
	bare := snapshot.Resource{
		Key: in.Key, ParentID: parentID, OwnerID: int32(actor.Caller.UserID), TypeID: t.ID(), Public: true, CreatedAt: actor.Now,
	}
	if actor.Snapshot.ResourceByKey(in.Key) == nil {
		err = apperr.First(checkNewKey(in.Key), err)
	}
	return db.Resource{Resource: bare}, apperr.First(checkKey(in.Key), err)
}

// typeByKey returns the built-in type along with the error for an unknown one.
func typeByKey(actor *policy.Actor, key string) (*snapshot.ResourceType, error) {
	if t := actor.Snapshot.TypeByKey(key); t != nil {
		return t, nil
	}
	return actor.Snapshot.TypeByKey(snapshot.PageType), apperr.Invalidf("type", "There is no resource type %.300q.", key)
}

// applyInput lays the input over a resource.
func (s *Service) applyInput(old db.Resource, in CreateResourceInput) (next db.Resource, difference policy.ResourceChange, problem error) {
	next, problem = s.patched(old, UpdateResourceInput{
		Title: graphql.OmittableOf(&in.Title), URL: in.URL, OwnerID: in.OwnerID, Within: in.Within,
		Clearance: graphql.OmittableOf(cmp.Or(in.Clearance, new(int(old.Clearance)))),
	})
	next.Public, next.CreatedAt = *cmp.Or(in.Public, &old.Public), *cmp.Or(in.CreatedAt, &old.CreatedAt)
	if tooMany := s.Limits.IDs("groupIds", len(in.GroupIDs)); tooMany != nil {
		problem = tooMany
	} else if in.GroupIDs != nil {
		sharing, wanted := old.Shared(), ids.Group.ParseAll(in.GroupIDs)
		sharing.Groups = sliceutil.Edit(sharing.Groups, wanted, sliceutil.Without(sharing.Groups, wanted))
		setSharing(&next, sharing)
	}
	return next, policy.ResourceChange{Old: &old.Resource, Next: new(next.Resource)}, problem
}

// CreateResource registers a resource.
func (s *Service) CreateResource(ctx context.Context, actor *policy.Actor, in CreateResourceInput) (change.Result, error) {
	propose := func(actor *policy.Actor, evaluate policy.Evaluator, _ db.Resource) (db.Resource, policy.Decision, error) {
		parent, parentID := actor.Snapshot.ResourceByKey(text.OrEmpty(in.Parent)), int32(0)
		if parent != nil {
			parentID = parent.ID
		}
		bare, draftProblem := in.draft(actor, parentID)
		next, difference, problem := s.applyInput(bare, in)
		return next, actor.MayCreateResource(evaluate, difference, in.Parent != nil, parent), apperr.First(draftProblem, problem)
	}
	return s.onResource(ctx, actor, audit.CreateResource, "", propose)
}

// UpdateResourceInput changes a resource.
type UpdateResourceInput struct {
	Title, URL, OwnerID, Within graphql.Omittable[*string]
	Clearance                   graphql.Omittable[*int]
}

func (s *Service) patched(old db.Resource, in UpdateResourceInput) (next db.Resource, problem error) {
	next, check := old, s.Limits.Text()
	if title, isSet := in.Title.ValueOK(); isSet {
		next.Title = check.Name("title", text.OrEmpty(title))
	}
	if link, isSet := in.URL.ValueOK(); isSet {
		next.URL = check.Link("url", text.OrEmpty(link))
	}
	if owner, isSet := in.OwnerID.ValueOK(); isSet {
		next.OwnerID = int32(ids.User.ParseOptional(owner))
	}
	if within, isSet := in.Within.ValueOK(); isSet {
		next.WithinID = int32(ids.Group.ParseOptional(within))
	}
	if level, isSet := in.Clearance.ValueOK(); isSet {
		if problem = policy.CheckClearanceLevel("clearance", *cmp.Or(level, new(-1))); problem == nil {
			next.Clearance = uint8(*level)
		}
	}
	return next, apperr.First(check.Err, problem)
}

// UpdateResource changes a resource's text, clearance, owner or group.
func (s *Service) UpdateResource(
	ctx context.Context, actor *policy.Actor, key string, in UpdateResourceInput, ifVersion *int,
) (change.Result, error) {
	propose := func(actor *policy.Actor, evaluate policy.Evaluator, old db.Resource) (db.Resource, policy.Decision, error) {
		next, problem := s.patched(old, in)
		difference := policy.ResourceChange{
			Old: factsOf(&old), Next: &next.Resource, Text: next.Title != old.Title || next.URL != old.URL,
			NamesOwner: in.OwnerID.IsSet(), NamesClearance: in.Clearance.IsSet(), NamesWithin: in.Within.IsSet(),
		}
		return next, actor.MayChangeResource(evaluate, difference, snapshot.Edit),
			apperr.First(problem, policy.CheckVersion(old.Version, ifVersion))
	}
	return s.onResource(ctx, actor, audit.UpdateResource, key, propose)
}

// MoveResource moves a resource, with all below it.
func (s *Service) MoveResource(ctx context.Context, actor *policy.Actor, key, parentKey string) (change.Result, error) {
	propose := func(actor *policy.Actor, evaluate policy.Evaluator, old db.Resource) (db.Resource, policy.Decision, error) {
		next, parent := old, actor.Snapshot.ResourceByKey(parentKey)
		if parent != nil {
			next.ParentID = parent.ID
		}
		return next, actor.MayMoveResource(evaluate, factsOf(&old), parent), nil
	}
	return s.onResource(ctx, actor, audit.MoveResource, key, propose)
}

// DeleteResource deletes a resource and all below it, permanently. Each gets an entry in the log.
func (s *Service) DeleteResource(ctx context.Context, actor *policy.Actor, key string) (change.Result, error) {
	propose := func(actor *policy.Actor, evaluate policy.Evaluator, old db.Resource) (db.Resource, policy.Decision, error) {
		return db.Resource{}, actor.MayDeleteResource(evaluate, factsOf(&old)), nil
	}
	return s.onResource(ctx, actor, audit.DeleteResource, key, propose)
}
