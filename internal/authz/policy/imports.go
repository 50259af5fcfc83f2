package policy

import "bailiwick/internal/authz/snapshot"

// MayImportUsers decides on starting an import. Each row then meets the rules of what it changes.
func (a *Actor) MayImportUsers() Decision {
	return a.decide(&request{needs: []need{editUsers}, at: []place{anywhere}})
}

// SeesImport reports whether the actor may read an import's progress and report, which tell what
// its owner saw.
func (a *Actor) SeesImport(ownerID int) bool {
	return a.Is(ownerID) && a.userLevel >= snapshot.ReadOnly
}
