package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
)

// Resource is a node of the content tree.
type Resource struct{ ent.Schema }

// Fields lists the columns. Zero stands for no parent and no owner. sharing holds the groups, grants
// and keys as JSON, or is empty: they are only ever read whole, into the snapshot.
func (Resource) Fields() []ent.Field {
	return []ent.Field{
		field.Int("id"),
		version(),
		field.String("key"),
		field.Int32("parent_id"),
		field.Int32("owner_id"),
		field.Int32("type_id"),
		field.Uint8("clearance"),
		field.Bool("public"),
		field.String("sharing"),
		instant("created_at"),
		field.String("title"),
		field.String("title_key"),
		field.String("url"),
		field.Int32("within_id").Default(0),
	}
}
