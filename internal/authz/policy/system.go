package policy

import "bailiwick/internal/authz/snapshot"

// MayEditSystem decides on replacing the system settings with next. groupID and profileID are the
// ids that the input names, or zero; they must be seen even if they are the present ones, which
// could otherwise be found out by guessing.
func (a *Actor) MayEditSystem(next snapshot.System, groupID, profileID int) Decision {
	old, profile := a.Snapshot.System, a.Snapshot.Profile(next.DefaultProfileID)
	r := &request{needs: []need{flag(snapshot.AdminSystem)}, unseen: a.unseenOptionalGroup(groupID).at("defaultGroupId")}
	if profileID != 0 {
		r.unseen = firstOf(r.unseen, a.unseenLiveProfile(profile).at("defaultProfileId"))
	}
	if next.DefaultGroupID != old.DefaultGroupID || next.DefaultProfileID != old.DefaultProfileID {
		r.scope = a.needsAllGroups
	}
	// Anybody who can register gets the default profile and the default group's roles, and so could the actor.
	easier := !old.RegistrationOpen || old.RequireApproval && !next.RequireApproval
	opens := next.RegistrationOpen && easier
	r.held = func() refusal {
		refused := a.notHeldProfile(profile).unless(next.DefaultProfileID == old.DefaultProfileID && !opens)
		return firstOf(refused, a.notHeldRolesOf(next.DefaultGroupID).unless(next.DefaultGroupID == old.DefaultGroupID && !opens))
	}
	r.integrity = func() refusal {
		return refuseIf(a.Snapshot.TenantOf(next.DefaultGroupID) != 0, TenantBorder,
			"The default group cannot lie in a tenant.").at("defaultGroupId")
	}
	return a.decide(r)
}

// MayEditMailTemplates decides on changing or previewing the mail templates.
func (a *Actor) MayEditMailTemplates() Decision {
	return a.decide(&request{needs: []need{flag(snapshot.AdminSystem)}})
}

// MayReadLog decides on reading the log.
func (a *Actor) MayReadLog() Decision {
	return a.decide(&request{purpose: toList, needs: []need{flag(snapshot.AdminAudit)}, at: []place{anywhere}})
}

// MayReadWebhooks decides on listing the webhooks and their deliveries.
func (a *Actor) MayReadWebhooks() Decision {
	return a.decide(&request{purpose: toList, needs: []need{flag(snapshot.AdminSystem)}, scope: a.needsAllGroups})
}

// MayChangeWebhooks decides on changing a webhook. It goes on telling of every change, so rights that
// expire are not enough.
func (a *Actor) MayChangeWebhooks() Decision {
	return a.decide(&request{needs: []need{flag(snapshot.AdminSystem)}, scope: a.needsAllGroups, held: func() refusal {
		held := a.permanent()
		return notHeld(phraseIf(!held.Has(snapshot.AdminSystem) || !held.ManagesAll(), snapshot.AdminSystem+" and "+snapshot.ManageAllGroups))
	}})
}

// MayUnlockAddress decides on forgetting an address's failed sign-ins, which may be on anybody's account.
func (a *Actor) MayUnlockAddress() Decision { return a.MayChangeWebhooks() }

// MayReadOutbox decides on listing undelivered mail, which names people of every group.
func (a *Actor) MayReadOutbox() Decision { return a.MayReadWebhooks() }

// MayChangeOutbox decides on retrying or discarding a mail.
func (a *Actor) MayChangeOutbox() Decision {
	return a.decide(&request{needs: []need{flag(snapshot.AdminSystem)}, scope: a.needsAllGroups})
}

// SeesMailFailures reports whether the actor may know that mail is not getting out: they run the system,
// or cause mail to others. It would tell anybody else whether their request for a link found an account.
func (a *Actor) SeesMailFailures() bool { return a.SeesSystem() || a.userLevel >= snapshot.EditOnly }
