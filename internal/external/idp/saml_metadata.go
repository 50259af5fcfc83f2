package idp

import (
	"bytes"
	"context"
	"crypto/x509"
	"encoding/base64"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/crewjam/saml"
	"golang.org/x/sync/singleflight"
)

// This file reads a SAML provider's metadata, and keeps it fresh if it comes from an address.

const (
	maxXMLDepth    = 32
	maxXMLElements = 5000
	// Fetched metadata is fetched again after metadataRefresh, and counts for metadataLifetime while that fails.
	metadataRefresh  = time.Hour
	metadataLifetime = 7 * 24 * time.Hour
	// refetchPause limits the fetches that anybody can cause by posting a badly signed response.
	refetchPause = time.Minute
)

// rootOf checks that a document is XML within the limits, in one pass and before anything builds a tree of it.
func rootOf(document []byte) (root xml.StartElement, err error) {
	if len(document) > maxAnswerBytes {
		return root, fmt.Errorf("it is larger than %d bytes", maxAnswerBytes)
	}
	decoder := xml.NewDecoder(bytes.NewReader(document))
	for depth, elements := 0, 0; ; {
		token, err := decoder.Token()
		switch {
		case errors.Is(err, io.EOF) && elements > 0:
			return root, nil
		case errors.Is(err, io.EOF):
			return root, errors.New("it is not XML")
		case err != nil:
			return root, fmt.Errorf("it is not XML: %.200s", err.Error())
		}
		switch token := token.(type) {
		case xml.Directive:
			return root, errors.New("it has a DOCTYPE, as a web page does")
		case xml.EndElement:
			depth--
		case xml.StartElement:
			if elements == 0 {
				root = token.Copy()
			}
			if depth, elements = depth+1, elements+1; depth > maxXMLDepth {
				return root, fmt.Errorf("it is nested more than %d deep", maxXMLDepth)
			} else if elements > maxXMLElements {
				return root, fmt.Errorf("it has more than %d elements", maxXMLElements)
			}
		}
	}
}

func parseMetadata(document []byte) (*saml.EntityDescriptor, error) {
	root, err := rootOf(document)
	if err != nil {
		return nil, err
	}
	all := saml.EntitiesDescriptor{}
	if root.Name.Local == "EntitiesDescriptor" {
		err = xml.Unmarshal(document, &all)
	} else {
		all.EntityDescriptors = make([]saml.EntityDescriptor, 1)
		err = xml.Unmarshal(document, &all.EntityDescriptors[0])
	}
	if err != nil {
		return nil, fmt.Errorf("it is not SAML metadata: %.200s", err.Error())
	}
	found := slices.DeleteFunc(all.EntityDescriptors, func(e saml.EntityDescriptor) bool { return len(e.IDPSSODescriptors) == 0 })
	if len(found) != 1 {
		return nil, fmt.Errorf("it describes %d identity providers, and must describe one", len(found))
	}
	return &found[0], checkMetadata(&found[0])
}

func checkMetadata(entity *saml.EntityDescriptor) error {
	if entity.EntityID == "" || len(entity.EntityID) > 1024 {
		return errors.New("it has no entityID of at most 1024 characters")
	}
	address, err := url.Parse(signOnAddress(entity))
	if err != nil || address.Host == "" || address.Scheme != "https" && (address.Scheme != "http" || !isLoopback(address.Hostname())) {
		return errors.New("it has no SingleSignOnService with the HTTP-Redirect binding and an https address")
	}
	certificates := 0
	for _, role := range entity.IDPSSODescriptors {
		for _, key := range role.KeyDescriptors {
			if key.Use != "" && key.Use != "signing" {
				continue
			}
			for _, certificate := range key.KeyInfo.X509Data.X509Certificates {
				der, err := decodeBase64(certificate.Data)
				if err == nil {
					_, err = x509.ParseCertificate(der)
				}
				if certificates++; err != nil {
					return fmt.Errorf("one of its certificates cannot be read: %w", err)
				}
			}
		}
	}
	if certificates == 0 {
		return errors.New("it has no signing certificate")
	}
	return nil
}

