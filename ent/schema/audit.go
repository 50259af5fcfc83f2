package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"

	"bailiwick/internal/base/ids"
)

// AuditEntry is one link of the hash-chained log.
type AuditEntry struct{ ent.Schema }

// Fields lists the columns. The chain covers changes only through digest, so that erasing a person
// can blank changes and salt and leave the chain whole.
func (AuditEntry) Fields() []ent.Field {
	return []ent.Field{
		field.Int("id"),
		instant("at"),
		field.String("action"),
		field.Int("actor_id"),
		field.Int("impersonator_id"),
		field.String("target_kind").GoType(ids.User),
		field.Int("target_id"),
		field.Bool("allowed"),
		field.String("rule"),
		field.Bool("erases"),
		field.String("changes"),
		field.String("salt"),
		field.String("digest"),
		field.String("hash"),
		field.Int("occurrences").Default(1),
		optionalText("guest_groups"),
	}
}
