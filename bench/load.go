package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

const (
	connections = 16
	rounds      = 3
)

// call is a request as it goes over the wire, and a text that the right answer holds.
type call struct{ request, want []byte }

func newCall(token, query string, variables map[string]any, want string) call {
	body, _ := json.Marshal(map[string]any{"query": query, "variables": variables}) // plain maps always encode
	const head = "POST /graphql HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n" +
		"Authorization: Bearer %s\r\nContent-Length: %d\r\n\r\n%s"
	return call{fmt.Appendf(nil, head, token, len(body), body), []byte(want)}
}

// line is one kept-alive connection. It does far less than an http.Client, whose cost would fall on
// product and baseline alike and so pull every ratio towards 1.
type line struct {
	net.Conn
	replies *bufio.Reader
	body    bytes.Buffer
}

func dial(ctx context.Context, s *process) (*line, error) { return dialFrom(ctx, s, nil) }

func dialFrom(ctx context.Context, s *process, local net.Addr) (*line, error) {
	connection, err := (&net.Dialer{LocalAddr: local}).DialContext(ctx, "tcp", strings.TrimPrefix(s.url, "http://"))
	return &line{Conn: connection, replies: bufio.NewReaderSize(connection, 32<<10)}, err
}

func (l *line) send(c call) error {
	if _, err := l.Write(c.request); err != nil {
		return err
	}
	response, err := http.ReadResponse(l.replies, nil)
	if err != nil {
		return err
	}
	l.body.Reset()
	_, err = l.body.ReadFrom(response.Body)
	if err = errors.Join(err, response.Body.Close()); err == nil && !bytes.Contains(l.body.Bytes(), c.want) {
		return fmt.Errorf("a wrong answer:\n%.600s\nwhere this was due:\n%.600s", l.body.Bytes(), c.want)
	}
	return err
}

// timing is what one round gives: how long it ran, and how long each request took.
type timing struct {
	elapsed time.Duration
	took    []time.Duration
}

// contender is a product or a baseline under one kind of load.
type contender struct {
	name string
	// server, if set, is the process whose time is counted.
	server *process
	run    func(context.Context, time.Duration) (timing, error)
}

// loaded keeps every connection to a server busy. next gives the nth call, counting across rounds.
func loaded(name string, s *process, next func(n int) call) contender {
	var sent atomic.Int64
	return contender{name, s, func(ctx context.Context, length time.Duration) (timing, error) {
		clients, ctx := errgroup.WithContext(ctx)
		began, took := time.Now(), make([][]time.Duration, connections)
		for i := range connections {
			clients.Go(func() error {
				l, err := dial(ctx, s)
				if err != nil {
					return err
				}
				for now := time.Now(); err == nil && now.Sub(began) < length; {
					err = cmp.Or(l.send(next(int(sent.Add(1)-1))), ctx.Err())
					before := now
					now = time.Now()
					took[i] = append(took[i], now.Sub(before))
				}
				return errors.Join(err, l.Close())
			})
		}
		err := clients.Wait()
		return timing{time.Since(began), slices.Concat(took...)}, err
	}}
}

func inTurn(calls []call) func(int) call { return func(n int) call { return calls[n%len(calls)] } }

// alternate warms each contender up, lets them take turns, and reports each one's median round.
func (b *bench) alternate(ctx context.Context, work string, contenders []contender) error {
	figures := make([][]figure, len(contenders))
	for round := range 1 + rounds {
		for i, c := range contenders {
			serverBefore, databaseBefore := c.server.processorTime(), processorTime(b.cluster.PID())
			var profiling errgroup.Group
			if round == rounds && c.server != nil && c.server.metricsURL != "" {
				profiling.Go(func() error { return b.saveProfiles(ctx, c.server, work+" "+c.name) })
			}
			measured, err := c.run(ctx, b.round)
			if err = errors.Join(err, profiling.Wait()); err != nil {
				return fmt.Errorf("%s: %w", c.name, err)
			}
			slices.Sort(measured.took)
			count := len(measured.took)
			each := func(total time.Duration) float64 { return total.Seconds() * 1e6 / float64(count) }
			if round > 0 {
				figures[i] = append(figures[i], figure{
					Work: work, Name: c.name, PerSecond: float64(count) / measured.elapsed.Seconds(),
					P50: milliseconds(measured.took[count/2]), P99: milliseconds(measured.took[count*99/100]),
					ServerCPU: each(c.server.processorTime() - serverBefore), DatabaseCPU: each(processorTime(b.cluster.PID()) - databaseBefore),
				})
			}
		}
	}
	for _, all := range figures {
		slices.SortFunc(all, func(x, y figure) int { return cmp.Compare(x.PerSecond, y.PerSecond) })
		b.report.Figures = append(b.report.Figures, all[rounds/2])
	}
	return nil
}

func median[T cmp.Ordered](values []T) T { return slices.Sorted(slices.Values(values))[len(values)/2] }

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }
