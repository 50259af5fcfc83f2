// Package apply makes modules, roles, profiles, groups and system settings match a YAML file,
// and writes that file. It holds no rule: every change is made by the directory, and every value shown
// is one that the policy lets the caller see.
package apply

import (
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/format/yamlfile"
)

// File is a configuration. Throughout it, nil stands for what is left out, and so stays as it is.
type File struct {
	System      *system      `yaml:"system" help:"The system settings."`
	Protections *protections `yaml:"protections" help:"The defaults for protections."`
	Modules     []module     `yaml:"modules" help:"The modules by key, without the built-in ones."`
	Roles       []role       `yaml:"roles" help:"The roles by key."`
	Profiles    []profile    `yaml:"profiles" help:"The profiles by name."`
	Groups      []group      `yaml:"groups" help:"The groups by path, such as Sales/North."`
}

type system struct {
	Line                     int           `yaml:",line"`
	SiteName                 *string       `yaml:"site-name" help:"The portal's name."`
	DefaultGroup             *string       `yaml:"default-group" help:"The path of the group for accounts that come without one."`
	DefaultProfile           *string       `yaml:"default-profile" help:"The name of the profile for accounts that register or come through a provider; empty for none."`
	RegistrationOpen         *bool         `yaml:"registration-open" help:"Whether anybody may register."`
	RequireEmailVerification *bool         `yaml:"require-email-verification" help:"Whether those who register must confirm their address."`
	RequireApproval          *bool         `yaml:"require-approval" help:"Whether an administrator must approve them."`
	BasePasswordStrength     *int          `yaml:"base-password-strength" help:"The points taken off every password's score: 0 to 100."`
	ViewKeys                 *bool         `yaml:"view-keys" help:"Whether keys without roles count."`
	SecondFactor             *secondFactor `yaml:"second-factor" help:"Who must have a second factor."`
	ProviderOnly             *bool         `yaml:"provider-only" help:"Whether accounts outside tenants sign in only through a provider."`
}

type protections struct {
	Line               int                   `yaml:",line"`
	DefaultProtections []snapshot.Protection `yaml:"default-protections" help:"What protectUser and auto-protect give."`
	DefaultBypasses    []snapshot.Protection `yaml:"default-bypasses" help:"What user administrators pass, unless they have a list of their own."`
	AutoProtect        *bool                 `yaml:"auto-protect" help:"Whether each new account gets the default protections."`
}

type module struct {
	id              int
	Key             string         `yaml:",key"`
	Line            int            `yaml:",line"`
	Name            *string        `yaml:"name" help:"Its name for people; at first its key."`
	Description     *string        `yaml:"description" help:"What it is for."`
	URL             *string        `yaml:"url" help:"Where it is served: an http or https address, or a path."`
	Permissions     []permission   `yaml:"permissions" help:"Its permissions by name. None is ever dropped."`
	Attributes      []attribute    `yaml:"attributes" help:"Its user attributes by name. None is ever dropped."`
	ResourceTypes   []resourceType `yaml:"resource-types" help:"Its types of resource by name. None is ever dropped."`
	DefaultSettings rawjson.Object `yaml:"default-settings" help:"All the settings that profiles and users override."`
}

type permission struct {
	Name        string                   `yaml:",key"`
	Kind        *snapshot.PermissionKind `yaml:"kind" help:"FLAG unless given. It can never change."`
	Description *string                  `yaml:"description" help:"What it allows."`
}

type attribute struct {
	Name           string                  `yaml:",key"`
	Label          *string                 `yaml:"label" help:"Its name for people; at first its own name."`
	Type           *snapshot.AttributeType `yaml:"type" help:"TEXT unless given. It can never change."`
	Choices        []string                `yaml:"choices" help:"The values of a CHOICE. None is ever dropped."`
	Administrative *bool                   `yaml:"administrative" help:"Whether only an administrator may set it. Once true, it stays true."`
}

type resourceType struct {
	Name     string                `yaml:",key"`
	Kind     *snapshot.ContentKind `yaml:"kind" help:"Which key roles apply; EDITORIAL unless given. It can never change."`
	PageLike *bool                 `yaml:"page-like" help:"Whether a refusal calls for a sign-in form; true unless given."`
}

