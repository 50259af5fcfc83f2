package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
)

// Grant is one right of one user. The row names a permission, or by target_id a role, a group or a
// module. For a module, level 0 denies and any other allows.
type Grant struct{ ent.Schema }

// Fields lists the columns.
func (Grant) Fields() []ent.Field {
	return []ent.Field{
		field.Int("user_id"),
		field.Enum("kind").Values("permission", "role", "managed", "reachable", "module"),
		field.Int("target_id").Default(0),
		optionalText("permission"),
		field.Uint8("level").GoType(snapshot.None).Default(0),
		instant("expires_at"),
		source(),
		field.Int("within_id").Default(0),
	}
}

// Role is a named set of permissions.
type Role struct{ ent.Schema }

// Fields lists the columns.
func (Role) Fields() []ent.Field {
	return []ent.Field{
		version(),
		field.String("key"),
		field.String("name"),
		optionalText("description"),
		field.Int("module_id").Default(0),
		field.JSON("permissions", snapshot.Grants{}),
		protections("protections"),
		field.Int("owner_id").Default(0),
		field.Bool("deleted").Default(false),
		optionalText("origin_realm"),
		optionalText("origin_client"),
		optionalText("origin_name"),
	}
}

// Profile is a set of modules that its users inherit.
type Profile struct{ ent.Schema }

// Fields lists the columns.
func (Profile) Fields() []ent.Field {
	return []ent.Field{
		version(),
		field.String("name"),
		optionalText("description"),
		field.Ints("modules"),
		instant("deleted_at"),
	}
}

// Module is a part of the portal.
type Module struct{ ent.Schema }

// Fields lists the columns.
func (Module) Fields() []ent.Field {
	return []ent.Field{
		field.String("key"),
		field.String("name"),
		optionalText("description"),
		optionalText("url"),
		field.JSON("declarations", snapshot.Declarations{}),
		instant("deleted_at"),
	}
}

// Setting holds one module's settings for one user or profile.
type Setting struct{ ent.Schema }

// Fields lists the columns.
func (Setting) Fields() []ent.Field {
	return []ent.Field{
		field.String("owner_kind").GoType(ids.User),
		field.Int("owner_id"),
		field.Int("module_id"),
		field.JSON("content", rawjson.Object{}),
	}
}
