package testkit

import (
	"context"
	"io"
	"net"
	"net/url"
	"sync/atomic"
	"testing"
)

// Link carries the connections to a test's own server.
type Link struct{ silences atomic.Int64 }

// Relay rewrites the URL of a test's server so that it leads through a Link.
func Relay(t testing.TB, address *string) *Link {
	t.Helper()
	parsed, err := url.Parse(*address)
	Must(t, err)
	link, listener, target := &Link{}, Listen(t, "127.0.0.1:0"), parsed.Host
	parsed.Host = listener.Addr().String()
	*address = parsed.String()
	ctx, cancel := context.WithCancel(context.Background())
	t.Cleanup(cancel)
	go func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			if server, err := (&net.Dialer{}).DialContext(ctx, "tcp", target); err == nil {
				context.AfterFunc(ctx, func() { _, _ = client.Close(), server.Close() })
				go link.carry(client, server, link.silences.Load())
				go link.carry(server, client, link.silences.Load())
			}
		}
	}()
	return link
}

func (l *Link) carry(from, to net.Conn, silences int64) {
	// It ends when either side hangs up.
	_, _ = io.Copy(writerFunc(func(data []byte) (int, error) {
		if l.silences.Load() != silences {
			return len(data), nil
		}
		return to.Write(data)
	}), from)
	_ = to.Close()
}

// Silence makes the open connections lose all that is sent, as if their server had vanished. New ones work.
func (l *Link) Silence() { l.silences.Add(1) }
