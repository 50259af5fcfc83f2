//go:build tools

// Pins the code generators that `go generate ./...` runs.
package main

import (
	_ "entgo.io/ent/entc"
	_ "github.com/99designs/gqlgen"
	_ "github.com/Khan/genqlient"
)
