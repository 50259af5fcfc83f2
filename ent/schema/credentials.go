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
		// The clearance that the password is known to be strong enough for.
		field.Int("clearance"),
		boundTo(),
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
		field.Bool("requires_as").Default(false),
		optionalText("module"),
		field.Ints("makers").Optional(),
		field.Int("landing_group_id").Default(0),
		field.Int("impersonator_id").Default(0),
		field.Int("impersonator_epoch").Default(0),
		optionalText("address"),
		optionalText("user_agent"),
		optionalText("method"),
		// The key of the provider that opened a session, or whose accounts an API token provisions.
		optionalText("provider"),
		field.Int("factor_scope").Default(0),
		field.Bool("scim_only").Default(false),
		boundTo(),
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

// Identity is an account at a provider, through which a user signs in.
type Identity struct{ ent.Schema }

// Fields lists the columns.
func (Identity) Fields() []ent.Field {
	return []ent.Field{
		field.Int("user_id"),
		field.String("provider"),
		field.String("issuer"),
		field.String("subject"),
		// The account's ban comes from a synchronisation that has missed this identity's entry.
		field.Bool("banned").Default(false),
		boundTo(),
		instant("created_at"),
		instant("last_used_at"),
	}
}

// Factor is a second factor. Its secret is a sealed TOTP seed, the hash of a recovery code, or a
// passkey's public record.
type Factor struct{ ent.Schema }

// Fields lists the columns.
func (Factor) Fields() []ent.Field {
	return []ent.Field{
		field.Int("user_id"),
		field.Enum("kind").Values("totp", "recovery", "passkey"),
		optionalText("name"),
		field.String("secret").Sensitive(),
		// The last TOTP time step that was accepted, so that no code works twice.
		field.Int64("last_step").Default(0),
		boundTo(),
		instant("created_at"),
		instant("last_used_at"),
	}
}

// Code is a one-time secret, kept as a hash: a mailed link, a step of signing in, or a solved
// challenge that must not be used again.
type Code struct{ ent.Schema }

// Fields lists the columns.
func (Code) Fields() []ent.Field {
	return []ent.Field{
		field.String("hash").Sensitive(),
		field.String("purpose"),
		field.Int("user_id").Optional(),
		optionalText("payload"),
		instant("expires_at"),
	}
}
