package testkit

import (
	"net"
	"sync"
	"testing"

	"golang.org/x/net/dns/dnsmessage"
)

// DNS is a name server on loopback that knows only the TXT records which a test gives it.
type DNS struct {
	// Flag makes a node ask it.
	Flag    string
	records sync.Map
}

// StartDNS runs a name server until the test ends.
func StartDNS(t testing.TB) *DNS {
	t.Helper()
	socket, err := (&net.ListenConfig{}).ListenPacket(t.Context(), "udp", "127.0.0.1:0")
	Must(t, err)
	t.Cleanup(func() { _ = socket.Close() })
	d := &DNS{Flag: "--dns-resolver=" + socket.LocalAddr().String()}
	go func() {
		packet := make([]byte, 1500)
		for {
			size, client, err := socket.ReadFrom(packet)
			if err != nil {
				return
			}
			var message dnsmessage.Message
			if message.Unpack(packet[:size]) == nil && len(message.Questions) == 1 {
				d.answer(&message)
				reply, _ := message.Pack()
				_, _ = socket.WriteTo(reply, client)
			}
		}
	}()
	return d
}

// Publish sets a name's TXT records. With none, the server fails for that name.
func (d *DNS) Publish(name string, values ...string) { d.records.Store(name+".", values) }

func (d *DNS) answer(message *dnsmessage.Message) {
	name := message.Questions[0].Name
	message.Response, message.Authoritative, message.Additionals = true, true, nil
	values, isKnown := d.records.Load(name.String())
	if !isKnown {
		message.RCode = dnsmessage.RCodeNameError
		return
	}
	for _, value := range values.([]string) {
		message.Answers = append(message.Answers, dnsmessage.Resource{
			Header: dnsmessage.ResourceHeader{Name: name, Class: dnsmessage.ClassINET}, Body: &dnsmessage.TXTResource{TXT: []string{value}},
		})
	}
	if len(message.Answers) == 0 {
		message.RCode = dnsmessage.RCodeServerFailure
	}
}
