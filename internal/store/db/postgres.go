package db

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"time"

	"entgo.io/ent/dialect"
	"github.com/lib/pq"
)

func (s *Store) openPostgres(ctx context.Context, options Options) error {
	s.dialect = dialect.Postgres
	// The parser's own errors quote the URL, password included.
	address, err := url.Parse(options.URL)
	if err != nil || address.Scheme != "postgres" && address.Scheme != "postgresql" {
		return errors.New("--database must be a URL of the form postgres://user:password@host/name")
	}
	config, err := pq.NewConfig(options.URL)
	if err != nil {
		return fmt.Errorf("--database has a bad parameter: %w", err)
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
	s.readers.SetMaxOpenConns(readers)
	s.readers.SetMaxIdleConns(readers)
	s.readers.SetConnMaxIdleTime(5 * time.Minute)
	if err := s.writers.PingContext(ctx); err != nil {
		return fmt.Errorf("cannot reach the database at %s%s: %w", address.Host, address.Path, err)
	}
	return nil
}
