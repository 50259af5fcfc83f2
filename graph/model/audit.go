package model

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/paging"
)

// AuditEvent is one entry of the log.
type AuditEvent struct {
	view *RequestView
	row  *ent.AuditEntry
}

func (s *RequestView) auditEvent(row *ent.AuditEntry) *AuditEvent {
	if row == nil {
		return nil
	}
	s.contacts.add(row.ActorID)
	s.contacts.add(row.ImpersonatorID)
	switch row.TargetKind {
	case ids.User:
		s.contacts.add(row.TargetID)
	case ids.Resource:
		s.listed.add(row.TargetID)
	case ids.Role:
		s.loggedRoles.add(row.TargetID)
	}
	return &AuditEvent{s, row}
}

// AuditEvents lists the entries that the actor sees.
func (s *RequestView) AuditEvents(ctx context.Context, filter audit.Filter, page paging.Request) (*AuditConnection, error) {
	list, err := s.Log.List(ctx, s.Actor, filter, page)
	return connect(list, err, s.auditEvent)
}

func (e *AuditEvent) ID() string             { return ids.Audit.Format(e.row.ID) }
func (e *AuditEvent) At() timestamp.Time     { return e.row.At }
func (e *AuditEvent) Action() string         { return e.row.Action }
func (e *AuditEvent) Actor() *Contact        { return e.view.Contact(e.row.ActorID) }
func (e *AuditEvent) Impersonator() *Contact { return e.view.Contact(e.row.ImpersonatorID) }
func (e *AuditEvent) Anonymous() bool        { return e.row.ActorID == 0 }
func (e *AuditEvent) Allowed() bool          { return e.row.Allowed }
func (e *AuditEvent) Rule() *policy.Rule     { return (*policy.Rule)(text.Optional(e.row.Rule)) }
func (e *AuditEvent) Occurrences() int       { return e.row.Occurrences }

func (e *AuditEvent) Changes() ([]audit.Change, error) { return audit.ChangesFor(e.view.Actor, e.row) }

func (e *AuditEvent) TargetID() *string {
	if e.row.TargetKind == "" {
		return nil
	}
	return new(e.row.TargetKind.Format(e.row.TargetID))
}

func (e *AuditEvent) Target(ctx context.Context) (Node, error) {
	return e.view.Node(ctx, text.OrEmpty(e.TargetID()))
}

func (e *AuditEvent) TargetName(ctx context.Context) (*string, error) {
	target, err := e.Target(ctx)
	var name string
	switch target := target.(type) {
	case *User:
		name = target.DisplayName()
	case *Resource:
		name, err = target.Title(ctx)
	case interface{ Name() string }:
		name = target.Name()
	case nil:
		if err == nil {
			name, err = e.lastName(ctx)
		}
	}
	return text.Optional(name), err
}

// lastName is for what is gone for good. Whoever sees this entry also sees the one about the deletion.
func (e *AuditEvent) lastName(ctx context.Context) (string, error) {
	view, kind := e.view, e.row.TargetKind
	read := func(ctx context.Context, targets []int) (map[int]string, error) {
		return view.Log.LastNames(ctx, kind, targets)
	}
	switch kind {
	case ids.Role:
		return view.roleNames.load(ctx, e.row.TargetID, &view.loggedRoles, read)
	case ids.Resource:
		return view.resourceNames.load(ctx, e.row.TargetID, &view.listed, read)
	}
	return "", nil
}
