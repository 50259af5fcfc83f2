package content

import (
	"cmp"
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
)

// KeyDecision is the decision on one key. Resource is nil if that is unknown.
type KeyDecision struct {
	policy.Decision
	Key      string
	Resource *snapshot.Resource
}

// May answers one question about the actor.
func (s *Service) May(ctx context.Context, actor *policy.Actor, r *snapshot.Resource, action snapshot.ResourceAction) bool {
	return r != nil && s.Decider.Decide(ctx, []policy.Question{
		{Subject: actor, Resource: r, Action: action, NewType: actor.Snapshot.TypeOf(r)},
	})[0].Allowed
}

// decideOn puts question about each key. With as, and without admin.checkAccess, a resource that the
// actor may not view counts as unknown.
func (s *Service) decideOn(
	ctx context.Context, actor *policy.Actor, keys []string, inquiry policy.Inquiry,
	question func(*snapshot.Resource) policy.Question,
) []KeyDecision {
	decisionsByKey, questions := make([]KeyDecision, len(keys)), make([]policy.Question, 0, len(keys))
	var viewQuestions []policy.Question
	for i, key := range keys {
		r := actor.Snapshot.ResourceByKey(key)
		if decisionsByKey[i] = (KeyDecision{policy.UnknownResource, key, r}); r == nil {
			continue
		}
		asked := question(r)
		asked.Subject = inquiry.Subject()
		if questions = append(questions, asked); inquiry.LimitedToAsker() {
			viewQuestions = append(viewQuestions, policy.Question{Subject: actor, Resource: r, Action: snapshot.View})
		}
	}
	decisions, n := s.Decider.Decide(ctx, append(questions, viewQuestions...)), 0
	for i := range decisionsByKey {
		if decisionsByKey[i].Resource == nil {
			continue
		}
		if viewQuestions == nil || !inquiry.HidesResource(decisionsByKey[i].Resource, decisions[len(questions)+n].Allowed) {
			decisionsByKey[i].Decision = inquiry.Answer(decisions[n])
		} else {
			decisionsByKey[i].Resource = nil
		}
		n++
	}
	return decisionsByKey
}

// CheckResources decides on one action with each key. newType is that of the child that Create asks about.
// The result is nil if the actor may not ask about as.
func (s *Service) CheckResources(
	ctx context.Context, actor *policy.Actor, keys []string, action snapshot.ResourceAction, newType, as *string,
) ([]KeyDecision, error) {
	child, err := typeByKey(actor, *cmp.Or(newType, new(snapshot.PageType)))
	inquiry, permitted, asErr := actor.About(as)
	if err = apperr.First(actor.AdmitRead(), s.Limits.IDs("keys", len(keys)), err, asErr); err != nil || !permitted {
		return nil, err
	}
	return s.decideOn(ctx, actor, keys, inquiry, func(r *snapshot.Resource) policy.Question {
		return policy.Question{Resource: r, Action: action, NewType: child}
	}), nil
}

// CheckPermission decides on a permission, site-wide, at a group or on one resource. It is nil if the actor
// may not ask about as.
func (s *Service) CheckPermission(
	ctx context.Context, actor *policy.Actor, key string, level *snapshot.Level, resourceKey, within, as *string,
) (*policy.Decision, error) {
	question, err := policy.PermissionQuestion(actor.Snapshot, key, level)
	inquiry, permitted, asErr := actor.About(as)
	if within != nil && resourceKey != nil {
		err = apperr.First(err, apperr.Invalidf("within", "Give within or resource, not both. A resource brings its own group."))
	}
	if err = apperr.First(actor.AdmitRead(), err, asErr); err != nil || !permitted {
		return nil, err
	}
	switch question.Subject, question.Within = inquiry.Subject(), ids.Group.ParseOptional(within); {
	case within != nil && inquiry.HidesPlace(question.Within):
		return new(policy.UnknownPlace), nil
	case within == nil && resourceKey == nil && !inquiry.MayAskSiteWide():
		return nil, nil
	case resourceKey == nil:
		return new(inquiry.Answer(s.Decider.Decide(ctx, []policy.Question{question})[0])), nil
	}
	return &s.decideOn(ctx, actor, []string{*resourceKey}, inquiry, func(r *snapshot.Resource) policy.Question {
		return question.On(actor.Snapshot, r)
	})[0].Decision, nil
}

// WhoHolds returns those for whom CheckPermission allows. It takes admin.checkAccess.
func (s *Service) WhoHolds(
	ctx context.Context, actor *policy.Actor, key string, level *snapshot.Level, within *string,
) (*snapshot.IDSet, error) {
	question, err := policy.PermissionQuestion(actor.Snapshot, key, level)
	decision := actor.MayAskWho()
	if question.Within = ids.Group.ParseOptional(within); within != nil {
		decision = actor.MayAskWhoAt(question.Within)
	}
	if err = apperr.First(decision.Err(), err); err != nil {
		return nil, err
	}
	return s.Decider.Who(ctx, actor, question)
}

// WhoCanAccess returns those for whom CheckResources allows, or nil for an unknown key. It takes
// admin.checkAccess.
func (s *Service) WhoCanAccess(
	ctx context.Context, actor *policy.Actor, key string, action snapshot.ResourceAction,
) (*snapshot.IDSet, error) {
	r := actor.Snapshot.ResourceByKey(key)
	if err := actor.MayAskWho().Err(); err != nil || !actor.MayAskWhoUses(r) {
		return nil, err
	}
	return s.Decider.Who(ctx, actor, policy.Question{Resource: r, Action: action, NewType: actor.Snapshot.TypeByKey(snapshot.PageType)})
}

// CreatableTypes returns the types of which the actor may create a child below r.
func (s *Service) CreatableTypes(ctx context.Context, actor *policy.Actor, r *snapshot.Resource) []*snapshot.ResourceType {
	return allowed(ctx, s, actor.Snapshot.Types(), func(t *snapshot.ResourceType) policy.Question {
		return policy.Question{Subject: actor, Resource: r, Action: snapshot.Create, NewType: t}
	})
}

// Can returns the actions for which CheckResources allows the actor.
func (s *Service) Can(ctx context.Context, actor *policy.Actor, r *snapshot.Resource) []snapshot.ResourceAction {
	return allowed(ctx, s, snapshot.ResourceActions, func(action snapshot.ResourceAction) policy.Question {
		return policy.Question{Subject: actor, Resource: r, Action: action, NewType: actor.Snapshot.TypeByKey(snapshot.PageType)}
	})
}

func allowed[T any](ctx context.Context, s *Service, options []T, question func(T) policy.Question) []T {
	questions, kept := make([]policy.Question, len(options)), []T{}
	for i, option := range options {
		questions[i] = question(option)
	}
	for i, decision := range s.Decider.Decide(ctx, questions) {
		if decision.Allowed {
			kept = append(kept, options[i])
		}
	}
	return kept
}
