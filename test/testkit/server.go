package testkit

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
)

var built struct {
	once            sync.Once
	folder, program string
	err             error
}

func build(folder string, flags ...string) (string, error) {
	program := filepath.Join(folder, "bailiwick")
	// Without debugging information, linking takes half the time.
	args := slices.Concat([]string{"build", "-buildvcs=false", "-ldflags=-w", "-o", program}, flags, []string{"bailiwick"})
	if output, err := exec.CommandContext(context.Background(), "go", args...).CombinedOutput(); err != nil {
		return "", fmt.Errorf("go build: %w\n%s", err, output)
	}
	return program, nil
}

// Binary returns the path of the program, which is built once for all of a package's tests.
func Binary(t testing.TB) string {
	t.Helper()
	built.once.Do(func() {
		if built.folder, built.err = os.MkdirTemp("", "bailiwick-binary-"); built.err == nil {
			built.program, built.err = build(built.folder)
		}
	})
	Must(t, built.err)
	return built.program
}

// BrokenBinary builds the program with one text of a source file replaced, to show that a test notices.
func BrokenBinary(t testing.TB, file, old, replacement string) string {
	t.Helper()
	file, err := filepath.Abs(file)
	Must(t, err)
	source, err := os.ReadFile(file)
	Must(t, err)
	Equal(t, strings.Count(string(source), old), 1, "occurrences of", old, "in", file)
	changed := WriteFile(t, "changed.go", strings.Replace(string(source), old, replacement, 1))
	overlay, err := json.Marshal(map[string]any{"Replace": map[string]string{file: changed}})
	Must(t, err)
	program, err := build(t.TempDir(), "-overlay", WriteFile(t, "overlay.json", string(overlay)))
	Must(t, err)
	return program
}

// Server is a node in a process of its own. Its World has no App, and its clock cannot be moved.
type Server struct {
	*World
	Stdout Output

	process *exec.Cmd
	serving chan string
	exited  chan struct{}
	killed  bool
}

// Spawn is Start for a real process.
func Spawn(t *testing.T, database Database, flags ...string) *Server {
	t.Helper()
	return Launch(t, Binary(t), database, flags...).Ready()
}

var servingLine = regexp.MustCompile(`msg=serving .*listen=(\S+)\s`)

// Launch starts a program without waiting for it; Ready does that.
func Launch(t *testing.T, program string, database Database, flags ...string) *Server {
	t.Helper()
	s := &Server{World: &World{T: t, Database: database, Logs: &Output{}}, serving: make(chan string, 1), exited: make(chan struct{})}
	s.process = exec.CommandContext(context.Background(), program,
		slices.Concat([]string{"--listen=127.0.0.1:0", "--log-level=debug"}, CheapHashing, database, flags)...)
	s.process.Env, s.process.SysProcAttr = append(os.Environ(), "BAILIWICK_ROOT_PASSWORD="+Password), endsWithParent()
	announced := false
	s.process.Stdout, s.process.Stderr = &s.Stdout, io.MultiWriter(s.Logs, writerFunc(func(written []byte) (int, error) {
		if !announced {
			if match := servingLine.FindStringSubmatch(s.Logs.String()); match != nil {
				announced = true
				s.serving <- "http://" + match[1]
			}
		}
		return len(written), nil
	}))
	Must(t, s.process.Start())
	go func() {
		_ = s.process.Wait() // ProcessState keeps the outcome
		close(s.exited)
	}()
	transport := &http.Transport{MaxIdleConnsPerHost: 32}
	s.Anon = &Client{T: t, HTTP: &http.Client{Transport: transport}}
	s.Stop = sync.OnceFunc(func() {
		transport.CloseIdleConnections()
		// Both fail only if the process is gone already.
		_, _ = resume(s.process.Process), s.process.Process.Signal(syscall.SIGTERM)
		if <-s.exited; !s.killed && !s.process.ProcessState.Success() {
			t.Errorf("the server ended with %s", s.process.ProcessState)
		}
	})
	t.Cleanup(func() {
		s.Stop()
		s.checkLogs()
	})
	return s
}

// Ready waits until the server serves, and signs the root in.
func (s *Server) Ready() *Server {
	s.Helper()
	select {
	case s.URL = <-s.serving:
	case <-s.exited:
		s.Fatalf("the server ended with %s", s.process.ProcessState)
	}
	s.Anon.URL = s.URL
	s.Root = s.SignIn("admin")
	return s
}

// Kill ends the process at once, as a crash would.
func (s *Server) Kill() {
	s.Helper()
	s.killed = true
	Must(s, s.process.Process.Kill())
	<-s.exited
}

// Pause freezes the process, with its connections open, until Resume.
func (s *Server) Pause() {
	s.Helper()
	pause(s, s.process.Process)
}

// Resume lets a paused process go on.
func (s *Server) Resume() {
	s.Helper()
	Must(s, resume(s.process.Process))
}
