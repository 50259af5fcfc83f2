package content

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// shareable finds a resource that the actor may share, or else returns nil.
func (s *Service) shareable(ctx context.Context, actor *policy.Actor, key string) (*snapshot.Resource, error) {
	r := actor.Snapshot.ResourceByKey(key)
	if err := actor.AdmitRead(); err != nil || !s.May(ctx, actor, r, snapshot.Share) {
		return nil, err
	}
	return r, nil
}

func questionAbout(actor *policy.Actor, userID int, r *snapshot.Resource, action snapshot.ResourceAction) policy.Question {
	subject := policy.NewActor(actor.Snapshot, policy.WithoutSession(userID), actor.Now)
	return policy.Question{Subject: subject, Resource: r, Action: action, NewType: actor.Snapshot.TypeByKey(snapshot.PageType)}
}

// SharedWith returns the people with whom a resource is shared, or nil unless the actor may share it. canView, if given, keeps
// those who may view it, or those who may not.
func (s *Service) SharedWith(ctx context.Context, actor *policy.Actor, key string, canView *bool) (*snapshot.IDSet, error) {
	r, err := s.shareable(ctx, actor, key)
	if r == nil {
		return nil, err
	}
	people := actor.SharedWith(r)
	if canView == nil {
		return people, nil
	}
	var questions []policy.Question
	for id := range people.All() {
		questions = append(questions, questionAbout(actor, id, r, snapshot.View))
	}
	for i, decision := range s.Decider.Decide(ctx, questions) {
		if decision.Allowed != *canView {
			people.Remove(questions[i].Subject.User.ID)
		}
	}
	return people, nil
}

// CheckSharedWith decides on an action for one of the people whom SharedWith returns. It is nil for anybody else.
func (s *Service) CheckSharedWith(
	ctx context.Context, actor *policy.Actor, key, userID string, action snapshot.ResourceAction,
) (*KeyDecision, error) {
	id := ids.User.Parse(userID)
	r, err := s.shareable(ctx, actor, key)
	if r == nil || !actor.SeesContact(id) || !actor.SharedWith(r).Has(id) {
		return nil, err
	}
	decision := s.Decider.Decide(ctx, []policy.Question{questionAbout(actor, id, r, action)})[0]
	return &KeyDecision{actor.AnswerAbout(id, decision), key, r}, nil
}
