package account

import (
	"context"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/identity"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// This file writes what a synchronisation has planned. Each task is decided again, on the facts under the lock.

// A run holds the write lock for syncTurn, and then leaves it to others for syncPause.
const syncTurn, syncPause = 20 * time.Millisecond, 10 * time.Millisecond

func (y *synchronisation) write(ctx context.Context) error {
	for pending := y.tasks; len(pending) > 0; {
		var done []syncTask
		_, err := y.store.Write(ctx, func(tx *db.Tx) error {
			err := apperr.First(y.provider.CheckCurrent(tx.Snapshot()), signin.KeepSyncRun(ctx, tx, y.report.ID))
			for began := time.Now(); err == nil && len(done) < len(pending) && time.Since(began) < syncTurn; {
				var task syncTask
				task, err = y.perform(ctx, tx, pending[len(done)])
				done = append(done, task)
			}
			return err
		})
		if err != nil {
			return err
		}
		for _, task := range done {
			if task.kind == syncSkip || task.kind == syncNothing {
				y.add(task)
			} else {
				y.tally([]syncTask{task})
			}
		}
		if pending = pending[len(done):]; len(pending) > 0 && !sleep(ctx, syncPause) {
			return ctx.Err()
		}
	}
	return nil
}

// perform returns the task as it has turned out.
func (y *synchronisation) perform(ctx context.Context, tx *db.Tx, task syncTask) (syncTask, error) {
	if task.kind == syncBan || task.kind == syncUnban {
		return y.changeBan(ctx, tx, task)
	}
	in := &providerSignIn{signInTx: &signInTx{Service: y.Service, tx: tx}, provider: y.provider, person: task.person}
	found, err := in.matcher().matchNew(ctx)
	if task.kind = kindOf(found); err == nil && found.identity == nil {
		found.identity, err = in.attachOrCreate(ctx, found)
	}
	if err == nil {
		err = in.matcher().checkAccount(found.identity.UserID)
	}
	if err == nil {
		err = in.follow(ctx, found.identity)
	}
	return task.refused(err)
}

func (y *synchronisation) changeBan(ctx context.Context, tx *db.Tx, task syncTask) (syncTask, error) {
	row, err := tx.Identity.Get(ctx, task.identity.ID)
	if ent.MaskNotFound(err) != nil {
		return task, err
	}
	at, bans := policy.NewActor(tx.Snapshot(), policy.Caller{}, tx.Now), task.kind == syncBan
	user := at.Snapshot.User(task.identity.UserID)
	if row == nil || user == nil || user.Deleted || user.Banned == bans || !bans && !row.Banned {
		task.kind = syncNothing
		return task, nil
	} else if err := at.CheckProviderBan(user, y.provider.TenantID()); err != nil {
		return task.refused(err)
	}
	action := audit.UnbanUser
	if bans {
		action = audit.BanUser
	}
	_, err = y.runner.RunAsSystem(ctx, tx, policy.Caller{}, action, ids.User.Ref(user.ID), func(edit *change.Edit) error {
		return y.Directory.WithoutMail().ApplyBan(ctx, edit, bans, &task.why)
	})
	if err == nil && bans {
		err = tx.Identity.Update().Where(identity.UserID(user.ID), identity.Provider(y.provider.Key)).SetBanned(true).Exec(ctx)
	}
	return task.refused(err)
}
