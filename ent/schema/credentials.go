package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
)

// Password is a user's password hash. Its id is the user's.
type Password struct{ ent.Schema }

// Fields lists the columns.
func (Password) Fields() []ent.Field {
	return []ent.Field{
		field.Int("id"),
		field.String("hash").Sensitive(),
	}
}

// Token is a session or an API token. Only the hash of its secret is kept.
type Token struct{ ent.Schema }

// Fields lists the columns.
func (Token) Fields() []ent.Field {
	return []ent.Field{
		field.Int("user_id"),
		field.Enum("kind").Values("session", "api"),
		field.String("hash").Sensitive(),
		optionalText("name"),
		field.Bool("read_only").Default(false),
		optionalText("module"),
		field.Ints("makers").Optional(),
		optionalText("address"),
		optionalText("user_agent"),
		instant("authenticated_at"),
		instant("created_at"),
		instant("expires_at"),
		instant("last_used_at"),
	}
}

// Throttle counts the failed attempts of one account or address until ends_at.
type Throttle struct{ ent.Schema }

// Fields lists the columns.
func (Throttle) Fields() []ent.Field {
	return []ent.Field{
		field.String("key"),
		field.Int("failures"),
		instant("ends_at"),
	}
}
