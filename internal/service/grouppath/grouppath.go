// Package grouppath names groups in files, by paths such as Sales/North. A path starts at the highest
// group that the actor sees, so it gives away no other.
package grouppath

import (
	"regexp"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
)

// escaped lists what a backslash makes literal. Before anything else, it is literal itself.
const escaped = `\/|(#`

var (
	escaper = strings.NewReplacer(`\`, `\\`, `/`, `\/`, `|`, `\|`)
	byID    = regexp.MustCompile(`^#group_\d+$`)
)

// Split cuts s at each separator that no backslash precedes, and drops the parts that are blank.
func Split(s string, separator byte) (parts []string) {
	for start, i := 0, 0; i <= len(s); i++ {
		if i == len(s) || s[i] == separator {
			if part := strings.TrimSpace(s[start:i]); part != "" {
				parts = append(parts, part)
			}
			start = i + 1
		} else if isEscape(s, i) {
			i++
		}
	}
	return parts
}

func isEscape(s string, i int) bool {
	return s[i] == '\\' && i+1 < len(s) && strings.IndexByte(escaped, s[i+1]) >= 0
}

func escape(name string) string {
	if byID.MatchString(name) {
		return `\` + name
	}
	return escaper.Replace(name)
}

// Join spells the path of groups with these names, from the top.
func Join(names []string) string { return strings.Join(sliceutil.Map(names, escape), "/") }

func unescape(step string) string {
	var name []byte
	for i := 0; i < len(step); i++ {
		if isEscape(step, i) {
			i++
		}
		name = append(name, step[i])
	}
	return string(name)
}

type place struct {
	parentID int
	nameKey  string
}

// Index finds the live groups that an actor sees.
type Index struct {
	actor *policy.Actor
	// at holds several groups only at the top, where they may have different parents that are not seen.
	at map[place][]int
}

// New indexes what the actor sees.
func New(actor *policy.Actor) *Index {
	x := &Index{actor, map[place][]int{}}
	for _, group := range actor.Groups(policy.GroupFilter{Deleted: new(false)}) {
		x.Add(actor, group.ID)
	}
	return x
}

// Add takes in a group that has been created since. actor is the same caller, who sees it.
func (x *Index) Add(actor *policy.Actor, groupID int) {
	x.actor = actor
	at := x.placeOf(actor.Snapshot.Group(groupID))
	x.at[at] = append(x.at[at], groupID)
}

func (x *Index) placeOf(group *snapshot.Group) place {
	if x.actor.SeesGroup(group.ParentID) {
		return place{group.ParentID, group.NameKey}
	}
	return place{0, group.NameKey}
}

// Path spells a live group that the actor sees. Where two have the same name at the top, the path
// starts with an id, as in #group_7/North.
func (x *Index) Path(groupID int) string {
	var steps []string
	for groupID != 0 {
		group := x.actor.Snapshot.Group(groupID)
		at, step := x.placeOf(group), escape(group.Name)
		if len(x.at[at]) > 1 {
			step = "#" + ids.Group.Format(groupID)
		}
		steps, groupID = append(steps, step), at.parentID
	}
	slices.Reverse(steps)
	return strings.Join(steps, "/")
}

// Find follows a path as far as it leads. It returns the last group on the way, or zero, and the
// names of those that are missing below it.
func (x *Index) Find(path string) (groupID int, missing []string, err error) {
	steps := Split(path, '/')
	if len(steps) == 0 {
		return 0, nil, apperr.Invalidf("", "%.100q is not the path of a group.", path)
	}
	if byID.MatchString(steps[0]) {
		groupID = ids.Group.Parse(steps[0][1:])
		if steps = steps[1:]; !x.actor.SeesGroup(groupID) || x.actor.Snapshot.Group(groupID).DeletedAt != 0 {
			return 0, nil, NotFound(path, "")
		}
	}
	for _, step := range steps {
		name := unescape(step)
		switch found := x.at[place{groupID, text.Fold(name)}]; {
		case missing != nil || len(found) == 0:
			missing = append(missing, name)
		case len(found) > 1:
			return 0, nil, apperr.Invalidf("", "Several groups are named %.100q. Start the path with the id of the one that is meant: #%s.", name,
				strings.Join(ids.Group.FormatAll(found), " or #"))
		default:
			groupID = found[0]
		}
	}
	return groupID, missing, nil
}

// Existing is Find for a group that must be there.
func (x *Index) Existing(path string) (int, error) {
	groupID, missing, err := x.Find(path)
	if len(missing) > 0 {
		return 0, NotFound(path, "")
	}
	return groupID, err
}

// NotFound is the error for a path that leads nowhere, with advice if there is any.
func NotFound(path, advice string) error {
	return policy.Refusal(policy.NotFound, "",
		strings.TrimSpace(`There is no group "`+text.Clip(path, 300)+`". A path starts at the highest group that you see. `+advice))
}

// Name returns the name that a path ends in, or "" if it is only an id.
func Name(path string) string {
	steps := Split(path, '/')
	if len(steps) == 0 || len(steps) == 1 && byID.MatchString(steps[0]) {
		return ""
	}
	return unescape(steps[len(steps)-1])
}
