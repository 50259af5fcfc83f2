// Bench builds a seeded directory on each database, and measures the built program against it over
// loopback. Run it from the project's root: go run ./bench
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"time"

	"bailiwick/internal/app"
	"bailiwick/internal/cli"
	"bailiwick/internal/testkit/pgcluster"
)

func main() {
	users := flag.Int("users", 100_000, "the number of users; there is a group for every 10 and a delegate for every 100")
	resources := flag.Int("resources", 1_000_000, "the number of resources")
	flag.Parse()
	if *users < 1000 || *resources < 1000 {
		log.Fatal("-users and -resources must be at least 1000")
	}
	if err := run(context.Background(), newSample(*users, *users/10, *users/100), newTree(*resources)); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, directory sample, content tree) (err error) {
	folder, err := os.MkdirTemp("", "bailiwick-bench-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	program := filepath.Join(folder, "bailiwick")
	if output, err := exec.CommandContext(ctx, "go", "build", "-o", program, "bailiwick").CombinedOutput(); err != nil {
		return fmt.Errorf("building: %w\n%s", err, output)
	}
	fmt.Printf("%d users in %d groups, %d deep, with %d delegates\n", len(directory.people), len(directory.parents), directory.depth(), len(directory.manages))
	if err := measure(ctx, "SQLite", program, directory, content, "--data", filepath.Join(folder, "sqlite")); err != nil {
		return err
	}
	cluster, err := pgcluster.New(ctx, true)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, cluster.Remove()) }()
	url, err := cluster.NewDatabase(ctx)
	if err != nil {
		return err
	}
	return measure(ctx, "PostgreSQL", program, directory, content, "--data", filepath.Join(folder, "postgres"), "--database", url)
}

func open(ctx context.Context, flags []string) (*app.App, error) {
	options, _, err := cli.Settings(flags...)
	if err != nil {
		return nil, err
	}
	options.Logger = slog.Default()
	return app.Open(ctx, options)
}

func fill(ctx context.Context, directory sample, flags []string) error {
	a, err := open(ctx, flags)
	if err != nil {
		return err
	}
	defer debug.FreeOSMemory()
	if err = directory.write(ctx, a); err == nil && slices.Contains(flags, "--database") {
		// Autovacuum would do this within a minute or two, in the middle of the measurement.
		_, err = a.Store.Client.ExecContext(ctx, "VACUUM ANALYZE")
	}
	return errors.Join(err, a.Close())
}

func measure(ctx context.Context, database, program string, directory sample, content tree, flags ...string) error {
	if err := fill(ctx, directory, flags); err != nil {
		return err
	}
	if err := measureDirectory(ctx, database, program, directory, flags); err != nil {
		return err
	}
	return measureContent(ctx, program, directory, content, flags)
}

func measureDirectory(ctx context.Context, database, program string, directory sample, flags []string) (err error) {
	var s *server
	var starts []time.Duration
	for range 3 {
		if s != nil {
			err = s.stop()
		}
		if err == nil {
			s, err = start(ctx, program, flags...)
		}
		if err != nil {
			return err
		}
		starts = append(starts, s.ready)
	}
	defer func() { err = errors.Join(err, s.stop()) }()
	fmt.Printf("\n%s: ready in %.2f s (median of 3), %d MB resident\n", database, median(starts).Seconds(), s.megabytes("VmRSS"))
	if err := measureBurst(ctx, s, directory); err != nil {
		return err
	}
	fmt.Printf("\nMilliseconds, as median (slowest) of %d:\n\n", repeats)
	fmt.Println("| Users in scope | First page | Count | Search, one match | Search, many | Search and its count |\n| --- | --- | --- | --- | --- | --- |")
	// The earlier a group was made, the more lies below it.
	for _, delegate := range []int{0, 3, len(directory.manages) / 20, len(directory.manages) - 1} {
		if err := measureLists(ctx, s, directory, delegate); err != nil {
			return err
		}
	}
	return nil
}
