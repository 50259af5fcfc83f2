package authzen

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"log/slog"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
)

const (
	batchSize = 100
	maxReply  = 1 << 20
)

// Settings chooses the decider. The struct tags make each field a setting.
type Settings struct {
	DeciderURL          string        `name:"decider-url" placeholder:"URL" help:"An AuthZEN decision point that replaces the rules for resources and registered modules' permissions. Default: the built-in rules."`
	DeciderToken        string        `placeholder:"TEXT" help:"A bearer token for it."`
	DeciderTimeout      time.Duration `default:"2s" help:"How long to wait for each of its answers."`
	DeciderMaxQuestions int           `default:"10000" help:"Most questions that one list may put to it."`
}

// NewDecider returns the built-in rules, or a client for the decision point that the settings name.
func NewDecider(settings Settings, logger *slog.Logger) (Decider, error) {
	if settings.DeciderURL == "" {
		return BuiltIn{}, nil
	}
	if address, err := url.Parse(settings.DeciderURL); err != nil ||
		address.Scheme != "https" && address.Scheme != "http" || address.Host == "" {
		return nil, errors.New("--decider-url must be an http or https address")
	}
	settings.DeciderURL = strings.TrimSuffix(settings.DeciderURL, "/")
	client := &http.Client{
		Timeout: settings.DeciderTimeout, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	return external{settings, client, logger}, nil
}

// external asks an AuthZEN decision point, and remembers nothing between calls.
type external struct {
	Settings
	client *http.Client
	logger *slog.Logger
}

var (
	externalAllow = policy.Decision{Allowed: true, Rule: policy.ExternalDecider, Reason: "The outside decider allows it."}
	externalDeny  = policy.Decision{Rule: policy.ExternalDecider, Reason: "The outside decider does not allow it."}
	noAnswer      = policy.Decision{Rule: policy.ExternalDecider, Reason: "The outside decider gave no usable answer, which means no."}
)

func (o external) Decide(ctx context.Context, questions []policy.Question) []policy.Decision {
	decisions := make([]policy.Decision, len(questions))
	var open []int
	for i, q := range questions {
		var settled bool
		if decisions[i], settled = q.BuiltInAnswer(); !settled {
			decisions[i], open = noAnswer, append(open, i)
		}
	}
	for batch := range slices.Chunk(open, batchSize) {
		var evaluations []Evaluation
		for _, i := range batch {
			evaluations = append(evaluations, evaluationOf(questions[i]))
		}
		answers, err := o.ask(ctx, evaluations)
		if err != nil {
			o.logger.Warn("the outside decider gave no usable answer", "error", err)
			break
		}
		for n, i := range batch {
			if answers[n].Decision != nil {
				decisions[i] = map[bool]policy.Decision{true: externalAllow, false: externalDeny}[*answers[n].Decision]
			}
		}
	}
	return decisions
}

func (o external) ask(ctx context.Context, evaluations []Evaluation) ([]Response, error) {
	path, body := EvaluationsPath, Request{Evaluations: evaluations}
	if len(evaluations) == 1 {
		path, body = EvaluationPath, Request{Evaluation: evaluations[0]}
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, o.DeciderURL+path, bytes.NewReader(rawjson.Of(body)))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	if o.DeciderToken != "" {
		request.Header.Set("Authorization", "Bearer "+o.DeciderToken)
	}
	response, err := o.client.Do(request)
	if err != nil {
		return nil, err
	}
	content, err := io.ReadAll(io.LimitReader(response.Body, maxReply))
	var answer Response
	switch err = errors.Join(err, response.Body.Close()); {
	case err != nil:
		return nil, err
	case response.StatusCode != http.StatusOK || json.Unmarshal(content, &answer) != nil:
		return nil, fmt.Errorf("it answered %s, and no decision", response.Status)
	case len(evaluations) == 1:
		return []Response{answer}, nil
	case len(answer.Evaluations) != len(evaluations):
		return nil, fmt.Errorf("it gave %d answers to %d questions", len(answer.Evaluations), len(evaluations))
	}
	return answer.Evaluations, nil
}

// evaluationOf sends the facts that a policy would want along with the question, and no personal data.
func evaluationOf(q policy.Question) Evaluation {
	a := q.Subject
	e := Evaluation{Subject: &Entity{Type: AnonymousSubject, ID: AnonymousSubject}}
	if a.User != nil {
		e.Subject = &Entity{Type: UserSubject, ID: ids.User.Format(a.User.ID), Properties: map[string]any{
			"roles":     sliceutil.Map(a.Rights().RolesAt(q.Place()), func(role *snapshot.Role) string { return role.Key }),
			"groups":    ids.Group.FormatAll(slices.Collect(a.Rights().Memberships().All())),
			"clearance": a.Rights().Clearance(),
		}}
	}
	if q.Permission != "" {
		e.Resource, e.Action = &Entity{Type: PermissionResource, ID: q.Permission}, &Action{Name: HasAction}
		if permission, _ := a.Snapshot.Permission(q.Permission); permission.Kind == snapshot.LevelKind {
			e.Action.Name = strings.ToLower(q.Level.String())
		}
		if e.Resource.Properties = placeOf(q); q.Resource != nil {
			e.Resource.Properties["resource"] = q.Resource.Key
		}
		return e
	}
	r := q.Resource
	facts := map[string]any{"clearance": r.Clearance, "public": r.Public, "groups": ids.Group.FormatAll(r.Shared().Groups)}
	maps.Copy(facts, placeOf(q))
	if parent := a.Snapshot.Resource(int(r.ParentID)); parent != nil {
		facts["parent"] = parent.Key
	}
	if r.OwnerID != 0 {
		facts["owner"] = ids.User.Format(int(r.OwnerID))
	}
	e.Resource, e.Action = &Entity{Type: a.Snapshot.TypeOf(r).Key, ID: r.Key, Properties: facts}, &Action{Name: q.Action.Word()}
	if q.Action == snapshot.Create {
		e.Action.Properties = map[string]any{"type": q.NewType.Key}
	}
	return e
}

// placeOf gives the group that a question is asked at, and its tenant, if there are any.
func placeOf(q policy.Question) map[string]any {
	properties := map[string]any{}
	if within := q.Place(); within != 0 {
		properties["within"] = ids.Group.Format(within)
	}
	if tenant := q.Subject.Snapshot.TenantOf(q.Place()); tenant != 0 {
		properties["tenant"] = ids.Group.Format(tenant)
	}
	return properties
}

// filterAllowed asks about each of many things, and returns the ids of those for which the answer is yes.
func (o external) filterAllowed(ctx context.Context, questions iter.Seq2[int, policy.Question]) (*snapshot.IDSet, error) {
	found := &snapshot.IDSet{}
	var open []policy.Question
	var about []int
	err := budget.Run(ctx, func(work *budget.Work) {
		for id, q := range questions {
			if d, settled := q.BuiltInAnswer(); !settled {
				open, about = append(open, q), append(about, id)
			} else if d.Allowed {
				found.Add(id)
			}
			if len(open) > o.DeciderMaxQuestions || !work.Continue() {
				return
			}
		}
	})
	if err != nil {
		return nil, err
	} else if len(open) > o.DeciderMaxQuestions {
		return nil, limits.Exceeded("filter", "The number of questions that this list would put to the outside decider",
			"decider-max-questions", o.DeciderMaxQuestions)
	}
	for i, d := range o.Decide(ctx, open) {
		if d.Allowed {
			found.Add(about[i])
		}
	}
	return found, nil
}

func (o external) Permitted(
	ctx context.Context, subject *policy.Actor, candidates iter.Seq[*snapshot.Resource], _ bool, action snapshot.ResourceAction,
) (*snapshot.IDSet, error) {
	page := subject.Snapshot.TypeByKey(snapshot.PageType)
	return o.filterAllowed(ctx, func(yield func(int, policy.Question) bool) {
		for r := range candidates {
			if !yield(int(r.ID), policy.Question{Subject: subject, Resource: r, Action: action, NewType: page}) {
				return
			}
		}
	})
}

func (o external) Who(ctx context.Context, asker *policy.Actor, question policy.Question) (*snapshot.IDSet, error) {
	if err := asker.MayAskWho().Err(); err != nil {
		return nil, err
	}
	return o.filterAllowed(ctx, func(yield func(int, policy.Question) bool) {
		for about := range asker.Inquiries {
			question.Subject = about.Subject()
			if (question.Place() != 0 || about.MayAskSiteWide()) && !yield(question.Subject.User.ID, question) {
				return
			}
		}
	})
}

// Guard runs the rule once beforehand, asking as it goes, and again under the lock with just those
// answers. A question whose facts have changed in between has none, which means no.
func (o external) Guard(ctx context.Context, actor *policy.Actor, rule Rule) func(*policy.Actor) policy.Decision {
	answers := map[string]policy.Decision{}
	wording := func(q policy.Question) string { return string(rawjson.Of(evaluationOf(q))) }
	recall := func(questions []policy.Question) []policy.Decision {
		decisions := make([]policy.Decision, len(questions))
		for i, q := range questions {
			var settled, known bool
			if decisions[i], settled = q.BuiltInAnswer(); settled {
				continue
			}
			if decisions[i], known = answers[wording(q)]; !known {
				decisions[i] = noAnswer
			}
		}
		return decisions
	}
	rule(actor, func(questions []policy.Question) []policy.Decision {
		unasked := slices.DeleteFunc(slices.Clone(questions), func(q policy.Question) bool {
			_, known := answers[wording(q)]
			return known
		})
		for i, d := range o.Decide(ctx, unasked) {
			answers[wording(unasked[i])] = d
		}
		return recall(questions)
	})
	return func(actor *policy.Actor) policy.Decision { return rule(actor, recall) }
}
