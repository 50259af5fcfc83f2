package importexport

import (
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
)

// extra is a field that an export has only on request, since an import cannot set it.
type extra struct {
	// name is the field's in the schema and in JSON.
	name, column string
	value        func(*ent.User, *snapshot.User) any
}

var extras = []extra{
	{"id", idColumn, func(row *ent.User, _ *snapshot.User) any { return ids.User.Format(row.ID) }},
	{"lastSignInAt", lastSignInColumn, func(row *ent.User, _ *snapshot.User) any { return row.LastSignInAt.Optional() }},
	{"superAdmin", superAdminColumn, func(_ *ent.User, facts *snapshot.User) any { return facts.SuperAdmin }},
}

// extrasNamed returns them in their own order, each once.
func extrasNamed(names []string) ([]extra, error) {
	known := sliceutil.Map(extras, func(e extra) string { return e.name })
	if unknown := sliceutil.Without(names, known); len(unknown) > 0 {
		return nil, apperr.Invalidf("include", "An export cannot include %.50q. It offers %s.", unknown[0], strings.Join(known, ", "))
	}
	return slices.DeleteFunc(slices.Clone(extras), func(e extra) bool { return !slices.Contains(names, e.name) }), nil
}
