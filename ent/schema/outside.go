package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
)

// Provision is what a SCIM client has said of one user or group, beyond the directory's own fields.
type Provision struct{ ent.Schema }

// Fields lists the columns. banned marks a ban that SCIM set, and so may lift.
func (Provision) Fields() []ent.Field {
	return []ent.Field{
		field.Int("user_id").Optional(),
		field.Int("group_id").Optional(),
		optionalText("external_id"),
		optionalText("document"),
		// The key of the provider through which the user is to sign in.
		optionalText("provider"),
		field.Bool("banned").Default(false),
	}
}

// Webhook is an address that is told of changes. Its secret is sealed.
type Webhook struct{ ent.Schema }

// Fields lists the columns. log_position is the last entry of the log that has been queued for it.
func (Webhook) Fields() []ent.Field {
	return []ent.Field{
		field.String("url").Sensitive(),
		optionalText("description"),
		field.Strings("actions"),
		field.Bool("active"),
		field.String("secret").Sensitive(),
		optionalText("previous_secret"),
		instant("previous_secret_until"),
		field.Int("log_position"),
		instant("claimed_until"),
		instant("created_at"),
	}
}

// Delivery is one message to one webhook.
type Delivery struct{ ent.Schema }

// Fields lists the columns.
func (Delivery) Fields() []ent.Field {
	return []ent.Field{
		field.Int("webhook_id"),
		field.String("message_id"),
		field.String("action"),
		field.String("target"),
		instant("happened_at"),
		field.String("state"),
		field.Int("attempts").Default(0),
		field.Int("last_status").Default(0),
		optionalText("last_error"),
		instant("last_attempt_at"),
		instant("due_at"),
	}
}