type role struct {
	id          int
	Key         string                `yaml:",key"`
	Line        int                   `yaml:",line"`
	Name        *string               `yaml:"name" help:"Its name for people; at first its key."`
	Description *string               `yaml:"description" help:"Whom it is for."`
	Module      *string               `yaml:"module" help:"The module whose manifest declares it. This counts only when the role is created."`
	Permissions map[string]grant      `yaml:"permissions" help:"All that it gives, by key: true for a flag, or a level."`
	Protections []snapshot.Protection `yaml:"protections" help:"All the protections that it gives to its users."`
}

// grant is "true" or "false" for a flag, and the name of a level for the other kind.
type grant string

// Choices makes it a yamlfile.Enum.
func (grant) Choices() []string {
	choices := []string{"true", "false"}
	for level := snapshot.None; level <= snapshot.FullControl; level++ {
		choices = append(choices, level.String())
	}
	return choices
}

type profile struct {
	id          int
	Name        string                    `yaml:",key"`
	Line        int                       `yaml:",line"`
	Was         *string                   `yaml:"was" help:"Its earlier name, to rename it."`
	Description *string                   `yaml:"description" help:"Whom it is for."`
	Modules     []string                  `yaml:"modules" help:"The keys of all the modules that it gives."`
	Settings    map[string]rawjson.Object `yaml:"settings" help:"All its settings, by module."`
}

type group struct {
	id             int
	Path           string               `yaml:",key"`
	Line           int                  `yaml:",line"`
	Was            *string              `yaml:"was" help:"Its earlier path, to rename it or move it with all that is in it."`
	Description    *string              `yaml:"description" help:"What it is for."`
	JoinPolicy     *snapshot.JoinPolicy `yaml:"join-policy" help:"How users come to join it; at first CLOSED."`
	GivesReach     *bool                `yaml:"gives-reach" help:"Whether members have each other in reach; at first true, unless it is auto-join."`
	AutoJoin       *bool                `yaml:"auto-join" help:"Whether each new account joins it."`
	Private        *bool                `yaml:"private" help:"Whether its resources are for its members alone."`
	HomepagePublic *bool                `yaml:"homepage-public" help:"Whether anybody may see the group and open its homepage."`
	MembersCanEdit *bool                `yaml:"members-can-edit" help:"Whether members may edit its resources; at first true."`
	FeedEnabled    *bool                `yaml:"feed-enabled" help:"Whether it has a feed."`
	Tenant         *bool                `yaml:"is-tenant" help:"Whether it is a tenant."`
	Suspended      *bool                `yaml:"suspended" help:"Whether a tenant is suspended."`
	Profile        *string              `yaml:"profile" help:"The name of a tenant's profile; empty for none."`
	SecondFactor   *secondFactor        `yaml:"second-factor" help:"Who in a tenant must have a second factor."`
	ProviderOnly   *bool                `yaml:"provider-only" help:"Whether a tenant's accounts sign in only through its providers."`
	Domains        []string             `yaml:"domains" help:"The mail domains that a tenant claims. A file cannot prove one."`
	Roles          []string             `yaml:"roles" help:"All the roles that it carries: a key, or for one within a group a key, an @ and a path."`
	OwnRoles       []role               `yaml:"own-roles" help:"The roles that it owns, by key without its id."`
}

// Read reads a file. It fails with a *yamlfile.Error or TOO_LARGE.
func Read(content []byte, within limits.Limits) (*File, error) {
	document, err := yamlfile.Parse(content, within)
	if err != nil {
		return nil, err
	}
	if entries, _ := document.Entries(); len(entries) == 0 {
		// Most likely the command that was to write it has failed.
		return nil, &yamlfile.Error{Line: 1, Message: "the file is empty"}
	}
	file := &File{}
	return file, document.Decode(file)
}

// Schema returns the file's JSON Schema.
func Schema() map[string]any { return yamlfile.Schema[File]("Bailiwick configuration") }

// differs reports whether the file gives a value, and it is not the present one.
func differs[T comparable](wanted, present *T) bool {
	if text, isText := any(wanted).(*string); isText && text != nil {
		// The directory trims text.
		wanted = any(new(strings.TrimSpace(*text))).(*T)
	}
	return wanted != nil && (present == nil || *wanted != *present)
}
