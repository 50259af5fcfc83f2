package model

import "context"

// SystemSettings holds null in each field that the actor may not read.
type SystemSettings struct {
	view *RequestView

	SiteName                 string
	RegistrationOpen         bool
	DefaultGroup             *Group
	DefaultProfile           *Profile
	RequireEmailVerification *bool
	RequireApproval          *bool
	BasePasswordStrength     *int
	ViewKeys                 *bool
}

// SystemSettings shows the system settings.
func (s *RequestView) SystemSettings() *SystemSettings {
	system := s.Actor.Snapshot.System
	shown := &SystemSettings{view: s, SiteName: system.SiteName, RegistrationOpen: system.RegistrationOpen}
	if s.Actor.SeesSystem() {
		shown.DefaultGroup, shown.DefaultProfile = s.Group(system.DefaultGroupID), s.Profile(s.Actor.Snapshot.Profile(system.DefaultProfileID))
		shown.RequireEmailVerification, shown.RequireApproval = &system.RequireEmailVerification, &system.RequireApproval
		shown.BasePasswordStrength, shown.ViewKeys = &system.BasePasswordStrength, &system.ViewKeys
	}
	return shown
}

func (s *SystemSettings) PasskeysAvailable() bool {
	return s.view.Accounts.PasskeysAvailable(s.view.Actor)
}

func (s *SystemSettings) ApproversHaveEmail(ctx context.Context) (*bool, error) {
	return s.view.Accounts.ApproversHaveEmail(ctx, s.view.Actor)
}
