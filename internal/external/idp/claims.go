package idp

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"strings"
)

// claims is what an ID token or the userinfo endpoint says of a person.
type claims map[string]any

// UnmarshalJSON keeps the digits of a number, which may be a group's id.
func (c *claims) UnmarshalJSON(data []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	return decoder.Decode((*map[string]any)(c))
}

// at returns the claim with this name, or else the one that it names as a path with dots.
func (c claims) at(path string) any { return lookUp(map[string]any(c), path) }

// lookUp tries each dot in turn, since names such as a client's id may hold dots themselves. In a list, it
// follows the path in every item.
func lookUp(value any, path string) any {
	switch value := value.(type) {
	case []any:
		found := []any{}
		for _, item := range value {
			found = append(found, lookUp(item, path))
		}
		return found
	case map[string]any:
		found := value[path]
		for i := 0; found == nil && i < len(path); i++ {
			if path[i] == '.' {
				found = lookUp(value[path[:i]], path[i+1:])
			}
		}
		return found
	}
	return nil
}

func (c claims) text(path string) string {
	value, _ := c.at(path).(string)
	return value
}

// verificationClaims say whether the address is verified. Entra ID sends only the second.
var verificationClaims = []string{"email_verified", "xms_edov"}

// emailVerdict is what the claims say of their own address, or nil.
func (c claims) emailVerdict() any {
	for _, name := range verificationClaims {
		if c[name] != nil && c.text("email") != "" {
			return c[name]
		}
	}
	return nil
}

func isTrue(value any) bool {
	spelled := fmt.Sprint(value)
	return strings.EqualFold(spelled, "true") || spelled == "1"
}

// filledIn adds what only more has. A verdict counts only for the address that it came with.
func (c claims) filledIn(more claims) claims {
	merged := maps.Clone(more)
	for name, value := range c {
		if value != nil && value != "" {
			merged[name] = value
		}
	}
	for _, name := range verificationClaims {
		delete(merged, name)
	}
	for _, source := range []claims{more, c} {
		if verdict := source.emailVerdict(); verdict != nil && strings.EqualFold(source.text("email"), merged.text("email")) {
			merged["email_verified"] = verdict
		}
	}
	return merged
}

// isWithheld reports whether the provider has the claim and has left it out, as Entra ID does with more than 200 groups.
func (c claims) isWithheld(name string) bool {
	elsewhere, _ := c["_claim_names"].(map[string]any)
	return elsewhere[name] != nil || name == "groups" && isTrue(c["hasgroups"])
}

// groupNames reads a groups claim, and reports whether all of it has a known shape. Text is split only at a
// separator that the operator has named, or a member of "Not Admins" would pass for one of "Admins".
func groupNames(claim any, separator string) (names []string, readable bool) {
	switch claim := claim.(type) {
	case json.Number:
		return []string{claim.String()}, true
	case string:
		if separator == "" {
			return []string{claim}, true
		}
		if strings.HasPrefix(claim, "[") && strings.HasSuffix(claim, "]") {
			claim = claim[1 : len(claim)-1]
		}
		for name := range strings.SplitSeq(claim, separator) {
			names = append(names, strings.Trim(name, ` "`))
		}
		return names, true
	case []any:
		for _, item := range claim {
			if object, isObject := item.(map[string]any); isObject {
				group := claims(object)
				if item = cmp.Or(group.text("name"), group.text("value"), group.text("id")); item == "" {
					return nil, false
				}
			}
			more, readable := groupNames(item, separator)
			if !readable {
				return nil, false
			}
			names = append(names, more...)
		}
		return names, true
	case map[string]any:
		// Zitadel gives an object whose keys are the roles.
		for name, value := range claim {
			if _, isObject := value.(map[string]any); isObject || value == true {
				names = append(names, name)
			} else if value != false {
				return nil, false
			}
		}
		return names, true
	}
	return nil, false
}
