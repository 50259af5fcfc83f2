// Package scimsync keeps users and groups as an outside directory wants them. Each request is one
// transaction of the directory's own changes, so the same rules, protections and log apply.
package scimsync

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/provision"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// Service provisions.
type Service struct {
	Directory *directory.Service
	Accounts  *account.Service
}

// Extra is what the outside directory says of a user or group that this one has no field for.
type Extra struct {
	ExternalID string
	// Document is a JSON object, or empty.
	Document string
}

// request is one request's transaction.
type request struct {
	*change.Work
	directory *directory.Service
}

// run gives the actor as they are after the change.
func (s *Service) run(ctx context.Context, actor *policy.Actor, action string, steps func(request) error) (*policy.Actor, error) {
	result, err := s.Directory.Runner.Together(ctx, actor, action, func(joined change.Runner, w *change.Work) error {
		if err := apperr.First(w.Actor.MayProvision().Err(), w.Actor.AdmitChange()); err != nil {
			return err
		}
		return steps(request{w, s.Directory.On(joined)})
	})
	return result.Actor, err
}

func columnFor(kind ids.Kind) string {
	if kind == ids.Group {
		return provision.FieldGroupID
	}
	return provision.FieldUserID
}

// readExtras returns a row for each id, which is blank where nothing was said.
func readExtras(ctx context.Context, client *ent.Client, kind ids.Kind, list []int) (map[int]ent.Provision, error) {
	rows, err := client.Provision.Query().Where(db.Among(columnFor(kind), list)).All(ctx)
	found := make(map[int]ent.Provision, len(rows))
	for _, row := range rows {
		found[max(row.UserID, row.GroupID)] = *row
	}
	return found, err
}

// row returns the target's row, which it makes if there is none.
func (c request) row(ctx context.Context, target ids.Ref) (*ent.Provision, error) {
	row, err := c.Provision.Query().Where(db.Among(columnFor(target.Kind), []int{target.Number})).First(ctx)
	switch {
	case !ent.IsNotFound(err):
		return row, err
	case target.Kind == ids.Group:
		return c.Provision.Create().SetGroupID(target.Number).Save(ctx)
	}
	return c.Provision.Create().SetUserID(target.Number).Save(ctx)
}

// setExtra stores and logs next, if it differs from old and permitted lets it.
func (c request) setExtra(ctx context.Context, action string, target ids.Ref, old, next Extra, permitted func(*policy.Actor) error) error {
	if next == old {
		return nil
	}
	_, err := c.directory.Runner.Run(ctx, c.Actor, action, target, func(w *change.Work) error {
		limits := c.directory.Limits
		check := limits.Text()
		check.Line("externalId", next.ExternalID)
		if err := apperr.First(permitted(w.Actor), check.Err, limits.Settings("", len(next.Document))); err != nil {
			return err
		}
		row, err := c.row(ctx, target)
		if err != nil {
			return err
		}
		var changes audit.Changes
		changes.Compare("externalId", old.ExternalID, next.ExternalID)
		changes.Compare("scim", rawjson.Value(old.Document), rawjson.Value(next.Document))
		if err := c.Provision.UpdateOne(row).SetExternalID(next.ExternalID).SetDocument(next.Document).Exec(ctx); err != nil {
			return err
		} else if target.Kind == ids.User {
			return directory.SaveUser(ctx, w, changes)
		}
		return w.Record(ctx, changes)
	})
	return err
}

// alreadyPermitted is for what comes with a creation.
func alreadyPermitted(*policy.Actor) error { return nil }

// single returns the one item that was asked for.
func single[T any](what string, found []T, err error) (item T, _ error) {
	if err != nil || len(found) == 0 {
		return item, apperr.First(err, policy.Refusal(policy.NotFound, "", "There is no such "+what+"."))
	}
	return found[0], nil
}
