package directory

import (
	"cmp"
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/text"
)

// ResourceTypeDefinition declares a type of resource, which brings a flag for each action.
type ResourceTypeDefinition struct {
	Name     string
	Kind     *snapshot.ContentKind
	PageLike *bool
	Defaults []ResourceTypeDefault
}

// ResourceTypeDefault gives some of a new type's flags to a role.
type ResourceTypeDefault struct {
	Role    string
	Actions []snapshot.ResourceAction
}

// withTypeFlags returns the manifest with its types' flags among its permissions.
func (m ModuleManifest) withTypeFlags() ModuleManifest {
	m.Permissions = slices.Clone(m.Permissions)
	for _, declared := range m.ResourceTypes {
		for _, action := range snapshot.ResourceActions {
			flag := PermissionDefinition{Name: declared.Name + "." + action.Word(), Kind: snapshot.FlagKind, ofType: true}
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

func upgradedTypes(old []snapshot.ResourceType, m ModuleManifest, check *text.Checker) ([]snapshot.ResourceType, error) {
	const field = "resourceTypes"
	list := append([]snapshot.ResourceType{}, old...)
	for at, declared := range m.ResourceTypes {
		next := snapshot.ResourceType{
			Kind:     *cmp.Or(declared.Kind, new(snapshot.Editorial)),
			PageLike: *cmp.Or(declared.PageLike, new(true)),
		}
		check.At(field, at, func() { next.Key = m.Key + "." + check.Key("resourceTypes.name", declared.Name) })
		switch i := slices.IndexFunc(list, func(t snapshot.ResourceType) bool { return t.Key == next.Key }); {
		case i < 0:
			list = append(list, next)
		case list[i].Kind != next.Kind:
			problem := apperr.Invalidf(field, "The kind of %s cannot change, as that would change what keys allow.", next.Key)
			return nil, apperr.At(problem, field, at)
		default:
			list[i] = next
		}
	}
	if len(list) > snapshot.TypesPerModule {
		return nil, apperr.New(apperr.TooLarge, field, "A module has at most %d resource types.", snapshot.TypesPerModule)
	}
	return list, distinct(field, m.ResourceTypes, func(t ResourceTypeDefinition) string { return t.Name })
}
