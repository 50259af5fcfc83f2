package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/grant"
	"bailiwick/internal/app"
	"bailiwick/internal/credential"
	"bailiwick/internal/directory"
	"bailiwick/internal/fault"
	"bailiwick/internal/ids"
	"bailiwick/internal/policy"
	"bailiwick/internal/store"
)

const (
	password   = "Bench-Directory-4711"
	firstGroup = 3
	firstUser  = 2
	insertSize = 250
)

// sample is a seeded directory: one tree of groups, users spread over it, and some delegates.
type sample struct {
	// parents and groups give, by index, a group's parent (-1 for the top) and a user's groups.
	parents []int
	groups  [][]int
	people  []directory.Details
	// manages gives the group of each delegate. The delegates are the first users.
	manages []int
}

// newSample hangs each group below a random one of those made a quarter to a half as early, which
// gives an uneven tree about nine deep for 10,000 groups.
func newSample(users, groups, delegates int) sample {
	random := rand.New(rand.NewPCG(1, 2))
	s := sample{parents: []int{-1}}
	for i := 1; i < groups; i++ {
		s.parents = append(s.parents, i/4+random.IntN(i/4+1))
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
	}
	for i := range delegates {
		s.manages = append(s.manages, i)
	}
	return s
}

// scope returns the users in a delegate's sight, worked out without the product's code.
func (s sample) scope(delegate int) (users []int) {
	within := make([]bool, len(s.parents))
	for group, parent := range s.parents {
		within[group] = group == s.manages[delegate] || parent >= 0 && within[parent]
	}
	for user, own := range s.groups {
		if user == delegate || slices.ContainsFunc(own, func(group int) bool { return within[group] }) {
			users = append(users, user)
		}
	}
	return users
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

// write fills a new installation with rows, in bulk and past the rules and the log.
func (s sample) write(ctx context.Context, a *app.App) error {
	if _, err := a.Directory.Install(ctx, password); err != nil {
		return err
	}
	hash, err := credential.PasswordHash(ctx, a.Store.Client, policy.RootID)
	if err != nil {
		return err
	}
	_, err = a.Store.Write(ctx, func(tx *store.Tx) error {
		snapshot, err := tx.Snapshot(ctx)
		if err != nil {
			return err
		}
		var groups []*ent.GroupCreate
		for i, parent := range s.parents {
			create := tx.Group.Create().SetName(fmt.Sprint("Group ", i)).SetCreatedAt(tx.Now)
			if parent >= 0 {
				create.SetParentID(firstGroup + parent)
			}
			groups = append(groups, create)
			tx.Touch(ids.Group, firstGroup+i)
		}
		var users []*ent.UserCreate
		var memberships []*ent.MembershipCreate
		var grants []*ent.GrantCreate
		var passwords []*ent.PasswordCreate
		for i, details := range s.people {
			id, create := firstUser+i, tx.User.Create().SetCreatedAt(tx.Now).SetUpdatedAt(tx.Now)
			details.WriteTo(create.Mutation())
			users = append(users, create)
			tx.Touch(ids.User, id)
			for _, group := range s.groups[i] {
				memberships = append(memberships, tx.Membership.Create().SetUserID(id).SetGroupID(firstGroup+group))
			}
			if i%4 == 0 {
				grants = append(grants, tx.Grant.Create().SetUserID(id).SetKind(grant.KindRole).SetTargetID(snapshot.RoleByKey(policy.AuthorRole).ID))
			}
			if i < len(s.manages) {
				passwords = append(passwords, tx.Password.Create().SetID(id).SetHash(hash).SetClearance(policy.BasicClearance))
				grants = append(grants,
					tx.Grant.Create().SetUserID(id).SetKind(grant.KindManaged).SetTargetID(firstGroup+s.manages[i]),
					tx.Grant.Create().SetUserID(id).SetKind(grant.KindPermission).SetPermission(policy.AdminUsers).SetLevel(policy.FullControl))
			}
		}
		return fault.First(insert(ctx, groups, tx.Group.CreateBulk), insert(ctx, users, tx.User.CreateBulk),
			insert(ctx, memberships, tx.Membership.CreateBulk), insert(ctx, grants, tx.Grant.CreateBulk), insert(ctx, passwords, tx.Password.CreateBulk))
	})
	return err
}

func insert[Row any, Bulk interface{ Exec(context.Context) error }](ctx context.Context, rows []Row, bulk func(...Row) Bulk) error {
	for batch := range slices.Chunk(rows, insertSize) {
		if err := bulk(batch...).Exec(ctx); err != nil {
			return err
		}
	}
	return nil
}
