package idp

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

func TestTheShapesOfAGroupsClaim(t *testing.T) {
	const unreadable = "unreadable"
	for _, c := range []struct{ path, separator, claims, want string }{
		{"groups", "", `{"groups":["a","b"]}`, "a|b"},
		{"groups", "", `{"groups":[]}`, ""},
		{"groups", "", `{"groups":"Not Admins, really"}`, "Not Admins, really"},
		{"groups", "", `{"groups":[12345678901234567890,7]}`, "12345678901234567890|7"},
		{"groups", ",", `{"groups":"a, b"}`, "a|b"},
		{"groups", ",", `{"groups":"[\"a\",\"b\"]"}`, "a|b"},
		{"groups", "", `{"groups":[{"id":"1","name":"a"},{"value":"b"}]}`, "a|b"},
		{"groups.id", "", `{"groups":[{"id":"1","name":"a"}]}`, "1"},
		{"realm_access.roles", "", `{"realm_access":{"roles":["a"]}}`, "a"},
		{"resource_access.my.app.roles", "", `{"resource_access":{"my":{"roles":["b"]},"my.app":{"roles":["a"]}}}`, "a"},
		{"https://example.test/roles", "", `{"https://example.test/roles":["a"]}`, "a"},
		{"a.b", "", `{"a.b":["whole"],"a":{"b":["nested"]}}`, "whole"},
		{"urn:zitadel:iam:org:project:roles", "", `{"urn:zitadel:iam:org:project:roles":{"a":{"1":"example.test"}}}`, "a"},
		{"roles", "", `{"roles":{"a":true,"b":false}}`, "a"},
		{"realm_access", "", `{"realm_access":{"roles":["a"]}}`, unreadable},
		{"groups", "", `{"groups":[{"title":"a"}]}`, unreadable},
		{"groups", "", `{"groups":true}`, unreadable},
	} {
		var said claims
		if err := json.Unmarshal([]byte(c.claims), &said); err != nil {
			t.Fatal(err)
		}
		names, readable := groupNames(said.at(c.path), c.separator)
		got := strings.Join(slices.Sorted(slices.Values(names)), "|")
		if !readable {
			got = unreadable
		}
		if got != c.want {
			t.Errorf("%s in %s: got %q, wanted %q", c.path, c.claims, got, c.want)
		}
	}
}
