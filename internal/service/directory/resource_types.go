package directory

import (
	"cmp"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/text"
)

// ResourceTypeDefinition declares a type of resource, which brings a flag for each action.
type ResourceTypeDefinition struct {
	Name     string
	Kind     *policy.ContentKind
	PageLike *bool
	Defaults []ResourceTypeDefault
}

// ResourceTypeDefault gives some of a new type's flags to a role.
type ResourceTypeDefault struct {
	Role    string
	Actions []policy.ResourceAction
}

// withTypeFlags returns the manifest with its types' flags among its permissions.
func (m ModuleManifest) withTypeFlags() ModuleManifest {
	m.Permissions = slices.Clone(m.Permissions)
	for _, declared := range m.ResourceTypes {
		for _, action := range policy.ResourceActions {
			flag := PermissionDefinition{Name: declared.Name + "." + action.Word(), Kind: policy.FlagKind, ofType: true}
			for _, given := range declared.Defaults {
				if slices.Contains(given.Actions, action) {
					flag.Defaults = append(flag.Defaults, RoleDefault{Role: given.Role})
				}
			}
			m.Permissions = append(m.Permissions, flag)
		}
	}
	return m
}

func upgradedTypes(old []policy.ResourceType, m ModuleManifest, check *text.Checker) ([]policy.ResourceType, error) {
	const field = "resourceTypes"
	list := append([]policy.ResourceType{}, old...)
	for _, declared := range m.ResourceTypes {
		next := policy.ResourceType{
			Key:      m.Key + "." + check.Key("resourceTypes.name", declared.Name),
			Kind:     *cmp.Or(declared.Kind, new(policy.Editorial)),
			PageLike: *cmp.Or(declared.PageLike, new(true)),
		}
		switch i := slices.IndexFunc(list, func(t policy.ResourceType) bool { return t.Key == next.Key }); {
		case i < 0:
			list = append(list, next)
		case list[i].Kind != next.Kind:
			return nil, apperr.Invalidf(field, "The kind of %s cannot change, as that would change what keys allow.", next.Key)
		default:
			list[i] = next
		}
	}
	if len(list) > policy.TypesPerModule {
		return nil, apperr.New(apperr.TooLarge, field, "A module has at most %d resource types.", policy.TypesPerModule)
	}
	return list, distinct(field, m.ResourceTypes, func(t ResourceTypeDefinition) string { return t.Name })
}
