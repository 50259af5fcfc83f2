package main

import (
	"context"
	cryptorand "crypto/rand"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/token"
	"bailiwick/internal/app/server"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

const (
	password      = "Bench-Directory-4711"
	firstGroup    = 3
	firstUser     = 2
	rootID        = snapshot.RootID
	usersPerWrite = 50_000
)

// sample is a seeded directory: one tree of groups, users spread over it, and some delegates.
type sample struct {
	// parents and groups give, by index, a group's parent (-1 for the top) and a user's groups.
	parents []int
	groups  [][]int
	people  []directory.Details
	// manages gives the group of each delegate. The delegates are the first users.
	manages []int
	// children and members give, by group, the groups and the users directly in it.
	children, members [][]int
	// hasTenants makes each group a tenant, whose people have their roles within it.
	hasTenants bool
}

// newSample hangs each group below a random one of those made a quarter to a half as early, which
// gives an uneven tree about nine deep for 10,000 groups.
func newSample(users, groups, delegates int) sample {
	random := rand.New(rand.NewPCG(1, 2))
	s := sample{parents: []int{-1}, children: make([][]int, groups), members: make([][]int, groups)}
	for i := 1; i < groups; i++ {
		s.parents = append(s.parents, i/4+random.IntN(i/4+1))
		s.children[s.parents[i]] = append(s.children[s.parents[i]], i)
	}
	for i := range users {
		s.people = append(s.people, newPerson(random, i))
		own := []int{random.IntN(groups)}
		if second := random.IntN(groups); i%5 == 0 && second != own[0] {
			own = append(own, second)
		}
		s.groups = append(s.groups, own)
		for _, group := range own {
			s.members[group] = append(s.members[group], i)
		}
	}
	for i := range delegates {
		s.manages = append(s.manages, i)
	}
	return s
}

func newPerson(random *rand.Rand, n int) directory.Details {
	word := func() string {
		var text []byte
		for range 2 + random.IntN(2) {
			text = append(text, "bdfghklmnprstv"[random.IntN(14)], "aeiou"[random.IntN(5)])
		}
		return string(text)
	}
	first, last := word(), word()
	login := fmt.Sprintf("%s.%s%d", first, last, n)
	return directory.Details{Login: login, Email: login + "@example.test", FirstName: first, LastName: last}
}

// What follows works out the right answers without the product's code.

// scope returns the users that a delegate sees.
func (s sample) scope(delegate int) []int {
	users := []int{delegate}
	for pending := []int{s.manages[delegate]}; len(pending) > 0; pending = pending[1:] {
		users, pending = append(users, s.members[pending[0]]...), append(pending, s.children[pending[0]]...)
	}
	slices.Sort(users)
	return slices.Compact(users)
}

func (s sample) isWithin(group, top int) bool {
	for group > top {
		group = s.parents[group]
	}
	return group == top
}

// seesGroup counts the groups that a delegate manages, and those that their own give reach into.
func (s sample) seesGroup(delegate, group int) bool {
	return s.isWithin(group, s.manages[delegate]) ||
		slices.ContainsFunc(s.groups[delegate], func(own int) bool { return s.isWithin(group, own) })
}

// pair draws a delegate, and a user who is no delegate from inside or outside their scope.
func (s sample) pair(random *rand.Rand, inScope bool) (delegate, user int) {
	for {
		delegate, user = random.IntN(len(s.manages)), random.IntN(len(s.people))
		if inScope {
			group := s.manages[delegate]
			for len(s.children[group]) > 0 && random.IntN(8) > 0 {
				group = s.children[group][random.IntN(len(s.children[group]))]
			}
			if members := s.members[group]; len(members) > 0 {
				user = members[random.IntN(len(members))]
			}
		}
		managed := slices.ContainsFunc(s.groups[user], func(group int) bool { return s.isWithin(group, s.manages[delegate]) })
		if managed == inScope && user >= len(s.manages) {
			return delegate, user
		}
	}
}

func (s sample) depth() (deepest int) {
	depths := make([]int, len(s.parents))
	for group, parent := range s.parents {
		if depths[group] = 1; parent >= 0 {
			depths[group] += depths[parent]
		}
		deepest = max(deepest, depths[group])
	}
	return deepest
}

func groupName(group int) string { return fmt.Sprint("Group ", group) }

var sessionSecret = cryptorand.Text()

// sessionOf returns the secret of the session that the root and each delegate start with. Signing
// them all in would take longer than the measurements.
func sessionOf(userID int) string { return fmt.Sprintf("bws_%s%017d", sessionSecret, userID) }

func newSession(tx *db.Tx, userID int) *ent.TokenCreate {
	return tx.Token.Create().SetUserID(userID).SetKind(token.KindSession).SetHash(credential.Hash(sessionOf(userID))).
		SetAuthenticatedAt(tx.Now).SetCreatedAt(tx.Now).SetLastUsedAt(tx.Now).SetExpiresAt(tx.Now.Add(12 * time.Hour))
}

// write fills a new installation with rows, in bulk and past the rules and the log.
func (s sample) write(ctx context.Context, a *server.App) error {
	if _, err := a.Directory.Install(ctx, password); err != nil {
		return err
	}
	hash, err := credential.PasswordHash(ctx, a.Store.Client, rootID)
	if err != nil {
		return err
	}
	_, err = a.Store.Write(ctx, func(tx *db.Tx) error {
		var diff db.Diff
		for i, parent := range s.parents {
			group := &snapshot.Group{
				ID: firstGroup + i, Version: 1, Name: groupName(i), NameKey: text.Fold(groupName(i)), SearchKey: text.SearchKey(groupName(i)),
				CreatedAt:     tx.Now,
				GroupSettings: snapshot.GroupSettings{JoinPolicy: snapshot.Closed, GivesReach: true, MembersCanEdit: true},
			}
			if group.IsTenant = s.hasTenants; parent >= 0 {
				group.ParentID = firstGroup + parent
			}
			diff.Facts.Groups = append(diff.Facts.Groups, db.Delta[snapshot.Group]{After: group})
		}
		if err := tx.Save(ctx, diff); err != nil {
			return err
		}
		return newSession(tx, rootID).Exec(ctx)
	})
	for from := 0; from < len(s.people) && err == nil; from += usersPerWrite {
		_, err = a.Store.Write(ctx, func(tx *db.Tx) error { return s.writeUsers(ctx, a.Store, tx, from, hash) })
	}
	return err
}

func (s sample) writeUsers(ctx context.Context, store *db.Store, tx *db.Tx, from int, hash string) error {
	membershipID, err := store.LastID(ctx, tx.Client, ids.Membership)
	if err != nil {
		return err
	}
	diff := db.Diff{Personal: db.PersonalData{Edits: map[int]int{}}}
	var sessions []*ent.TokenCreate
	for i := from; i < min(from+usersPerWrite, len(s.people)); i++ {
		id := firstUser + i
		user := &snapshot.User{
			ID: id, LoginKey: text.Fold(s.people[i].Login), Stage: snapshot.Active, Clearance: snapshot.Clearance{Level: snapshot.BasicClearance},
		}
		for _, group := range s.groups[i] {
			membershipID++
			user.SetMembership(snapshot.Membership{ID: membershipID, GroupID: firstGroup + group, Kind: snapshot.Assigned, State: snapshot.Member})
		}
		if s.giveRights(tx.Snapshot(), user, i); i < len(s.manages) {
			diff.Personal.Passwords = append(diff.Personal.Passwords, db.Password{UserID: id, Hash: hash, Clearance: snapshot.BasicClearance})
			sessions = append(sessions, newSession(tx, id))
		}
		account := &db.Account{ID: id, Details: s.people[i], CreatedAt: tx.Now}
		diff.Facts.Users = append(diff.Facts.Users, db.Delta[snapshot.User]{After: user})
		diff.Personal.Accounts, diff.Personal.Edits[id] = append(diff.Personal.Accounts, db.Delta[db.Account]{After: account}), 1
	}
	if err := tx.Save(ctx, diff); err != nil {
		return err
	}
	for batch := range slices.Chunk(sessions, 250) {
		if err := tx.Token.CreateBulk(batch...).Exec(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (s sample) giveRights(site *snapshot.Snapshot, user *snapshot.User, i int) {
	give := func(role string, within int) {
		user.SetRole(snapshot.Assignment{RoleID: site.RoleByKey(role).ID, Within: within})
	}
	if s.hasTenants {
		tenant := s.groups[i][0]
		give(snapshot.AuthorRole, firstGroup+tenant)
		if s.members[tenant][0] == i {
			give(snapshot.AdministratorRole, firstGroup+tenant)
		} else {
			give(snapshot.EditorRole, firstGroup+tenant)
		}
		return
	}
	if i%4 == 0 {
		give(snapshot.AuthorRole, 0)
	}
	if i < len(s.manages) {
		user.Managed, user.Permissions = []int{firstGroup + s.manages[i]}, snapshot.Grants{snapshot.AdminUsers: snapshot.FullControl}
	}
}
