// Package schema describes the tables to ent. The tables themselves, with their indexes and foreign
// keys, come from internal/store/db/migrations; a test keeps the two in step. There are no edges,
// since relations are read from the snapshot.
package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
)

// instant is a time column in which zero means "never".
func instant(name string) ent.Field {
	return field.Int64(name).GoType(timestamp.Time(0)).Default(0)
}

// optionalText is a text column in which the empty string means "none".
func optionalText(name string) ent.Field { return field.String(name).Default("") }

func version() ent.Field { return field.Int("version").Default(1) }

func protections(name string) ent.Field {
	return field.Uint8(name).GoType(snapshot.Protections(0)).Default(0)
}

// source is the key of the provider whose mapping made a row, and so may remove it.
func source() ent.Field { return optionalText("source") }

// boundTo is the tenant whose provider is behind a credential, or zero.
func boundTo() ent.Field { return field.Int("bound_to").Default(0) }
