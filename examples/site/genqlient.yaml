schema: ../../graph/*.graphql
operations: [operations.graphql]
generated: client.generated.go
package: main
optional: pointer
bindings:
  Time:
    type: time.Time
