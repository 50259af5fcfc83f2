package idp

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"log/slog"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"time"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/netconf"
)

// maxAnswerBytes bounds whatever is fetched from a provider.
const maxAnswerBytes = 1 << 20

// Environment is what a provider needs of the server.
type Environment struct {
	PublicURL string
	Logger    *slog.Logger
	// Guard limits where connections go. It is nil for the settings file's providers, which the operator has chosen.
	Guard *netconf.Guard
}

// URL returns the address of one of a provider's routes on this server.
func (e Environment) URL(key, route string) string { return e.PublicURL + "/auth/" + key + "/" + route }

func isLoopback(host string) bool { return host == "localhost" || net.ParseIP(host).IsLoopback() }

// checkURL refuses an address that could never be fetched. What a name resolves to is checked at each connection.
func (e Environment) checkURL(field, address string) error {
	parsed, err := url.Parse(address)
	if err == nil && parsed.Hostname() != "" && parsed.User == nil {
		allowsPlain := e.Guard == nil && isLoopback(parsed.Hostname()) || e.Guard != nil && e.Guard.HasExceptions()
		if parsed.Scheme == "https" || parsed.Scheme == "http" && allowsPlain {
			return e.checkHost(field, parsed.Hostname(), parsed.Scheme == "https")
		}
	}
	return apperr.Invalidf(field, "%s must be an https address.", field)
}

func (e Environment) checkHost(field, host string, isEncrypted bool) error {
	address, err := netip.ParseAddr(host)
	if err != nil || e.Guard == nil {
		return nil
	}
	if err = e.Guard.Check(address); err == nil && !isEncrypted {
		err = e.Guard.CheckUnencrypted(address)
	}
	if err != nil {
		return apperr.Invalidf(field, "%s cannot be used: %v.", field, err)
	}
	return nil
}

func (e Environment) dialer() *net.Dialer {
	if e.Guard == nil {
		return &net.Dialer{}
	}
	return e.Guard.Dialer()
}

func (c Config) tls(host string) (*tls.Config, error) {
	config, err := netconf.TLSConfig(host, c.CAFile)
	if err == nil && c.CACertificate != "" {
		if config.RootCAs = x509.NewCertPool(); !config.RootCAs.AppendCertsFromPEM([]byte(c.CACertificate)) {
			return nil, apperr.Invalidf("caCertificate", "caCertificate holds no certificate in PEM form.")
		}
	}
	return config, err
}

// httpClient applies the guard to every request, also to one that a redirect or a discovery document leads to.
func (e Environment) httpClient(config Config) (*http.Client, error) {
	roots, err := config.tls("")
	secure := http.DefaultTransport.(*http.Transport).Clone()
	var plain *http.Transport
	if e.Guard != nil {
		secure = &http.Transport{DialContext: e.Guard.Dialer().DialContext, ForceAttemptHTTP2: true, IdleConnTimeout: time.Minute}
		plain = &http.Transport{DialContext: e.Guard.UnencryptedDialer().DialContext, IdleConnTimeout: time.Minute}
	}
	secure.TLSClientConfig = roots
	return &http.Client{Transport: transport{secure, cmp.Or(plain, secure)}, Timeout: timeout}, err
}

type transport struct{ secure, plain *http.Transport }

func (t transport) RoundTrip(request *http.Request) (*http.Response, error) {
	chosen := t.plain
	if request.URL.Scheme == "https" {
		chosen = t.secure
	}
	response, err := chosen.RoundTrip(request)
	if err == nil {
		response.Body = http.MaxBytesReader(nil, response.Body, maxAnswerBytes)
	}
	return response, err
}
