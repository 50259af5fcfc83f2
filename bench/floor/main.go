// Floor is the least that a GraphQL request can cost: gqlgen's own handler on the product's schema,
// with a checkUser that always allows.
package main

import (
	"context"
	"flag"
	"log"
	"net/http"

	"github.com/99designs/gqlgen/graphql/handler"
	"github.com/99designs/gqlgen/graphql/handler/lru"
	"github.com/99designs/gqlgen/graphql/handler/transport"
	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/graph"
	"bailiwick/internal/app/server"
	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
)

type root struct{ graph.ResolverRoot }

func (root) Query() graph.QueryResolver { return constant }

type query struct{ graph.QueryResolver }

var (
	constant graph.QueryResolver = query{}
	granted                      = &policy.Decision{Allowed: true, Rule: policy.Granted}
)

func (query) CheckUser(context.Context, string, capability.UserAction, *string) (*policy.Decision, error) {
	return granted, nil
}

func main() {
	server.LimitHeapGrowth()
	address := flag.String("listen", "127.0.0.1:8080", "where to listen")
	flag.Parse()
	server := handler.New(graph.NewExecutableSchema(graph.Config{Resolvers: root{}}))
	server.AddTransport(transport.POST{})
	server.SetQueryCache(lru.New[*ast.QueryDocument](100))
	log.Fatal(http.ListenAndServe(*address, server))
}
