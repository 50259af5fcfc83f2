package snapshot

import "slices"

// Protection names one kind of change that an account can be shielded from.
type Protection string

// Protections is a set of them. Its bits are stored.
type Protections uint8

// The protections.
const (
	ProtectLogin Protections = 1 << iota
	ProtectEmail
	ProtectPassword
	ProtectStatus
	ProtectRoles
	ProtectDeletion
	ProtectIdentities
	ProtectAllEdits

	AllProtections Protections = 0xff
)

var protectionNames = []Protection{"LOGIN", "EMAIL", "PASSWORD", "STATUS", "ROLES", "DELETION", "IDENTITIES", "ALL_EDITS"}

// ProtectionsOf makes a set.
func ProtectionsOf(names []Protection) Protections {
	return Protections(bitsOf(protectionNames, names))
}

// Names lists the set.
func (p Protections) Names() []Protection { return namesOf(protectionNames, uint8(p)) }

// bitsOf and namesOf convert between a set's bits and its names, which known gives in order of bit.
func bitsOf[Name comparable](known, names []Name) (bits uint8) {
	for bit, name := range known {
		if slices.Contains(names, name) {
			bits |= 1 << bit
		}
	}
	return bits
}

func namesOf[Name any](known []Name, bits uint8) []Name {
	names := []Name{}
	for bit, name := range known {
		if bits&(1<<bit) != 0 {
			names = append(names, name)
		}
	}
	return names
}
