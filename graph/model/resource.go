package model

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/content"
)

// Resource comes from the snapshot, but for its text and version.
type Resource struct {
	view  *RequestView
	facts *snapshot.Resource
}

// Resource shows a resource if the actor may view it.
func (s *RequestView) Resource(ctx context.Context, facts *snapshot.Resource) *Resource {
	if !s.Content.May(ctx, s.Actor, facts, snapshot.View) {
		return nil
	}
	return s.resource(facts)
}

func (s *RequestView) resource(facts *snapshot.Resource) *Resource {
	s.shownResources.add(int(facts.ID))
	s.listed.add(int(facts.ID))
	s.listed.add(int(facts.ParentID))
	s.contacts.add(int(facts.OwnerID))
	return &Resource{s, facts}
}

// Resources wraps a list that the content service made, which is nil where there is no answer.
func (s *RequestView) Resources(list *content.List, err error) (*ResourceConnection, error) {
	if list == nil {
		return nil, err
	}
	return connect(*list, err, s.resource)
}

func (r *Resource) ID() string                   { return ids.Resource.Format(int(r.facts.ID)) }
func (r *Resource) Key() string                  { return r.facts.Key }
func (r *Resource) Type() *snapshot.ResourceType { return r.view.Actor.Snapshot.TypeOf(r.facts) }
func (r *Resource) Owner() *Contact              { return r.view.Contact(int(r.facts.OwnerID)) }
func (r *Resource) Clearance() int               { return int(r.facts.Clearance) }
func (r *Resource) Public() bool                 { return r.facts.Public }
func (r *Resource) Groups() []*Group             { return visible(r.facts.Shared().Groups, r.view.Group) }
func (r *Resource) CreatedAt() timestamp.Time    { return r.facts.CreatedAt }

// row is blank for a resource that was deleted while the answer was being put together.
func (r *Resource) row(ctx context.Context) (*ent.Resource, error) {
	row, err := r.view.resources.load(ctx, int(r.facts.ID), &r.view.listed, r.view.Content.Rows)
	if row == nil {
		row = &ent.Resource{}
	}
	return row, err
}

func (r *Resource) Version(ctx context.Context) (int, error) {
	row, err := r.row(ctx)
	return row.Version, err
}

func (r *Resource) Title(ctx context.Context) (string, error) {
	row, err := r.row(ctx)
	return row.Title, err
}

func (r *Resource) URL(ctx context.Context) (*string, error) {
	row, err := r.row(ctx)
	return text.Optional(row.URL), err
}

func (r *Resource) Parent(ctx context.Context) *Resource {
	return r.view.Resource(ctx, r.view.Actor.Snapshot.Resource(int(r.facts.ParentID)))
}

func (r *Resource) ViewerCan(ctx context.Context) []snapshot.ResourceAction {
	return r.view.Content.Can(ctx, r.view.Actor, r.facts)
}

func (r *Resource) CreatableTypes(ctx context.Context) []*snapshot.ResourceType {
	return r.view.Content.CreatableTypes(ctx, r.view.Actor, r.facts)
}

// ResourceDecision is the answer about one key.
type ResourceDecision struct {
	content.KeyDecision
	view *RequestView
}

// ResourceDecision wraps one verdict, which is nil where there is no answer.
func (s *RequestView) ResourceDecision(verdict *content.KeyDecision) *ResourceDecision {
	if verdict == nil {
		return nil
	}
	return &ResourceDecision{*verdict, s}
}

// ResourceDecisions wraps the content service's verdicts, which are nil where there is no answer.
func (s *RequestView) ResourceDecisions(verdicts []content.KeyDecision, err error) ([]*ResourceDecision, error) {
	if verdicts == nil {
		return nil, err
	}
	return visible(verdicts, func(v content.KeyDecision) *ResourceDecision { return &ResourceDecision{v, s} }), err
}

func (d *ResourceDecision) Challenge() bool {
	return !d.Allowed && d.Resource != nil && d.view.Actor.Snapshot.TypeOf(d.Resource).PageLike
}

func (d *ResourceDecision) AnonymousCanView(ctx context.Context) bool {
	actor := d.view.Actor
	return d.view.Content.May(ctx, policy.NewActor(actor.Snapshot, policy.Caller{}, actor.Now), d.Resource, snapshot.View)
}
