package graph

import (
	"context"

	"bailiwick/internal/service/directory"
)

// UserFilterOf lends the generated code to routes other than GraphQL, so that they take every field that it does.
// gqlgen's UnmarshalUserFilter works only inside an operation.
func UserFilterOf(ctx context.Context, coerced map[string]any) (directory.UserFilter, error) {
	return (&executionContext{}).unmarshalInputUserFilter(ctx, coerced)
}
