package httpserver

import (
	"cmp"
	"context"
	"net/http"
	"slices"
	"strings"

	"bailiwick/internal/api/request"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/external/authzen"
	"bailiwick/internal/store/db"
)

// This file answers AuthZEN's evaluations with the same service calls as the check… queries.

func writeJSON(w http.ResponseWriter, value any) {
	w.Header().Set("Content-Type", "application/json")
	_, _ = w.Write(rawjson.Of(value))
}

func (s *Server) serveDeciderMetadata(w http.ResponseWriter, _ *http.Request) {
	public := s.auth.Origins[0]
	writeJSON(w, map[string]string{
		"policy_decision_point": public, "access_evaluation_endpoint": public + authzen.EvaluationPath,
		"access_evaluations_endpoint": public + authzen.EvaluationsPath,
	})
}

func (s *Server) serveEvaluation(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
	if err := actor.AdmitList(); err != nil {
		return err
	}
	var batch authzen.Request
	if _, err := request.ReadJSON(w, r, s.limits.MaxBodyBytes, &batch); err != nil {
		return err
	}
	if r.URL.Path == authzen.EvaluationPath || len(batch.Evaluations) == 0 {
		if !complete(batch.Evaluation) {
			return errIncomplete
		}
		answer, err := s.evaluate(ctx, actor, batch.Evaluation)
		if err == nil {
			writeJSON(w, answer)
		}
		return err
	}
	// Evaluation stops after the answer that the semantic names.
	stopAt, known := map[string]*bool{
		"": nil, "execute_all": nil, "deny_on_first_deny": new(false), "permit_on_first_permit": new(true),
	}[batch.Options.Semantic]
	if !known {
		return apperr.Invalidf("options", "There is no such evaluations_semantic.")
	}
	if err := s.limits.IDs("evaluations", len(batch.Evaluations)); err != nil {
		return err
	}
	for i := range batch.Evaluations {
		e := &batch.Evaluations[i]
		e.Subject, e.Action, e.Resource = cmp.Or(e.Subject, batch.Subject), cmp.Or(e.Action, batch.Action), cmp.Or(e.Resource, batch.Resource)
		// A part that is absent spoils the whole request; one that is malformed, only its own answer.
		if e.Subject == nil || e.Action == nil || e.Resource == nil {
			return errIncomplete
		}
	}
	var answers []authzen.Response
	for _, e := range batch.Evaluations {
		answer, err := s.evaluate(ctx, actor, e)
		if err != nil {
			return err
		}
		if answers = append(answers, answer); stopAt != nil && *answer.Decision == *stopAt {
			break
		}
	}
	writeJSON(w, authzen.Response{Evaluations: answers})
	return nil
}

var errIncomplete = apperr.Invalidf("",
	"An evaluation needs a subject and a resource, each with a type and an id, and an action with a name.")

func complete(e authzen.Evaluation) bool {
	named := func(entity *authzen.Entity) bool { return entity != nil && entity.Type != "" && entity.ID != "" }
	return named(e.Subject) && named(e.Resource) && e.Action != nil && e.Action.Name != ""
}

// evaluate turns what is wrong with one question into a no. It fails only if the server does.
func (s *Server) evaluate(ctx context.Context, actor *policy.Actor, e authzen.Evaluation) (authzen.Response, error) {
	decision, err := s.decide(ctx, actor, e)
	if err == nil && decision == nil {
		err = apperr.New(apperr.NotFound, "subject", "There is no such subject.")
	}
	if err == nil {
		return authzen.Response{Decision: &decision.Allowed, Context: map[string]any{"rule": decision.Rule, "reason": decision.Reason}}, nil
	}
	failure := db.Classify(err)
	if failure.Cause != nil {
		return authzen.Response{}, err
	}
	return authzen.Response{
		Decision: new(false), Context: map[string]any{
			"error": map[string]any{"status": request.Status(failure.Code), "message": failure.Message},
		},
	}, nil
}

func (s *Server) decide(ctx context.Context, actor *policy.Actor, e authzen.Evaluation) (_ *policy.Decision, err error) {
	if !complete(e) {
		return nil, errIncomplete
	}
	as, name := snapshot.AnonymousRole, strings.ToUpper(e.Action.Name)
	switch e.Subject.Type {
	case authzen.AnonymousSubject:
	case authzen.UserSubject:
		if as, err = s.services.Directory.IDOf(ctx, e.Subject.ID); err != nil {
			return nil, err
		}
	default:
		return nil, apperr.Invalidf("subject", "A subject's type is user or anonymous.")
	}
	noSuchAction := apperr.Invalidf("action", "There is no such action on that type of resource.")
	switch e.Resource.Type {
	case authzen.ModuleResource:
		inquiry, permitted, err := actor.About(&as)
		if name != "ACCESS" {
			return nil, noSuchAction
		} else if !permitted {
			return nil, err
		}
		return new(inquiry.Answer(inquiry.CheckModule(e.Resource.ID))), nil
	case authzen.PermissionResource:
		level, isLevel := snapshot.LevelNamed(name)
		if !isLevel && !strings.EqualFold(name, authzen.HasAction) {
			return nil, noSuchAction
		}
		resource, within := property(e.Resource.Properties, "resource"), property(e.Resource.Properties, "within")
		if resource != nil {
			within = nil // the resource brings its own group
		}
		return s.services.Content.CheckPermission(ctx, actor, e.Resource.ID, level, resource, within, &as)
	}
	if !slices.Contains(snapshot.ResourceActions, snapshot.ResourceAction(name)) {
		return nil, noSuchAction
	}
	decisions, err := s.services.Content.CheckResources(ctx, actor, []string{e.Resource.ID},
		snapshot.ResourceAction(name), property(e.Action.Properties, "type"), &as)
	if decisions == nil {
		return nil, err
	}
	if found := decisions[0].Resource; found != nil && e.Resource.Type != authzen.AnyResource &&
		e.Resource.Type != actor.Snapshot.TypeOf(found).Key {
		return new(policy.UnknownResource), nil
	}
	return &decisions[0].Decision, nil
}

func property(properties map[string]any, name string) *string {
	if value, isText := properties[name].(string); isText {
		return &value
	}
	return nil
}
