package realmimport

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"slices"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/keycloak"
	"bailiwick/internal/service/directory"
)

// What run.groups has for a path in place of an id.
const (
	deletedGroup  = -1
	ambiguousPath = -2
)

// place is a group of the export, and what it is here.
type place struct {
	id int
	// Keycloak writes a slash in a name as it is, or by a setting as "~/".
	path, escapedPath string
	// origin stays the same for each run with the same realm and --into, however the group is renamed or moved here.
	origin string
}

func originOf(parts ...string) string {
	hash := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return base64.RawURLEncoding.EncodeToString(hash[:16])
}

func (r *run) planGroups(ctx context.Context) error {
	r.groups = map[string]int{}
	earlier := map[string]*snapshot.Group{}
	for group := range r.plan.Current().Snapshot.Groups() {
		earlier[group.Origin] = group
	}
	return r.planLevel(ctx, r.realm.Groups, place{id: r.intoID, origin: originOf(r.realm.Name, fmt.Sprint(r.intoID))}, earlier)
}

func (r *run) planLevel(ctx context.Context, level []keycloak.Group, parent place, earlier map[string]*snapshot.Group) (err error) {
	if len(level) == 0 {
		return nil
	}
	snap, taken, seen := r.plan.Current().Snapshot, map[string]bool{}, map[string]bool{}
	for _, id := range snap.ChildGroups(max(parent.id, 0)) {
		if sibling := snap.Group(id); sibling.DeletedAt == 0 {
			taken[sibling.SearchKey] = true
		}
	}
	for _, group := range level {
		at := place{
			path: parent.path + "/" + group.Name, escapedPath: parent.escapedPath + "/" + strings.ReplaceAll(group.Name, "/", "~/"),
			origin: originOf(parent.origin, group.Name),
		}
		thing, known := named("group", at.path), earlier[at.origin]
		switch {
		case seen[group.Name]:
			return about(thing, apperr.Invalidf("", "The export has it twice."))
		case known != nil && known.DeletedAt == 0:
			at.id = known.ID
			r.report.Groups.Unchanged++
		case known != nil || parent.id == deletedGroup:
			at.id = deletedGroup
			r.report.Groups.LeftOut++
			r.report.note("Left out with their memberships, because they, or a group above, were imported before and then deleted.", thing)
		default:
			if at.id, err = r.createGroup(ctx, group, parent.id, at, taken); err != nil {
				return about(thing, err)
			}
		}
		seen[group.Name] = true
		for _, path := range slices.Compact([]string{at.path, at.escapedPath}) {
			if _, repeated := r.groups[path]; repeated {
				r.groups[path] = ambiguousPath
			} else {
				r.groups[path] = at.id
			}
		}
		if err := r.planLevel(ctx, group.SubGroups, at, earlier); err != nil {
			return err
		}
	}
	return nil
}

// createGroup never takes a group of the same name for this one, since each one's members would get the other's rights.
func (r *run) createGroup(ctx context.Context, group keycloak.Group, parentID int, at place, taken map[string]bool) (int, error) {
	thing, given := named("group", at.path), strings.TrimSpace(group.Name)
	name := given
	for n := 1; taken[text.SearchKey(name)]; n++ {
		name = fmt.Sprintf("%s (%s)", given, strings.TrimSuffix(fmt.Sprint(r.realm.Name, " ", n), " 1"))
	}
	if taken[text.SearchKey(name)] = true; name != given {
		r.report.note("Renamed, because another group has that name.", named(thing+" is", name))
	}
	if len(group.Attributes) > 0 {
		r.report.note(noAttributes, thing)
	}
	// In Keycloak, sharing a group does not show people to each other.
	created, err := r.directory.CreateGroupWithOrigin(ctx, r.owner, directory.CreateGroupInput{
		Name: name, Description: r.description(thing, group.Description), ParentID: ids.Group.Optional(parentID), GivesReach: new(false),
	}, at.origin)
	if err != nil {
		return 0, err
	}
	keys := sliceutil.Map(r.rolesFor(thing, group.Roles()), func(role *snapshot.Role) string { return role.Key })
	for some := range slices.Chunk(keys, r.service.Limits.MaxIDs) {
		if _, err := r.directory.ChangeGroupRoles(ctx, r.owner, created.Target.String(), some, nil, ids.Group.Optional(r.intoID)); err != nil {
			return 0, err
		}
	}
	r.report.Groups.Created++
	return created.Target.Number, nil
}

// groupsFor returns the groups here of a user who had these.
func (r *run) groupsFor(paths []string) (groupIDs []int, err error) {
	for _, path := range paths {
		switch id := r.groups["/"+strings.TrimPrefix(path, "/")]; id {
		case 0:
			return nil, apperr.Invalidf("", "The export has no group %.300q.", path)
		case ambiguousPath:
			return nil, apperr.Invalidf("", "The path %.300q fits several groups. Rename the one with a slash in its name.", path)
		case deletedGroup:
		default:
			groupIDs = append(groupIDs, id)
		}
	}
	slices.Sort(groupIDs)
	return slices.Compact(groupIDs), nil
}
