package apperr

import (
	"errors"
	"slices"
	"strings"
)

// maxProblems bounds the answer to a long list in which every item is bad.
const maxProblems = 100

// First returns the first error that is not nil. All of its arguments are evaluated before that, so it is
// only for checks without side effects.
//
// If that error is INVALID, it also carries the INVALID ones that follow, one for each field. Any other
// error ends the search, so that nothing is told which a refusal would have hidden.
func First(errs ...error) error {
	var found []*Error
	for _, err := range errs {
		if err == nil {
			continue
		}
		failure, known := errors.AsType[*Error](err)
		if !known || failure.Code != Invalid {
			if found == nil {
				return err
			}
			break
		}
		for _, problem := range failure.Problems() {
			same := func(other *Error) bool { return slices.Equal(other.FullPath(), problem.FullPath()) }
			if len(found) < maxProblems && !slices.ContainsFunc(found, same) {
				found = append(found, problem)
			}
		}
	}
	return join(found)
}

func join(problems []*Error) error {
	switch {
	case len(problems) == 0:
		return nil
	case len(problems) == 1 && problems[0].Others == nil:
		return problems[0]
	}
	first := *problems[0]
	first.Others = problems[1:]
	return &first
}

// Problems returns the error and the others that it carries.
func (e *Error) Problems() []*Error { return append([]*Error{e}, e.Others...) }

// FullPath returns the names and indexes that lead to the field at fault, from the input that was checked.
func (e *Error) FullPath() []any {
	if e.Path != nil || e.Field == "" {
		return e.Path
	}
	return []any{e.Field}
}

// At says that the problems in err lie at or below path.
func At(err error, path ...any) error {
	failure, known := errors.AsType[*Error](err)
	if !known {
		return err
	}
	problems := failure.Problems()
	for i, problem := range problems {
		placed := *problem
		placed.Path = slices.Concat(path, problem.Path)
		// A field may be named after its list, as "permissions" and "attributes.label" are.
		if leaf := problem.Field[strings.LastIndex(problem.Field, ".")+1:]; problem.Path == nil && leaf != "" && path[0] != leaf {
			placed.Path = append(placed.Path, leaf)
		}
		problems[i] = &placed
	}
	return join(problems)
}

// IsFull reports whether err has no room for further problems, so that a check can stop looking.
func IsFull(err error) bool { return err != nil && len(From(err).Others)+1 >= maxProblems }
