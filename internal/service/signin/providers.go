package signin

import (
	"cmp"
	"context"
	"reflect"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/identity"
	"bailiwick/ent/provision"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// CreateProvider adds a stored provider. It contacts nobody.
func (s *Service) CreateProvider(ctx context.Context, actor *policy.Actor, in CreateProviderInput) (changed Changed, err error) {
	blank, given := snapshot.StoredProvider{TenantID: ids.Group.ParseOptional(in.TenantID)}, in.UpdateProviderInput
	given.Name, given.Active = &in.Name, cmp.Or(in.Active, new(in.SAML == nil || trimmed(in.SAML).HasMetadata()))
	changed.Result, err = s.Directory.Runner.Run(ctx, actor, audit.CreateProvider, ownerRef(blank.TenantID), func(step *change.Step) error {
		snap := step.Actor.Snapshot
		next, problem := s.applySettings(snap, blank, given)
		tooMany := s.Directory.Limits.List("", "providers", len(snap.ProvidersOf(blank.TenantID))+1)
		edit, err := step.Authorize(step.Actor.MayCreateProvider(next), tooMany)
		if err == nil {
			changed.ID, err = s.save(ctx, edit, next, Connection{}, given, problem)
		}
		return err
	})
	return changed, err
}

// providerNamed returns the provider with an id, or nil, and what a change to it is logged about.
func providerNamed(snap *snapshot.Snapshot, id string) (*snapshot.StoredProvider, ids.Ref) {
	if p := snap.StoredProvider(ids.Provider.Parse(id)); p != nil {
		return p, ownerRef(p.TenantID)
	}
	return nil, ids.Ref{}
}

// UpdateProvider changes a stored provider. Switching it off ends its sessions.
func (s *Service) UpdateProvider(
	ctx context.Context, actor *policy.Actor, id string, in UpdateProviderInput, ifVersion *int,
) (changed Changed, err error) {
	_, target := providerNamed(actor.Snapshot, id)
	changed.Result, err = s.Directory.Runner.Run(ctx, actor, audit.UpdateProvider, target, func(step *change.Step) error {
		old, _ := providerNamed(step.Actor.Snapshot, id)
		next, problem := s.applySettings(step.Actor.Snapshot, *cmp.Or(old, &snapshot.StoredProvider{}), in)
		edit, err := step.Authorize(step.Actor.MayUpdateProvider(old, next, len(s.configured) > 0), policy.CheckVersion(next.Version, ifVersion))
		if err != nil {
			return err
		}
		edit.Target = ownerRef(old.TenantID)
		connection, err := change.Read(ctx, step.Plan, func(ctx context.Context, client *ent.Client) (Connection, error) {
			return s.readConnection(ctx, client, old.ID)
		})
		if err != nil {
			return err
		}
		if old.Active && !next.Active {
			edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
				return credential.EndMatching(ctx, tx, token.KindEQ(token.KindSession), token.Provider(old.Key))
			})
		}
		changed.ID, err = s.save(ctx, edit, next, connection, in, problem)
		return err
	})
	return changed, err
}

// save stores a provider with the connection that the input makes of its old one. problem is what is wrong with the rest of the input.
func (s *Service) save(
	ctx context.Context, edit *change.Edit, next *snapshot.StoredProvider, old Connection, in UpdateProviderInput, problem error,
) (id int, err error) {
	connection, err := applyConnection(old, in)
	if next.Kind = connection.kind(); err == nil {
		err = s.checkConnection(next, connection)
	}
	if err = apperr.First(problem, err); err != nil {
		return 0, err
	}
	if reflect.DeepEqual(edit.Actor.Snapshot.StoredProvider(next.ID), next) && reflect.DeepEqual(old, connection) {
		return next.ID, nil
	}
	saved, err := edit.SaveProvider(ctx, *next)
	if err != nil {
		return 0, err
	}
	logConnection(edit, old, connection)
	sealed := ""
	if secret, _ := connection.secret(); *secret != "" {
		sealed = s.key.Seal(sealedAs(saved.ID), *secret)
	}
	edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
		const upsert = "INSERT INTO provider_connections (id, content, secret) VALUES ($1, $2, $3) " +
			"ON CONFLICT (id) DO UPDATE SET content = excluded.content, secret = excluded.secret"
		_, err := tx.ExecContext(ctx, upsert, saved.ID, string(rawjson.Of(connection)), sealed)
		return err
	})
	return saved.ID, nil
}

