package signin

import (
	"context"
	"slices"

	"golang.org/x/net/idna"

	"bailiwick/ent/predicate"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
)

const maxOtherHolders = 500

// OtherHolders returns the live accounts that have an address or a login in a domain, and are not at home in its tenant.
// It is nil for anybody but a super-admin.
func (s *Service) OtherHolders(ctx context.Context, actor *policy.Actor, d *snapshot.Domain) ([]int, error) {
	if !actor.Rights().SuperAdmin() {
		return nil, nil
	}
	unicode, _ := idna.ToUnicode(d.Name) // it was checked when it was claimed
	var spellings []predicate.User
	for _, name := range slices.Compact([]string{d.Name, text.Fold(unicode)}) {
		spellings = append(spellings, user.EmailKeyHasSuffix("@"+name), user.LoginKeyHasSuffix("@"+name))
	}
	holders, err := s.Directory.Runner.Store.Client.User.Query().Where(user.DeletedAt(0), user.Or(spellings...)).Order(user.ByID()).IDs(ctx)
	holders = slices.DeleteFunc(holders, func(id int) bool {
		holder := actor.Snapshot.User(id)
		return holder == nil || actor.Snapshot.HomeOf(holder) == d.TenantID
	})
	return append([]int{}, holders[:min(len(holders), maxOtherHolders)]...), err
}

// ReleaseAddress takes an address and a login in a proved domain from one of its other holders.
func (s *Service) ReleaseAddress(ctx context.Context, actor *policy.Actor, domainID, userID string) (change.Result, error) {
	target := ids.User.Ref(ids.User.Parse(userID))
	return s.Directory.Runner.Run(ctx, actor, audit.ReleaseAddress, target, func(step *change.Step) error {
		d, _ := domainNamed(step.Actor.Snapshot, domainID)
		edit, err := step.Authorize(step.Actor.MayReleaseAddress(d, target.Number))
		if err != nil {
			return err
		}
		account, err := edit.Account(ctx)
		if err != nil {
			return err
		}
		held := slices.DeleteFunc([]string{account.Email, account.Login}, func(name string) bool { return text.DomainOf(name) != d.Name })
		if len(held) == 0 {
			return policy.Refusal(policy.NotApplicable, "userId", "The account has no address or login in that domain.")
		}
		for i := 0; i < len(held) && err == nil; i++ {
			err = directory.ReleaseAddress(ctx, edit, held[i])
		}
		return err
	})
}
