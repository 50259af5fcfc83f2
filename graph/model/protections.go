package model

import "bailiwick/internal/authz/snapshot"

// ProtectionSettings is the defaults for protections.
type ProtectionSettings struct {
	DefaultProtections, DefaultBypasses []snapshot.Protection
	AutoProtect                         bool
}

// ProtectionSettings shows the defaults if the actor may read them.
func (s *RequestView) ProtectionSettings() *ProtectionSettings {
	if !s.Actor.SeesProtectionSettings() {
		return nil
	}
	system := s.Actor.Snapshot.System
	return &ProtectionSettings{system.DefaultProtections.Names(), system.DefaultBypasses.Names(), system.AutoProtect}
}

// Bypasses is the protections that a user passes.
type Bypasses struct {
	Protections []snapshot.Protection
	Own         bool
}

func (u *User) Protections() []snapshot.Protection { return u.facts.Protections.Names() }

func (u *User) EffectiveProtections() []snapshot.Protection {
	return u.view.Actor.ProtectionsOn(u.facts).Names()
}

func (u *User) Bypasses() *Bypasses {
	if !u.view.Actor.SeesBypasses(u.facts.ID) {
		return nil
	}
	return &Bypasses{u.view.Actor.RightsOf(u.facts).Bypasses().Names(), u.facts.OwnBypasses}
}

func (r *Role) Protections() []snapshot.Protection {
	if !r.view.Actor.SeesRolePermissions(r.facts) {
		return nil
	}
	return r.facts.Protections.Names()
}
