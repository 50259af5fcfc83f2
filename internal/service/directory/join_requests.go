package directory

import (
	"context"
	"fmt"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/paging"
)

const (
	// maxJoinApprovers bounds the mail that one request causes.
	maxJoinApprovers = 20
	// joinMailsPerDay keeps anybody from flooding an inbox by asking and withdrawing, or by inviting again and again.
	joinMailsPerDay = 3
)

// JoinRequests lists, oldest first, the requests to join the groups that the actor manages.
func (s *Service) JoinRequests(actor *policy.Actor, page paging.Request) (list paging.List[policy.JoinRequest], err error) {
	window, err := page.Window(paging.Order{List: "joinRequests"}, s.Limits)
	if err = apperr.First(actor.AdmitList(), err); err != nil {
		return list, err
	}
	return paging.InMemory(window, actor.JoinRequests(), func(r policy.JoinRequest) (string, int) {
		return fmt.Sprintf("%020d", int64(r.PendingSince)), r.ID
	}), nil
}

// joinMailKind returns the mail for a step from one state of a membership to another, or "".
func joinMailKind(action audit.Action, from, to snapshot.MembershipState) mail.Kind {
	switch {
	case to == snapshot.Requested:
		return mail.JoinRequest
	case to == snapshot.Invited:
		return mail.GroupInvitation
	case from == snapshot.Requested && action == audit.ApproveMembership:
		return mail.JoinApproved
	case from == snapshot.Requested && action == audit.DismissMembership:
		return mail.JoinDeclined
	}
	return ""
}

// sendJoinMail tells the other side, at the commit, that the target's membership has gone from one state to another.
func (s *Service) sendJoinMail(edit *change.Edit, groupID int, from, to snapshot.MembershipState) {
	kind, userID := joinMailKind(edit.Action, from, to), edit.Target.Number
	if kind == "" || s.withoutMail {
		return
	}
	edit.OnCommit(func(ctx context.Context, tx *db.Tx) error {
		key := fmt.Sprint("mail ", kind, " about ", userID, " and group ", groupID)
		if err := credential.CountAttempt(ctx, tx, credential.Throttle{Key: key, Limit: joinMailsPerDay, Window: 24 * time.Hour}); err != nil {
			if apperr.From(err).Code == apperr.RateLimited {
				return nil
			}
			return err
		}
		row, err := tx.User.Get(ctx, userID)
		if err != nil {
			return err
		}
		notice := mail.Notice{Kind: kind, About: PersonOf(userID, DetailsOf(row)), GroupName: tx.Snapshot().Group(groupID).Name}
		if kind == mail.JoinRequest {
			return s.tellJoinApprovers(ctx, tx, groupID, notice)
		}
		return s.Mail.Queue(ctx, tx, notice)
	})
}

// tellJoinApprovers writes to the group's own managers or, if none has an address, to those who manage every group.
func (s *Service) tellJoinApprovers(ctx context.Context, tx *db.Tx, groupID int, notice mail.Notice) error {
	// A group's manager may know no more of the applicant than the name.
	notice.About.Login, notice.About.Email = "", ""
	withAddress := func(userIDs []int) ([]*ent.User, error) {
		return tx.User.Query().Where(db.Among(user.FieldID, userIDs), user.EmailNEQ("")).Order(user.ByID()).Limit(maxJoinApprovers).All(ctx)
	}
	managers, managersOfAll := policy.NewActor(tx.Snapshot(), policy.Caller{}, tx.Now).JoinApprovers(groupID, notice.About.ID)
	approvers, err := withAddress(managers)
	if err == nil && len(approvers) == 0 {
		approvers, err = withAddress(managersOfAll)
	}
	for i := 0; i < len(approvers) && err == nil; i++ {
		notice.To = approvers[i].Email
		err = s.Mail.Queue(ctx, tx, notice)
	}
	return err
}
