package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

const (
	upsertSize = 1000
	fanOut     = 10
	// One leaf in this many is private, and a tenth as many are open to all.
	rarely = 1000
	checks = 1_000_000
)

// tree is one site in which resource i has the parent (i-1)/fanOut. All of it takes clearance 1 but
// for a thin trail, so that a user may view nearly all of it, or with clearance 0 nearly none.
type tree struct {
	keys []string
	open []bool
}

func newTree(size int) tree {
	t := tree{keys: []string{"/portal"}, open: make([]bool, size)}
	for i := 1; i < size; i++ {
		t.keys = append(t.keys, fmt.Sprintf("%s/page%d", t.keys[(i-1)/fanOut], (i*7)%fanOut))
	}
	for i := size - 1; i > 0; i -= 10 * rarely {
		for at := i; !t.open[at]; at = max(at-1, 0) / fanOut {
			t.open[at] = true
		}
	}
	return t
}

// private reports whether a resource is kept to a group that none of the sample's users is in.
func (t tree) private(i int) bool { return i%rarely == 1 && i*fanOut >= len(t.keys) && !t.open[i] }

func (t tree) input(i int) map[string]any {
	input := map[string]any{"key": t.keys[i], "title": fmt.Sprint("Page ", i), "url": t.keys[i], "clearance": 1}
	if i > 0 {
		input["parent"] = t.keys[(i-1)/fanOut]
	}
	if t.open[i] {
		input["clearance"] = 0
	}
	if t.private(i) {
		input["groupIds"], input["public"] = []string{ids.Group.Format(1)}, false
	}
	return input
}

// visible returns the keys that a caller may view, in order, worked out without the product's code.
func (t tree) visible(cleared bool) (keys []string) {
	for i, key := range t.keys {
		if t.open[i] || cleared && !t.private(i) {
			keys = append(keys, key)
		}
	}
	slices.Sort(keys)
	return keys
}

func measureUpserts(ctx context.Context, s *process, content tree) error {
	token, err := s.signIn(ctx, "admin")
	if err != nil {
		return err
	}
	began, created := time.Now(), 0
	for from := 0; from < len(content.keys); from += upsertSize {
		var inputs []map[string]any
		for i := from; i < min(from+upsertSize, len(content.keys)); i++ {
			inputs = append(inputs, content.input(i))
		}
		var data struct{ UpsertResources struct{ Created int } }
		if err := s.askWith(ctx, token, `mutation($inputs:[CreateResourceInput!]!){upsertResources(inputs:$inputs){created}}`,
			map[string]any{"inputs": inputs}, &data); err != nil {
			return err
		}
		created += data.UpsertResources.Created
	}
	fmt.Printf("\nupsertResources created %d resources, %.0f a second.\n", created, float64(created)/time.Since(began).Seconds())
	return nil
}

// measureResourceLists times the first page for a user who may view nearly all, and for one who may
// view nearly none.
func measureResourceLists(ctx context.Context, s *process, directory sample, content tree) error {
	root, err := s.signIn(ctx, "admin")
	if err != nil {
		return err
	}
	if err := s.ask(ctx, root, fmt.Sprintf(`mutation{setUserClearance(userId:%q,input:{level:0}){__typename}}`,
		ids.User.Format(firstUser+1)), nil); err != nil {
		return err
	}
	fmt.Println("\n| Resources in view | By key | Newest first | By title |\n| --- | --- | --- | --- |")
	for user, cleared := range []bool{true, false} {
		token, err := s.signIn(ctx, directory.people[user].Login)
		if err != nil {
			return err
		}
		want := content.visible(cleared)
		fmt.Printf("| %d", len(want))
		for i, order := range []string{"KEY", "CREATED_AT,direction:DESC", "TITLE"} {
			var took []time.Duration
			for range repeats {
				var data struct {
					Resources struct {
						TotalCount int
						Nodes      []struct{ Key string }
					}
				}
				began := time.Now()
				if err := s.ask(ctx, token, `{resources(orderBy:`+order+`){totalCount nodes{key title url}}}`, &data); err != nil {
					return err
				}
				took = append(took, time.Since(began))
				right := data.Resources.TotalCount == len(want) && len(data.Resources.Nodes) == min(len(want), 50)
				for place, node := range data.Resources.Nodes {
					at, found := slices.BinarySearch(want, node.Key)
					right = right && found && (i > 0 || at == place)
				}
				if !right {
					return fmt.Errorf("wrong list of resources by %s", order)
				}
			}
			fmt.Printf(" | %.0f (%.0f)", milliseconds(median(took)), milliseconds(slices.Max(took)))
		}
		fmt.Println(" |")
	}
	return nil
}

// measureChecks times checks in process, each by a random user on a random key.
func measureChecks(ctx context.Context, directory sample, content tree, flags []string) (err error) {
	a, err := open(ctx, flags)
	if err != nil {
		return err
	}
	defer debug.FreeOSMemory()
	defer func() { err = errors.Join(err, a.Close()) }()
	root, err := a.AsRoot(ctx)
	if err != nil {
		return err
	}
	random, began := rand.New(rand.NewPCG(3, 4)), time.Now()
	for range checks {
		user, i := 2+random.IntN(len(directory.people)-2), random.IntN(len(content.keys))
		actor := policy.NewActor(root.Snapshot, policy.WithoutSession(firstUser+user), root.Now)
		verdicts, err := a.Content.CheckResources(ctx, actor, content.keys[i:i+1], snapshot.View, nil, nil)
		if err != nil || verdicts[0].Allowed == content.private(i) {
			return errors.Join(err, fmt.Errorf("wrong check of %s", content.keys[i]))
		}
	}
	fmt.Printf("\nA check takes %.1f µs in process (mean of %d).\n", time.Since(began).Seconds()*1e6/checks, checks)
	return nil
}

// measureContent adds the resources to a directory, and measures them.
func measureContent(ctx context.Context, program string, directory sample, content tree, flags []string) error {
	var bare int
	err := serving(ctx, program, flags, func(s *process) error {
		bare = s.megabytes("VmRSS")
		err := measureUpserts(ctx, s, content)
		fmt.Printf("The server's memory peaked %d MB higher while it did.\n", s.megabytes("VmHWM")-bare)
		return err
	})
	if err != nil {
		return err
	}
	err = serving(ctx, program, flags, func(s *process) error {
		fmt.Printf("Started again, it is ready in %.1f s, and they add %d MB resident.\n", s.ready.Seconds(), s.megabytes("VmRSS")-bare)
		err := measureResourceLists(ctx, s, directory, content)
		fmt.Printf("\nWith these lists, they add %d MB at the peak.\n", s.megabytes("VmHWM")-bare)
		return err
	})
	if err != nil {
		return err
	}
	return measureChecks(ctx, directory, content, flags)
}
