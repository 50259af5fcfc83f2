package graphql

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"bailiwick/internal/api/request"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/store/db"
)

// presentError is the one place where an error becomes something that a caller reads.
func (h *Handler) presentError(ctx context.Context, err error) *gqlerror.Error {
	shown := &gqlerror.Error{}
	located, fromGraphQL := errors.AsType[*gqlerror.Error](err)
	failure, known := errors.AsType[*apperr.Error](err)
	if fromGraphQL {
		shown.Path, shown.Locations = located.Path, located.Locations
	}
	switch {
	case known:
	case fromGraphQL && !isNullViolation(located):
		// Resolvers' errors are classified on their way out, so this one is about the request.
		failure = &apperr.Error{Code: apperr.Invalid, Message: located.Message, Field: fieldOf(located)}
	default:
		failure = db.Classify(err)
	}
	request.LogFailure(ctx, h.Logger, failure, shown.Path.String())
	field := failure.Field
	if field == "" && failure.Code == apperr.Invalid {
		field = lastName(shown.Path, 1)
	}
	shown.Message, shown.Extensions = failure.Message, map[string]any{"code": failure.Code}
	for name, value := range map[string]string{"rule": failure.Rule, "reason": failure.Reason, "field": field, "status": failure.Status} {
		if value != "" {
			shown.Extensions[name] = value
		}
	}
	if field != "" {
		shown.Extensions["problems"] = problemsOf(ctx, failure, shown.Path)
	}
	if failure.RetryAfter > 0 {
		shown.Extensions["retryAfter"] = int(failure.RetryAfter.Seconds())
	}
	return shown
}

// isNullViolation recognises gqlgen's complaint that the server left a required field empty.
func isNullViolation(err *gqlerror.Error) bool {
	return err.Rule == "" && err.Path != nil && strings.Contains(err.Message, "null")
}

func fieldOf(err *gqlerror.Error) string {
	if err.Path == nil {
		return "query"
	}
	return ""
}

// lastName returns the last name on a path, leaving out its first skipped elements. gqlgen extends
// a field's path by the argument and input field that it could not read.
func lastName(path ast.Path, skipped int) string {
	for _, element := range slices.Backward(path[min(skipped, len(path)):]) {
		if name, isName := element.(ast.PathName); isName {
			return string(name)
		}
	}
	return ""
}

func codeOf(err *gqlerror.Error) apperr.Code {
	code, _ := err.Extensions["code"].(apperr.Code)
	return code
}
