package directory

import (
	"context"
	"crypto/rand"
	"strconv"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
)

// Admit puts the edit's user into an invitation's group, and gives them its roles. The caller has had that judged as the inviter's act.
func (s *Service) Admit(edit *change.Edit, in policy.Invitation, groups policy.GroupChange) error {
	for _, h := range in.Roles {
		changeRoles(edit.User(), rights.RoleChange{Add: []*snapshot.Role{h.Role}, Within: h.Within})
	}
	return s.assignGroups(edit.User(), groups)
}

// ReleaseAddress takes an address from the edit's user, and their login too if that is the address.
func ReleaseAddress(ctx context.Context, edit *change.Edit, address string) error {
	account, err := edit.Account(ctx)
	if err != nil {
		return err
	}
	if text.Fold(account.Email) == text.Fold(address) {
		account.Email, account.EmailVerified = "", false
		RevokeCodes(edit)
	}
	for taken := text.Fold(account.Login) == text.Fold(address); taken && err == nil; {
		account.Login = "user-" + strconv.Itoa(account.ID) + "-" + strings.ToLower(rand.Text()[:6])
		taken, err = edit.IsNameTaken(ctx, account.Login, account.ID)
	}
	return err
}
