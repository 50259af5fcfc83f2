package snapshot

// Level is how much of a permission someone has. A flag that is set counts as FullControl.
type Level uint8

// The levels, lowest first. Their numbers are stored.
const (
	None Level = iota
	ReadOnly
	EditOnly
	CreateAndEdit
	FullControl
)

// Set is the level of a flag that is set.
const Set = FullControl

func (l Level) String() string {
	return [...]string{"NONE", "READ_ONLY", "EDIT_ONLY", "CREATE_AND_EDIT", "FULL_CONTROL"}[l]
}

// LevelNamed returns the level with that name.
func LevelNamed(name string) (*Level, bool) {
	for level := None; level <= FullControl; level++ {
		if level.String() == name {
			return &level, true
		}
	}
	return nil, false
}

// Grants maps permission keys to levels.
type Grants map[string]Level

// With returns the grants after changes; None removes a key.
func (g Grants) With(changes Grants) Grants {
	next := Grants{}
	for _, layer := range []Grants{g, changes} {
		for key, level := range layer {
			if next[key] = level; level == None {
				delete(next, key)
			}
		}
	}
	return next
}
