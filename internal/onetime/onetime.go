// Package onetime keeps secrets that expire and work once, as hashes.
package onetime

import (
	"context"
	"strings"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/code"
	"bailiwick/internal/credential"
	"bailiwick/internal/moment"
	"bailiwick/internal/store"
)

// Purpose is what a secret is good for. Its name is stored.
type Purpose struct {
	Name     string
	Lifetime time.Duration
	// Page is the path of the page that a mailed link opens.
	Page string
	// Prompt stands above that link.
	Prompt string
}

// The purposes.
var (
	Verification = Purpose{"verification", 7 * 24 * time.Hour, "/verify-email", "Confirm your address within 7 days:"}
	EmailChange  = Purpose{"email change", 24 * time.Hour, "/verify-email", "Confirm your new address within a day:"}
	Reset        = Purpose{"reset", time.Hour, "/reset-password", "Choose a new password within an hour:"}
	Invitation   = Purpose{"invitation", 7 * 24 * time.Hour, "/reset-password", "Choose your password within 7 days:"}
	SecondFactor = Purpose{Name: "second factor", Lifetime: 5 * time.Minute}
	ProviderCode = Purpose{Name: "provider", Lifetime: time.Minute}
)

// Repeated is a week's link for a registration, which dies with it a week after the first.
func (p Purpose) Repeated() *Purpose {
	p.Prompt = strings.TrimSuffix(p.Prompt, ":") + " of the first registration:"
	return &p
}

// Issue makes a secret for a user. The payload comes back with it.
func (p Purpose) Issue(ctx context.Context, tx *store.Tx, userID int, payload string) (string, error) {
	secret, hash := credential.NewSecret("bwo")
	return secret, tx.Code.Create().SetHash(hash).SetPurpose(p.Name).SetUserID(userID).SetPayload(payload).
		SetExpiresAt(tx.Now.Add(p.Lifetime)).Exec(ctx)
}

// Find returns the live row of a secret with one of these purposes, or nil. It does not use it up.
func Find(ctx context.Context, db *ent.Client, now moment.Time, secret string, purposes ...Purpose) (*ent.Code, error) {
	var names []string
	for _, purpose := range purposes {
		names = append(names, purpose.Name)
	}
	row, err := db.Code.Query().Where(code.Hash(credential.Hash(secret)), code.PurposeIn(names...), code.ExpiresAtGT(now)).First(ctx)
	return row, ent.MaskNotFound(err)
}

// Take is Find, and uses the secret up.
func Take(ctx context.Context, tx *store.Tx, secret string, purposes ...Purpose) (*ent.Code, error) {
	row, err := Find(ctx, tx.Client, tx.Now, secret, purposes...)
	if row == nil {
		return nil, err
	}
	return row, tx.Code.DeleteOneID(row.ID).Exec(ctx)
}

// Void ends a user's secrets: all of them, or those with one purpose.
func Void(ctx context.Context, tx *store.Tx, userID int, only ...Purpose) error {
	deletion := tx.Code.Delete().Where(code.UserID(userID))
	for _, purpose := range only {
		deletion.Where(code.Purpose(purpose.Name))
	}
	_, err := deletion.Exec(ctx)
	return err
}

// Spend records the use of a challenge that is good until then, and reports whether this was the first.
func Spend(ctx context.Context, tx *store.Tx, challenge string, until moment.Time) (first bool, err error) {
	hash := credential.Hash("spent " + challenge)
	used, err := tx.Code.Query().Where(code.Hash(hash)).Exist(ctx)
	if err != nil || used {
		return false, err
	}
	// The margin covers nodes whose clocks differ.
	return true, tx.Code.Create().SetHash(hash).SetPurpose("spent").SetExpiresAt(until.Add(time.Hour)).Exec(ctx)
}

// Sweep deletes what has expired.
func Sweep(ctx context.Context, tx *store.Tx) error {
	_, err := tx.Code.Delete().Where(code.ExpiresAtLTE(tx.Now)).Exec(ctx)
	return err
}
