// Package apperr holds the one error type that callers of the product see.
package apperr

import (
	"errors"
	"fmt"
	"time"
)

// Code says what kind of failure an Error is. It is the API's ErrorCode.
type Code string

// The error codes.
const (
	Unauthenticated Code = "UNAUTHENTICATED"
	Forbidden       Code = "FORBIDDEN"
	NotFound        Code = "NOT_FOUND"
	Invalid         Code = "INVALID"
	Conflict        Code = "CONFLICT"
	TooLarge        Code = "TOO_LARGE"
	RateLimited     Code = "RATE_LIMITED"
	Unavailable     Code = "UNAVAILABLE"
	Internal        Code = "INTERNAL"
)

// Error is a failure whose every field but Cause is safe to show to the caller.
type Error struct {
	Code       Code
	Message    string
	Rule       string
	Reason     string
	Field      string
	RetryAfter time.Duration
	// Status is the state of an account that has proved who it is, and cannot sign in.
	Status string
	Cause  error
	// Path leads to Field, by names and list indexes, where that lies inside a list.
	Path []any
	// Others are further problems with the same input.
	Others []*Error
}

func (e *Error) Error() string {
	switch {
	case e.Cause != nil:
		return e.Message + " (" + e.Cause.Error() + ")"
	case e.Reason != "" && e.Reason != e.Message:
		return e.Message + " " + e.Reason
	}
	return e.Message
}

func (e *Error) Unwrap() error { return e.Cause }

// New makes an error about one input field; field may be empty.
func New(code Code, field, format string, args ...any) *Error {
	return &Error{Code: code, Field: field, Message: fmt.Sprintf(format, args...)}
}

// Invalidf reports bad input in field.
func Invalidf(field, format string, args ...any) error {
	return New(Invalid, field, format, args...)
}

// Unreachable wraps a failure to reach another server, which what names.
func Unreachable(what string, cause error) *Error {
	return &Error{Code: Unavailable, Message: what + " is not available. Try again shortly.", Cause: cause}
}

// DatabaseDown wraps a failure to reach the database.
func DatabaseDown(cause error) *Error { return Unreachable("The database", cause) }

// From returns the Error inside err, or hides err behind an INTERNAL one.
func From(err error) *Error {
	if known, ok := errors.AsType[*Error](err); ok {
		return known
	}
	return &Error{Code: Internal, Message: "Something went wrong on the server. Its log has the cause.", Cause: err}
}
