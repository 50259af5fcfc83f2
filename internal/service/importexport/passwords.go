package importexport

import (
	"cmp"
	"context"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// hashed is what came of a row's password before the write lock was taken.
type hashed struct {
	// userID is whom it was checked for, or zero for a new account.
	userID int
	// hash is the stored one, if that is already the password's.
	hash      string
	clearance int
	refusal   error
}

// hashPasswords checks and hashes each password that the actor may set, outside the write lock. It
// leaves half the processors to those who sign in.
func (i *Import) hashPasswords(ctx context.Context, r *reader, done func()) (map[int]*hashed, error) {
	column, results := slices.Index(r.columns, passwordColumn), map[int]*hashed{}
	if column < 0 {
		return nil, nil
	}
	holders, err := db.ReadNameHolders(ctx, i.service.store().Client, r.nameKeys(i.table.Rows))
	if err != nil {
		return nil, err
	}
	known, mayCreate := namesOf(holders), slices.Contains(capability.Creatable(r.actor), "USER")
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(max(runtime.GOMAXPROCS(0)/2, 1))
	for _, row := range i.table.Rows {
		h := &hashed{userID: known.match(r.actor, r.plain(row, loginColumn), r.plain(row, emailColumn))}
		if row.Cell(column) == "" || h.userID == 0 && !mayCreate || h.userID != 0 && account.MayImportPassword(r.actor, h.userID) != nil {
			continue
		}
		results[row.Line] = h
		group.Go(func() error {
			defer done()
			if err := ctx.Err(); err != nil {
				return err
			}
			return i.hash(ctx, r, row, row.Cell(column), h)
		})
	}
	return results, group.Wait()
}

func (i *Import) hash(ctx context.Context, r *reader, row sheet.Row, given string, h *hashed) (err error) {
	hasher, client := i.service.Directory.Hasher, i.service.store().Client
	account := password.Account{
		Login: cmp.Or(r.plain(row, loginColumn), r.plain(row, emailColumn)), Clearance: snapshot.BasicClearance,
		Base: r.actor.Snapshot.System.BasePasswordStrength,
	}
	stored := ""
	if h.userID != 0 {
		owner, err := client.User.Get(ctx, h.userID)
		if err == nil {
			stored, err = credential.PasswordHash(ctx, client, h.userID)
		}
		if err != nil {
			return err
		}
		account.Login, account.Clearance = cmp.Or(r.plain(row, loginColumn), owner.Login), owner.Clearance
	}
	if level := clearanceLevel(r.plain(row, clearanceColumn)); policy.CheckClearanceLevel("", level) == nil {
		account.Clearance = level
	}
	h.hash, h.clearance, h.refusal = password.NotHashed, account.Clearance, account.Check(passwordColumn, given)
	if h.refusal != nil || i.options.DryRun {
		return nil
	}
	// The comparison comes last, so that neither a refusal nor the time taken depends on it.
	if h.hash, err = hasher.Hash(ctx, given); err != nil || stored == "" {
		return err
	}
	same, err := hasher.Verify(ctx, stored, given)
	if same {
		h.hash = stored
	}
	return err
}

var errChangedMeanwhile = apperr.New(apperr.Conflict, passwordColumn,
	"The account, or your rights, changed while the passwords were being hashed. Import the file again.")

// takeHash puts the hash of the record's password, if it has one, into its draft.
func (r *run) takeHash(rec *record, userID int) error {
	h := r.hashes[rec.line]
	switch {
	case rec.password == "":
		return nil
	case h == nil || h.userID != userID:
		return errChangedMeanwhile
	}
	rec.PasswordHash, rec.StrongEnoughFor = h.hash, h.clearance
	return h.refusal
}

// setPassword gives an existing user the record's password, unless they have it.
func (r *run) setPassword(ctx context.Context, rec *record, target *snapshot.User) (changed bool, err error) {
	if err := account.MayImportPassword(r.actor, target.ID); err != nil {
		return false, r.directory.Runner.Refuse(ctx, r.actor, audit.SetUserPassword, userRef(target.ID), err)
	}
	stored, err := account.StoredPasswordHash(ctx, r.plan, target.ID)
	if err = apperr.First(err, r.takeHash(rec, target.ID)); err != nil || stored == rec.PasswordHash {
		return false, err
	}
	return true, account.ImportPassword(ctx, r.directory.Runner, r.actor, target.ID, rec.PasswordHash, rec.StrongEnoughFor)
}

func (s *Service) store() *db.Store { return s.Directory.Runner.Store }
