package model

import (
	"context"

	"bailiwick/internal/policy"
)

// Viewer is the caller.
type Viewer struct{ scene *Scene }

// Viewer shows the caller.
func (s *Scene) Viewer() *Viewer { return &Viewer{s} }

func (v *Viewer) User(ctx context.Context) (*User, error) {
	return v.scene.User(ctx, v.scene.Actor.Caller.UserID)
}

func (v *Viewer) Permissions() []policy.PermissionGrant {
	return v.scene.Actor.PermissionsOf(v.scene.Actor.User)
}

func (v *Viewer) Modules() []*Module {
	return v.scene.Modules(v.scene.Actor.ModulesOf(v.scene.Actor.User))
}

func (v *Viewer) Grantable() []policy.PermissionGrant { return v.scene.Actor.Grantable() }
func (v *Viewer) CanCreate() []policy.ItemKind        { return v.scene.Actor.CanCreate() }

// SystemSettings guards each of its fields.
type SystemSettings struct{ scene *Scene }

// SystemSettings shows the system settings.
func (s *Scene) SystemSettings() *SystemSettings { return &SystemSettings{s} }

func (s *SystemSettings) SiteName() string { return s.scene.Actor.Snapshot.System.SiteName }

func (s *SystemSettings) DefaultGroup() *Group {
	if !s.scene.Actor.SeesSystem() {
		return nil
	}
	return s.scene.Group(s.scene.Actor.Snapshot.System.DefaultGroupID)
}
