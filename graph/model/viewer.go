package model

import (
	"context"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
)

// Viewer is the caller.
type Viewer struct{ view *RequestView }

// Viewer shows the caller.
func (s *RequestView) Viewer() *Viewer { return &Viewer{s} }

func (v *Viewer) ID() string { return ids.Viewer.Format(v.view.Actor.Caller.UserID) }

func (v *Viewer) User(ctx context.Context) (*User, error) {
	return v.view.User(ctx, v.view.Actor.Caller.UserID)
}

func (v *Viewer) Permissions(within *string) ([]rights.PermissionGrant, error) {
	return v.view.Actor.PermissionsOf(v.view.Actor.User, ids.Group.ParseOptional(within))
}

func (v *Viewer) Modules() []*Module {
	return v.view.Modules(v.view.Actor.ModulesOf(v.view.Actor.User))
}

func (v *Viewer) Grantable(within *string) ([]rights.PermissionGrant, error) {
	return v.view.Actor.Grantable(ids.Group.ParseOptional(within))
}

func (v *Viewer) CanCreate() []capability.ItemKind { return capability.Creatable(v.view.Actor) }

func (v *Viewer) Impersonator() *Contact { return v.view.Contact(v.view.Actor.Caller.ImpersonatorID) }

func (v *Viewer) PersonalData(ctx context.Context) (rawjson.Value, error) {
	return v.view.Accounts.PersonalData(ctx, v.view.Actor)
}

func (v *Viewer) Impersonating() bool { return v.view.Actor.Caller.ImpersonatorID != 0 }

func (v *Viewer) HasPassword(ctx context.Context) (bool, error) {
	return v.view.Accounts.HasPassword(ctx, v.view.Actor)
}
