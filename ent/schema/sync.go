package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
)

// SyncRun is one synchronisation with an LDAP directory. Its provider is a key, and its report is JSON.
type SyncRun struct{ ent.Schema }

// Fields lists the columns.
func (SyncRun) Fields() []ent.Field {
	return []ent.Field{
		field.String("provider"),
		field.Bool("is_open"),
		field.Bool("dry_run"),
		instant("started_at"),
		instant("alive_at"),
		field.String("report"),
	}
}
