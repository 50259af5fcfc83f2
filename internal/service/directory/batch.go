package directory

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// Draft is what an account is to have. Its text has been checked, and what is empty changes nothing.
type Draft struct {
	Details
	GroupIDs   []int
	Roles      []*snapshot.Role
	ProfileID  int
	Clearance  ClearanceInput
	Attributes rawjson.Object

	// These count only for a new account. StrongEnoughFor is the clearance that the password was judged for.
	Status          snapshot.Status
	Service         bool
	PasswordHash    string
	StrongEnoughFor int
}

// Batch creates and changes many accounts with few statements. It asks the policy what the single
// calls ask, and logs what they log. No account may be in a batch twice.
type Batch struct {
	service *Service
	work    *change.Work
	// Actor sees the facts as they were when the batch began.
	Actor   *policy.Actor
	created []pending
	amended []pending
}

// pending is a permitted change that is not written yet.
type pending struct {
	row *ent.User
	// draft holds the groups and roles to add.
	draft Draft
	// changes is what to log beside the facts.
	changes audit.Changes
}

// Batch starts a batch in the transaction of w, which the service's runner must have joined.
func (s *Service) Batch(ctx context.Context, w *change.Work) (*Batch, error) {
	actor, err := w.Current(ctx)
	return &Batch{service: s, work: w, Actor: actor}, err
}

// Create is CreateUser. isTaken answers for logins and addresses, those in the batch included. The
// row that it returns gets its id from Write; a status other than active is then the caller's to
// check with MayChangeStatus.
func (b *Batch) Create(ctx context.Context, d Draft, isTaken func(name string) bool) (*ent.User, error) {
	s, system := b.service, b.Actor.Snapshot.System
	clearance, clearanceErr := d.Clearance.over(b.Actor, b.Actor.StartingClearance())
	attributes, _, attributesErr := b.attributes(nil, d.Attributes)
	err := apperr.First(b.Actor.MayCreateUser(policy.NewUser{GroupIDs: d.GroupIDs, Roles: d.Roles, ProfileID: d.ProfileID, Clearance: clearance}).Err(),
		clearanceErr, attributesErr, s.Limits.List("groupIds", "a user's groups", len(d.GroupIDs)),
		checkNames(Details{}, d.Details, func(name string) (bool, error) { return isTaken(name), nil }))
	if err == nil && d.Service && d.PasswordHash != "" {
		err = errServicePassword
	}
	if err != nil {
		return nil, s.Runner.Refuse(ctx, b.Actor, "createUser", ids.Ref{}, err)
	}
	row := &ent.User{
		Version: 1, Stage: cmp.Or(d.Status, snapshot.Active), Service: d.Service, Attributes: attributes, ProfileID: d.ProfileID,
		Invited: d.PasswordHash == "" && d.Email != "" && !d.Service, CreatedBy: b.Actor.Caller.UserID, CreatedAt: b.work.Now, UpdatedAt: b.work.Now,
	}
	if d.Status == snapshot.Banned {
		row.Stage, row.Banned = snapshot.Active, true
	}
	if system.AutoProtect {
		row.Protections = system.DefaultProtections
	}
	d.setIn(row)
	setClearance(row, clearance)
	changes := Details{}.changesTo(d.Details)
	if len(attributes) > 0 {
		changes = append(changes, attributeChanges(nil, attributes)...)
	}
	if d.PasswordHash != "" {
		changes.Secret("password")
	}
	b.created = append(b.created, pending{row, d, changes})
	return row, nil
}

func (b *Batch) attributes(old, patch rawjson.Object) (next rawjson.Object, administrative bool, err error) {
	if len(patch) == 0 {
		return old.Merge(nil), false, nil
	}
	return b.service.mergeAttributes(b.Actor.Snapshot, "attributes", old, patch)
}

func setClearance(row *ent.User, c snapshot.Clearance) {
	row.Clearance, row.ClearanceExpiresAt, row.HomeSiteID, row.HomeSite = c.Level, c.ExpiresAt, c.HomeSiteID, c.HomeSite
}

