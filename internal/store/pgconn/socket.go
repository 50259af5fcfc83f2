package pgconn

import (
	"cmp"
	"context"
	"errors"
	"net"
	"os"
	"time"

	"github.com/lib/pq"
)

// socket fails a read or a write that has stalled. lib/pq reads only when an answer is due.
type socket struct {
	net.Conn
	// connector is nil while lib/pq connects, under a deadline of its own.
	connector *Connector
	// callTimeout, if not zero, replaces the connector's stallTimeout for the present statement.
	callTimeout time.Duration
}

func (s *socket) limited(setDeadline func(time.Time) error, transfer func([]byte) (int, error), data []byte) (int, error) {
	if s.connector == nil {
		return transfer(data)
	}
	var deadline time.Time
	if timeout := cmp.Or(s.callTimeout, time.Duration(s.connector.stallTimeout.Load())); timeout > 0 {
		deadline = time.Now().Add(timeout)
	}
	_ = setDeadline(deadline) // a closed socket fails the transfer itself
	moved, err := transfer(data)
	if s.callTimeout > 0 && errors.Is(err, os.ErrDeadlineExceeded) {
		s.connector.timeouts.Add(1)
	}
	return moved, err
}

func (s *socket) Read(into []byte) (int, error) {
	return s.limited(s.SetReadDeadline, s.Conn.Read, into)
}

func (s *socket) Write(data []byte) (int, error) {
	return s.limited(s.SetWriteDeadline, s.Conn.Write, data)
}

type socketKey struct{}

// dialer leaves the socket where the context asks for it. lib/pq prefers DialContext to the rest.
type dialer struct{ pq.Dialer }

func (dialer) DialContext(ctx context.Context, network, address string) (net.Conn, error) {
	opened, err := (&net.Dialer{}).DialContext(ctx, network, address)
	if place, asked := ctx.Value(socketKey{}).(**socket); asked && err == nil {
		*place = &socket{Conn: opened}
		return *place, nil
	}
	return opened, err
}
