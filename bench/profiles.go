package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"bailiwick/test/testkit/pgcluster"
)

// startProfiled opens the port for profiles only if they were asked for.
func (b *bench) startProfiled(ctx context.Context, at *site) (*process, error) {
	if b.profiles == "" {
		return start(ctx, b.program, at.flags...)
	}
	port, err := pgcluster.FreePort(ctx)
	if err = errors.Join(err, os.MkdirAll(b.profiles, 0o755)); err != nil {
		return nil, err
	}
	address := fmt.Sprint("127.0.0.1:", port)
	s, err := start(ctx, b.program, append(at.flags, "--metrics-listen", address)...)
	if err == nil {
		s.metricsURL = "http://" + address
	}
	return s, err
}

func (b *bench) saveProfiles(ctx context.Context, s *process, name string) error {
	path := filepath.Join(b.profiles, regexp.MustCompile(`\W+`).ReplaceAllString(strings.ToLower(name), "-"))
	return errors.Join(download(ctx, fmt.Sprint(s.metricsURL, "/debug/pprof/profile?seconds=", int(b.round.Seconds())), path+".cpu"),
		download(ctx, s.metricsURL+"/debug/pprof/heap", path+".heap"))
}

func download(ctx context.Context, url, path string) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	content, err := io.ReadAll(response.Body)
	return errors.Join(err, response.Body.Close(), os.WriteFile(path, content, 0o644))
}
