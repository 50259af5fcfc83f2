package model

import (
	"context"

	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/directory"
)

// Node is anything that the node query finds.
type Node interface{ isNode() }

func (*Viewer) isNode()          {}
func (*User) isNode()            {}
func (*Contact) isNode()         {}
func (*Group) isNode()           {}
func (*Membership) isNode()      {}
func (*Role) isNode()            {}
func (*Profile) isNode()         {}
func (*Module) isNode()          {}
func (*Resource) isNode()        {}
func (*AuditEvent) isNode()      {}
func (*Session) isNode()         {}
func (*APIToken) isNode()        {}
func (*Identity) isNode()        {}
func (*SecondFactor) isNode()    {}
func (*Webhook) isNode()         {}
func (*WebhookDelivery) isNode() {}
func (*ImportJob) isNode()       {}
func (*QueuedMail) isNode()      {}
func (*Invitation) isNode()      {}
func (*StoredProvider) isNode()  {}
func (*Domain) isNode()          {}

// Node finds anything by its id.
func (s *RequestView) Node(ctx context.Context, id string) (Node, error) {
	if viewer := s.Viewer(); id == viewer.ID() {
		return viewer, nil
	}
	snap := s.Actor.Snapshot
	switch ref := ids.Parse(id); ref.Kind {
	case ids.User:
		user, err := s.User(ctx, ref.Number)
		return node(user), err
	case ids.Contact:
		return node(s.Contact(ref.Number)), nil
	case ids.Group:
		return node(s.Group(ref.Number)), nil
	case ids.Membership:
		return s.membershipNode(ctx, ref.Number)
	case ids.Role:
		return node(s.Role(snap.Role(ref.Number))), nil
	case ids.Profile:
		return node(s.Profile(snap.Profile(ref.Number))), nil
	case ids.Module:
		return node(s.Module(snap.Module(ref.Number))), nil
	case ids.Resource:
		return node(s.Resource(ctx, snap.Resource(ref.Number))), nil
	case ids.Audit:
		row, err := s.Log.Find(ctx, s.Actor, ref.Number)
		return node(s.auditEvent(row)), err
	case ids.Session:
		return credentialNode(ctx, s, ref, (*User).Sessions, func(found *Session) string { return found.ID })
	case ids.APIToken:
		return credentialNode(ctx, s, ref, (*User).APITokens, func(found *APIToken) string { return found.ID })
	case ids.Identity:
		return credentialNode(ctx, s, ref, (*User).Identities, func(found *Identity) string { return found.ID })
	case ids.Factor:
		return credentialNode(ctx, s, ref, (*User).SecondFactors, func(found *SecondFactor) string { return found.ID })
	case ids.Webhook:
		row, err := s.Webhooks.Find(ctx, s.Actor, id)
		return node(s.Webhook(row)), err
	case ids.Delivery:
		row, err := s.Webhooks.FindDelivery(ctx, s.Actor, ref.Number)
		return node(webhookDelivery(row)), err
	case ids.ImportJob:
		job, err := s.Transfer.Job(ctx, s.Actor, id)
		return node(s.ImportJob(job)), err
	case ids.Invitation:
		row, err := directory.FindInvitation(ctx, s.Directory.Runner.Store.Client, s.Actor, ref.Number)
		return node(s.Invitation(row)), err
	case ids.Provider:
		return node(s.StoredProvider(snap.StoredProvider(ref.Number))), nil
	case ids.Domain:
		return node(s.Domain(snap.Domain(ref.Number))), nil
	case ids.Mail:
		row, err := s.Directory.Mail.Find(ctx, s.Actor, ref.Number)
		return node(s.queuedMail(row)), err
	}
	return nil, nil
}

func (s *RequestView) membershipNode(ctx context.Context, id int) (Node, error) {
	userID, err := s.Directory.MemberOf(ctx, id)
	if user := s.Actor.Snapshot.User(userID); user != nil {
		for _, m := range user.Memberships {
			if m.ID == id && s.Actor.SeesMembership(user, m) {
				return node(s.membership(s.Contact(userID), m)), nil
			}
		}
	}
	return nil, err
}

// credentialNode looks in its owner's list, and so shows exactly what that shows.
func credentialNode[T any, P nodePointer[T]](
	ctx context.Context, s *RequestView, ref ids.Ref, list func(*User, context.Context) ([]P, error), idOf func(P) string,
) (Node, error) {
	ownerID, err := s.Accounts.OwnerOf(ctx, ref)
	if err != nil {
		return nil, err
	}
	owner, err := s.User(ctx, ownerID)
	if owner == nil {
		return nil, err
	}
	items, err := list(owner, ctx)
	found, _ := sliceutil.Find(items, func(item P) bool { return idOf(item) == ref.String() })
	return node(found), err
}

type nodePointer[T any] interface {
	*T
	Node
}

// node keeps a nil pointer from becoming an interface that is not nil.
func node[T any, P nodePointer[T]](found P) Node {
	if found == nil {
		return nil
	}
	return found
}
