// Package ids converts between row numbers and public ids such as "user_1".
package ids

import (
	"strconv"
	"strings"
)

// Kind is the part of an id before the underscore.
type Kind string

// The kinds of thing that have ids. System stands for the system settings.
const (
	User       Kind = "user"
	Contact    Kind = "contact"
	Group      Kind = "group"
	Membership Kind = "membership"
	Role       Kind = "role"
	Profile    Kind = "profile"
	Module     Kind = "module"
	Resource   Kind = "resource"
	Session    Kind = "session"
	APIToken   Kind = "token"
	Identity   Kind = "identity"
	Factor     Kind = "factor"
	Webhook    Kind = "webhook"
	Delivery   Kind = "delivery"
	Audit      Kind = "audit"
	Viewer     Kind = "viewer"
	Mail       Kind = "mail"
	ImportJob  Kind = "import"
	Invitation Kind = "invitation"
	Provider   Kind = "provider"
	Domain     Kind = "domain"
	System     Kind = "system"
)

// Unknown is the number of an id that is malformed or of another kind. No row has it, and it is
// not zero, which stands for "none".
const Unknown = -1

// Ref names one thing. The zero Ref names nothing.
type Ref struct {
	Kind   Kind
	Number int
}

// TheSystem names the system settings, of which there is one.
var TheSystem = Ref{System, 1}

// Format returns the public id of row n.
func (k Kind) Format(n int) string { return string(k) + "_" + strconv.Itoa(n) }

// Optional is Format, with nil for zero.
func (k Kind) Optional(n int) *string {
	if n == 0 {
		return nil
	}
	return new(k.Format(n))
}

// FormatAll returns the public ids of rows.
func (k Kind) FormatAll(rows []int) []string {
	out := make([]string, len(rows))
	for i, n := range rows {
		out[i] = k.Format(n)
	}
	return out
}

// TypeName returns the name of the schema's type for what can be the target of a change.
func (k Kind) TypeName() string {
	if k == System {
		return "SystemSettings"
	}
	return strings.ToUpper(string(k[:1])) + string(k[1:])
}

// Ref names row n of this kind.
func (k Kind) Ref(n int) Ref { return Ref{k, n} }

// Parse returns the number in id, or Unknown.
func (k Kind) Parse(id string) int {
	if ref := Parse(id); ref.Kind == k {
		return ref.Number
	}
	return Unknown
}

// ParseOptional is Parse, with zero for an id that was not given.
func (k Kind) ParseOptional(id *string) int {
	if id == nil {
		return 0
	}
	return k.Parse(*id)
}

// ParseAll parses each id and drops repeats. It keeps nil apart from empty.
func (k Kind) ParseAll(list []string) []int {
	if list == nil {
		return nil
	}
	out := make([]int, 0, len(list))
	seen := make(map[int]bool, len(list))
	for _, id := range list {
		if n := k.Parse(id); !seen[n] {
			seen[n] = true
			out = append(out, n)
		}
	}
	return out
}

// Parse reads an id of any kind. Only the spelling that Format writes is accepted.
func Parse(id string) Ref {
	kind, digits, _ := strings.Cut(id, "_")
	n, err := strconv.ParseInt(digits, 10, 32)
	if err != nil || digits[0] < '1' {
		return Ref{Number: Unknown}
	}
	return Ref{Kind(kind), int(n)}
}

func (r Ref) String() string { return r.Kind.Format(r.Number) }
