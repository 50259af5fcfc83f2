package audit

import (
	"context"
	"encoding/json"

	"bailiwick/ent/auditentry"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/db"
)

// LastNames returns the names that roles or resources had when they were deleted, from the entries that
// say so. Those are the last about them, so they outlast all others when the log is pruned.
func (r Reader) LastNames(ctx context.Context, kind ids.Kind, targets []int) (map[int]string, error) {
	rows, err := r.Store.Client.AuditEntry.Query().Where(auditentry.TargetKind(kind), db.Among(auditentry.FieldTargetID, targets),
		auditentry.ActionIn(string(DeleteRole), string(DeleteResource)), auditentry.Allowed(true)).All(ctx)
	names := map[int]string{}
	for _, row := range rows {
		var changes Changes
		_ = json.Unmarshal([]byte(row.Changes), &changes) // an unreadable entry has no name to give
		for _, change := range changes {
			var name string
			if json.Unmarshal(change.Before, &name) == nil &&
				(change.Field == "name" || change.Field == "title" || change.Field == "key" && names[row.TargetID] == "") {
				names[row.TargetID] = name
			}
		}
	}
	return names, err
}
