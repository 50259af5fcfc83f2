package directory

import (
	"bailiwick/ent/invitation"
	"cmp"
	"context"
	"slices"
	"time"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/paging"
)

// RoleWithinInput is a role, and the group that it is given within.
type RoleWithinInput struct{ Role, Within string }

// InviteByEmailInput describes an invitation.
type InviteByEmailInput struct {
	Email, GroupID string
	Roles          []RoleWithinInput
}

// Invited is the outcome of sending an invitation.
type Invited struct {
	change.Result
	Row *ent.Invitation
}

// InvitationOf returns what a stored invitation gives. A role that has been deleted since is nil.
func InvitationOf(snap *snapshot.Snapshot, row *ent.Invitation) policy.Invitation {
	return policy.Invitation{GroupID: row.GroupID, Roles: sliceutil.Map(row.Roles, func(a snapshot.Assignment) rights.Holding {
		return rights.Holding{Role: snap.Role(a.RoleID), Within: a.Within}
	})}
}

// remainsOf leaves out the roles that are gone, so that such an invitation can still be seen and revoked.
func remainsOf(snap *snapshot.Snapshot, row *ent.Invitation) policy.Invitation {
	in := InvitationOf(snap, row)
	in.Roles = slices.DeleteFunc(in.Roles, func(h rights.Holding) bool { return h.Role == nil || !snap.GroupIsLive(h.Within) })
	return in
}

// InviteByEmail mails a link that leads into a group. It does not look whether the address has an account.
func (s *Service) InviteByEmail(ctx context.Context, actor *policy.Actor, in InviteByEmailInput) (Invited, error) {
	return s.invite(ctx, actor, "email", in)
}

func (s *Service) invite(ctx context.Context, actor *policy.Actor, addressField string, in InviteByEmailInput) (Invited, error) {
	row := &ent.Invitation{GroupID: ids.Group.Parse(in.GroupID)}
	result, err := s.Runner.Run(ctx, actor, audit.InviteByEmail, ids.Group.Ref(row.GroupID), func(step *change.Step) error {
		if err := s.Limits.IDs("roles", len(in.Roles)); err != nil {
			return err
		}
		check, wanted := s.Limits.Text(), policy.Invitation{GroupID: row.GroupID}
		row.Email = check.Email(addressField, check.Name(addressField, in.Email))
		check.Visible(addressField, row.Email)
		for _, role := range in.Roles {
			h := rights.Holding{Role: step.Actor.Snapshot.RoleByKey(role.Role), Within: ids.Group.Parse(role.Within)}
			if !slices.Contains(wanted.Roles, h) {
				wanted.Roles = append(wanted.Roles, h)
			}
		}
		edit, err := step.Authorize(step.Actor.MayInviteByEmail(wanted), check.Err)
		if err != nil {
			return err
		}
		row.Roles = sliceutil.Map(wanted.Roles, func(h rights.Holding) snapshot.Assignment {
			return snapshot.Assignment{RoleID: h.Role.ID, Within: h.Within}
		})
		edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
			return s.sendInvitation(ctx, change.NewTx(tx, actor.Caller, audit.InviteByEmail, ids.Group.Ref(row.GroupID)), row)
		})
		return nil
	})
	return Invited{result, row}, err
}

// sendInvitation stores row with a new link and the caller as its inviter, and mails that link.
func (s *Service) sendInvitation(ctx context.Context, w *change.Tx, row *ent.Invitation) error {
	snap, inviterID := w.Snapshot(), w.Actor.Caller.UserID
	if err := credential.CountAttempt(ctx, w.Tx, s.invitationThrottles(snap, inviterID, row)...); err != nil {
		return err
	}
	inviter, err := w.User.Get(ctx, inviterID)
	if err != nil {
		return err
	}
	secret, hash := credential.NewSecret("bwi")
	expiresAt := w.Now.Add(credential.AcceptLink.Lifetime)
	var saved *ent.Invitation
	if row.ID == 0 {
		saved, err = w.Invitation.Create().SetEmail(row.Email).SetGroupID(row.GroupID).SetRoles(row.Roles).
			SetHash(hash).SetInviterID(inviterID).SetExpiresAt(expiresAt).Save(ctx)
	} else {
		saved, err = w.Invitation.UpdateOneID(row.ID).SetHash(hash).SetInviterID(inviterID).SetExpiresAt(expiresAt).Save(ctx)
	}
	if err != nil {
		return err
	}
	*row = *saved
	err = s.Mail.Queue(ctx, w.Tx, mail.Notice{
		Kind: mail.Invitation, About: PersonOf(inviterID, DetailsOf(inviter)), To: row.Email, GroupName: snap.Group(row.GroupID).Name,
		Link: &credential.AcceptLink, Secret: secret,
	})
	if err != nil {
		return err
	}
	return w.RecordField(ctx, "invitations", nil, LoggedInvitation(row))
}

// invitationThrottles count an address within its tenant, so that one tenant cannot use up another's invitations.
func (s *Service) invitationThrottles(snap *snapshot.Snapshot, inviterID int, row *ent.Invitation) []credential.Throttle {
	const perAddress = 5
	tenant := ids.Group.Format(snap.TenantOf(row.GroupID))
	return []credential.Throttle{
		{Key: "invitations by " + ids.User.Format(inviterID), Limit: s.Limits.MaxInvitationsPerInviter, Window: time.Hour},
		{Key: "invitations into " + tenant, Limit: s.Limits.MaxInvitationsPerTenant, Window: time.Hour},
		{Key: credential.Hash("invitations into " + tenant + " to " + text.Fold(row.Email)), Limit: perAddress, Window: time.Hour},
	}
}

