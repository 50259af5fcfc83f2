package signin

import (
	"context"
	"crypto/rand"
	"strings"

	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// SCIMURL returns the address of the SCIM server.
func (s *Service) SCIMURL() string { return s.environment.PublicURL + "/scim/v2" }

// serviceUserOf returns a provider's service user, unless that is gone or has been given a job outside the tenant.
func serviceUserOf(actor *policy.Actor, p *snapshot.StoredProvider) *snapshot.User {
	if user := actor.Snapshot.User(p.ServiceUserID); user != nil && !user.Deleted && actor.HonoursBinding(user, p.TenantID) {
		return user
	}
	return nil
}

// SetUpSCIM makes the token of a tenant's own directory, in place of any earlier one, and its service user if there is none.
func (s *Service) SetUpSCIM(ctx context.Context, actor *policy.Actor, providerID string) (_ Changed, secret string, _ error) {
	secret, hash := credential.NewSecret(credential.APITokenPrefix)
	steps := func(batch change.Decided, p *snapshot.StoredProvider) error {
		next := *p
		if user := serviceUserOf(batch.Actor, p); user == nil || !user.IsActive() {
			err := batch.Step(ctx, audit.CreateUser, ids.Ref{}, func(edit *change.Edit) error {
				defer func() { next.ServiceUserID = edit.Target.Number }()
				return addServiceUser(ctx, edit, p)
			})
			if err != nil {
				return err
			}
		}
		return batch.Step(ctx, audit.SetUpSCIM, ownerRef(p.TenantID), func(edit *change.Edit) error {
			edit.Log("scimToken", nil, "changed")
			endSCIMToken(edit, p)
			edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
				return tx.Token.Create().SetUserID(next.ServiceUserID).SetKind(token.KindAPI).SetHash(hash).SetName("SCIM").
					SetProvider(p.Key).SetScimOnly(true).SetBoundTo(p.TenantID).SetCreatedAt(tx.Now).Exec(ctx)
			})
			return saveIfChanged(ctx, edit, p, next)
		})
	}
	changed, err := s.onProvider(ctx, actor, audit.SetUpSCIM, providerID, (*policy.Actor).MaySetUpSCIM, steps)
	return changed, secret, err
}

func addServiceUser(ctx context.Context, edit *change.Edit, p *snapshot.StoredProvider) error {
	user := &snapshot.User{Stage: snapshot.Active, Service: true, Clearance: snapshot.Clearance{Level: snapshot.BasicClearance}}
	user = policy.GroupChange{Add: []int{p.TenantID}}.Applied(user, snapshot.Provider{})
	details := db.Details{Login: "scim-" + strings.ToLower(rand.Text()[:10]), FirstName: "SCIM", LastName: "provisioning"}
	return directory.AddUser(ctx, edit, *user, db.Account{Details: details})
}

func saveIfChanged(ctx context.Context, edit *change.Edit, old *snapshot.StoredProvider, next snapshot.StoredProvider) (err error) {
	if next.ServiceUserID != old.ServiceUserID {
		_, err = edit.SaveProvider(ctx, next)
	}
	return err
}

func endSCIMToken(edit *change.Edit, p *snapshot.StoredProvider) {
	edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
		return credential.EndMatching(ctx, tx, token.KindEQ(token.KindAPI), token.Provider(p.Key), token.ScimOnly(true))
	})
}

// StopSCIM ends the token of a tenant's own directory, and deletes its service user.
func (s *Service) StopSCIM(ctx context.Context, actor *policy.Actor, providerID string) (Changed, error) {
	steps := func(batch change.Decided, p *snapshot.StoredProvider) error {
		if err := deleteServiceUser(ctx, batch, p); err != nil || p.ServiceUserID == 0 {
			return err
		}
		return batch.Step(ctx, audit.StopSCIM, ownerRef(p.TenantID), func(edit *change.Edit) error {
			next := *p
			next.ServiceUserID = 0
			endSCIMToken(edit, p)
			return saveIfChanged(ctx, edit, p, next)
		})
	}
	return s.onProvider(ctx, actor, audit.StopSCIM, providerID, (*policy.Actor).MayUseProvider, steps)
}

func deleteServiceUser(ctx context.Context, batch change.Decided, p *snapshot.StoredProvider) error {
	if serviceUserOf(batch.Actor, p) == nil {
		return nil
	}
	return batch.Step(ctx, audit.DeleteUser, ids.User.Ref(p.ServiceUserID), func(edit *change.Edit) error {
		edit.User().Deleted = true
		directory.EndCredentials(edit, credential.AccountDeleted)
		return nil
	})
}
