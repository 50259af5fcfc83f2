package idp

import (
	"encoding/base64"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

// metadataHost serves metadata in the shape of AD FS's and Entra ID's, which has roles of WS-Federation too. It lists the host's
// own certificate. An empty entity id stands for an outage.
func metadataHost(t testing.TB) (host *httptest.Server, entityID *atomic.Value, document func() string) {
	entityID = &atomic.Value{}
	entityID.Store("urn:example:first")
	document = func() string {
		return fmt.Sprintf(`<?xml version="1.0" encoding="utf-8"?>
<EntityDescriptor ID="_1" entityID=%q xmlns="urn:oasis:names:tc:SAML:2.0:metadata">
<RoleDescriptor xsi:type="fed:SecurityTokenServiceType" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706"
xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706">
<fed:ClaimTypesOffered/></RoleDescriptor>
<IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><KeyDescriptor>
<KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><X509Data><X509Certificate>%s</X509Certificate></X509Data></KeyInfo></KeyDescriptor>
<SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://idp.example.test/sso?idpid=7"/>
</IDPSSODescriptor></EntityDescriptor>`, entityID.Load(), base64.StdEncoding.EncodeToString(host.Certificate().Raw))
	}
	host = httptest.NewTLSServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		if entityID.Load() == "" {
			w.WriteHeader(http.StatusBadGateway)
		}
		_, _ = io.WriteString(w, document())
	}))
	t.Cleanup(host.Close)
	return host, entityID, document
}

func TestFetchedMetadataIsRefreshedAndOutlivesAnOutage(t *testing.T) {
	host, entityID, _ := metadataHost(t)
	source := &metadataSource{address: host.URL, client: host.Client(), logger: slog.New(slog.DiscardHandler)}
	// after lets time pass, asks, and waits for a fetch in the background.
	after := func(passed time.Duration, want string) {
		t.Helper()
		if known := source.fetched.Load(); known != nil {
			source.fetched.Store(&fetchedMetadata{known.entity, known.at.Add(-passed)})
			source.refreshed.last.Store(nil)
		}
		entity, err := source.current(t.Context())
		<-source.fetching.DoChan("", func() (any, error) { return nil, nil })
		if got := fmt.Sprint(err); err == nil && entity.EntityID != want || err != nil && !strings.Contains(got, want) {
			t.Fatalf("after %s: got %+v and %s, want %s", passed, entity, got, want)
		}
	}
	after(0, "urn:example:first")
	entityID.Store("urn:example:second")
	after(time.Minute, "urn:example:first")
	after(time.Hour, "urn:example:first")
	after(0, "urn:example:second")
	entityID.Store("")
	after(24*time.Hour, "urn:example:second")
	after(7*24*time.Hour, "answered 502")
}

func pastedProvider(t testing.TB, metadata string) (*ServiceProvider, error) {
	t.Helper()
	return newSAML(Config{Key: "corp", SAML: &SAMLConfig{Metadata: metadata}}, Environment{PublicURL: "https://id.example.test"})
}

// Google's sign-on address has a parameter of its own.
func TestARequestKeepsTheParametersOfTheSignOnAddress(t *testing.T) {
	_, _, document := metadataHost(t)
	sp, err := pastedProvider(t, document())
	if err != nil {
		t.Fatal(err)
	}
	address, err := sp.Begin(t.Context(), Flow{State: "A"})
	if err != nil || !strings.Contains(address, "idpid=7") || !strings.Contains(address, "SAMLRequest=") {
		t.Fatal(address, err)
	}
}

func FuzzNoUnsignedDocumentIsAccepted(f *testing.F) {
	_, _, document := metadataHost(f)
	sp, err := pastedProvider(f, document())
	if err != nil {
		f.Fatal(err)
	}
	const request = "bailiwick-AAAAAAAAAAAAAAAAAAAAAAAAAA"
	f.Add(document())
	for _, inside := range []string{"<a:Assertion/>", "<a:EncryptedAssertion/>", `<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>`} {
		f.Add(fmt.Sprintf(`<Response xmlns="urn:oasis:names:tc:SAML:2.0:protocol" xmlns:a="urn:oasis:names:tc:SAML:2.0:assertion"
Version="2.0" InResponseTo=%q IssueInstant=%q><Status><StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"/></Status>%s
</Response>`, request, time.Now().UTC().Format(time.RFC3339), inside))
	}
	f.Fuzz(func(t *testing.T, xml string) {
		_, _ = pastedProvider(t, xml) // it must not panic
		if _, err := sp.Verify(t.Context(), ReadResponse(base64.StdEncoding.EncodeToString([]byte(xml)), request)); err == nil {
			t.Fatal("it was accepted")
		}
	})
}
