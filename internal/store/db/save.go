package db

import (
	"context"

	"entgo.io/ent/dialect"

	"bailiwick/ent/setting"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
)

// bulkUsers is the number of users from which a larger SQLite cache pays.
const bulkUsers = 2000

// Save writes the rows of a diff and moves the transaction's snapshot by it. It is the only way to write
// the directory's tables, and package change is its only caller: that has authorised the diff, and logs it.
func (tx *Tx) Save(ctx context.Context, d Diff) error {
	if d.IsEmpty() {
		return nil
	} else if err := tx.NeedLock(); err != nil {
		return err
	} else if err := tx.writeRows(ctx, d); err != nil {
		return err
	}
	tx.apply(d.Facts.Update())
	return nil
}

func (tx *Tx) writeRows(ctx context.Context, d Diff) error {
	if len(d.Personal.Edits) >= bulkUsers && tx.store.dialect == dialect.SQLite {
		// This holds the users' indexes, whose pages SQLite would otherwise write out and read back for each row.
		if _, err := tx.ExecContext(ctx, "PRAGMA cache_size = -48000"); err != nil {
			return err
		}
		// This fails only if the transaction is lost, and a large cache then does no harm.
		defer func() { _, _ = tx.ExecContext(context.WithoutCancel(ctx), "PRAGMA cache_size = -2000") }()
	}
	for _, e := range entities {
		if err := e.save(ctx, tx, &d.Facts); err != nil {
			return err
		}
	}
	for _, save := range []func() error{
		func() error { return tx.saveUsers(ctx, d) },
		func() error { return saveRows(ctx, tx, ids.Membership, membershipDeltas(d.Facts.Users), membershipRow) },
		func() error { return tx.saveGrants(ctx, d.Facts.Users) },
		func() error { return tx.savePasswords(ctx, d.Personal.Passwords) },
		func() error { return tx.saveSettings(ctx, d.Personal.Settings) },
		func() error { return saveRows(ctx, tx, ids.Resource, d.Facts.Resources, resourceRow) },
		func() error { return tx.saveSystem(ctx, d.Facts.System) },
	} {
		if err := save(); err != nil {
			return err
		}
	}
	return nil
}

func (tx *Tx) saveSettings(ctx context.Context, deltas []Delta[Settings]) error {
	rows := sliceutil.Map(deltas, func(d Delta[Settings]) []any {
		return []any{d.After.Owner.Kind, d.After.Owner.Number, d.After.ModuleID, jsonText(d.After.Content)}
	})
	return tx.insert(ctx, setting.Table, []string{"owner_kind", "owner_id", "module_id", "content"}, rows,
		" ON CONFLICT (owner_kind, owner_id, module_id) DO UPDATE SET content = excluded.content")
}

func (tx *Tx) saveSystem(ctx context.Context, deltas []Delta[snapshot.System]) (err error) {
	if len(deltas) > 0 {
		_, err = tx.unguarded.ExecContext(ctx, "UPDATE state SET settings = $1", jsonText(deltas[0].After))
	}
	return err
}

func jsonText(value any) string { return string(rawjson.Of(value)) }

// orNull stores zero as NULL.
func orNull[T comparable](value T) any {
	if value == *new(T) {
		return nil
	}
	return value
}

func resourceRow(r *Resource) row {
	sharing := ""
	if r.Sharing != nil {
		sharing = jsonText(r.Sharing)
	}
	return row{
		{"id", int(r.ID)}, {"version", r.Version}, {"key", r.Key}, {"parent_id", r.ParentID}, {"owner_id", r.OwnerID},
		{"type_id", r.TypeID}, {"clearance", r.Clearance}, {"public", r.Public}, {"sharing", sharing}, {"created_at", r.CreatedAt},
		{"title", r.Title}, {"title_key", text.SortKey(r.Title)}, {"url", r.URL}, {"within_id", r.WithinID},
	}
}
