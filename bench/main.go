// Bench builds a seeded directory on each database, and measures the built program against it and
// beside its baselines, over loopback. Run it from the project's root: go run ./bench
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	"bailiwick/internal/base/sliceutil"
	"bailiwick/test/testkit/pgcluster"
)

// part is one measurement that --parts can name.
type part struct {
	name    string
	measure func(*bench, context.Context) error
}

// parts is in the order in which they run; those that add to the directory come last.
var parts = []part{
	{"start", (*bench).measureStarts},
	{"decision", (*bench).measureDecisions},
	{"casbin", (*bench).measureCasbin},
	{"page", (*bench).measurePages},
	{"write", (*bench).measureWrites},
	{"tenants", (*bench).measureTenants},
	{"providers", (*bench).measureProviders},
	{"events", (*bench).measureEvents},
	{"limits", (*bench).measureLimits},
	{"lists", onEachSite(measureAllLists)},
	{"signins", onEachSite(measureBurst)},
	{"content", func(b *bench, ctx context.Context) error {
		return onEachSite(func(ctx context.Context, program string, directory sample, flags []string) error {
			return measureContent(ctx, program, directory, newTree(b.resources), flags)
		})(b, ctx)
	}},
	{"realm", (*bench).measureRealm},
	{"exchange", (*bench).measureExchange},
	{"sync", (*bench).measureSync},
	{"stalls", (*bench).measureStalls},
}

// onEachSite makes a part of a measurement that needs no baseline, and prints its own figures.
func onEachSite(
	measure func(ctx context.Context, program string, directory sample, flags []string) error,
) func(*bench, context.Context) error {
	return func(b *bench, ctx context.Context) error {
		for _, at := range b.sites {
			fmt.Printf("\n%s\n", at.name)
			if err := measure(ctx, b.program, at.directory, at.flags); err != nil {
				return err
			}
		}
		return nil
	}
}

// bench is one run of the benchmark.
type bench struct {
	parts, rows      []string
	users, resources int
	round            time.Duration
	sqlite, tenTimes bool
	profiles         string

	folder, program string
	cluster         *pgcluster.Cluster
	// sites starts with the directory on PostgreSQL, which is the one that baselines are held against.
	sites  []*site
	report report
}

func main() {
	log.SetFlags(0)
	b, names := &bench{}, []string{}
	for _, p := range parts {
		names = append(names, p.name)
	}
	chosen := flag.String("parts", "start,decision,casbin,page,write", "what to measure: all, or any of "+strings.Join(names, ","))
	rows := flag.String("rows", "all", "the heavy use to measure in the part stalls: all, or any of "+strings.Join(stallRowNames(), ","))
	asJSON := flag.Bool("json", false, "print one JSON object in place of the tables")
	flag.IntVar(&b.users, "users", 100_000, "the number of users; there is a group for every 10 and a delegate for every 100")
	flag.IntVar(&b.resources, "resources", 1_000_000, "the number of resources, for the part content")
	flag.DurationVar(&b.round, "round", 5*time.Second, "how long each of a measurement's three rounds lasts")
	flag.BoolVar(&b.sqlite, "sqlite", true, "measure on SQLite too")
	flag.BoolVar(&b.tenTimes, "ten-times", false,
		"compare the product with itself at ten times the users, on PostgreSQL, in place of the baselines")
	flag.StringVar(&b.profiles, "profiles", "", "a folder for the server's processor and heap profiles, taken in its last rounds")
	flag.Parse()
	b.parts, b.rows = choose("parts", *chosen, names), choose("rows", *rows, stallRowNames())
	if b.users < 1000 || b.resources < 1000 || b.round < time.Second {
		log.Fatal("--users and --resources must be at least 1000, and --round at least 1s")
	}
	result, show := os.Stdout, b.report.writeTables
	if *asJSON {
		// Whatever a part prints by itself must stay out of the object.
		os.Stdout, show = os.Stderr, b.report.writeJSON
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := b.run(ctx)
	stop()
	if err == nil {
		err = show(result)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// choose reads a flag's list of names.
func choose(flagName, list string, known []string) []string {
	if list == "all" {
		return known
	}
	names := strings.Split(list, ",")
	if unknown := sliceutil.Without(names, known); len(unknown) > 0 {
		log.Fatalf("--%s: there is no %q; choose from %s", flagName, unknown[0], strings.Join(known, ","))
	}
	return names
}

func (b *bench) run(ctx context.Context) (err error) {
	began := time.Now()
	if b.folder, err = os.MkdirTemp("", "bailiwick-bench-"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.folder)) }()
	if b.program, err = b.build(ctx, "bailiwick"); err != nil {
		return err
	}
	if b.cluster, err = pgcluster.New(ctx, true); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, b.cluster.Remove()) }()
	if err := b.seedSites(ctx); err != nil {
		return err
	}
	for _, p := range parts {
		if slices.Contains(b.parts, p.name) {
			log.Printf("measuring: %s", p.name)
			if err := p.measure(b, ctx); err != nil {
				return fmt.Errorf("%s: %w", p.name, err)
			}
		}
	}
	b.conclude()
	log.Printf("done in %s", time.Since(began).Round(time.Second))
	return nil
}

// build compiles a package into the run's folder.
func (b *bench) build(ctx context.Context, path string) (string, error) {
	program := filepath.Join(b.folder, filepath.Base(path))
	return program, runTool(exec.CommandContext(ctx, "go", "build", "-o", program, path))
}

func runTool(tool *exec.Cmd) error {
	if output, err := tool.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", strings.Join(tool.Args[:2], " "), err, output)
	}
	return nil
}
