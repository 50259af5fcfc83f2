package signin

import (
	"context"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/identity"
	"bailiwick/ent/predicate"
	"bailiwick/ent/token"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// SecondFactorPolicy is the API's name for a snapshot.SecondFactorPolicy.
type SecondFactorPolicy string

// PolicyInput changes a sign-in policy. What is nil stays.
type PolicyInput struct {
	SecondFactor *SecondFactorPolicy
	ProviderOnly *bool
}

func (in PolicyInput) appliedTo(p snapshot.SignInPolicy) snapshot.SignInPolicy {
	if set(&p.ProviderOnly, in.ProviderOnly); in.SecondFactor != nil {
		if p.SecondFactor = snapshot.SecondFactorPolicy(*in.SecondFactor); p.SecondFactor.Name() == snapshot.FactorOptional.Name() {
			p.SecondFactor = snapshot.FactorOptional
		}
	}
	return p
}

// SetPolicy changes a tenant's sign-in policy, or without one the site's.
func (s *Service) SetPolicy(ctx context.Context, actor *policy.Actor, tenant *string, in PolicyInput) (change.Result, error) {
	tenantID := ids.Group.ParseOptional(tenant)
	return s.Directory.Runner.Run(ctx, actor, audit.SetSignInPolicy, ownerRef(tenantID), func(step *change.Step) (err error) {
		snap := step.Actor.Snapshot
		old := snap.SignInPolicy(tenantID)
		next, hasWorked := in.appliedTo(old), false
		endsPasswords := next.ProviderOnly && !old.ProviderOnly
		if endsPasswords {
			hasWorked, err = change.Read(ctx, step.Plan, func(ctx context.Context, client *ent.Client) (bool, error) {
				return client.Identity.Query().Where(s.identitiesAt(snap, tenantID), identity.LastUsedAtGT(0)).Exist(ctx)
			})
		}
		edit, err := step.Authorize(step.Actor.MaySetSignInPolicy(tenantID, next, hasWorked), err)
		if err != nil {
			return err
		}
		if endsPasswords {
			edit.OnCommit(func(ctx context.Context, tx *db.Tx) error { return s.endOwnSignIns(ctx, tx, tenantID) })
		}
		if tenantID == 0 {
			system := snap.System
			system.SignIn = next
			edit.SaveSystem(system)
			return nil
		}
		group := *snap.Group(tenantID)
		group.SignIn = next
		return edit.SaveGroup(ctx, group)
	})
}

// identitiesAt matches the identities at the active providers of a tenant, or of the site.
func (s *Service) identitiesAt(snap *snapshot.Snapshot, tenantID int) predicate.Identity {
	var keys []string
	for _, offer := range s.Offers(snap, tenantID) {
		keys = append(keys, offer.Key)
	}
	if tenantID == 0 && s.key == nil {
		// A command does not load the settings file's providers, so any identity at one of those counts.
		return identity.Or(identity.ProviderIn(keys...), identity.Not(identity.IssuerHasPrefix(string(ids.Provider)+"_")))
	}
	return identity.ProviderIn(keys...)
}

// OwnSignIns matches the sessions that were opened with a password or a passkey, or by means that were not recorded.
func OwnSignIns() predicate.Token {
	return token.And(token.KindEQ(token.KindSession), token.MethodNEQ(string(policy.ByProvider)), token.ImpersonatorID(0))
}

// endOwnSignIns ends those sessions of the accounts that a policy has just come to cover.
func (s *Service) endOwnSignIns(ctx context.Context, tx *db.Tx, tenantID int) error {
	snap := tx.Snapshot()
	owners, err := tx.Token.Query().Where(OwnSignIns(), token.ExpiresAtGT(tx.Now)).Unique(true).Select(token.FieldUserID).Ints(ctx)
	if err != nil {
		return err
	}
	owners = slices.DeleteFunc(owners, func(id int) bool { return snap.User(id) == nil || snap.HomeOf(snap.User(id)) != tenantID })
	if owners, err = s.UnderProviderOnly(ctx, tx.Client, policy.NewActor(snap, policy.Caller{}, tx.Now), owners...); err != nil {
		return err
	}
	return credential.EndMatching(ctx, tx, OwnSignIns(), db.Among(token.FieldUserID, owners))
}

// UnderProviderOnly returns those of the users who can sign in only through a provider. It reads nothing unless each of
// the site's providers is limited to some domains.
func (s *Service) UnderProviderOnly(ctx context.Context, client *ent.Client, at *policy.Actor, userIDs ...int) (covered []int, err error) {
	snap := at.Snapshot
	var outsideTenants []int
	for _, id := range userIDs {
		if account := snap.User(id); account == nil || !at.IsUnderProviderOnly(account) {
			continue
		} else if snap.HomeOf(account) != 0 {
			covered = append(covered, id)
		} else {
			outsideTenants = append(outsideTenants, id)
		}
	}
	if len(outsideTenants) == 0 {
		return covered, nil
	}
	offers := s.Offers(snap, 0)
	isTaken := func(domain string) bool {
		return slices.ContainsFunc(offers, func(o *Offer) bool { return o.Takes(domain) })
	}
	if isTaken("") {
		return append(covered, outsideTenants...), nil
	}
	rows, err := client.User.Query().Where(db.Among(user.FieldID, outsideTenants)).Select(user.FieldEmail).All(ctx)
	for _, row := range rows {
		if isTaken(text.DomainOf(row.Email)) {
			covered = append(covered, row.ID)
		}
	}
	return covered, err
}

// CheckOwnCredentials refuses a password, a passkey or a reset link of somebody who can sign in only through a provider.
func (s *Service) CheckOwnCredentials(ctx context.Context, client *ent.Client, at *policy.Actor, userID int) error {
	covered, err := s.UnderProviderOnly(ctx, client, at, userID)
	if err == nil && len(covered) > 0 {
		return policy.ErrProviderOnly
	}
	return err
}
