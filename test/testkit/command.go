package testkit

import (
	"context"
	"net/http"
	"regexp"
	"sync"
	"testing"

	"bailiwick/internal/app/cli"
)

// Process is a command that serves, run as from a shell.
type Process struct {
	URL            string
	Client         *Client
	Stdout, Stderr Output
	// Stop does what SIGTERM does, and returns the exit status.
	Stop func() int
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

// Command runs the program with these arguments on a free port, and waits until it serves.
func Command(t *testing.T, args ...string) *Process {
	t.Helper()
	p := &Process{}
	serving, exited := make(chan string, 1), make(chan int, 1)
	stderr := writerFunc(func(line []byte) (int, error) {
		if match := regexp.MustCompile(`msg=serving .*listen=(\S+)`).FindSubmatch(line); match != nil {
			serving <- "http://" + string(match[1])
		}
		return p.Stderr.Write(line)
	})
	ctx, cancel := context.WithCancel(context.Background())
	go func() { exited <- cli.Run(ctx, append(args, "--listen=127.0.0.1:0"), &p.Stdout, stderr) }()
	p.Stop = sync.OnceValue(func() int {
		cancel()
		return <-exited
	})
	select {
	case p.URL = <-serving:
	case status := <-exited:
		t.Fatalf("the program ended with status %d: %s", status, &p.Stderr)
	}
	t.Cleanup(func() { Equal(t, p.Stop(), 0, &p.Stderr) })
	p.Client = &Client{T: t, URL: p.URL, HTTP: &http.Client{}}
	return p
}
