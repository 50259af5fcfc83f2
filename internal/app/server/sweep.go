package server

import (
	"context"
	"errors"
	"time"

	"bailiwick/internal/store/audit"
)

const (
	sweepEvery = time.Hour
	// discardEvery is short, as the logins of an import that was cut off count as taken until then.
	discardEvery = 5 * time.Second
	// longestRetention, in days, keeps a duration from overflowing.
	longestRetention = 100 * 366
)

// Retention says how long the log is kept. The struct tag makes the field a setting.
type Retention struct {
	LogRetentionDays *int `placeholder:"DAYS" help:"Delete the log's entries once they are this old. Default: keep them."`
}

// Sweep deletes what has expired. Any number of nodes may do so at once.
func (a *App) Sweep(ctx context.Context) error {
	a.sweeping.Lock()
	defer a.sweeping.Unlock()
	err := errors.Join(a.Accounts.Sweep(ctx), a.Transfer.Sweep(ctx))
	if days := a.options.Retention.LogRetentionDays; days != nil {
		err = errors.Join(err, audit.Prune(ctx, a.Store, time.Duration(min(*days, longestRetention))*24*time.Hour))
	}
	return err
}

// sweepUntil begins at once, as a node may never live for an hour.
func (a *App) sweepUntil(ctx context.Context) {
	for ticks := time.Tick(sweepEvery); ctx.Err() == nil; {
		if err := a.Sweep(ctx); err != nil && ctx.Err() == nil {
			a.options.Logger.Warn("could not sweep what has expired", "error", err)
		}
		select {
		case <-ctx.Done():
		case <-ticks:
		}
	}
}

// discardUntil deletes what imports have staged on nodes that died.
func (a *App) discardUntil(ctx context.Context) {
	for ticks := time.Tick(discardEvery); ctx.Err() == nil; {
		if _, err := a.Store.DiscardStaged(ctx, ""); err != nil && ctx.Err() == nil {
			a.options.Logger.Warn("could not delete the rows of an abandoned import", "error", err)
		}
		select {
		case <-ctx.Done():
		case <-ticks:
		}
	}
}
