// Package server wires the parts together, for the commands and for tests.
package server

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"sync"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/graph/model"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/external/authzen"
	"bailiwick/internal/external/captcha"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/content"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/importexport"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/service/password"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/service/subscription"
	"bailiwick/internal/service/webhook"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/secrets"
)

// Database says where the data is. The struct tags make each field a setting.
type Database struct {
	Data                 string        `default:"./bailiwick-data" placeholder:"DIR" help:"The data folder, which holds the SQLite database. Default: ./bailiwick-data."`
	Database             string        `placeholder:"URL" help:"A postgres:// URL, to use PostgreSQL in place of SQLite."`
	DatabaseConnections  int           `default:"10" help:"Most connections to PostgreSQL; it takes at least 3."`
	DatabaseStallTimeout time.Duration `default:"1m" help:"How long a node waits for PostgreSQL to respond, and a stalled node keeps the write lock."`
}

// Open opens and migrates the database alone.
func (d Database) Open(ctx context.Context, mustExist bool, clock timestamp.Clock) (*db.Store, error) {
	options := d.StoreOptions()
	options.MustExist, options.Clock = mustExist, clock
	return db.Open(ctx, options)
}

// StoreOptions names the database for the store.
func (d Database) StoreOptions() db.Options {
	return db.Options{DataDir: d.Data, URL: d.Database, Connections: d.DatabaseConnections, StallTimeout: d.DatabaseStallTimeout}
}

// Behaviour is the settings that do not depend on where the data is.
type Behaviour struct {
	Passwords password.Settings `embed:"" group:"Passwords and sessions"`
	Accounts  account.Settings  `embed:"" group:"Passwords and sessions"`
	Limits    limits.Limits     `embed:"" group:"Limits"`
	Retention Retention         `embed:"" group:"Limits"`
}

// Integrations is the settings for all that a server talks to, or keeps outside the database.
type Integrations struct {
	SecretKey string                `placeholder:"TEXT" help:"At least 32 random characters that seal stored secrets; the same on every node. Default: secret.key in the data folder."`
	Mail      mail.Settings         `embed:"" group:"Mail and registration"`
	Captcha   captcha.Settings      `embed:"" group:"Mail and registration"`
	Decider   authzen.Settings      `embed:"" group:"An outside decider"`
	Events    subscription.Settings `embed:"" group:"Events"`
	Webhooks  webhook.Settings      `embed:"" group:"Events"`
	SignIn    signin.Settings       `embed:"" group:"Providers and domains"`
	// Providers comes only from the settings file.
	Providers []idp.Config `kong:"-"`
}

// Options is all that Open needs.
type Options struct {
	Database
	Behaviour
	Outside Integrations
	// Origins is set only for serving: the public origin, and then those listed for CORS.
	Origins []string
	// MustExist refuses to create a database.
	MustExist bool
	Logger    *slog.Logger
	// Clock, if nil, is the system's.
	Clock timestamp.Clock
	// Observer and AfterLongPlan are set only by tests.
	Observer      change.Observer
	AfterLongPlan func(*change.Change)
}

// App is the open database and the services on it.
type App struct {
	*model.Services
	Store   *db.Store
	options Options
	// sweeping lets one sweep run at a time.
	sweeping sync.Mutex
}

// Open opens and migrates the database, and builds the services.
func Open(ctx context.Context, options Options) (*App, error) {
	hasher, err := password.NewHasher(options.Passwords)
	if err != nil {
		return nil, err
	}
	database := options.StoreOptions()
	database.MustExist, database.Clock, database.Logger = options.MustExist, options.Clock, options.Logger
	store, err := db.Open(ctx, database)
	if err != nil {
		return nil, err
	}
	runner := change.Runner{Store: store, Logger: options.Logger, Observer: options.Observer, AfterLongPlan: options.AfterLongPlan}
	outbox := &mail.Outbox{Runner: runner, Limits: options.Limits, Queued: make(chan struct{}, 1)}
	parts := account.Dependencies{
		Directory: &directory.Service{Runner: runner, Limits: options.Limits, Hasher: hasher, Mail: outbox}, Settings: options.Accounts,
	}
	parts.Providers = &signin.Service{Directory: parts.Directory}
	scheduler := budget.NewScheduler(0)
	a := &App{Store: store, options: options, Services: &model.Services{
		Scheduler:  scheduler,
		Directory:  parts.Directory,
		Federation: parts.Providers,
		Transfer:   importexport.New(parts.Directory, scheduler),
		Content:    &content.Service{Runner: runner, Limits: options.Limits, Decider: authzen.BuiltIn{}},
		Log:        audit.Reader{Store: store, Limits: options.Limits, ExternalDecider: options.Outside.Decider.DeciderURL != ""},
	}}
	if options.Origins != nil {
		if err := a.connectIntegrations(ctx, &parts); err != nil {
			return nil, errors.Join(err, store.Close())
		}
	}
	a.Accounts = account.New(parts)
	return a, nil
}

// connectIntegrations adds what only a server needs, so that the other commands work without the key.
func (a *App) connectIntegrations(ctx context.Context, parts *account.Dependencies) (err error) {
	outside, public := a.options.Outside, a.options.Origins[0]
	address, _ := url.Parse(public) // an origin is a valid URL
	if parts.Directory.Mail.Sender, err = mail.NewSender(outside.Mail, a.options.Data, address.Hostname()); err != nil {
		return err
	}
	if a.Content.Decider, err = authzen.NewDecider(outside.Decider, a.options.Logger); err != nil {
		return err
	}
	if parts.Key, err = a.LoadKey(ctx, outside.SecretKey); err != nil {
		return err
	}
	if err = a.Federation.Connect(outside.SignIn, outside.Providers, parts.Key, public); err != nil {
		return err
	}
	parts.Origins, parts.Directory.Mail.Key, parts.Directory.Mail.PublicURL = a.options.Origins, parts.Key, public
	a.Content.Key, a.Content.PublicURL = parts.Key, public
	a.Events = subscription.NewFeed(a.Store, parts.Key, outside.Events, a.Log.ExternalDecider)
	if a.Webhooks, err = webhook.New(parts.Directory.Runner, a.options.Limits, parts.Key, outside.Webhooks); err != nil {
		return err
	}
	parts.Captcha, err = captcha.New(outside.Captcha, parts.Key.Derived("captcha"))
	return err
}

// LoadKey takes the given secret key, or else the one in the data folder.
func (a *App) LoadKey(ctx context.Context, given string) (*secrets.Key, error) {
	return secrets.Load(ctx, a.Store, given, a.options.Data)
}

// Close finishes background writes, and closes the database.
func (a *App) Close() error {
	a.Transfer.Close()
	a.Accounts.Close()
	return a.Store.Close()
}

// AsRoot returns the root, for somebody who has access to the database.
func (a *App) AsRoot(ctx context.Context) (*policy.Actor, error) { return a.As(ctx, nil) }

// As is AsRoot for the user with a login, if one is given.
func (a *App) As(ctx context.Context, login *string) (_ *policy.Actor, err error) {
	userID := snapshot.RootID
	if login != nil {
		userID, err = a.Store.Client.User.Query().Where(user.LoginKey(text.Fold(*login)), user.DeletedAt(0)).OnlyID(ctx)
	}
	if ent.IsNotFound(err) {
		return nil, fmt.Errorf("there is no user with the login %.100q", *login)
	} else if err != nil {
		return nil, err
	}
	snap, err := a.Store.Fresh(ctx)
	if err != nil {
		return nil, err
	}
	return policy.NewActor(snap, policy.WithoutSession(userID), a.Store.Clock.Now()), nil
}
