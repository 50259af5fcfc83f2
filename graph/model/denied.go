package model

import (
	"context"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
)

func (v *Viewer) Areas() []capability.Area         { return capability.Areas(v.view.Actor) }
func (v *Viewer) Locks() []capability.DeniedAction { return capability.DeniedOnSystem(v.view.Actor) }
func (u *User) Locks() []capability.DeniedAction {
	return capability.DeniedOnUser(u.view.Actor, u.row.ID)
}
func (g *Group) Locks() []capability.DeniedAction {
	return capability.DeniedOnGroup(g.view.Actor, g.facts)
}
func (r *Role) Locks() []capability.DeniedAction {
	return capability.DeniedOnRole(r.view.Actor, r.facts)
}
func (p *Profile) Locks() []capability.DeniedAction {
	return capability.DeniedOnProfile(p.view.Actor, p.facts)
}
func (m *Module) Locks() []capability.DeniedAction {
	return capability.DeniedOnModule(m.view.Actor, m.facts)
}

func (r *Resource) Locks(ctx context.Context) []capability.DeniedAction {
	evaluate := func(questions []policy.Question) []policy.Decision {
		return r.view.Content.Decider.Decide(ctx, questions)
	}
	return capability.DeniedOnResource(r.view.Actor, evaluate, r.facts)
}
