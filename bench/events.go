package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net"
	"strings"
	"sync/atomic"
	"time"
)

const (
	listenersWork, stalledSuffix = "write, for events", ", stalled listeners"
	stalledSubscribers           = 10
)

// measureEvents compares writes alone with writes that subscribers who never read, and a webhook
// whose receiver never answers, are told of.
func (b *bench) measureEvents(ctx context.Context) error {
	// It accepts nothing, so each delivery waits for its whole timeout.
	receiver, err := (&net.ListenConfig{}).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	defer func() { _ = receiver.Close() }()
	for _, at := range b.sites {
		err := serving(ctx, b.program, append(at.flags, "--webhook-allow=127.0.0.1"), func(s *process) error {
			alone := loaded(at.name, s, writeCalls(at.directory, new(atomic.Int64)))
			return b.alternate(ctx, listenersWork, []contender{alone, {at.name + stalledSuffix, s,
				func(ctx context.Context, length time.Duration) (timing, error) {
					remove, err := s.addStalledListeners(ctx, receiver.Addr())
					if err != nil {
						return timing{}, err
					}
					measured, err := alone.run(ctx, length)
					return measured, errors.Join(err, remove())
				}}})
		})
		if err != nil {
			return err
		}
	}
	first := b.sites[0].name
	kept := b.report.rate(listenersWork, first+stalledSuffix) / b.report.rate(listenersWork, first)
	b.report.results = append(b.report.results, result{"writeBesideStalledListeners", kept, atLeast, 0.8})
	return nil
}

func (s *process) addStalledListeners(ctx context.Context, receiver net.Addr) (remove func() error, err error) {
	root := sessionOf(rootID)
	var created struct {
		CreateWebhook struct{ Webhook struct{ ID string } }
	}
	if err := s.ask(ctx, root, fmt.Sprintf(`mutation{createWebhook(input:{url:"http://%s/"}){webhook{id}}}`, receiver), &created); err != nil {
		return nil, err
	}
	var lines []*line
	for range stalledSubscribers {
		l, err := s.subscribe(ctx, root)
		if err != nil {
			return nil, err
		}
		lines = append(lines, l)
	}
	return func() (err error) {
		for _, l := range lines {
			// What the line holds by now shows that it was being told.
			_ = l.SetReadDeadline(time.Now().Add(time.Second)) // or else the read below fails
			if _, readErr := l.replies.Peek(2048); readErr != nil {
				err = errors.Join(err, fmt.Errorf("a subscriber was told nothing: %w", readErr))
			}
			err = errors.Join(err, l.Close())
		}
		return errors.Join(err,
			s.ask(ctx, root, fmt.Sprintf(`mutation{deleteWebhook(id:%q){__typename}}`, created.CreateWebhook.Webhook.ID), nil))
	}, nil
}

// subscribe opens a stream of changes.
func (s *process) subscribe(ctx context.Context, token string) (*line, error) {
	request := newCall(token, `subscription{changes{cursor at action targetType targetId visible}}`, nil, "").request
	l, err := dial(ctx, s)
	if err != nil {
		return nil, err
	}
	if _, err := l.Write(bytes.Replace(request, []byte("Host:"), []byte("Accept: text/event-stream\r\nHost:"), 1)); err != nil {
		return nil, err
	}
	if status, err := l.replies.ReadString('\n'); err != nil || !strings.Contains(status, " 200 ") {
		return nil, errors.Join(err, fmt.Errorf("subscribing: %s", status))
	}
	return l, nil
}
