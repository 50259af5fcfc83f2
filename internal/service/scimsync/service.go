// Package scimsync keeps users and groups as an outside directory wants them. Each request is one
// batch of the directory's own changes, so the same rules, protections and log apply.
package scimsync

import (
	"context"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/predicate"
	"bailiwick/ent/provision"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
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

// request is one SCIM request being planned.
type request struct {
	plan *change.Plan
	// Actor sees the facts as they were before the request.
	Actor     *policy.Actor
	directory *directory.Service
}

// run gives the actor as they are after the change.
func (s *Service) run(ctx context.Context, actor *policy.Actor, action audit.Action, steps func(request) error) (*policy.Actor, error) {
	result, err := s.Directory.Runner.Batch(ctx, actor, action, func(joined change.Runner, plan *change.Plan) error {
		actor := plan.Current()
		if err := apperr.First(actor.MayProvision().Err(), actor.AdmitChange()); err != nil {
			return err
		}
		return steps(request{plan, actor, s.Directory.WithRunner(joined)})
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

// updateRow changes the target's row at the commit, and makes it if there is none.
func updateRow(edit *change.Edit, set func(*ent.ProvisionUpdateOne)) {
	target := edit.Target
	edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
		row, err := tx.Provision.Query().Where(db.Among(columnFor(target.Kind), []int{target.Number})).First(ctx)
		if ent.IsNotFound(err) && target.Kind == ids.Group {
			row, err = tx.Provision.Create().SetGroupID(target.Number).Save(ctx)
		} else if ent.IsNotFound(err) {
			row, err = tx.Provision.Create().SetUserID(target.Number).Save(ctx)
		}
		if err != nil {
			return err
		}
		update := tx.Provision.UpdateOneID(row.ID)
		set(update)
		return update.Exec(ctx)
	})
}

// setExtra stores and logs next, if it differs from old and decide allows it.
func (c request) setExtra(
	ctx context.Context, action audit.Action, target ids.Ref, old, next Extra, decide func(*policy.Actor) policy.Decision,
) error {
	if next == old {
		return nil
	}
	if next.ExternalID != "" && next.ExternalID != old.ExternalID {
		if err := c.checkExternalIDFree(ctx, target.Kind, next.ExternalID); err != nil {
			return err
		}
	}
	_, err := c.directory.Runner.Run(ctx, c.Actor, action, target, func(step *change.Step) error {
		limits := c.directory.Limits
		check := limits.Text()
		check.Line("externalId", next.ExternalID)
		edit, err := step.Authorize(decide(step.Actor), check.Err, limits.Settings("", len(next.Document)))
		if err != nil {
			return err
		}
		if target.Kind == ids.User {
			edit.User() // so that it counts as a new version
		}
		edit.Log("externalId", old.ExternalID, next.ExternalID)
		edit.Log("scim", rawjson.Value(old.Document), rawjson.Value(next.Document))
		updateRow(edit, func(row *ent.ProvisionUpdateOne) { row.SetExternalID(next.ExternalID).SetDocument(next.Document) })
		return nil
	})
	return err
}

// checkExternalIDFree keeps somebody who was renamed in the directory from getting a second account, and likewise a group.
// Handing out the first in its place would let a reused id take it over. Only what the actor sees counts, as
// two directories that serve different branches may well use the same ids.
func (c request) checkExternalIDFree(ctx context.Context, kind ids.Kind, externalID string) error {
	holders, err := change.Read(ctx, c.plan, func(ctx context.Context, client *ent.Client) ([]int, error) {
		isOfKind := predicate.Provision(sql.FieldNotNull(columnFor(kind)))
		return client.Provision.Query().Where(provision.ExternalID(text.Storable(externalID)), isOfKind).
			Order(provision.ByID()).Select(columnFor(kind)).Ints(ctx)
	})
	for _, id := range holders {
		if kind == ids.User && c.Actor.SeesUser(id) && !c.Actor.Snapshot.User(id).Deleted ||
			kind == ids.Group && len(inScope(c.Actor, []int{id})) > 0 {
			return policy.Refusal(policy.NameTaken, "externalId", kind.Format(id)+" has that externalId. Update it instead.")
		}
	}
	return err
}

// partOf is the decision on what comes with a creation: the creation's own.
func partOf(creation policy.Decision) func(*policy.Actor) policy.Decision {
	return func(*policy.Actor) policy.Decision { return creation }
}

// single returns the one item that was asked for.
func single[T any](what string, found []T, err error) (item T, _ error) {
	if err != nil || len(found) == 0 {
		return item, apperr.First(err, policy.Refusal(policy.NotFound, "", "There is no such "+what+"."))
	}
	return found[0], nil
}
