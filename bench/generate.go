package main

import (
	"context"
	cryptorand "crypto/rand"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/grant"
	"bailiwick/ent/token"
	"bailiwick/internal/app/server"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

const (
	password      = "Bench-Directory-4711"
	firstGroup    = 3
	firstUser     = 2
	rootID        = snapshot.RootID
	insertSize    = 250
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
	word := func() string {
		var text []byte
		for range 2 + random.IntN(2) {
			text = append(text, "bdfghklmnprstv"[random.IntN(14)], "aeiou"[random.IntN(5)])
		}
		return string(text)
	}
	for i := range users {
		first, last := word(), word()
		login := fmt.Sprintf("%s.%s%d", first, last, i)
		s.people = append(s.people, directory.Details{Login: login, Email: login + "@example.test", FirstName: first, LastName: last})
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

// What follows works out the right answers without the product's code.

// scope returns the users in a delegate's sight.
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
	return s.isWithin(group, s.manages[delegate]) || slices.ContainsFunc(s.groups[delegate], func(own int) bool { return s.isWithin(group, own) })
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
		var groups []*ent.GroupCreate
		for i, parent := range s.parents {
			create := tx.Group.Create().SetName(groupName(i)).SetCreatedAt(tx.Now)
			if parent >= 0 {
				create.SetParentID(firstGroup + parent)
			}
			groups = append(groups, create)
			tx.Touch(ids.Group, firstGroup+i)
		}
		return apperr.First(insert(ctx, groups, tx.Group.CreateBulk), newSession(tx, rootID).Exec(ctx))
	})
	for from := 0; from < len(s.people) && err == nil; from += usersPerWrite {
		_, err = a.Store.Write(ctx, func(tx *db.Tx) error { return s.writeUsers(ctx, tx, from, hash) })
	}
	return err
}

func (s sample) writeUsers(ctx context.Context, tx *db.Tx, from int, hash string) error {
	snap, err := tx.Snapshot(ctx)
	if err != nil {
		return err
	}
	var (
		users       []*ent.UserCreate
		memberships []*ent.MembershipCreate
		grants      []*ent.GrantCreate
		passwords   []*ent.PasswordCreate
		sessions    []*ent.TokenCreate
	)
	for i := from; i < min(from+usersPerWrite, len(s.people)); i++ {
		id, create := firstUser+i, tx.User.Create().SetCreatedAt(tx.Now).SetUpdatedAt(tx.Now)
		s.people[i].WriteTo(create.Mutation())
		users = append(users, create)
		tx.Touch(ids.User, id)
		for _, group := range s.groups[i] {
			memberships = append(memberships, tx.Membership.Create().SetUserID(id).SetGroupID(firstGroup+group))
		}
		if i%4 == 0 {
			grants = append(grants, tx.Grant.Create().SetUserID(id).SetKind(grant.KindRole).SetTargetID(snap.RoleByKey(snapshot.AuthorRole).ID))
		}
		if i < len(s.manages) {
			passwords = append(passwords, tx.Password.Create().SetID(id).SetHash(hash).SetClearance(snapshot.BasicClearance))
			sessions = append(sessions, newSession(tx, id))
			grants = append(grants,
				tx.Grant.Create().SetUserID(id).SetKind(grant.KindManaged).SetTargetID(firstGroup+s.manages[i]),
				tx.Grant.Create().SetUserID(id).SetKind(grant.KindPermission).SetPermission(snapshot.AdminUsers).SetLevel(snapshot.FullControl))
		}
	}
	return apperr.First(insert(ctx, users, tx.User.CreateBulk), insert(ctx, memberships, tx.Membership.CreateBulk),
		insert(ctx, grants, tx.Grant.CreateBulk), insert(ctx, passwords, tx.Password.CreateBulk), insert(ctx, sessions, tx.Token.CreateBulk))
}

func insert[Row any, Bulk interface{ Exec(context.Context) error }](ctx context.Context, rows []Row, bulk func(...Row) Bulk) error {
	for batch := range slices.Chunk(rows, insertSize) {
		if err := bulk(batch...).Exec(ctx); err != nil {
			return err
		}
	}
	return nil
}
