package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"time"

	"bailiwick/internal/testkit/pgcluster"
)

const startTimeout = time.Minute

// server is the built program, running as a process of its own.
type server struct {
	url     string
	process *exec.Cmd
	// ready is the time from starting the process to the first 200 from /readyz.
	ready time.Duration
}

func start(ctx context.Context, program string, flags ...string) (*server, error) {
	port, err := pgcluster.FreePort(ctx)
	if err != nil {
		return nil, err
	}
	address := fmt.Sprint("127.0.0.1:", port)
	s := &server{url: "http://" + address, process: exec.CommandContext(ctx, program, append(flags, "--listen", address, "--log-level=warn")...)}
	s.process.Stderr, s.process.Env = os.Stderr, append(os.Environ(), "BAILIWICK_ROOT_PASSWORD="+password)
	began := time.Now()
	if err := s.process.Start(); err != nil {
		return nil, err
	}
	for ; time.Since(began) < startTimeout; time.Sleep(5 * time.Millisecond) {
		if s.request(ctx, http.MethodGet, "/readyz", "", nil, nil) == nil {
			s.ready = time.Since(began)
			return s, nil
		}
	}
	return nil, errors.Join(errors.New("the server did not become ready"), s.stop())
}

// serving runs the program for as long as use takes.
func serving(ctx context.Context, program string, flags []string, use func(*server) error) error {
	s, err := start(ctx, program, flags...)
	if err != nil {
		return err
	}
	return errors.Join(use(s), s.stop())
}

func (s *server) stop() error {
	return errors.Join(s.process.Process.Signal(os.Interrupt), s.process.Wait())
}

// megabytes reads a figure such as VmRSS or VmHWM from Linux's account of the process; elsewhere it is 0.
func (s *server) megabytes(figure string) int {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", s.process.Process.Pid))
	match := regexp.MustCompile(figure + `:\s*(\d+) kB`).FindSubmatch(status)
	if match == nil {
		return 0
	}
	kilobytes, _ := strconv.Atoi(string(match[1]))
	return kilobytes * 1024 / 1_000_000
}

func (s *server) request(ctx context.Context, method, path, token string, body []byte, reply any) error {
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
func (s *server) ask(ctx context.Context, token, query string, data any) error {
	return s.askWith(ctx, token, query, nil, data)
}

func (s *server) askWith(ctx context.Context, token, query string, variables map[string]any, data any) error {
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

func (s *server) signIn(ctx context.Context, login string) (string, error) {
	var data struct{ SignIn struct{ Token string } }
	err := s.ask(ctx, "", fmt.Sprintf(`mutation{signIn(input:{login:%q,password:%q}){token}}`, login, password), &data)
	return data.SignIn.Token, err
}
