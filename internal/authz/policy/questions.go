package policy

import (
	"bailiwick/internal/authz/rights"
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
	// Within is the group that a permission is asked at. A Resource brings its own.
	Within   int
	Resource *snapshot.Resource
	Action   snapshot.ResourceAction
	// NewType is the type of the child that Create asks about.
	NewType *snapshot.ResourceType
	// PermanentOnly leaves out the subject's expiring rights, for what is to be given to others.
	PermanentOnly bool
}

// Place returns the group that the question is asked at, or zero.
func (q Question) Place() int {
	if q.Resource != nil {
		return q.Subject.Snapshot.GroupOfResource(q.Resource)
	}
	return q.Within
}

// Evaluator answers questions, in order.
type Evaluator func(questions []Question) []Decision

// BuiltInAnswer returns the answer to a question that no external decider is asked: the subject is not
// admitted or is a super-admin, the permission is built in, or a tenant's border keeps the subject out.
func (q Question) BuiltInAnswer() (Decision, bool) {
	a := q.Subject
	builtIn := q.Permission != "" && a.Snapshot.ModuleByKey(snapshot.ModuleKeyOf(q.Permission)).BuiltIn()
	isKeptOut := !q.PermanentOnly && a.current.IsKeptOut(q.Place()) && (q.Permission != "" || !a.has(snapshot.AdministerContent))
	if builtIn || isKeptOut || a.current.SuperAdmin() || a.admit(toReadWithPasswordDue).applies() {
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
			*d = a.checkPermission(*d, need{q.Permission, q.Level}, q.Place(), q.Resource)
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

func (a *Actor) checkPermission(d Decision, wanted need, within int, on *snapshot.Resource) Decision {
	var source rights.Holding
	var found bool
	switch {
	case within == 0:
		source, found = a.current.Source(wanted.key, wanted.level)
	case !a.current.SuperAdmin() && snapshot.IsModulePermission(wanted.key) && a.current.IsKeptOut(within):
		return a.conclude(d, false, "", keptOut)
	default:
		source, found = a.current.SourceAt(wanted.key, wanted.level, within)
	}
	switch {
	case found:
		return a.conclude(d, true, describeSource(source), refusal{})
	case on != nil && a.Is(int(on.OwnerID)) && a.current.OwnerLevel(wanted.key) >= wanted.level:
		return a.conclude(d, true, "The role owner gives the permission on what one owns.", refusal{})
	case a.current.SuperAdmin():
		return a.conclude(d, true, "", refusal{})
	}
	return a.conclude(d, false, "", a.lacksBy(func(string) snapshot.Level { return snapshot.None }, []need{wanted}))
}

// describeSource names no group, as the asker may not see it.
func describeSource(source rights.Holding) string {
	switch {
	case source.Role == nil:
		return "The permission was given directly."
	case source.Within != 0 && source.Via != 0:
		return "The role " + source.Role.Key + ", which a group carries within this group or one above it, gives the permission."
	case source.Within != 0:
		return "The role " + source.Role.Key + ", held within this group or one above it, gives the permission."
	case source.Via != 0:
		return "The role " + source.Role.Key + ", which a group carries, gives the permission."
	}
	return "The role " + source.Role.Key + " gives the permission."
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

// UnknownPlace is the same for a group that a permission is asked at.
var UnknownPlace = Decision{Rule: NotFound, Reason: "There is no such group.", passed: stepAdmitted}

// Subject is whom the inquiry is about.
func (q Inquiry) Subject() *Actor { return q.subject }

// MayWithResource answers one question by the built-in rules. It is false for a resource that does not exist.
func (a *Actor) MayWithResource(id int, action snapshot.ResourceAction) bool {
	r := a.Snapshot.Resource(id)
	return r != nil && a.ask(Evaluate, r, action, false).Allowed
}
