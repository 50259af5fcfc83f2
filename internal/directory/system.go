package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/fault"
	"bailiwick/internal/ids"
	"bailiwick/internal/policy"
	"bailiwick/internal/work"
)

var systemRef = ids.System.Ref(1)

// SystemSettingsInput changes the system settings.
type SystemSettingsInput struct {
	SiteName       graphql.Omittable[*string]
	DefaultGroupID graphql.Omittable[*string]
}

// UpdateSystemSettings changes the system settings.
func (s *Service) UpdateSystemSettings(ctx context.Context, actor *policy.Actor, in SystemSettingsInput) (work.Result, error) {
	return s.Runner.Run(ctx, actor, "updateSystemSettings", systemRef, func(w *work.Work) error {
		old, check := w.Actor.Snapshot.System, s.Limits.Text()
		next := old
		next.SiteName = patched(old.SiteName, "siteName", in.SiteName, check.Name)
		if in.DefaultGroupID.IsSet() {
			id, err := required("", "defaultGroupId", in.DefaultGroupID)
			next.DefaultGroupID = ids.Group.Parse(id)
			if err = fault.First(err, w.Actor.MayName("defaultGroupId", next.DefaultGroupID)); err != nil {
				return err
			}
		}
		if err := fault.First(w.Actor.MayEditSystem(next).Err(), check.Err); err != nil || next == old {
			return err
		}
		return fault.First(w.SetSystem(ctx, next), w.Record(ctx, compareAll(loggedSystem(old), loggedSystem(next))))
	})
}

func loggedSystem(system policy.System) object {
	return object{"siteName": system.SiteName, "defaultGroup": ids.Group.Format(system.DefaultGroupID)}
}
