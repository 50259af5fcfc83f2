package credential

import (
	"context"
	"strings"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/code"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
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
	VerificationLink = Purpose{"verification", 7 * 24 * time.Hour, "/verify-email", "Confirm your address within 7 days:"}
	EmailChangeLink  = Purpose{"email change", 24 * time.Hour, "/verify-email", "Confirm your new address within a day:"}
	ResetLink        = Purpose{"reset", time.Hour, "/reset-password", "Choose a new password within an hour:"}
	InvitationLink   = Purpose{"invitation", 7 * 24 * time.Hour, "/reset-password", "Choose your password within 7 days:"}
	// AcceptLink is kept with its invitation, as it may be for somebody who has no account.
	AcceptLink       = Purpose{"accept", 7 * 24 * time.Hour, "/invitation", "Accept within 7 days:"}
	SecondFactorCode = Purpose{Name: "second factor", Lifetime: 5 * time.Minute}
	ProviderCode     = Purpose{Name: "provider", Lifetime: time.Minute}
	SAMLCode         = Purpose{Name: "saml", Lifetime: time.Minute}
	TrialCode        = Purpose{Name: "trial", Lifetime: 10 * time.Minute}
)

// Repeated is a week's link for a registration, which dies with it a week after the first.
func (p Purpose) Repeated() *Purpose {
	p.Prompt = strings.TrimSuffix(p.Prompt, ":") + " of the first registration:"
	return &p
}

// Issue makes a secret for a user, or with zero for nobody. The payload comes back with it.
func (p Purpose) Issue(ctx context.Context, tx *db.Tx, userID int, payload string) (string, error) {
	secret, hash := NewSecret("bwo")
	create := tx.Code.Create().SetHash(hash).SetPurpose(p.Name).SetPayload(payload).SetExpiresAt(tx.Now.Add(p.Lifetime))
	if userID != 0 {
		create.SetUserID(userID)
	}
	return secret, create.Exec(ctx)
}

// FindCode returns the live row of a secret with one of these purposes, or nil. It does not use it up.
func FindCode(ctx context.Context, client *ent.Client, now timestamp.Time, secret string, purposes ...Purpose) (*ent.Code, error) {
	var names []string
	for _, purpose := range purposes {
		names = append(names, purpose.Name)
	}
	row, err := client.Code.Query().Where(code.Hash(Hash(secret)), code.PurposeIn(names...), code.ExpiresAtGT(now)).First(ctx)
	return row, ent.MaskNotFound(err)
}

// TakeCode is FindCode, and uses the secret up.
func TakeCode(ctx context.Context, tx *db.Tx, secret string, purposes ...Purpose) (*ent.Code, error) {
	row, err := FindCode(ctx, tx.Client, tx.Now, secret, purposes...)
	if row == nil {
		return nil, err
	}
	return row, tx.Code.DeleteOneID(row.ID).Exec(ctx)
}

// RevokeCodes ends a user's secrets: all of them, or those with one purpose.
func RevokeCodes(ctx context.Context, tx *db.Tx, userID int, only ...Purpose) error {
	return revokeCodes(ctx, tx, userID, only)
}

var revokeCodes = db.Deferrable("revoke codes", func(ctx context.Context, tx *db.Tx, userIDs []int, only []Purpose) error {
	deletion := tx.Code.Delete().Where(db.Among(code.FieldUserID, userIDs))
	for _, purpose := range only {
		deletion.Where(code.Purpose(purpose.Name))
	}
	_, err := deletion.Exec(ctx)
	return err
})

// SpendChallenge records the use of a challenge that is good until then, and reports whether this was the first.
func SpendChallenge(ctx context.Context, tx *db.Tx, challenge string, until timestamp.Time) (first bool, err error) {
	const spend = "INSERT INTO codes (hash, purpose, payload, expires_at) VALUES ($1, 'spent', '', $2) ON CONFLICT (hash) DO NOTHING"
	// The margin covers nodes whose clocks differ.
	result, err := tx.ExecContext(ctx, spend, Hash("spent "+challenge), until.Add(time.Hour))
	if err != nil {
		return false, err
	}
	added, err := result.RowsAffected()
	return added == 1, err
}

// SweepCodes deletes what has expired.
func SweepCodes(ctx context.Context, tx *db.Tx) error {
	_, err := tx.Code.Delete().Where(db.NotLocked(code.Table, code.ExpiresAtLTE(tx.Now))).Exec(ctx)
	return err
}