func decodeBase64(wrapped string) ([]byte, error) {
	return base64.StdEncoding.DecodeString(strings.Join(strings.Fields(wrapped), ""))
}

func signOnAddress(entity *saml.EntityDescriptor) string {
	return (&saml.ServiceProvider{IDPMetadata: entity}).GetSSOBindingLocation(saml.HTTPRedirectBinding)
}

// metadataSource gives the pasted metadata, or else what it fetches from address.
type metadataSource struct {
	pasted  *saml.EntityDescriptor
	address string
	client  *http.Client
	logger  *slog.Logger

	fetched            atomic.Pointer[fetchedMetadata]
	fetching           singleflight.Group
	refreshed, doubted pause
}

type fetchedMetadata struct {
	entity *saml.EntityDescriptor
	at     time.Time
}

// pause lets something happen once in each refetchPause.
type pause struct{ last atomic.Pointer[time.Time] }

func (p *pause) isOver() bool {
	last := p.last.Load()
	return (last == nil || time.Since(*last) >= refetchPause) && p.last.CompareAndSwap(last, new(time.Now()))
}

// current waits for the provider only if nothing is known of it.
func (m *metadataSource) current(ctx context.Context) (*saml.EntityDescriptor, error) {
	known := m.fetched.Load()
	if known == nil || time.Since(known.at) > metadataLifetime {
		return m.anew(ctx)
	}
	if time.Since(known.at) > metadataRefresh && m.refreshed.isOver() {
		m.startFetch(ctx)
	}
	return known.entity, nil
}

// afterBadSignature returns newer metadata if there may be some, since the provider may have a new certificate.
func (m *metadataSource) afterBadSignature(ctx context.Context) *saml.EntityDescriptor {
	if m.address == "" || !m.doubted.isOver() {
		return nil
	}
	entity, _ := m.anew(ctx) // startFetch logs a failure
	return entity
}

func (m *metadataSource) anew(ctx context.Context) (*saml.EntityDescriptor, error) {
	switch {
	case m.pasted != nil:
		return m.pasted, nil
	case m.address == "":
		return nil, errNoMetadata
	}
	select {
	case result := <-m.startFetch(ctx):
		entity, _ := result.Val.(*saml.EntityDescriptor)
		return entity, result.Err
	case <-ctx.Done():
		return nil, unavailable(ctx.Err())
	}
}

// startFetch joins a fetch that is under way. That outlives its first caller, and the client's timeout ends it.
func (m *metadataSource) startFetch(ctx context.Context) <-chan singleflight.Result {
	return m.fetching.DoChan("", func() (any, error) {
		entity, err := m.fetch(context.WithoutCancel(ctx))
		if err != nil {
			m.logger.Warn("the provider's metadata could not be fetched", "error", err)
			return nil, err
		}
		m.fetched.Store(&fetchedMetadata{entity, time.Now()})
		return entity, nil
	})
}

func (m *metadataSource) fetch(ctx context.Context) (*saml.EntityDescriptor, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, m.address, nil)
	if err != nil {
		return nil, misconfigured(err)
	}
	response, err := m.client.Do(request)
	if err != nil {
		return nil, unavailable(fmt.Errorf("fetching the metadata: %w", err))
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, unavailable(fmt.Errorf("the metadata's address answered %d", response.StatusCode))
	}
	document, err := io.ReadAll(response.Body)
	if _, isTooLarge := errors.AsType[*http.MaxBytesError](err); isTooLarge {
		return nil, misconfigured(fmt.Errorf("the metadata cannot be used: it is larger than %d bytes", maxAnswerBytes))
	} else if err != nil {
		return nil, unavailable(fmt.Errorf("fetching the metadata: %w", err))
	}
	entity, err := parseMetadata(document)
	if err != nil {
		return nil, misconfigured(fmt.Errorf("the metadata cannot be used: %w", err))
	}
	return entity, nil
}
