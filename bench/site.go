package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"log/slog"
	"os"
	"runtime"
	"runtime/debug"
	"slices"

	"bailiwick/internal/app/cli"
	"bailiwick/internal/app/server"
)

// site is a database, and the directory in it.
type site struct {
	name      string
	directory sample
	flags     []string
	// url is empty for SQLite.
	url       string
	footprint *footprint
}

func (b *bench) newSite(ctx context.Context, name string, postgres bool) (*site, error) {
	folder, err := os.MkdirTemp(b.folder, "data-")
	at := &site{name: name, flags: []string{"--data", folder}, footprint: &footprint{Name: name}}
	if err == nil && postgres {
		at.url, err = b.cluster.NewDatabase(ctx)
		at.flags = append(at.flags, "--database", at.url)
	}
	at.flags = slices.Clip(at.flags)
	return at, err
}

func (b *bench) seedSites(ctx context.Context) error {
	add := func(name string, postgres bool, users int) error {
		log.Printf("seeding: %s", name)
		at, err := b.newSite(ctx, name, postgres)
		if err != nil {
			return err
		}
		at.directory, b.sites = newSample(users, users/10, users/100), append(b.sites, at)
		return fill(ctx, at.directory, at.flags)
	}
	if err := add("PostgreSQL", true, b.users); err != nil {
		return err
	}
	directory := b.sites[0].directory
	b.report.Setting = fmt.Sprintf("%d users in %d groups, %d deep, with %d delegates; %d cores, %s",
		len(directory.people), len(directory.parents),
		directory.depth(), len(directory.manages), runtime.NumCPU(), runtime.Version())
	if b.tenTimes {
		return add("PostgreSQL, ten times", true, 10*b.users)
	} else if b.sqlite {
		return add("SQLite", false, b.users)
	}
	return nil
}

func open(ctx context.Context, flags []string) (*server.App, error) {
	options, _, err := cli.Settings(flags...)
	if err != nil {
		return nil, err
	}
	options.Logger = slog.Default()
	return server.Open(ctx, options)
}

func fill(ctx context.Context, directory sample, flags []string) error {
	return onDatabase(ctx, flags, func(a *server.App) error { return directory.write(ctx, a) })
}

// onDatabase does work in this process while no server runs, and then lets the database settle.
func onDatabase(ctx context.Context, flags []string, work func(*server.App) error) error {
	defer debug.FreeOSMemory()
	a, err := open(ctx, append(flags, "--database-stall-timeout=1h"))
	if err != nil {
		return err
	}
	if err = work(a); err == nil && slices.Contains(flags, "--database") {
		err = settle(ctx, a)
	}
	return errors.Join(err, a.Close())
}

// settle does what PostgreSQL would do within minutes, in the middle of a measurement.
func settle(ctx context.Context, a *server.App) (err error) {
	if _, err = a.Store.Client.ExecContext(ctx, "VACUUM ANALYZE"); err == nil {
		_, err = a.Store.Client.ExecContext(ctx, "CHECKPOINT")
	}
	return err
}

// servingAll runs the program on every site for as long as use takes, and notes its peak memory.
func (b *bench) servingAll(ctx context.Context, use func(servers []*process) error) (err error) {
	var servers []*process
	defer func() {
		for i, s := range servers {
			b.sites[i].footprint.PeakMB = max(b.sites[i].footprint.PeakMB, s.megabytes("VmHWM"))
			err = errors.Join(err, s.stop())
		}
	}()
	for _, at := range b.sites {
		s, err := b.startProfiled(ctx, at)
		if err != nil {
			return err
		}
		servers = append(servers, s)
	}
	return use(servers)
}

// measureStarts times a start with the directory, and weighs the process with and without it.
func (b *bench) measureStarts(ctx context.Context) error {
	empties, ready, full, empty := []*site{}, map[*site][]float64{}, map[*site][]int{}, map[*site][]int{}
	for _, at := range b.sites {
		blank, err := b.newSite(ctx, at.name, at.url != "")
		if err != nil {
			return err
		}
		empties = append(empties, blank)
	}
	for range rounds {
		for i, at := range b.sites {
			err := errors.Join(serving(ctx, b.program, empties[i].flags, func(s *process) error {
				empty[at] = append(empty[at], s.megabytes("VmRSS"))
				return nil
			}), serving(ctx, b.program, at.flags, func(s *process) error {
				ready[at], full[at] = append(ready[at], s.ready.Seconds()), append(full[at], s.megabytes("VmRSS"))
				return nil
			}))
			if err != nil {
				return err
			}
		}
	}
	for _, at := range b.sites {
		at.footprint.ReadySeconds, at.footprint.ReadyMB = median(ready[at]), median(full[at])
		// The largest, since a first start also hashes the root's password.
		at.footprint.EmptyMB = slices.Max(empty[at])
	}
	return nil
}
