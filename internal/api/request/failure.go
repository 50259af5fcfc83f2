package request

import (
	"context"
	"errors"
	"log/slog"
	"net/http"

	"bailiwick/internal/base/apperr"
)

var statuses = map[apperr.Code]int{
	apperr.Unauthenticated: http.StatusUnauthorized, apperr.Forbidden: http.StatusForbidden, apperr.NotFound: http.StatusNotFound,
	apperr.Invalid: http.StatusBadRequest, apperr.Conflict: http.StatusConflict, apperr.TooLarge: http.StatusRequestEntityTooLarge,
	apperr.RateLimited: http.StatusTooManyRequests, apperr.Unavailable: http.StatusServiceUnavailable,
	apperr.Internal: http.StatusInternalServerError,
}

// Status returns the HTTP status for an error code.
func Status(code apperr.Code) int { return statuses[code] }

// LogFailure logs the cause that a caller is not told, unless they have just hung up.
func LogFailure(ctx context.Context, logger *slog.Logger, failure *apperr.Error, path string) {
	if failure.Cause != nil && !errors.Is(ctx.Err(), context.Canceled) {
		logger.Error("a request failed", "code", failure.Code, "path", path, "error", failure.Cause)
	}
}
