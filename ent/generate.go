// Package ent is the database client, generated from ./schema.
package ent

//go:generate go run ./entc.go
