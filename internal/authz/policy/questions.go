package policy

import (
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
)

// Question is one thing that a decider can be asked: whether Subject has Permission, if that is set,
// and else whether they may do Action with Resource.
type Question struct {
	Subject *Actor
	// Permission is about Resource too if that is set, which lets the owner role count.
	Permission string
	Level      snapshot.Level
	Resource   *snapshot.Resource
	Action     snapshot.ResourceAction
	// NewType is the type of the child that Create asks about.
	NewType *snapshot.ResourceType
	// PermanentOnly leaves out the subject's expiring rights, for what is to be given to others.
	PermanentOnly bool
}

// Evaluator answers questions, in order.
type Evaluator func(questions []Question) []Decision

// BuiltInAnswer returns the answer to a question that no external decider is asked: the subject is not
// admitted or is a super-admin, or the permission is built in.
func (q Question) BuiltInAnswer() (Decision, bool) {
	a := q.Subject
	builtIn := q.Permission != "" && a.Snapshot.ModuleByKey(snapshot.ModuleKeyOf(q.Permission)).BuiltIn()
	if builtIn || a.current.SuperAdmin() || a.admit(toReadWithPasswordDue).applies() {
		return Evaluate([]Question{q})[0], true
	}
	return Decision{}, false
}

// Evaluate is the Evaluator of the built-in rules.
func Evaluate(questions []Question) []Decision {
	decisions := make([]Decision, len(questions))
	var e evaluator
	for i, q := range questions {
		a, d := q.Subject, &decisions[i]
		switch {
		case !d.pass(stepAdmitted, a.admit(toReadWithPasswordDue)):
			continue
		case q.Permission != "":
			*d = a.checkPermission(*d, need{q.Permission, q.Level}, q.Resource)
			continue
		case i > 0 && a == questions[i-1].Subject && q.PermanentOnly == questions[i-1].PermanentOnly &&
			e.held != nil && questions[i-1].Permission == "":
			if i >= memoThreshold && a == questions[0].Subject {
				e.startMemo()
			}
		case q.PermanentOnly:
			e = newEvaluator(a.permanent())
		default:
			e = newEvaluator(a.current)
		}
		*d = e.explain(q.Resource, q.Action, q.NewType)
	}
	e.releaseMemo()
	return decisions
}

func (a *Actor) checkPermission(d Decision, wanted need, on *snapshot.Resource) Decision {
	if roleKey, found := a.current.Source(wanted.key, wanted.level); found && roleKey == "" {
		return a.conclude(d, true, "The permission was given directly.", refusal{})
	} else if found {
		return a.conclude(d, true, "The role "+roleKey+" gives the permission.", refusal{})
	}
	if on != nil && a.Is(int(on.OwnerID)) && a.current.OwnerLevel(wanted.key) >= wanted.level {
		return a.conclude(d, true, "The role owner gives the permission on what one owns.", refusal{})
	}
	return a.conclude(d, a.current.SuperAdmin(), "", a.lacks([]need{wanted}))
}

// PermissionQuestion checks a permission key and level. A level permission without a level means
// READ_ONLY. The caller fills in the subject.
func PermissionQuestion(s *snapshot.Snapshot, key string, level *snapshot.Level) (Question, error) {
	permission, known := s.Permission(key)
	switch {
	case !known:
		return Question{}, UnknownPermission("key", key)
	case level == nil && permission.Kind == snapshot.FlagKind:
		return Question{Permission: key, Level: snapshot.Set}, nil
	case level == nil:
		return Question{Permission: key, Level: snapshot.ReadOnly}, nil
	case permission.Kind == snapshot.FlagKind:
		return Question{}, apperr.Invalidf("level", "%s is a flag, so it has no level.", key)
	case *level == snapshot.None:
		return Question{}, apperr.Invalidf("level", "Everybody has the level NONE; ask about a higher one.")
	}
	return Question{Permission: key, Level: *level}, nil
}

// On narrows a permission question to one resource. If the permission is one of the resource's own
// actions, the rules for resources answer, so that the two ways of asking cannot disagree.
func (q Question) On(s *snapshot.Snapshot, r *snapshot.Resource) Question {
	q.Resource = r
	for _, action := range snapshot.ResourceActions {
		if t := s.TypeOf(r); t.Permission(action) == q.Permission {
			return Question{Subject: q.Subject, Resource: r, Action: action, NewType: t}
		}
	}
	return q
}

// UnknownPermission is the error for a key that no live module declares.
func UnknownPermission(field, key string) error {
	return apperr.Invalidf(field, "There is no permission %.300q.", key)
}

// UnknownResource is the decision on a key that names nothing, or nothing that the asker may know of.
var UnknownResource = Decision{Rule: NotFound, Reason: "There is no such resource.", passed: stepAdmitted}

// Subject is whom the inquiry is about.
func (q Inquiry) Subject() *Actor { return q.subject }

// LimitedToAsker reports whether the asker may learn only of the resources that they may view themselves.
func (q Inquiry) LimitedToAsker() bool { return q.hides(false) }

// MayWithResource answers one question by the built-in rules. It is false for a resource that does not exist.
func (a *Actor) MayWithResource(id int, action snapshot.ResourceAction) bool {
	r := a.Snapshot.Resource(id)
	return r != nil && a.ask(Evaluate, r, action, false).Allowed
}