// Amend gives a user whom the actor sees the draft's details, but for login and address, and its
// attributes, groups, roles, profile and clearance. Only what differs meets a rule. It tells refused
// of each part that fails, by the field's name in the log, and reports whether anything is to change.
func (b *Batch) Amend(ctx context.Context, row *ent.User, d Draft, refused func(field string, err error)) (changed bool) {
	actor, id, passed := b.Actor, row.ID, true
	target := actor.Snapshot.User(id)
	judge := func(field string, err error) {
		if changed = true; err != nil {
			passed = false
			refused(field, b.service.Runner.Refuse(ctx, actor, actionFor(field), ids.User.Ref(id), err))
		}
	}
	old := DetailsOf(row)
	next := Details{
		old.Login, old.Email, cmp.Or(d.FirstName, old.FirstName), cmp.Or(d.LastName, old.LastName), cmp.Or(d.Phone, old.Phone),
		cmp.Or(d.Locale, old.Locale), cmp.Or(d.TimeZone, old.TimeZone),
	}
	if strings.EqualFold(next.Locale, old.Locale) {
		next.Locale = old.Locale
	}
	var changes audit.Changes
	if next != old {
		changes = old.changesTo(next)
		judge(changes[0].Field, actor.MayEditUser(id, policy.UserEdit{Other: true}).Err())
	}
	attributes, administrative, err := b.attributes(row.Attributes, d.Attributes)
	if before, _ := row.Attributes.Differences(attributes); len(before) > 0 || err != nil {
		changes = append(changes, attributeChanges(row.Attributes, attributes)...)
		judge("attributes", apperr.First(actor.MayEditUser(id, policy.UserEdit{Other: true, Administrative: administrative}).Err(), err))
	}
	groups := policy.GroupChange{Add: policy.GroupChange{Add: d.GroupIDs}.NewMemberships(target)}
	if d.GroupIDs = groups.Add; len(groups.Add) > 0 {
		judge("groups", apperr.First(actor.MayChangeUserGroups(id, groups).Err(), b.service.checkMemberships(target, groups)))
	}
	roles := rights.RoleChange{Add: d.Roles}.Effective(target)
	if d.Roles = roles.Add; len(roles.Add) > 0 {
		judge("roles", actor.MayChangeUserRoles(id, roles).Err())
	}
	if d.ProfileID != 0 && d.ProfileID != target.ProfileID {
		judge("profile", actor.MaySetUserProfile(id, d.ProfileID).Err())
	}
	clearance, err := d.Clearance.over(actor, target.Clearance)
	if clearance != target.Clearance || err != nil {
		judge("clearance", apperr.First(actor.MaySetClearance(id, clearance).Err(), err))
	}
	if changed && passed {
		row.Version, row.UpdatedAt, row.Attributes, row.ProfileID = row.Version+1, b.work.Now, attributes, cmp.Or(d.ProfileID, row.ProfileID)
		next.setIn(row)
		setClearance(row, clearance)
		b.amended = append(b.amended, pending{row, d, changes})
	}
	return changed
}

var actions = map[string]string{
	"attributes": "setUserAttributes", "groups": "changeUserGroups", "memberships": "changeUserGroups", "roles": "changeUserRoles",
	"profile": "setUserProfile", "clearance": "setUserClearance",
}

// actionFor names the mutation that changes a logged field.
func actionFor(field string) string { return cmp.Or(actions[field], "updateUser") }

// entries logs one account's changes: as its creation, or else under the name of each mutation.
func (b *Batch) entries(p pending, isNew bool, facts audit.Changes) (entries []audit.Entry) {
	for _, change := range append(p.changes, facts...) {
		entry := b.work.Entry(nil)
		if entry.Action, entry.Target = actionFor(change.Field), ids.User.Ref(p.row.ID); isNew {
			entry.Action = "createUser"
		}
		i := slices.IndexFunc(entries, func(e audit.Entry) bool { return e.Action == entry.Action })
		if i < 0 {
			i, entries = len(entries), append(entries, entry)
		}
		entries[i].Changes = append(entries[i].Changes, change)
	}
	return entries
}
