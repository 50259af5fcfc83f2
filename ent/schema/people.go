package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/timestamp"
)

// User is an account.
type User struct{ ent.Schema }

// Fields lists the columns. Those ending in _key, and search_text, hold folded copies.
func (User) Fields() []ent.Field {
	return []ent.Field{
		field.Int("id"),
		version(),
		field.String("login"),
		field.String("login_key"),
		optionalText("email"),
		field.String("email_key").Optional(),
		field.Bool("email_verified").Default(false),
		optionalText("pending_email"),
		field.Int("email_bound_to").Default(0),
		field.Int("pending_email_bound_to").Default(0),
		optionalText("first_name"),
		optionalText("last_name"),
		field.String("name_key"),
		field.String("search_text"),
		optionalText("phone"),
		optionalText("locale"),
		optionalText("time_zone"),
		field.JSON("attributes", rawjson.Object{}).Optional(),
		field.String("stage").GoType(snapshot.Status("")).Default(string(snapshot.Active)),
		field.Bool("banned").Default(false),
		optionalText("ban_reason"),
		field.Bool("service").Default(false),
		field.Bool("super_admin").Default(false),
		field.Bool("must_change_password").Default(false),
		field.Bool("invited").Default(false),
		field.String("kept_id").Optional(),
		field.Int("profile_id").Optional(),
		field.Int("clearance").Default(snapshot.BasicClearance),
		instant("clearance_expires_at"),
		field.Int("home_site_id").Default(0),
		optionalText("home_site"),
		field.Int("feed_epoch").Default(0),
		protections("protections"),
		protections("bypasses"),
		field.Bool("own_bypasses").Default(false),
		field.Int("credential_epoch").Default(0),
		field.Int("created_by").Default(0),
		instant("created_at"),
		instant("updated_at"),
		instant("deleted_at"),
		field.Int64("last_sign_in_at").GoType(timestamp.Time(0)).Optional(),
		instant("last_seen_at"),
		field.Int("deleted_with").Default(0),
	}
}

// Group is a node of the group tree.
type Group struct{ ent.Schema }

// Fields lists the columns.
func (Group) Fields() []ent.Field {
	return []ent.Field{
		field.Int("id"),
		version(),
		field.Int("parent_id").Optional(),
		field.String("name"),
		optionalText("description"),
		field.Bool("gives_reach").Default(true),
		field.String("join_policy").GoType(snapshot.Closed).Default(string(snapshot.Closed)),
		field.Bool("auto_join").Default(false),
		field.Bool("private").Default(false),
		field.Bool("homepage_public").Default(false),
		field.Bool("members_can_edit").Default(true),
		field.Bool("feed_enabled").Default(false),
		field.Int("created_by").Default(0),
		instant("created_at"),
		instant("deleted_at"),
		field.Int("deleted_with").Default(0),
		field.Bool("is_tenant").Default(false),
		field.Bool("suspended").Default(false),
		field.Int("profile_id").Default(0),
		field.JSON("roles", []snapshot.Assignment{}),
		field.Bool("erased").Default(false),
		optionalText("origin"),
		optionalText("second_factor"),
		field.Bool("provider_only").Default(false),
	}
}

// Membership ties a user to a group.
type Membership struct{ ent.Schema }

// Fields lists the columns.
func (Membership) Fields() []ent.Field {
	return []ent.Field{
		field.Int("user_id"),
		field.Int("group_id"),
		field.String("kind").GoType(snapshot.MembershipKind("")).Default(string(snapshot.Assigned)),
		field.String("state").GoType(snapshot.MembershipState("")).Default(string(snapshot.Member)),
		instant("expires_at"),
		source(),
		instant("pending_since"),
	}
}

// Invitation is an invitation by mail. One that a guest has accepted stays, with their id.
type Invitation struct{ ent.Schema }

// Fields of Invitation.
func (Invitation) Fields() []ent.Field {
	return []ent.Field{
		field.String("hash").Sensitive(),
		field.String("email"),
		field.Int("group_id"),
		field.JSON("roles", []snapshot.Assignment{}),
		field.Int("inviter_id"),
		instant("expires_at"),
		field.Int("guest_id").Optional(),
	}
}
