package model

import (
	"context"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/base/rawjson"
)

// Viewer is the caller.
type Viewer struct{ scene *Scene }

// Viewer shows the caller.
func (s *Scene) Viewer() *Viewer { return &Viewer{s} }

func (v *Viewer) User(ctx context.Context) (*User, error) {
	return v.scene.User(ctx, v.scene.Actor.Caller.UserID)
}

func (v *Viewer) Permissions() []rights.PermissionGrant {
	return v.scene.Actor.RightsOf(v.scene.Actor.User).Effective()
}

func (v *Viewer) Modules() []*Module {
	return v.scene.Modules(v.scene.Actor.ModulesOf(v.scene.Actor.User))
}

func (v *Viewer) Grantable() []rights.PermissionGrant { return v.scene.Actor.Grantable() }
func (v *Viewer) CanCreate() []capability.ItemKind    { return capability.Creatable(v.scene.Actor) }

func (v *Viewer) Impersonator() *Contact { return v.scene.Contact(v.scene.Actor.Caller.ImpersonatorID) }

func (v *Viewer) PersonalData(ctx context.Context) (rawjson.Value, error) {
	return v.scene.Accounts.PersonalData(ctx, v.scene.Actor)
}

func (v *Viewer) Impersonating() bool { return v.scene.Actor.Caller.ImpersonatorID != 0 }

func (v *Viewer) HasPassword(ctx context.Context) (bool, error) {
	return v.scene.Accounts.HasPassword(ctx, v.scene.Actor)
}
