// Package app wires the parts together, for the commands and for tests.
package app

import (
	"context"
	"errors"
	"log/slog"

	"bailiwick/graph/model"
	"bailiwick/internal/account"
	"bailiwick/internal/audit"
	"bailiwick/internal/directory"
	"bailiwick/internal/limits"
	"bailiwick/internal/moment"
	"bailiwick/internal/password"
	"bailiwick/internal/policy"
	"bailiwick/internal/store"
	"bailiwick/internal/work"
)

// Database says where the data is. The struct tags make each field a setting.
type Database struct {
	Data                string `default:"./bailiwick-data" placeholder:"DIR" help:"The data folder, which holds the SQLite database. Default: ./bailiwick-data."`
	Database            string `placeholder:"URL" help:"A postgres:// URL, to use PostgreSQL in place of SQLite."`
	DatabaseConnections int    `default:"10" help:"Most connections to PostgreSQL."`
}

// Open opens and migrates the database alone.
func (d Database) Open(ctx context.Context, mustExist bool, clock moment.Clock) (*store.Store, error) {
	return store.Open(ctx, store.Options{DataDir: d.Data, URL: d.Database, Connections: d.DatabaseConnections, MustExist: mustExist, Clock: clock})
}

// Behaviour is the settings that do not depend on where the data is.
type Behaviour struct {
	Passwords password.Settings `embed:"" group:"Passwords and sessions"`
	Accounts  account.Settings  `embed:"" group:"Passwords and sessions"`
	Limits    limits.Limits     `embed:"" group:"Limits"`
}

// Options is all that Open needs.
type Options struct {
	Database
	Behaviour
	// MustExist refuses to create a database.
	MustExist bool
	Logger    *slog.Logger
	// Clock, if nil, is the system's.
	Clock moment.Clock
}

// App is the open database and the services on it.
type App struct {
	*model.Services
	Store   *store.Store
	options Options
}

// Open opens and migrates the database, and builds the services.
func Open(ctx context.Context, options Options) (*App, error) {
	hasher, err := password.NewHasher(options.Passwords)
	if err != nil {
		return nil, err
	}
	db, err := options.Open(ctx, options.MustExist, options.Clock)
	if err != nil {
		return nil, err
	}
	runner := work.Runner{Store: db, Logger: options.Logger}
	accounts, err := account.New(runner, options.Limits, hasher, options.Accounts)
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return &App{Store: db, options: options, Services: &model.Services{
		Directory: &directory.Service{Runner: runner, Limits: options.Limits, Hasher: hasher},
		Accounts:  accounts,
		Log:       audit.Reader{DB: db.Client, Limits: options.Limits},
	}}, nil
}

// Close finishes background writes, and closes the database.
func (a *App) Close() error {
	a.Accounts.Close()
	return a.Store.Close()
}

// AsRoot returns the root, for somebody who has access to the database.
func (a *App) AsRoot(ctx context.Context) (*policy.Actor, error) {
	snapshot, err := a.Store.Fresh(ctx)
	if err != nil {
		return nil, err
	}
	return snapshot.Actor(policy.Directly(policy.RootID), a.Store.Clock.Now()), nil
}
