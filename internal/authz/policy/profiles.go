package policy

import (
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

func (a *Actor) profileRequest(profile *snapshot.Profile, level snapshot.Level) *request {
	return &request{
		unseen: a.unseenLiveProfile(profile),
		needs:  []need{{snapshot.AdminProfiles, level}},
		scope: func() refusal {
			for group := range a.Snapshot.Groups() {
				if group.ProfileID == profile.ID && !a.current.GroupInScope(group.ID) {
					return refuse(OutOfScope, "A tenant outside the caller's scope has this profile.")
				}
			}
			return a.outOfScopeHolders(a.Snapshot.ProfileHolders(profile.ID), "profile")
		},
	}
}

func profileNamed(s *snapshot.Snapshot, name string, exceptID int) refusal {
	var present string
	if profile := s.Profile(exceptID); profile != nil && profile.DeletedAt == 0 {
		present = profile.Name
	}
	clashes := clashesWith(name, present)
	for profile := range s.Profiles() {
		if profile.ID != exceptID && profile.DeletedAt == 0 && clashes(profile.Name) {
			return refuse(NameTaken, "Another profile has this name.").at("name")
		}
	}
	return refusal{}
}

// ModuleIDs returns the ids of modules that are known to exist.
func ModuleIDs(modules []*snapshot.Module) []int {
	return sliceutil.Map(modules, func(m *snapshot.Module) int { return m.ID })
}

// MayCreateProfile decides on creating a profile that gives these modules.
func (a *Actor) MayCreateProfile(name string, modules []*snapshot.Module) Decision {
	return a.decide(&request{
		unseen:    firstAmong(modules, a.unseenLiveModule).at("modules"),
		needs:     []need{{snapshot.AdminProfiles, snapshot.CreateAndEdit}},
		held:      func() refusal { return a.notHeldModules(ModuleIDs(modules)...) },
		integrity: func() refusal { return profileNamed(a.Snapshot, name, 0) },
	})
}

// MayEditProfile decides on giving a profile this name, and on adding and removing modules.
func (a *Actor) MayEditProfile(profile *snapshot.Profile, name string, add, remove []*snapshot.Module) Decision {
	r := a.profileRequest(profile, snapshot.EditOnly)
	r.unseen = firstOf(r.unseen, firstAmong(add, a.unseenLiveModule).at("addModules"), firstAmong(remove, a.unseenModule).at("removeModules"))
	r.held = func() refusal {
		return a.notHeldModules(effectiveChanges(profile.Modules, ModuleIDs(add), ModuleIDs(remove))...)
	}
	r.integrity = func() refusal { return profileNamed(a.Snapshot, name, profile.ID) }
	return a.decide(r)
}

// MaySetProfileSettings decides on changing a profile's settings for one module.
func (a *Actor) MaySetProfileSettings(profile *snapshot.Profile, module *snapshot.Module) Decision {
	r := a.profileRequest(profile, snapshot.EditOnly)
	r.unseen = firstOf(r.unseen, a.unseenLiveModule(module).at("module"))
	return a.decide(r)
}

// MayDeleteProfile decides on deleting a profile, which takes its modules from its users.
func (a *Actor) MayDeleteProfile(profile *snapshot.Profile) Decision {
	r := a.profileRequest(profile, snapshot.FullControl)
	r.held = func() refusal { return a.notHeldProfile(profile) }
	return a.decide(r)
}

// MayRestoreProfile decides on restoring a profile, which gives its modules back.
func (a *Actor) MayRestoreProfile(profile *snapshot.Profile) Decision {
	r := a.profileRequest(profile, snapshot.FullControl)
	r.unseen = a.unseenProfile(profile)
	r.held = func() refusal { return a.notHeldProfile(profile) }
	r.integrity = func() refusal {
		return firstOf(isNotDeleted(profile.DeletedAt != 0, "profile"), profileNamed(a.Snapshot, profile.Name, profile.ID))
	}
	return a.decide(r)
}
