package main

import (
	"context"
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"
)

const burst = 200

// measureBurst signs many delegates in at once, and reports how far the server's memory peaks above
// what it held before.
func measureBurst(ctx context.Context, program string, directory sample, flags []string) error {
	return serving(ctx, program, flags, func(s *process) error { return signInAtOnce(ctx, s, directory) })
}

func signInAtOnce(ctx context.Context, s *process, directory sample) error {
	before, began := s.megabytes("VmRSS"), time.Now()
	var signIns errgroup.Group
	for i := range burst {
		signIns.Go(func() error {
			_, err := s.signIn(ctx, directory.people[i%len(directory.manages)].Login)
			return err
		})
	}
	if err := signIns.Wait(); err != nil {
		return err
	}
	fmt.Printf("%d sign-ins at once take %.1f s, and %d MB of extra memory at their peak.\n", burst,
		time.Since(began).Seconds(), s.megabytes("VmHWM")-before)
	return nil
}
