package db

import (
	"context"
	"database/sql"
	"fmt"
	"time"

	"entgo.io/ent/dialect"
	"github.com/lib/pq"

	"bailiwick/internal/base/budget"
	"bailiwick/internal/store/pgconn"
)

func (s *Store) openPostgres(ctx context.Context, options Options) error {
	s.dialect = dialect.Postgres
	config, err := pgconn.ParseURL(options.URL)
	if err != nil {
		return fmt.Errorf("--database %w", err)
	}
	// This sends a statement and its values together: one round trip, and safe behind a pooler.
	config.BinaryParameters = true
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = connectTimeout
	}
	// A standby may lag, and so allow what has been revoked.
	if config.TargetSessionAttrs != pq.TargetSessionAttrsReadWrite {
		config.TargetSessionAttrs = pq.TargetSessionAttrsPrimary
	}
	s.connector.Config = config
	s.readers, s.writers, s.heads = sql.OpenDB(&s.connector), sql.OpenDB(&s.connector), sql.OpenDB(&s.connector)
	s.writers.SetMaxOpenConns(1)
	readers := max(options.Connections-2, 1)
	if s.unlocked = s.readers; readers >= 3 {
		unlocked := (readers + 1) / 3
		s.unlocked, readers = sql.OpenDB(&s.connector), readers-unlocked
		s.unlocked.SetMaxOpenConns(unlocked)
		s.unlocked.SetMaxIdleConns(unlocked)
		s.unlocked.SetConnMaxIdleTime(5 * time.Minute)
	}
	s.readers.SetMaxOpenConns(readers)
	s.readers.SetMaxIdleConns(readers)
	s.readers.SetConnMaxIdleTime(5 * time.Minute)
	s.unlockedQueue = budget.NewQueue(s.unlocked.Stats().MaxOpenConnections)
	if err := s.writers.PingContext(ctx); err != nil {
		return fmt.Errorf("cannot reach the database at %s: %w", pgconn.Location(config), err)
	}
	return nil
}
