package db

import (
	"cmp"
	"context"
	"encoding/json"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/resource"
	"bailiwick/internal/authz/snapshot"
)

const resourceBatch = 4096

// loadResources scans rows straight into facts, as loadUsers does.
func (s *Store) loadResources(ctx context.Context, client *ent.Client, which selection) (batches [][]snapshot.Resource, err error) {
	if which.empty() {
		return nil, nil
	}
	add := func(r snapshot.Resource) {
		if len(batches) == 0 || len(batches[len(batches)-1]) == resourceBatch {
			batches = append(batches, make([]snapshot.Resource, 0, min(cmp.Or(len(which.rows), resourceBatch), resourceBatch)))
		}
		batches[len(batches)-1] = append(batches[len(batches)-1], r)
	}
	selector := sql.Dialect(s.dialect).Select(resource.FieldID, resource.FieldKey, resource.FieldParentID,
		resource.FieldOwnerID, resource.FieldTypeID,
		resource.FieldClearance, resource.FieldPublic, resource.FieldSharing, resource.FieldCreatedAt, resource.FieldWithinID).
		From(sql.Table(resource.Table)).OrderBy(resource.FieldID)
	which.by(resource.FieldID)(selector)
	query, args := selector.Query()
	var (
		r                                                snapshot.Resource
		id, parentID, ownerID, typeID, cleared, withinID int64
		sharing                                          string
		read                                             snapshot.IDSet
	)
	err = EachRow(ctx, client, query, args, []any{
		&id, &r.Key, &parentID, &ownerID, &typeID, &cleared, &r.Public, &sharing, (*int64)(&r.CreatedAt), &withinID,
	}, func() (err error) {
		r.ID, r.ParentID, r.OwnerID, r.TypeID, r.Clearance, r.Sharing = int32(id), int32(parentID),
			int32(ownerID), int32(typeID), uint8(cleared), nil
		if r.WithinID = int32(withinID); sharing != "" {
			err = json.Unmarshal([]byte(sharing), &r.Sharing)
		}
		read.Add(int(id))
		add(r)
		return err
	})
	for _, id := range which.rows {
		if !read.Has(id) {
			read.Add(id)
			add(snapshot.Resource{ID: int32(id)})
		}
	}
	return batches, err
}
