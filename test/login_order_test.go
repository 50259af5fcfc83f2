package test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	. "bailiwick/test/testkit"
)

// Forwards the order comes from the snapshot, and backwards from SQL.
func TestPagesByLoginFollowRenamingOnEveryNode(t *testing.T) {
	Scenario(t, func(w *World) {
		c, other, random := w.Company(), Start(w.T, w.Database), rand.New(rand.NewPCG(1, 2))
		want := map[string]string{c.Lead.ID: "lead", c.Seller.ID: "seller"}
		login := func(n int) string {
			return fmt.Sprint([]string{"a", "student0", "student000", "zoë", "élève.no"}[random.IntN(5)], random.IntN(100), "-", n)
		}
		for n := range 40 {
			name, groups := login(n), [][]string{{c.Legal}, {c.North}, {c.North, c.Sales}}[n%3]
			id := w.Root.Do(`createUser(input:{login:%q,groupIds:%q}){user{id}}`, name, groups).Text("user.id")
			if n%4 == 0 {
				logins(other.Root, "")
				name = login(n)
				w.Root.Do(`updateUser(id:%q,input:{login:%q})`, id, name)
			}
			if n%3 != 0 {
				want[id] = name
			}
		}
		for _, node := range []*World{w, other} {
			for _, size := range []int{1, 3, 28, 50} {
				for _, backwards := range []bool{false, true} {
					Equal(w, walkPages(c.Lead.On(node), "users(", "login", size, backwards), slices.Sorted(maps.Values(want)), size, backwards)
				}
			}
			checkConsistent(node)
		}
	})
}
