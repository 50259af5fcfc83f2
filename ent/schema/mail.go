package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
)

// Letter is a mail in the outbox. Its content is sealed, as it may hold a one-time link.
type Letter struct{ ent.Schema }

// Fields lists the columns.
func (Letter) Fields() []ent.Field {
	return []ent.Field{
		field.Int("user_id"),
		field.String("content").Sensitive(),
		field.Int("attempts").Default(0),
		optionalText("last_error"),
		instant("created_at"),
		instant("due_at"),
		instant("claimed_until"),
		instant("rejected_at"),
	}
}

// Template is a mail template that an administrator has changed.
type Template struct{ ent.Schema }

// Fields lists the columns.
func (Template) Fields() []ent.Field {
	return []ent.Field{
		field.String("kind"),
		field.String("subject"),
		field.String("body"),
	}
}
