package directory

import (
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
)

// ModuleManifest is what a module declares about itself.
type ModuleManifest struct {
	Key             string
	Name            string
	Description     *string
	URL             *string
	Permissions     []PermissionDefinition
	Roles           []CreateRoleInput
	Attributes      []AttributeDefinition
	ResourceTypes   []ResourceTypeDefinition
	DefaultSettings rawjson.Value
}

// PermissionDefinition declares a permission, and the roles that start with it.
type PermissionDefinition struct {
	Name        string
	Kind        snapshot.PermissionKind
	Description *string
	Defaults    []RoleDefault
	// ofType marks the flag of a resource type's action, whose name has a dot in it.
	ofType bool
}

// RoleDefault gives a new permission to a role.
type RoleDefault struct {
	Role  string
	Level *snapshot.Level
}

// AttributeDefinition declares a user attribute.
type AttributeDefinition struct {
	Name           string
	Label          string
	Type           snapshot.AttributeType
	Choices        []string
	Administrative *bool
}

func (m ModuleManifest) registration() policy.Registration {
	summary := policy.Registration{Key: m.Key}
	summary.HasDefaults = slices.ContainsFunc(m.Permissions, func(p PermissionDefinition) bool { return len(p.Defaults) > 0 })
	for _, role := range m.Roles {
		summary.Roles = append(summary.Roles, role.Key)
	}
	return summary
}

// upgraded returns old with the manifest laid over it. What the manifest omits stays.
func (s *Service) upgraded(old snapshot.Module, m ModuleManifest) (snapshot.Module, error) {
	next, check, summary := old, s.Limits.Text(), m.registration()
	next.Key, next.Name = check.Key("key", m.Key), check.Name("name", m.Name)
	if m.Description != nil {
		next.Description = check.Prose("description", *m.Description)
	}
	if m.URL != nil {
		next.URL = check.Link("url", *m.URL)
	}
	next.GrantsRights = old.GrantsRights || summary.HasDefaults || len(summary.Roles) > 0
	next.Roles = union(old.Roles, summary.Roles)

	settings, settingsErr := m.DefaultSettings.Object("defaultSettings")
	next.DefaultSettings = old.DefaultSettings.Merge(settings)
	var permissionsErr, attributesErr, typesErr error
	next.ResourceTypes, typesErr = upgradedTypes(old.ResourceTypes, m, check)
	next.Permissions, permissionsErr = upgradedPermissions(old.Permissions, m, check)
	next.Attributes, attributesErr = upgradedAttributes(old.Attributes, m, check)
	return next, apperr.First(check.Err, settingsErr, typesErr, permissionsErr, attributesErr,
		distinct("roles", summary.Roles, func(key string) string { return key }),
		// A configuration file and an import's headers name these in any case.
		distinct("resourceTypes", next.ResourceTypes, func(t snapshot.ResourceType) string { return t.Key }),
		distinct("permissions", next.Permissions, func(p snapshot.Permission) string { return p.Key }),
		distinct("attributes", next.Attributes, func(a snapshot.Attribute) string { return a.Key }),
		s.Limits.Settings("defaultSettings", len(rawjson.Of(next.DefaultSettings))),
		s.Limits.List("permissions", "a module's permissions", len(next.Permissions)),
		s.Limits.List("attributes", "a module's attributes", len(next.Attributes)))
}

func upgradedPermissions(old []snapshot.Permission, m ModuleManifest, check *text.Checker) ([]snapshot.Permission, error) {
	list := append([]snapshot.Permission{}, old...)
	for at, declared := range m.Permissions {
		next := snapshot.Permission{Key: m.Key + "." + declared.Name, Kind: declared.Kind}
		check.At("permissions", at, func() {
			next.Description = text.Optional(check.Prose("permissions.description", text.OrEmpty(declared.Description)))
			if !declared.ofType {
				check.Key("permissions.name", declared.Name)
			}
		})
		switch i := slices.IndexFunc(list, func(p snapshot.Permission) bool { return p.Key == next.Key }); {
		case i < 0:
			list = append(list, next)
		case list[i].Kind != next.Kind:
			return nil, apperr.At(apperr.Invalidf("permissions", "The kind of %s cannot change.", next.Key), "permissions", at)
		case declared.Description != nil:
			list[i] = next
		}
	}
	return list, distinct("permissions", m.Permissions, func(p PermissionDefinition) string { return p.Name })
}

func upgradedAttributes(old []snapshot.Attribute, m ModuleManifest, check *text.Checker) ([]snapshot.Attribute, error) {
	const field = "attributes"
	list := append([]snapshot.Attribute{}, old...)
	var problems error
	for at, declared := range m.Attributes {
		next := snapshot.Attribute{Type: declared.Type, Administrative: isTrue(declared.Administrative)}
		check.At(field, at, func() {
			next.Key, next.Label = m.Key+"."+check.Key("attributes.name", declared.Name), check.Name("attributes.label", declared.Label)
			for _, choice := range declared.Choices {
				next.Choices = union(next.Choices, []string{check.Name("attributes.choices", choice)})
			}
		})
		fail := func(format string) {
			problems = apperr.First(problems, apperr.At(apperr.Invalidf(field, format, next.Key), field, at))
		}
		switch i := slices.IndexFunc(list, func(a snapshot.Attribute) bool { return a.Key == next.Key }); {
		case (next.Type == snapshot.ChoiceAttribute) != (len(next.Choices) > 0):
			fail("%s: a CHOICE needs choices, and no other type takes them.")
		case i < 0:
			list = append(list, next)
		case list[i].Type != next.Type:
			fail("The type of %s cannot change, as users may have values of it.")
		case list[i].Administrative && !next.Administrative:
			fail("%s is administrative, and cannot become personal.")
		default:
			next.Choices = union(next.Choices, list[i].Choices)
			list[i] = next
		}
	}
	return list, apperr.First(problems, distinct(field, m.Attributes, func(a AttributeDefinition) string { return a.Name }))
}

func union(list, more []string) []string {
	list = slices.Clone(list)
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

func distinct[T any](field string, items []T, name func(T) string) error {
	seen := map[string]bool{}
	for _, item := range items {
		folded := strings.ToLower(name(item))
		if seen[folded] {
			return apperr.Invalidf(field, "%.300q is declared twice; capitals make no difference.", name(item))
		}
		seen[folded] = true
	}
	return nil
}
