//go:build ignore

// Generates the ent client.
package main

import (
	"log"

	"entgo.io/ent/entc"
	"entgo.io/ent/entc/gen"
)

func main() {
	config := &gen.Config{Features: []gen.Feature{gen.FeatureExecQuery}}
	if err := entc.Generate("./schema", config); err != nil {
		log.Fatal(err)
	}
}
