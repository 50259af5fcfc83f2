// Package content registers a portal's resources, shares them, and says who may do what with them.
// Its changes follow the conventions of package directory.
package content

import (
	"context"
	"strings"
	"unicode"

	"bailiwick/ent"
	"bailiwick/ent/resource"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/external/authzen"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/secrets"
)

// maxKeyBytes keeps a key inside one PostgreSQL index entry.
const maxKeyBytes = 1024

// Service manages resources. Key and PublicURL are needed only for feeds.
type Service struct {
	Runner    change.Runner
	Limits    limits.Limits
	Decider   authzen.Decider
	Key       *secrets.Key
	PublicURL string
}

// item is a whole resource: its facts, and the text that stays in SQL.
type item struct {
	snapshot.Resource
	title, url string
	version    int
}

// itemOf joins facts to their row. Either may be nil, for a resource that does not exist.
func itemOf(facts *snapshot.Resource, row *ent.Resource) (it item) {
	if facts != nil && row != nil {
		it = item{*facts, row.Title, row.URL, row.Version}
	}
	return it
}

// facts returns nil for a resource that does not exist, for the policy to refuse.
func (it *item) facts() *snapshot.Resource {
	if it.Key == "" {
		return nil
	}
	return &it.Resource
}

func (it *item) share(sharing snapshot.Sharing) {
	if it.Sharing = nil; len(sharing.Groups)+len(sharing.Grants)+len(sharing.Keys) > 0 {
		it.Sharing = &sharing
	}
}

func (it *item) storedSharing() string {
	if it.Sharing == nil {
		return ""
	}
	return string(rawjson.Of(it.Sharing))
}

// checkKey trims nothing: the portal will ask with the very key that it registered.
func checkKey(key string) error {
	if key == "" || len(key) > maxKeyBytes || key != strings.TrimSpace(key) || key != text.Storable(key) || strings.ContainsFunc(key, unicode.IsControl) {
		return apperr.Invalidf("key", "A key has 1 to 1,024 bytes, no control characters, and no space at either end.")
	}
	return nil
}

// plan works out a change to one resource from its present state, and decides on it. problem is bad
// input, which is reported only if the decision allows.
type plan func(actor *policy.Actor, judge policy.Judge, old item) (next item, decision policy.Decision, problem error)

// change runs a plan on the resource with this key, and hands an allowed one to write.
func (s *Service) change(ctx context.Context, actor *policy.Actor, action, key string, p plan, write func(context.Context, *change.Work, item, item) error) (change.Result, error) {
	if err := actor.AdmitChange(); err != nil {
		return change.Result{}, s.Runner.Refuse(ctx, actor, action, ids.Ref{}, err)
	}
	var old, next item
	var problem error
	read := func(client *ent.Client, snap *snapshot.Snapshot) error {
		facts := snap.ResourceByKey(key)
		if old = (item{}); facts == nil {
			return nil
		}
		row, err := client.Resource.Get(ctx, int(facts.ID))
		old = itemOf(facts, row)
		return ent.MaskNotFound(err)
	}
	if err := read(s.Runner.Store.Client, actor.Snapshot); err != nil {
		return change.Result{}, err
	}
	decide := s.Decider.Guard(ctx, actor, func(actor *policy.Actor, judge policy.Judge) (decision policy.Decision) {
		next, decision, problem = p(actor, judge, old)
		return decision
	})
	return s.Runner.Run(ctx, actor, action, ids.Ref{}, func(w *change.Work) error {
		if err := read(w.Client, w.Actor.Snapshot); err != nil {
			return err
		}
		w.Target = ids.Resource.Ref(int(old.ID))
		decision := decide(w.Actor)
		if err := apperr.First(decision.Err(), problem); err != nil {
			return err
		}
		return write(ctx, w, old, next)
	})
}

// update writes and logs next, if it differs from old.
func update(ctx context.Context, w *change.Work, old, next item) error {
	changes := changesOf(w.Actor.Snapshot, old, next)
	if len(changes) == 0 {
		return nil
	}
	return apperr.First(updateRow(ctx, w, next), w.Record(ctx, changes))
}

func updateRow(ctx context.Context, w *change.Work, next item) error {
	w.Touch(ids.Resource, int(next.ID))
	return w.Resource.Update().Where(resource.ID(int(next.ID))).AddVersion(1).SetParentID(next.ParentID).SetOwnerID(next.OwnerID).
		SetClearance(next.Clearance).SetPublic(next.Public).SetSharing(next.storedSharing()).SetCreatedAt(next.CreatedAt).
		SetTitle(next.title).SetTitleKey(text.SortKey(next.title)).SetURL(next.url).Exec(ctx)
}

func insertRows(ctx context.Context, w *change.Work, items ...item) error {
	rows := make([][]any, len(items))
	for i, it := range items {
		w.Touch(ids.Resource, int(it.ID))
		rows[i] = []any{it.ID, 1, it.Key, it.ParentID, it.OwnerID, it.TypeID, it.Clearance, it.Public, it.storedSharing(), int64(it.CreatedAt), it.title, text.SortKey(it.title), it.url}
	}
	return w.Insert(ctx, resource.Table, []string{
		resource.FieldID, resource.FieldVersion, resource.FieldKey, resource.FieldParentID, resource.FieldOwnerID, resource.FieldTypeID, resource.FieldClearance,
		resource.FieldPublic, resource.FieldSharing, resource.FieldCreatedAt, resource.FieldTitle, resource.FieldTitleKey, resource.FieldURL,
	}, rows)
}
