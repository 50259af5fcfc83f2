package db

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"slices"

	"github.com/lib/pq"
	"modernc.org/sqlite"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/store/pgconn"
)

// SQLite's primary result codes.
const (
	sqliteBusy       = 5
	sqliteReadOnly   = 8
	sqliteIOError    = 10
	sqliteFull       = 13
	sqliteCantOpen   = 14
	sqliteConstraint = 19
)

func sqliteCode(err error) int {
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		return failure.Code() & 0xff
	}
	return 0
}

// Classify turns any error into one that callers may see. Losing the database is UNAVAILABLE, as
// trying again may help; whatever else is unexpected is INTERNAL.
func Classify(err error) *apperr.Error {
	known := apperr.From(err)
	if known.Code == apperr.Internal && isOutage(err) {
		return apperr.DatabaseDown(err)
	}
	return known
}

func isOutage(err error) bool {
	if _, ok := errors.AsType[pgconn.ConnectError](err); ok {
		return true
	}
	if failure, ok := errors.AsType[*pq.Error](err); ok {
		// Connection, resources, operator intervention, system; and a read-only standby.
		return slices.Contains([]string{"08", "53", "57", "58"}, string(failure.Code.Class())) || failure.Code == "25006"
	}
	if _, ok := errors.AsType[net.Error](err); ok {
		return true
	}
	lost := []error{driver.ErrBadConn, sql.ErrConnDone, sql.ErrTxDone, io.EOF, io.ErrUnexpectedEOF, context.Canceled}
	return slices.ContainsFunc(lost, func(target error) bool { return errors.Is(err, target) }) ||
		slices.Contains([]int{sqliteBusy, sqliteReadOnly, sqliteIOError, sqliteFull, sqliteCantOpen}, sqliteCode(err))
}

func isLockTimeout(err error) bool {
	failure, fromPostgres := errors.AsType[*pq.Error](err)
	return fromPostgres && failure.Code == "55P03"
}

// IsConstraintViolation reports whether a row broke a unique index or a foreign key.
func IsConstraintViolation(err error) bool {
	failure, fromPostgres := errors.AsType[*pq.Error](err)
	return fromPostgres && failure.Code.Class() == "23" || sqliteCode(err) == sqliteConstraint
}
