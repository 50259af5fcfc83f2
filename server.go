// Bailiwick manages a portal's users, groups and permissions, and answers who may do what.
package main

//go:generate go run github.com/99designs/gqlgen generate
//go:generate gofmt -w -r "graphql.MarshalSliceConcurrently -> marshalList" graph
//go:generate go run ./internal/app/gendocs

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"bailiwick/internal/app/cli"
	"bailiwick/internal/app/server"
)

func main() {
	server.LimitHeapGrowth()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// After the first signal, a second one ends the program at once.
	context.AfterFunc(ctx, stop)
	os.Exit(cli.Run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}
