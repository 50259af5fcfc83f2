package importexport

import (
	"archive/zip"
	"context"
	"encoding/json"
	"io"
	"slices"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/store/audit"
)

// tenantExport writes one tenant's archive.
type tenantExport struct {
	exporter
	service  *Service
	log      audit.Reader
	tenantID int
	inside   *snapshot.IDSet
}

// ExportTenant writes a zip archive of a tenant's people, guests, groups, roles and log, as far as the actor sees them.
func (s *Service) ExportTenant(ctx context.Context, actor *policy.Actor, log audit.Reader, id string, out io.Writer) error {
	tenantID := ids.Group.Parse(id)
	if err := actor.MayExportTenant(tenantID).Err(); err != nil {
		return err
	}
	x := tenantExport{exporter{actor: actor, groups: grouppath.New(actor)}, s, log, tenantID, actor.Snapshot.Subtrees(tenantID)}
	archive := zip.NewWriter(out)
	for _, file := range []struct {
		name  string
		write func(context.Context, io.Writer) error
	}{
		{"users.json", x.writeUsers(JSON)}, {"users.csv", x.writeUsers(MarkedCSV)}, {"guests.json", x.writeGuests},
		{"groups.json", x.writeGroups}, {"roles.json", x.writeRoles}, {"log.jsonl", x.writeLog},
	} {
		to, err := archive.CreateHeader(&zip.FileHeader{Name: file.name, Method: zip.Deflate, Modified: actor.Now.Std()})
		if err == nil {
			err = file.write(ctx, to)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}

type object = map[string]any

func writeJSON(out io.Writer, list []object) error {
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(append([]object{}, list...))
}

func (x tenantExport) writeUsers(format Format) func(context.Context, io.Writer) error {
	return func(ctx context.Context, out io.Writer) error {
		atHome := &snapshot.IDSet{}
		for _, user := range policy.AccountsAtHomeIn(x.actor.Snapshot, x.tenantID) {
			if !user.Deleted && x.actor.SeesUser(user.ID) {
				atHome.Add(user.ID)
			}
		}
		return x.service.exportSet(ctx, x.actor, atHome, ExportOptions{Format: format, Include: []string{"id"}}, out)
	}
}

// writeGuests has of each guest only what the host knows.
func (x tenantExport) writeGuests(ctx context.Context, out io.Writer) error {
	snap := x.actor.Snapshot
	members, _ := x.actor.Members(x.tenantID, true, snapshot.Member)
	guestIDs := slices.DeleteFunc(slices.Collect(members.All()), func(id int) bool { return snap.HomeOf(snap.User(id)) == x.tenantID })
	rows, err := x.service.Directory.Rows(ctx, guestIDs)
	if err != nil {
		return err
	}
	accepted, err := x.service.Directory.AcceptedInvitations(ctx, guestIDs)
	if err != nil {
		return err
	}
	var list []object
	for _, id := range guestIDs {
		guest, groups := *snap.User(id), []string{}
		for m := range rights.PlacesOf(snap, &guest, snapshot.Guest, x.actor.Now) {
			if x.inside.Has(m.GroupID) {
				groups = append(groups, item(x.groups.Path(m.GroupID), m.ExpiresAt))
			}
		}
		if guest.RemoveRoles(func(a snapshot.Assignment) bool { return !x.inside.Has(a.Within) }); rows[id] != nil {
			list = append(list, object{
				"id": ids.User.Format(id), "displayName": directory.DetailsOf(rows[id]).DisplayName(), "groups": groups,
				"invitedEmail": text.Optional(directory.InvitedAddress(x.actor, accepted[id], x.tenantID)), "roles": x.roles(&guest, x.tenantID),
			})
		}
	}
	return writeJSON(out, list)
}

func (x tenantExport) liveGroups() []*snapshot.Group {
	return x.actor.Groups(policy.GroupFilter{IDs: slices.Collect(x.inside.All()), Deleted: new(false)})
}

func (x tenantExport) writeGroups(_ context.Context, out io.Writer) error {
	var list []object
	for _, g := range x.liveGroups() {
		list = append(list, object{
			"id": ids.Group.Format(g.ID), "path": x.groups.Path(g.ID), "description": text.Optional(g.Description),
			"roles": x.groups.CarriedRoles(g), "joinPolicy": g.JoinPolicy, "givesReach": g.GivesReach, "autoJoin": g.AutoJoin,
			"private": g.Private, "homepagePublic": g.HomepagePublic, "membersCanEdit": g.MembersCanEdit, "feedEnabled": g.FeedEnabled,
		})
	}
	return writeJSON(out, list)
}

func (x tenantExport) writeRoles(_ context.Context, out io.Writer) error {
	var list []object
	for _, g := range x.liveGroups() {
		for _, role := range x.actor.Roles(policy.RoleFilter{OwnerID: g.ID}) {
			permissions := object{}
			for _, given := range rights.List(x.actor.Snapshot, role.Permissions, false) {
				if permissions[given.Key] = true; given.Level != nil {
					permissions[given.Key] = given.Level.String()
				}
			}
			list = append(list, object{
				"id": ids.Role.Format(role.ID), "key": role.Key, "owner": x.groups.Path(g.ID), "name": role.Name,
				"description": text.Optional(role.Description), "permissions": permissions,
			})
		}
	}
	return writeJSON(out, list)
}

// writeLog is empty for somebody without admin.audit.
func (x tenantExport) writeLog(ctx context.Context, out io.Writer) error {
	lines := json.NewEncoder(out)
	return x.log.EachInBranch(ctx, x.actor, x.tenantID, func(row *ent.AuditEntry, changes audit.Changes) error {
		known := func(userID int) *string {
			if !x.actor.SeesContact(userID) {
				return nil
			}
			return ids.User.Optional(userID)
		}
		return lines.Encode(object{
			"id": ids.Audit.Format(row.ID), "at": row.At, "action": row.Action, "actorId": known(row.ActorID),
			"impersonatorId": known(row.ImpersonatorID), "targetId": row.TargetKind.Optional(row.TargetID), "allowed": row.Allowed,
			"rule": text.Optional(row.Rule), "occurrences": row.Occurrences, "changes": changes,
		})
	})
}
