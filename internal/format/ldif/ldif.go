// Package ldif reads the entries of an LDAP directory (RFC 2849), as slapcat, ldapsearch and ldifde write them.
// Unlike go-ldap's reader, it knows each entry's line, and never opens a file that a value names.
package ldif

import (
	"bufio"
	"bytes"
	"encoding/base64"
	"fmt"
	"io"
	"iter"
	"regexp"
	"strings"

	"bailiwick/internal/format/charset"
)

// Entry is one entry of the directory.
type Entry struct {
	Line int
	DN   string
	// Values has each attribute by its name in lower case. A value that is given by a URL is left out, and Linked has that name.
	Values map[string][]string
	Linked []string
}

// Error says why the file cannot be read. It quotes no value, as that may be a password.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

var (
	start = regexp.MustCompile(`(?i)^\s*dn\s*:`)
	// preamble matches what may stand above the first entry, such as what ldapsearch says of signing in.
	preamble = regexp.MustCompile(`(?i)^(#|\s|$|version\s*:\s*1\s*$|SASL[ /]|Enter LDAP Password:\s*$)`)
	name     = regexp.MustCompile(`^[a-z0-9][a-z0-9._;=*-]*$`)
	lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")
)

// Recognize reports whether a file starts as LDIF does.
func Recognize(content []byte) bool {
	head := make([]byte, 64<<10)
	n, _ := io.ReadFull(charset.Stream(bufio.NewReader(bytes.NewReader(content))), head) // most files are shorter
	for line := range strings.SplitSeq(lineEnds.Replace(string(head[:n])), "\n") {
		if start.MatchString(line) {
			return true
		} else if !preamble.MatchString(line) {
			break
		}
	}
	return false
}

// unfolded yields each line, with those that continue it, and its number.
func unfolded(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		var parts []string
		number, first := 0, 0
		for line := range strings.SplitSeq(lineEnds.Replace(text)+"\n", "\n") {
			if number++; strings.HasPrefix(line, " ") && len(parts) > 0 && parts[0] != "" {
				parts = append(parts, line[1:])
				continue
			}
			if len(parts) > 0 && !yield(first, strings.TrimSpace(strings.Join(parts, ""))) {
				return
			}
			parts, first = append(parts[:0], line), number
		}
	}
}

// Read passes each entry to use, and stops at the first error. Its own are of the type *Error.
func Read(text string, use func(*Entry) error) error {
	var entry *Entry
	finish := func() (err error) {
		if entry != nil {
			err, entry = use(entry), nil
		}
		return err
	}
	for number, line := range unfolded(text) {
		if line == "" {
			if err := finish(); err != nil {
				return err
			}
		}
		if line == "" || line[0] == '#' || entry == nil && preamble.MatchString(line) {
			continue
		}
		key, value, isLinked, problem := split(line)
		switch {
		case problem != "":
		case key == "dn":
			if err := finish(); err != nil {
				return err
			}
			entry = &Entry{Line: number, DN: value, Values: map[string][]string{}}
		case entry == nil:
			problem = outsideEntries(key, value)
		case isLinked:
			entry.Linked = append(entry.Linked, key)
		default:
			problem = entry.add(key, value)
		}
		if problem != "" {
			return &Error{number, problem}
		}
	}
	return finish()
}

func split(line string) (key, value string, isLinked bool, problem string) {
	key, value, found := strings.Cut(line, ":")
	if key = strings.ToLower(strings.TrimSpace(key)); !found || !name.MatchString(key) {
		return "", "", false, `This line is not of the form "name: value". One that continues the line above starts with a space.`
	}
	if encoded, isEncoded := strings.CutPrefix(value, ":"); isEncoded {
		decoded, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(encoded), ""))
		if err != nil {
			problem = "Two colons announce base64, but the value is none."
		}
		return key, string(decoded), false, problem
	}
	return key, strings.TrimSpace(value), strings.HasPrefix(value, "<"), ""
}

// outsideEntries lets pass what ldapsearch says of its search, if that went well.
func outsideEntries(key, value string) (problem string) {
	switch key {
	case "search", "ref", "control", "pagedresults":
		return ""
	case "result":
		if !strings.HasPrefix(value+" ", "0 ") {
			return fmt.Sprintf("The search ended with %.100q, so entries are missing. Export them again, with slapcat or in pages.", value)
		}
		return ""
	}
	return `This line belongs to no entry. An entry starts with "dn:", and an empty line ends it.`
}

func (e *Entry) add(key, value string) (problem string) {
	if key == "changetype" {
		if !strings.EqualFold(value, "add") {
			return "This is a change to an entry. Only whole entries can be imported."
		}
		return ""
	}
	// Active Directory hands out a long list in parts. A full part is followed by more, which ldapsearch does not fetch.
	key, part, isPart := strings.Cut(key, ";range=")
	if isPart && part != "0-*" {
		return "Active Directory has given only some values of " + key + ". Export with ldifde, or only the users with their memberOf."
	}
	e.Values[key] = append(e.Values[key], value)
	return ""
}
