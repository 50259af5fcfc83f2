package idp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"bailiwick/internal/base/apperr"
)

// This file works out who has signed in, from a verified ID token and the userinfo endpoint.

func (o *openID) person(ctx context.Context, known *oidc.Provider, tokens *oauth2.Token, said claims, isTrial bool) *Person {
	var outage error
	if known.UserInfoEndpoint() != "" && (isTrial || o.isLean(said)) {
		said, outage = o.withUserInfo(ctx, known, tokens, said)
	}
	person := &Person{
		Issuer: o.Issuer, Subject: said.text("sub"), Login: said.text(o.LoginClaim),
		FirstName: said.text("given_name"), LastName: said.text("family_name"),
		Email: said.text("email"), EmailVerified: isTrue(said.emailVerdict()),
		ExternalID: said.text(cmp.Or(o.ExternalIDClaim, "sub")), Claims: said,
	}
	if said.emailVerdict() == nil {
		person.EmailUnknown = outage
	}
	if len(o.mappings) > 0 || isTrial {
		person.Groups, person.GroupsUnknown = o.groups(said, outage)
	}
	return person
}

// isLean reports whether the ID token lacks anything that a sign-in uses. Okta, for one, tells the rest only when asked.
func (o *openID) isLean(said claims) bool {
	return said.emailVerdict() == nil || len(o.mappings) > 0 && said.at(o.GroupsClaim) == nil ||
		slices.ContainsFunc([]string{o.LoginClaim, "given_name", "family_name"}, func(name string) bool { return said.text(name) == "" })
}

// httpStatus matches the start of go-oidc's error for an answer other than 200, which has no type of its own.
var httpStatus = regexp.MustCompile(`^\d{3}\b`)

// withUserInfo returns at least what was said. It fails only if asking again later might give more.
func (o *openID) withUserInfo(ctx context.Context, known *oidc.Provider, tokens *oauth2.Token, said claims) (claims, error) {
	var more claims
	info, err := known.UserInfo(ctx, oauth2.StaticTokenSource(tokens))
	if err == nil {
		err = info.Claims(&more)
	}
	if err != nil {
		status := httpStatus.FindString(err.Error())
		if status != "" {
			// The body may quote the access token.
			err = errors.New("it answered " + status)
		}
		o.logger.Warn("the userinfo endpoint failed, so only the ID token counts", "error", err)
		// AD FS refuses its own access tokens here, unless they were asked for in a way of its own.
		if strings.HasPrefix(status, "4") && status != "408" && status != "429" {
			return said, nil
		}
		return said, unavailable(fmt.Errorf("the userinfo endpoint of %s failed: %w", o.Issuer, err))
	}
	// OpenID Connect Core 5.3.2: an answer about another subject must not be used.
	if info.Subject != said.text("sub") {
		o.logger.Warn("the userinfo endpoint answered about another subject, so only the ID token counts")
		return said, nil
	}
	return said.filledIn(more), nil
}

// groups fails if the person may have groups that cannot be learned. A claim that is simply missing means none,
// since many providers leave out an empty list.
func (o *openID) groups(said claims, outage error) ([]string, error) {
	log, claim := o.logger.With("groups-claim", o.GroupsClaim, "subject", said.text("sub")), said.at(o.GroupsClaim)
	switch {
	case claim == nil && said.isWithheld(o.GroupsClaim):
		log.Warn("the provider left out the groups, as they are too many; have it send only those that are assigned to the application")
		return nil, groupsUnknown("You are in too many groups for the identity provider to list them")
	case claim == nil && outage != nil:
		return nil, outage
	case claim == nil:
		log.Warn("the groups claim is missing, so the person is in no mapped group", "claims", slices.Sorted(maps.Keys(said)))
		return nil, nil
	}
	names, readable := groupNames(claim, o.GroupsSeparator)
	if !readable {
		log.Warn("the groups claim cannot be read; it must lead to a name or a list of names")
		return nil, groupsUnknown("The identity provider's list of your groups cannot be read")
	}
	if whole, isText := claim.(string); isText && o.GroupsSeparator == "" && o.listsMappedGroup(whole) {
		log.Warn("the groups claim is one text, and was read as one name; if it is a list, set groups-separator")
	}
	return names, nil
}

func (o *openID) listsMappedGroup(whole string) bool {
	return slices.ContainsFunc(o.mappings, func(m Mapping) bool { return whole != m.From && strings.Contains(whole, m.From) })
}

func groupsUnknown(why string) error {
	return apperr.New(apperr.Unauthenticated, "", "%s, so your rights cannot be confirmed. Ask an administrator.", why)
}