// LoggedInvitation leaves out the address, which no erasure would find in a group's log.
func LoggedInvitation(row *ent.Invitation) map[string]any {
	return map[string]any{"id": ids.Invitation.Format(row.ID), "invitedBy": ids.User.Format(row.InviterID), "expiresAt": row.ExpiresAt}
}

// PendingInvitations selects those that can still be accepted.
func PendingInvitations(client *ent.Client, now timestamp.Time) *ent.InvitationQuery {
	return client.Invitation.Query().Where(invitation.GuestIDIsNil(), invitation.ExpiresAtGT(now))
}

// FindInvitation returns a pending invitation that the actor could have made, or nil.
func FindInvitation(ctx context.Context, client *ent.Client, actor *policy.Actor, id int) (*ent.Invitation, error) {
	row, err := PendingInvitations(client, actor.Now).Where(invitation.ID(id)).First(ctx)
	if err != nil || !actor.SeesInvitation(remainsOf(actor.Snapshot, row)) {
		return nil, ent.MaskNotFound(err)
	}
	return row, nil
}

func (s *Service) onInvitation(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string, write func(*change.Tx, *ent.Invitation) error,
) (invited Invited, err error) {
	invited.Result, err = s.Runner.Transact(ctx, actor, action, ids.Ref{}, func(w *change.Tx) (err error) {
		invited.Row, err = FindInvitation(ctx, w.Client, w.Actor, ids.Invitation.Parse(id))
		if err != nil || invited.Row == nil {
			return cmp.Or(err, w.Actor.AdmitChange(), policy.Refusal(policy.NotFound, "id", "There is no such invitation."))
		}
		w.Target = ids.Group.Ref(invited.Row.GroupID)
		return write(w, invited.Row)
	})
	return invited, err
}

// ResendInvitation mails a new link in place of the old one, and makes the caller the inviter.
func (s *Service) ResendInvitation(ctx context.Context, actor *policy.Actor, id string) (Invited, error) {
	return s.onInvitation(ctx, actor, audit.ResendInvitation, id, func(w *change.Tx, row *ent.Invitation) error {
		if err := w.Actor.MayInviteByEmail(InvitationOf(w.Snapshot(), row)).Err(); err != nil {
			return err
		}
		return s.sendInvitation(ctx, w, row)
	})
}

// RevokeInvitation ends an invitation's link.
func (s *Service) RevokeInvitation(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	revoked, err := s.onInvitation(ctx, actor, audit.RevokeInvitation, id, func(w *change.Tx, row *ent.Invitation) error {
		if err := w.Actor.MayRevokeInvitation(remainsOf(w.Snapshot(), row)).Err(); err != nil {
			return err
		}
		if err := w.Invitation.DeleteOneID(row.ID).Exec(ctx); err != nil {
			return err
		}
		return w.RecordField(ctx, "invitations", LoggedInvitation(row), nil)
	})
	return revoked.Result, err
}

// Invitations lists by address the pending invitations that the actor could have made: all, or those to a group and below it.
func (s *Service) Invitations(
	ctx context.Context, actor *policy.Actor, groupID *string, page paging.Request,
) (list paging.List[*ent.Invitation], err error) {
	window, err := page.Window(paging.Order{List: "invitations"}, s.Limits)
	if err = apperr.First(actor.AdmitList(), err); err != nil {
		return list, err
	}
	query, snap := PendingInvitations(s.Runner.Store.Client, actor.Now), actor.Snapshot
	if top := ids.Group.ParseOptional(groupID); top != 0 {
		groups := &snapshot.IDSet{}
		if actor.SeesGroup(top) {
			groups = snap.Subtrees(top)
		}
		query.Where(db.InSet(invitation.FieldGroupID, groups))
	} else if scope := actor.InvitationScope(); !scope.All {
		query.Where(db.InSet(invitation.FieldGroupID, scope.Groups()))
	}
	rows, err := query.All(ctx)
	if err != nil {
		return list, err
	}
	err = budget.Run(ctx, func(work *budget.Work) {
		rows = slices.DeleteFunc(rows, func(row *ent.Invitation) bool { return !work.Continue() || !actor.SeesInvitation(remainsOf(snap, row)) })
	})
	return paging.InMemory(window, rows, func(row *ent.Invitation) (string, int) { return text.Fold(row.Email), row.ID }), err
}

// AcceptedInvitations reads, newest first, the invitations that made these users guests.
func (s *Service) AcceptedInvitations(ctx context.Context, userIDs []int) (map[int][]*ent.Invitation, error) {
	rows, err := s.Runner.Store.Client.Invitation.Query().Where(db.Among(invitation.FieldGuestID, userIDs)).
		Order(ent.Desc(invitation.FieldID)).All(ctx)
	byGuest := map[int][]*ent.Invitation{}
	for _, row := range rows {
		byGuest[row.GuestID] = append(byGuest[row.GuestID], row)
	}
	return byGuest, err
}

// InvitedAddress returns the address by which a group's tenant knows a guest, from those that they have accepted. Outside
// tenants it takes only an invitation to a group that the actor sees.
func InvitedAddress(actor *policy.Actor, accepted []*ent.Invitation, groupID int) string {
	tenant := actor.Snapshot.TenantOf(groupID)
	for _, row := range accepted {
		if actor.Snapshot.TenantOf(row.GroupID) == tenant && (tenant != 0 || actor.SeesGroup(row.GroupID)) {
			return row.Email
		}
	}
	return ""
}

// SweepInvitations deletes those that have expired.
func SweepInvitations(ctx context.Context, tx *db.Tx) error {
	_, err := tx.Invitation.Delete().Where(db.NotLocked(invitation.Table, invitation.GuestIDIsNil(), invitation.ExpiresAtLTE(tx.Now))).
		Exec(ctx)
	return err
}
