package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"

	"bailiwick/internal/authz/snapshot"
)

// Provider is what decisions need to know of a stored provider.
type Provider struct{ ent.Schema }

// Fields lists the columns.
func (Provider) Fields() []ent.Field {
	return []ent.Field{
		field.Int("id"),
		version(),
		field.String("key"),
		field.Int("tenant_id"),
		field.String("kind").GoType(snapshot.ProviderKind("")),
		field.Int("service_user_id"),
		field.JSON("settings", snapshot.ProviderSettings{}),
	}
}

// ProviderConnection is how a stored provider is reached. Its id is the provider's, and its secret is sealed.
type ProviderConnection struct{ ent.Schema }

// Fields lists the columns.
func (ProviderConnection) Fields() []ent.Field {
	return []ent.Field{
		field.Int("id"),
		field.String("content"),
		field.String("secret").Sensitive(),
	}
}

// ProviderFailure is something that a stored provider has refused or got wrong, once or several times.
type ProviderFailure struct{ ent.Schema }

// Fields lists the columns.
func (ProviderFailure) Fields() []ent.Field {
	return []ent.Field{
		field.Int("provider_id"),
		optionalText("person"),
		field.String("message"),
		optionalText("detail"),
		field.Int("occurrences").Default(1),
		instant("at"),
	}
}

// Domain is a tenant's claim to a mail domain.
type Domain struct{ ent.Schema }

// Fields lists the columns.
func (Domain) Fields() []ent.Field {
	return []ent.Field{
		field.Int("id"),
		field.Int("tenant_id"),
		field.String("name"),
		field.String("challenge"),
		field.Bool("proved"),
	}
}
