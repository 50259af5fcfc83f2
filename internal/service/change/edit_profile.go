package change

import (
	"context"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
)

// SaveProfile creates or changes a profile.
func (e *Edit) SaveProfile(ctx context.Context, next snapshot.Profile) error {
	snap := e.Actor.Snapshot
	before := snap.Profile(next.ID)
	changes := compareAll(describeProfile(snap, before), describeProfile(snap, &next))
	if len(changes) == 0 && before.DeletedAt == next.DeletedAt {
		return nil
	}
	if err := e.assignID(ctx, ids.Profile, &next.ID); err != nil {
		return err
	}
	next.Version++
	recordFact(e, &e.facts.Profiles, &e.pending.Profiles, ids.Profile.Ref(next.ID), before, &next)
	e.log(ids.Profile.Ref(next.ID), changes)
	if before != nil && before.DeletedAt != next.DeletedAt {
		for _, id := range snap.ProfileHolders(next.ID) {
			if next.DeletedAt != 0 {
				e.logSideEffect(audit.ClearUserProfile, id, "profile", ids.Profile.Format(next.ID), nil)
			} else {
				e.logSideEffect(audit.SetUserProfile, id, "profile", nil, ids.Profile.Format(next.ID))
			}
		}
	}
	return nil
}

func describeProfile(s *snapshot.Snapshot, p *snapshot.Profile) object {
	if p == nil {
		return nil
	}
	modules := []string{}
	for _, id := range p.Modules {
		modules = append(modules, s.Module(id).Key)
	}
	return object{"name": p.Name, "description": p.Description, "modules": modules}
}
