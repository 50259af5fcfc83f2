package main

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"
)

const (
	repeats    = 11
	pageFields = `nodes{login displayName groups{name} roles{role{key}}}`
)

func measureAllLists(ctx context.Context, program string, directory sample, flags []string) error {
	return serving(ctx, program, flags, func(s *process) error {
		fmt.Printf("\nMilliseconds, as median (slowest) of %d:\n\n", repeats)
		fmt.Println("| Users in scope | First page | Count | Search, one match | Search, many | Search and its count |\n" +
			"| --- | --- | --- | --- | --- | --- |")
		// The earlier a group was made, the more lies below it.
		for _, delegate := range []int{0, 3, len(directory.manages) / 20, len(directory.manages) - 1} {
			if err := measureLists(ctx, s, directory, delegate); err != nil {
				return err
			}
		}
		return nil
	})
}

// measureLists times a delegate's lists, and checks each answer against the sample.
func measureLists(ctx context.Context, s *process, directory sample, delegate int) error {
	token, scope := sessionOf(firstUser+delegate), directory.scope(delegate)
	// One person's login makes the search read everything; one syllable makes it match much.
	rare, common := directory.people[scope[len(scope)/2]].Login, "ka"
	fmt.Printf("| %d", len(scope))
	for _, list := range []struct{ search, fields string }{
		{"", pageFields}, {"", "totalCount"}, {rare, pageFields}, {common, pageFields}, {rare, "totalCount " + pageFields},
	} {
		var want []string
		for _, user := range scope {
			if person := directory.people[user]; strings.Contains(person.Email+"\n"+person.DisplayName(), list.search) {
				want = append(want, person.Login)
			}
		}
		slices.Sort(want)
		var took []time.Duration
		for range repeats {
			var data struct{ Users page }
			began := time.Now()
			if err := s.ask(ctx, token, fmt.Sprintf(`{users(filter:{search:%q}){%s}}`, list.search, list.fields), &data); err != nil {
				return err
			}
			if took = append(took, time.Since(began)); !data.Users.matches(want) {
				return fmt.Errorf("wrong answer for the search %q", list.search)
			}
		}
		fmt.Printf(" | %.0f (%.0f)", milliseconds(median(took)), milliseconds(slices.Max(took)))
	}
	fmt.Println(" |")
	return nil
}

type page struct {
	TotalCount *int
	Nodes      []struct{ Login string }
}

func (p page) matches(want []string) bool {
	if p.TotalCount != nil && *p.TotalCount != len(want) {
		return false
	}
	return p.TotalCount != nil && p.Nodes == nil ||
		slices.EqualFunc(p.Nodes, want[:min(len(want), 50)], func(node struct{ Login string }, login string) bool { return node.Login == login })
}
