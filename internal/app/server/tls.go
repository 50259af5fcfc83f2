package server

import (
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"os"
	"sync"
)

// TLS names a certificate to serve HTTPS with. The struct tags make each field a setting.
type TLS struct {
	TLSCert string `name:"tls-cert" placeholder:"FILE" help:"A PEM file of the certificate and its chain, to serve HTTPS. It is read again when it changes. Default: plain HTTP."`
	TLSKey  string `name:"tls-key" placeholder:"FILE" help:"A PEM file of that certificate's private key."`
}

// wrap returns the listener with TLS or, on failure, as it was.
func (t TLS) wrap(plain net.Listener) (net.Listener, error) {
	if t.TLSCert == "" || t.TLSKey == "" {
		return plain, errors.New("--tls-cert and --tls-key go together")
	}
	current := &certificate{files: t}
	if _, err := current.get(nil); err != nil {
		return plain, fmt.Errorf("cannot use --tls-cert and --tls-key: %w", err)
	}
	return tls.NewListener(plain, &tls.Config{
		GetCertificate: current.get, MinVersion: tls.VersionTLS12, NextProtos: []string{"h2", "http/1.1"},
	}), nil
}

// certificate follows its files, so that a renewal needs no restart.
type certificate struct {
	files TLS

	mutex  sync.Mutex
	loaded *tls.Certificate
	// contents is compared because modification times are coarse, and some tools keep or reset them.
	contents [2]string
}

func (c *certificate) get(*tls.ClientHelloInfo) (*tls.Certificate, error) {
	chain, chainErr := os.ReadFile(c.files.TLSCert)
	key, keyErr := os.ReadFile(c.files.TLSKey)
	contents, err := [2]string{string(chain), string(key)}, errors.Join(chainErr, keyErr)
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if err == nil && (c.loaded == nil || contents != c.contents) {
		var pair tls.Certificate
		if pair, err = tls.X509KeyPair(chain, key); err == nil {
			c.loaded, c.contents = &pair, contents
		}
	}
	// Halfway through a renewal the files do not match, and the last good pair goes on serving.
	if c.loaded == nil {
		return nil, err
	}
	return c.loaded, nil
}
