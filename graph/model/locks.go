package model

import (
	"context"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
)

func (v *Viewer) Areas() []capability.Area         { return capability.Areas(v.scene.Actor) }
func (v *Viewer) Locks() []capability.DeniedAction { return capability.DeniedOnSystem(v.scene.Actor) }
func (u *User) Locks() []capability.DeniedAction {
	return capability.DeniedOnUser(u.scene.Actor, u.row.ID)
}
func (g *Group) Locks() []capability.DeniedAction {
	return capability.DeniedOnGroup(g.scene.Actor, g.facts)
}
func (r *Role) Locks() []capability.DeniedAction {
	return capability.DeniedOnRole(r.scene.Actor, r.facts)
}
func (p *Profile) Locks() []capability.DeniedAction {
	return capability.DeniedOnProfile(p.scene.Actor, p.facts)
}
func (m *Module) Locks() []capability.DeniedAction {
	return capability.DeniedOnModule(m.scene.Actor, m.facts)
}

func (r *Resource) Locks(ctx context.Context) []capability.DeniedAction {
	judge := func(questions []policy.Question) []policy.Decision {
		return r.scene.Content.Decider.Decide(ctx, questions)
	}
	return capability.DeniedOnResource(r.scene.Actor, judge, r.facts)
}
