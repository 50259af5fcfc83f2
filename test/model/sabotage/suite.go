package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// plainFiles hold the quick tests in test/ that are about rules.
var plainFiles = strings.Fields(`refusals climbing visibility audit authzen changes content factors groups joining mail modules personas
	protections providers registration scim sessions users webhooks browser_sessions mailed_links shared_with
	tenants tenant_life tenant_routes invitations stored_providers provider_binding domains provisioned_sign_in sign_in_policy
	realm_import`)

// suite is the test programs, built with the switches in.
type suite struct{ folder string }

// test is one run of the program for a package.
type test struct {
	pkg, name string
	flags     []string
}

type testKind struct {
	name  string
	tests []test
	// tries bounds how many of them are run against one rule.
	tries int
}

func buildSuite(ctx context.Context, folder string, rules []*rule) (suite, error) {
	overlay, err := writeOverlay(folder, rules)
	if err != nil {
		return suite{}, err
	}
	build := exec.CommandContext(ctx, "go", "test", "-c", "-vet=off", "-overlay", overlay, "-o", folder+"/", "./test", "./test/model")
	build.Stdout, build.Stderr = os.Stderr, os.Stderr
	return suite{folder}, build.Run()
}

var rareCases = testKind{name: "the rare cases", tries: 1, tests: []test{{"test/model", "TestRareCasesAgreeWithTheModel", nil}}}

func randomRuns() testKind {
	kind := testKind{name: "the random runs", tries: 4}
	for i := range *seeds {
		// The odd seeds run on SQLite, which starts fastest.
		flags := []string{"-runs=1", fmt.Sprint("-seed=", 2*i+1)}
		if kind.tests = append(kind.tests, test{"test/model", "TestTheServerAgreesWithTheModel", flags}); i%3 == 0 {
			kind.tests = append(kind.tests, test{"test/model", "TestWhatIsUnseenChangesNoAnswer", flags})
		} else if i%6 == 1 {
			kind.tests = append(kind.tests, test{"test/model", "TestAnotherTenantChangesNoAnswer", flags})
		}
	}
	return kind
}

func plainTests() (testKind, error) {
	kind := testKind{name: "the plain tests", tries: math.MaxInt}
	for _, file := range plainFiles {
		source, err := os.ReadFile("test/" + file + "_test.go")
		if err != nil {
			return kind, err
		}
		for _, found := range regexp.MustCompile(`(?m)^func (Test\w+)\(t `).FindAllSubmatch(source, -1) {
			kind.tests = append(kind.tests, test{"test", string(found[1]), []string{"-test.skip=/postgres"}})
		}
	}
	return kind, nil
}

func (t test) String() string { return t.name + " " + strings.Join(t.flags, " ") }

// run reports whether a test passes. setting is the switches' environment variable.
func (s suite) run(ctx context.Context, t test, setting string) (passed bool, output []byte, err error) {
	program := filepath.Join(s.folder, filepath.Base(t.pkg)+".test")
	command := exec.CommandContext(ctx, program, append([]string{"-test.run=^" + t.name + "$", "-test.timeout=5m"}, t.flags...)...)
	command.Dir, command.Env = t.pkg, append(os.Environ(), setting)
	output, err = command.CombinedOutput()
	if _, failed := errors.AsType[*exec.ExitError](err); failed {
		return false, output, nil
	}
	return err == nil, output, err
}

// lead says that a rule had a say in a test, and how many milliseconds into it. It is weak if that
// was not seen to reach the caller as an error.
type lead struct {
	test
	weak, after int
}

// survey runs each test with no rule disabled. They must pass, or a later failure would show nothing.
func (s suite) survey(ctx context.Context, tests []test) (map[int][]lead, error) {
	logs := make([][]byte, len(tests))
	err := inParallel(len(tests), func(i int) error {
		passed, output, err := s.run(ctx, tests[i], "SABOTAGE=survey")
		if logs[i] = output; err == nil && !passed {
			return fmt.Errorf("%s fails with no rule disabled:\n%s", tests[i], output)
		}
		return err
	})
	leads := map[int][]lead{}
	for i, output := range logs {
		for line := range bytes.Lines(output) {
			number, l := 0, lead{test: tests[i]}
			if _, err := fmt.Sscanf(string(line), "rule %d weak %d after %d", &number, &l.weak, &l.after); err != nil {
				continue
			}
			// A strong lead follows the weak one, and replaces it.
			leads[number] = append(slices.DeleteFunc(leads[number], func(old lead) bool { return old.String() == l.String() }), l)
		}
	}
	return leads, err
}

// hunt disables each rule, tries the tests in which it mattered soonest, and returns the rules that stay unnoticed.
func (s suite) hunt(ctx context.Context, kind testKind, rules []*rule) (unnoticed []*rule, err error) {
	if len(rules) == 0 {
		return nil, nil
	}
	leads, err := s.survey(ctx, kind.tests)
	if err != nil {
		return nil, err
	}
	unnoticed = slices.Clone(rules)
	err = inParallel(len(rules), func(i int) error {
		likely := slices.SortedFunc(slices.Values(leads[rules[i].number]), func(a, b lead) int { return cmp.Or(a.weak-b.weak, a.after-b.after) })
		for _, l := range likely[:min(len(likely), kind.tries)] {
			passed, _, err := s.run(ctx, l.test, fmt.Sprint("SABOTAGE=", rules[i].number))
			if err != nil {
				return err
			}
			if !passed {
				fmt.Printf("%s\n    caught by %s\n", rules[i].name, l.test)
				unnoticed[i] = nil
				break
			}
		}
		return nil
	})
	return slices.DeleteFunc(unnoticed, func(r *rule) bool { return r == nil }), err
}
