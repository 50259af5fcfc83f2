package model

import (
	"context"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
)

// Module comes straight from the snapshot.
type Module struct {
	view  *RequestView
	facts *snapshot.Module
}

// Module shows a module if the actor sees it.
func (s *RequestView) Module(facts *snapshot.Module) *Module {
	if !s.Actor.SeesModule(facts) {
		return nil
	}
	return &Module{s, facts}
}

func (s *RequestView) liveModule(facts *snapshot.Module) *Module {
	if facts == nil || facts.DeletedAt != 0 {
		return nil
	}
	return s.Module(facts)
}

// Modules shows those of the modules that the actor sees.
func (s *RequestView) Modules(facts []*snapshot.Module) []*Module { return visible(facts, s.Module) }

func (m *Module) ID() string                             { return ids.Module.Format(m.facts.ID) }
func (m *Module) Key() string                            { return m.facts.Key }
func (m *Module) Name() string                           { return m.facts.Name }
func (m *Module) Description() *string                   { return text.Optional(m.facts.Description) }
func (m *Module) URL() *string                           { return text.Optional(m.facts.URL) }
func (m *Module) BuiltIn() bool                          { return m.facts.BuiltIn() }
func (m *Module) Permissions() []snapshot.Permission     { return m.facts.Permissions }
func (m *Module) Attributes() []snapshot.Attribute       { return m.facts.Attributes }
func (m *Module) ResourceTypes() []snapshot.ResourceType { return m.facts.ResourceTypes }
func (m *Module) DefaultSettings() rawjson.Value {
	return rawjson.Of(m.facts.DefaultSettings.Merge(nil))
}
func (m *Module) DeletedAt() *timestamp.Time { return m.facts.DeletedAt.Optional() }
func (m *Module) ViewerCan() []capability.ItemAction {
	return capability.AllowedOnModule(m.view.Actor, m.facts)
}

// ModuleOverride is one override of a user's profile.
type ModuleOverride struct {
	Module  *Module
	Allowed bool
}

// Profile comes from the snapshot, but for its settings.
type Profile struct {
	view  *RequestView
	facts *snapshot.Profile
}

// Profile shows a profile if the actor sees it.
func (s *RequestView) Profile(facts *snapshot.Profile) *Profile {
	if !s.Actor.SeesProfile(facts) {
		return nil
	}
	return &Profile{s, facts}
}

// Profiles lists the live, or the deleted, profiles that the actor sees.
func (s *RequestView) Profiles(deleted bool) []*Profile {
	return visible(s.Actor.Profiles(deleted), s.Profile)
}

func (p *Profile) ID() string                 { return ids.Profile.Format(p.facts.ID) }
func (p *Profile) Version() int               { return p.facts.Version }
func (p *Profile) Name() string               { return p.facts.Name }
func (p *Profile) Description() *string       { return text.Optional(p.facts.Description) }
func (p *Profile) DeletedAt() *timestamp.Time { return p.facts.DeletedAt.Optional() }
func (p *Profile) ViewerCan() []capability.ItemAction {
	return capability.AllowedOnProfile(p.view.Actor, p.facts)
}

func (p *Profile) Modules() []*Module {
	return visible(p.facts.Modules, func(id int) *Module { return p.view.liveModule(p.view.Actor.Snapshot.Module(id)) })
}

func (p *Profile) Settings(ctx context.Context, module string) (rawjson.Value, error) {
	found := p.view.liveModule(p.view.Actor.Snapshot.ModuleByKey(module))
	if found == nil {
		return nil, nil
	}
	own, err := p.view.settingsOf(ctx, ids.Profile.Ref(p.facts.ID), found.facts.ID)
	return rawjson.Of(own.Merge(nil)), err
}