// logConnection names certificates and metadata by their digest, and says of the secret only that it has changed.
func logConnection(edit *change.Edit, old, next Connection) {
	describe := func(c Connection) map[string]any {
		if c.kind() == "" {
			return nil
		}
		digest := func(document *string) {
			if *document != "" {
				*document = "sha256:" + credential.Hash(*document)
			}
		}
		if digest(&c.CACertificate); c.SAML != nil {
			c.SAML = new(*c.SAML)
			digest(&c.SAML.Metadata)
		}
		return map[string]any{"settings": c}
	}
	after := describe(next)
	oldSecret, _ := old.secret()
	if secret, _ := next.secret(); *secret != *oldSecret {
		after["secret"] = "changed"
	}
	edit.Log("connection", describe(old), after)
}

// onProvider runs steps about one stored provider, which one decision covers.
func (s *Service) onProvider(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string,
	decide func(*policy.Actor, *snapshot.StoredProvider) policy.Decision, steps func(change.Decided, *snapshot.StoredProvider) error,
) (changed Changed, err error) {
	p, target := providerNamed(actor.Snapshot, id)
	decideOnLatest := func(a *policy.Actor) policy.Decision {
		p, _ = providerNamed(a.Snapshot, id)
		return decide(a, p)
	}
	changed.Result, err = s.Directory.Runner.BatchDecided(ctx, actor, action, target, decideOnLatest, func(batch change.Decided) error {
		changed.ID = p.ID
		return steps(batch, p)
	})
	return changed, err
}

// DeleteProvider removes a stored provider with all that depends on it. What its mappings gave goes too, since
// nothing could take that back any more.
func (s *Service) DeleteProvider(ctx context.Context, actor *policy.Actor, id string) (Changed, error) {
	decide := func(a *policy.Actor, p *snapshot.StoredProvider) policy.Decision {
		return a.MayDeleteProvider(p, len(s.configured) > 0)
	}
	return s.onProvider(ctx, actor, audit.DeleteProvider, id, decide, func(batch change.Decided, p *snapshot.StoredProvider) error {
		snap := batch.Actor.Snapshot
		users := snap.Users()
		if p.TenantID != 0 {
			users = slices.Values(policy.AccountsAtHomeIn(snap, p.TenantID))
		}
		for user := range users {
			if !directory.HasMappedRights(snap, user, p.Key) {
				continue
			}
			err := batch.Step(ctx, audit.MapProviderGroups, ids.User.Ref(user.ID), func(edit *change.Edit) error {
				s.Directory.ApplyMapping(edit, directory.Mapped{ProviderKey: p.Key})
				return nil
			})
			if err != nil {
				return err
			}
		}
		if err := deleteServiceUser(ctx, batch, p); err != nil {
			return err
		}
		return batch.Step(ctx, audit.DeleteProvider, ownerRef(p.TenantID), func(edit *change.Edit) error {
			edit.DeleteProvider(p)
			edit.OnCommit(func(ctx context.Context, tx *db.Tx) error { return forgetProvider(ctx, tx, p.Key) })
			return nil
		})
	})
}

func forgetProvider(ctx context.Context, tx *db.Tx, key string) error {
	if err := credential.EndMatching(ctx, tx, token.Provider(key)); err != nil {
		return err
	}
	if _, err := tx.Identity.Delete().Where(identity.Provider(key)).Exec(ctx); err != nil {
		return err
	}
	return tx.Provision.Update().Where(provision.Provider(key)).SetProvider("").Exec(ctx)
}
