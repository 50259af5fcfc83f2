package idp

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/crewjam/saml"

	"bailiwick/internal/base/apperr"
)

// This file checks what a SAML provider posts, and says in plain words what is wrong with it.

// ErrReplayed is for a response whose Assertion has been seen before.
var ErrReplayed = refusedResponse("was used before", nil)

// ErrUnanswered is for a response that names another request, or none.
var ErrUnanswered = refusedResponse("does not answer this sign-in's request (InResponseTo)", nil)

// Response is a posted response, of which nothing is verified yet.
type Response struct {
	// State names the flow that it claims to be for, if any, and IsTrial its kind.
	State   string
	IsTrial bool
	// IsUnsolicited is true if the provider has started the sign-in.
	IsUnsolicited bool

	document   []byte
	unreadable error
}

// ReadResponse takes the two fields of the provider's form.
func ReadResponse(encoded, relayState string) Response {
	var r Response
	var root xml.StartElement
	if r.document, r.unreadable = decodeBase64(encoded); r.unreadable == nil {
		root, r.unreadable = rootOf(r.document)
	}
	answers := ""
	if i := slices.IndexFunc(root.Attr, func(a xml.Attr) bool { return a.Name == xml.Name{Local: "InResponseTo"} }); i >= 0 {
		answers = root.Attr[i].Value
	}
	// Some providers lose the RelayState.
	for _, id := range []string{answers, relayState} {
		if match := ownRequest.FindStringSubmatch(id); match != nil {
			r.State, r.IsTrial = match[2], match[1] != ""
		}
	}
	r.IsUnsolicited = r.unreadable == nil && answers == "" && r.State == ""
	return r
}

// Assertion is a provider's verified word. The caller must refuse a second one with this ID, up to Until.
type Assertion struct {
	ID     string
	Until  time.Time
	Person *Person
}

// Consume implements the library's replay cache. Spending the id is left to the caller's transaction.
func (a *Assertion) Consume(id string, until time.Time) error {
	a.ID, a.Until = id, until
	return nil
}

// Verify checks that a response is the provider's, is for this server and for the flow that it names, and is in time.
func (s *ServiceProvider) Verify(ctx context.Context, r Response) (*Assertion, error) {
	if r.unreadable != nil {
		return nil, refusedResponse("cannot be read", r.unreadable)
	}
	entity, err := s.metadata.current(ctx)
	if err != nil {
		return nil, err
	}
	var requests []string
	if r.State != "" {
		requests = []string{requestID(r.State, r.IsTrial)}
	}
	verified := &Assertion{}
	parse := func(entity *saml.EntityDescriptor) (*saml.Assertion, error) {
		sp := s.with(entity)
		sp.ReplayCache = verified
		return sp.ParseXMLResponse(r.document, requests, sp.AcsURL)
	}
	assertion, err := parse(entity)
	if errors.Is(err, saml.ErrInvalidSignature) {
		if newer := s.metadata.afterBadSignature(ctx); newer != nil {
			assertion, err = parse(newer)
		}
	}
	if err != nil {
		return nil, explain(err, r.document)
	}
	verified.Person, err = s.person(assertion)
	return verified, err
}

func refusedResponse(why string, cause error) error {
	return &apperr.Error{Code: apperr.Unauthenticated, Message: "The identity provider's response " + why + ".", Cause: cause}
}

// reasons has the narrower kinds of the library's errors first. None quotes the response, which anybody can write.
var reasons = []struct {
	kind error
	why  string
}{
	{saml.ErrUntrustedCertificate, "is signed with a certificate that its metadata does not list"},
	{saml.ErrInvalidSignature, "has a signature that does not match, so it may have been altered"},
	{saml.ErrDecryptionFailed, "is encrypted. Switch off the encryption of assertions at the provider"},
	{saml.ErrDestinationMismatch, "is meant for another address. Check the reply address (ACS) at the provider"},
	{saml.ErrAudienceMismatch, "is meant for another audience. Check the entity id at the provider"},
	{saml.ErrIssuerMismatch, "comes from another issuer than its metadata names"},
	{saml.ErrExpired, "has expired. If that happens again, check the provider's clock"},
	{saml.ErrNotYetValid, "is not valid yet. Check the provider's clock"},
	{saml.ErrMissingElement, "lacks a part that a sign-in needs"},
}

// outline is what explain needs of a refused response.
type outline struct {
	Status struct {
		Code struct {
			Inner struct {
				Value string `xml:",attr"`
			} `xml:"StatusCode"`
		} `xml:"StatusCode"`
		Message string `xml:"StatusMessage"`
	}
	Assertions []struct{} `xml:"Assertion"`
}

func explain(err error, document []byte) error {
	if invalid, isInvalid := errors.AsType[*saml.InvalidResponseError](err); isInvalid {
		err = invalid.PrivateErr
	}
	var said outline
	_ = xml.Unmarshal(document, &said) // what cannot be read is left out of the explanation
	cause := fmt.Errorf("%.500s", err.Error())
	if status, isRefusal := errors.AsType[saml.ErrBadStatus](err); isRefusal {
		return &apperr.Error{
			Code: apperr.Unauthenticated, Message: "The sign-in was cancelled or refused at the identity provider.",
			Cause: fmt.Errorf("the response, which need not be signed, says %.100q, %.100q: %.500q",
				status.Status, said.Status.Code.Inner.Value, said.Status.Message),
		}
	}
	switch {
	case errors.Is(err, saml.ErrRequestIDMismatch):
		return ErrUnanswered
	case len(said.Assertions) > 1:
		return refusedResponse("holds more than one assertion", cause)
	// The library does not export this error.
	case strings.HasSuffix(err.Error(), "signature element not present"):
		return refusedResponse("is not signed", cause)
	case errors.Is(err, saml.ErrInvalidSignature) && errors.Is(err, saml.ErrUnsupported):
		return refusedResponse("is signed with SHA-1. Choose SHA-256 at the provider", cause)
	}
	for _, reason := range reasons {
		if errors.Is(err, reason.kind) {
			return refusedResponse(reason.why, cause)
		}
	}
	return refusedResponse("cannot be read", cause)
}
