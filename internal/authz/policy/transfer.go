package policy

// MayImportUsers decides on starting an import. Each row then meets the rules of what it changes.
func (a *Actor) MayImportUsers() Decision {
	return a.decide(&request{needs: []need{{AdminUsers, EditOnly}}})
}

// SeesImport reports whether the actor may read an import's progress and report, which tell what
// its maker saw.
func (a *Actor) SeesImport(makerID int) bool { return a.Is(makerID) && a.userLevel >= ReadOnly }
