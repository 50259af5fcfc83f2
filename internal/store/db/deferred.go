package db

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
)

// deferredCall is the calls of one Deferrable with one argument, which is JSON.
type deferredCall struct {
	Name, Argument string
	UserIDs        []int
}

// deferrables is filled when the program starts.
var deferrables = map[string]func(context.Context, *Tx, deferredCall) error{}

// Deferrable declares a write about a user that a staged change can store, for any node to make when it applies that user's
// edits. The name is stored. Stored calls are made for many users at once, so their order must not matter.
func Deferrable[T any](
	name string, write func(ctx context.Context, tx *Tx, userIDs []int, argument T) error,
) func(ctx context.Context, tx *Tx, userID int, argument T) error {
	deferrables[name] = func(ctx context.Context, tx *Tx, call deferredCall) error {
		var argument T
		if err := json.Unmarshal([]byte(call.Argument), &argument); err != nil {
			return err
		}
		return write(ctx, tx, call.UserIDs, argument)
	}
	return func(ctx context.Context, tx *Tx, userID int, argument T) error {
		if tx.deferCall == nil {
			return write(ctx, tx, []int{userID}, argument)
		}
		tx.deferCall(name, jsonText(argument), userID)
		return nil
	}
}

// deferCalls returns the calls that effects makes. Any other write of theirs fails.
func (tx *Tx) deferCalls(effects func(*Tx) error) (calls []deferredCall, err error) {
	readOnly := tx.ReadOnly()
	err = effects(&Tx{
		Client: readOnly, Now: tx.Now, store: tx.store, unguarded: readOnly, snapshot: tx.snapshot,
		deferCall: func(name, argument string, userID int) {
			at := slices.IndexFunc(calls, func(call deferredCall) bool { return call.Name == name && call.Argument == argument })
			if at < 0 {
				at, calls = len(calls), append(calls, deferredCall{Name: name, Argument: argument})
			}
			calls[at].UserIDs = append(calls[at].UserIDs, userID)
		},
	})
	return calls, err
}

func (tx *Tx) runCalls(ctx context.Context, calls []deferredCall) error {
	for _, call := range calls {
		run, known := deferrables[call.Name]
		if !known {
			return fmt.Errorf("a staged change needs %q, which this version of the program lacks", call.Name)
		}
		if err := run(ctx, tx, call); err != nil {
			return err
		}
	}
	return nil
}
