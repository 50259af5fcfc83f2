package realmimport

import (
	"fmt"
	"regexp"
	"strings"

	"bailiwick/internal/base/text"
)

// longestKey leaves room for a number within the usual limit on names.
const longestKey = 200

var notInKey = regexp.MustCompile(`[^\w-]+`)

// freeKey makes a key of a name, and adds it to those that are taken, which are in lower case.
func freeKey(name string, taken map[string]bool) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r > '~' }) {
		name = text.SearchKey(name) // without accents
	}
	stem := text.Clip(strings.Trim(notInKey.ReplaceAllString(name, "-"), "-"), longestKey)
	if stem == "" || stem[0] <= '9' || stem[0] == '_' {
		stem = "x" + stem
	}
	key := stem
	for n := 2; taken[strings.ToLower(key)]; n++ {
		key = fmt.Sprint(stem, "-", n)
	}
	taken[strings.ToLower(key)] = true
	return key
}

// fitting returns a value as one of text.Checker's methods leaves it, or "" and a note if that refuses it.
func (r *run) fitting(thing, field, value string, by func(c *text.Checker, field, value string) string) string {
	if value == "" {
		return ""
	}
	check := r.service.Limits.Text()
	if value = by(check, field, value); check.Err == nil {
		return value
	}
	r.report.note("Imported without one value, because its "+check.Err.Error(), thing)
	return ""
}

// description leaves out what is only the key of one of Keycloak's messages.
func (r *run) description(thing, given string) *string {
	if strings.HasPrefix(given, "${") && strings.HasSuffix(given, "}") {
		return nil
	}
	return text.Optional(r.fitting(thing, "description", given, (*text.Checker).Prose))
}
