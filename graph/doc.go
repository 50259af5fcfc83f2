// Package graph holds the schema, one file for each area, and the executor that gqlgen generates
// from it.
package graph
