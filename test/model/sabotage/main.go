// Command sabotage shows that the tests of the rules can fail: it disables each rule in turn, and looks
// for a test that notices. Run it from the top of the repository. See docs/security.md.
//
// The tests are built once, from an overlay in which every rule has a switch. The product has none.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"sync"
)

var (
	every = flag.Int("every", 1, "disable only every nth rule")
	only  = flag.String("only", "", "disable only the rules whose names match this pattern")
	seeds = flag.Int("seeds", 12, "how many random runs to choose from")
	jobs  = flag.Int("jobs", 2, "how many tests run at once")
	list  = flag.Bool("list", false, "only list the rules")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := run(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) (err error) {
	rules, err := findRules()
	if err != nil {
		return err
	}
	chosen, err := choose(rules)
	if err != nil || *list {
		for _, r := range chosen {
			fmt.Println(r.name)
		}
		return err
	}
	folder, err := os.MkdirTemp("", "sabotage")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	s, err := buildSuite(ctx, folder, rules)
	if err != nil {
		return err
	}
	plain, err := plainTests()
	if err != nil {
		return err
	}
	// The model's tests get the first try, and the plain tests what they leave.
	missed := chosen
	for _, kind := range []testKind{rareCases, randomRuns(), plain} {
		before := len(missed)
		if missed, err = s.hunt(ctx, kind, missed); err != nil {
			return err
		}
		fmt.Printf("%s caught %d of %d rules\n", kind.name, before-len(missed), len(chosen))
	}
	for _, r := range missed {
		err = errors.Join(err, fmt.Errorf("no test needs %s", r.name))
	}
	return err
}

func choose(rules []*rule) (chosen []*rule, err error) {
	pattern, err := regexp.Compile(*only)
	for i := 0; err == nil && i < len(rules); i += max(1, *every) {
		if pattern.MatchString(rules[i].name) && redundant[rules[i].name] == "" {
			chosen = append(chosen, rules[i])
		}
	}
	return chosen, err
}

// inParallel calls do with each index below n.
func inParallel(n int, do func(i int) error) error {
	errs, slots := make([]error, n), make(chan struct{}, max(1, *jobs))
	var running sync.WaitGroup
	for i := range n {
		slots <- struct{}{}
		running.Go(func() {
			errs[i] = do(i)
			<-slots
		})
	}
	running.Wait()
	return errors.Join(errs...)
}
