package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"bailiwick/test/testkit/pgcluster"
)

const startTimeout = time.Minute

// process is the built program or a baseline, running as a process of its own.
type process struct {
	url string
	// metricsURL is set only for taking profiles.
	metricsURL string
	process    *exec.Cmd
	// ready is the time from starting the process to the first 200 from /readyz.
	ready time.Duration
}

func start(ctx context.Context, program string, flags ...string) (*process, error) {
	isReady := func(s *process) error { return s.request(ctx, http.MethodGet, "/readyz", "", nil, nil) }
	return launch(ctx, isReady, func(host, port string) []string {
		return slices.Concat([]string{program}, flags, []string{"--listen", host + ":" + port, "--log-level=warn"})
	}, "BAILIWICK_ROOT_PASSWORD="+password)
}

func answersGraphQL(ctx context.Context) func(*process) error {
	return func(s *process) error { return s.ask(ctx, "", "{__typename}", nil) }
}

// launch runs a command that serves on a free port of loopback, and waits until it is ready.
func launch(
	ctx context.Context, isReady func(*process) error, command func(host, port string) []string, variables ...string,
) (*process, error) {
	port, err := pgcluster.FreePort(ctx)
	if err != nil {
		return nil, err
	}
	args := command("127.0.0.1", strconv.Itoa(port))
	s := &process{url: fmt.Sprint("http://127.0.0.1:", port), process: exec.CommandContext(ctx, args[0], args[1:]...)}
	// Settings in the environment would make it another product than the one that is shipped.
	inherited := slices.DeleteFunc(os.Environ(), func(variable string) bool { return strings.HasPrefix(variable, "BAILIWICK_") })
	s.process.Stderr, s.process.Env = os.Stderr, slices.Concat(inherited, variables)
	began := time.Now()
	if err := s.process.Start(); err != nil {
		return nil, err
	}
	for ; time.Since(began) < startTimeout && ctx.Err() == nil; time.Sleep(5 * time.Millisecond) {
		if err = isReady(s); err == nil {
			s.ready = time.Since(began)
			return s, nil
		}
	}
	s.kill()
	return nil, fmt.Errorf("%s did not become ready: %w", args[0], cmp.Or(err, ctx.Err()))
}

// serving runs the program for as long as use takes.
func serving(ctx context.Context, program string, flags []string, use func(*process) error) error {
	s, err := start(ctx, program, flags...)
	if err != nil {
		return err
	}
	return errors.Join(use(s), s.stop())
}

func (s *process) stop() error {
	return errors.Join(s.process.Process.Signal(os.Interrupt), s.process.Wait())
}

// kill ends a baseline, whose exit status says nothing.
func (s *process) kill() {
	_ = s.process.Process.Kill()
	_ = s.process.Wait()
}

func (s *process) processorTime() time.Duration {
	if s == nil {
		return 0
	}
	return processorTime(s.process.Process.Pid)
}

// processorTime is what Linux has counted for a process and all below it; elsewhere it is 0.
func processorTime(pid int) (total time.Duration) {
	const firstTime, lastTime, tick = 11, 14, 10 * time.Millisecond
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	_, afterName, _ := strings.Cut(string(stat), ") ")
	for i, field := range strings.Fields(afterName) {
		if ticks, _ := strconv.Atoi(field); i >= firstTime && i <= lastTime {
			total += time.Duration(ticks) * tick
		}
	}
	children, _ := os.ReadFile(fmt.Sprintf("/proc/%d/task/%[1]d/children", pid))
	for field := range strings.FieldsSeq(string(children)) {
		child, _ := strconv.Atoi(field)
		total += processorTime(child)
	}
	return total
}

// megabytes reads a figure such as VmRSS or VmHWM from Linux's account of the process; elsewhere it is 0.
func (s *process) megabytes(figure string) int {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", s.process.Process.Pid))
	match := regexp.MustCompile(figure + `:\s*(\d+) kB`).FindSubmatch(status)
	if match == nil {
		return 0
	}
	kilobytes, _ := strconv.Atoi(string(match[1]))
	return kilobytes * 1024 / 1_000_000
}

// resetPeak makes Linux count VmHWM from now, and returns its value.
func (s *process) resetPeak() int {
	_ = os.WriteFile(fmt.Sprintf("/proc/%d/clear_refs", s.process.Process.Pid), []byte("5"), 0) // or else the peak is the earlier one
	return s.megabytes("VmRSS")
}

func (s *process) request(ctx context.Context, method, path, token string, body []byte, reply any) error {
	request, err := http.NewRequestWithContext(ctx, method, s.url+path, bytes.NewReader(body))
	if err != nil {
		return err
	}
	request.Header.Set("Content-Type", "application/json")
	if token != "" {
		request.Header.Set("Authorization", "Bearer "+token)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	if response.StatusCode != http.StatusOK {
		err = errors.New(response.Status)
	} else if reply != nil {
		err = json.NewDecoder(response.Body).Decode(reply)
	}
	return errors.Join(err, response.Body.Close())
}

// ask sends a GraphQL document, and decodes its data.
func (s *process) ask(ctx context.Context, token, query string, data any) error {
	return s.askWith(ctx, token, query, nil, data)
}

func (s *process) askWith(ctx context.Context, token, query string, variables map[string]any, data any) error {
	body, err := json.Marshal(map[string]any{"query": query, "variables": variables})
	if err != nil {
		return err
	}
	reply := struct {
		Data   any
		Errors []map[string]any
	}{Data: data}
	if err := s.request(ctx, http.MethodPost, "/graphql", token, body, &reply); err != nil || reply.Errors == nil {
		return err
	}
	return fmt.Errorf("%.200s: %v", query, reply.Errors)
}

func (s *process) signIn(ctx context.Context, login string) (string, error) {
	var data struct{ SignIn struct{ Token string } }
	err := s.ask(ctx, "", fmt.Sprintf(`mutation{signIn(input:{login:%q,password:%q}){token}}`, login, password), &data)
	return data.SignIn.Token, err
}
