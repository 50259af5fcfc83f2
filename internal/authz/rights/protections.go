package rights

import "bailiwick/internal/authz/snapshot"

// Protections returns the user's own protections and those of their roles.
func (r *Rights) Protections() snapshot.Protections {
	set := r.user.Protections
	if everybody := r.snap.AuthenticatedRole(); everybody != nil {
		set |= everybody.Protections
	}
	for _, h := range r.holdings {
		set |= h.Role.Protections
	}
	return set
}

// ProtectionsLostWith returns the protections that the user has through some of their roles, and would not keep
// permanently without them. If a role that expires counted as keeping one, giving it would lift the protection.
func (r *Rights) ProtectionsLostWith(isLost func(Holding) bool) (lost snapshot.Protections) {
	for _, h := range r.holdings {
		if isLost(h) {
			lost |= h.Role.Protections
		}
	}
	if lost == 0 {
		return 0
	}
	return lost &^ Of(r.snap, r.user, PermanentOnly).only(func(h Holding) bool { return !isLost(h) }).Protections()
}

// Bypasses returns the user's own list if they have one, else the default list for a user administrator.
func (r *Rights) Bypasses() snapshot.Protections {
	switch {
	case r.SuperAdmin():
		return snapshot.AllProtections
	case r.user != nil && r.user.OwnBypasses:
		return r.user.Bypasses
	case r.LevelAnywhere(snapshot.AdminUsers) >= snapshot.EditOnly:
		return r.snap.System.DefaultBypasses
	}
	return 0
}
