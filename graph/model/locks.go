package model

import (
	"context"

	"bailiwick/internal/authz/policy"
)

func (v *Viewer) Areas() []policy.Area  { return v.scene.Actor.Areas() }
func (v *Viewer) Locks() []policy.Lock  { return v.scene.Actor.Locks() }
func (u *User) Locks() []policy.Lock    { return u.scene.Actor.LocksOnUser(u.row.ID) }
func (g *Group) Locks() []policy.Lock   { return g.scene.Actor.LocksOnGroup(g.facts) }
func (r *Role) Locks() []policy.Lock    { return r.scene.Actor.LocksOnRole(r.facts) }
func (p *Profile) Locks() []policy.Lock { return p.scene.Actor.LocksOnProfile(p.facts) }
func (m *Module) Locks() []policy.Lock  { return m.scene.Actor.LocksOnModule(m.facts) }

func (r *Resource) Locks(ctx context.Context) []policy.Lock {
	judge := func(questions []policy.Question) []policy.Decision {
		return r.scene.Content.Decider.Decide(ctx, questions)
	}
	return r.scene.Actor.LocksOnResource(judge, r.facts)
}
