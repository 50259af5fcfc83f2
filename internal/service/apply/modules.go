package apply

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
)

func (r *run) modules(ctx context.Context, wanted []module) {
	for _, m := range wanted {
		r.try(m.Line, label("module", m.Key), func() error { return r.module(ctx, m) })
	}
}

// moduleKeyed returns a module that the actor sees, live or not, or nil.
func (r *run) moduleKeyed(key string) *snapshot.Module {
	if found := keyed(r.actor.Snapshot.Modules(), func(m *snapshot.Module) string { return m.Key },
		strings.TrimSpace(key)); r.actor.SeesModule(found) {
		return found
	}
	return nil
}

func (r *run) liveModule(key string) (*snapshot.Module, error) {
	if found := r.moduleKeyed(key); found != nil && found.DeletedAt == 0 {
		return found, nil
	}
	return nil, policy.Refusal(policy.NotFound, "", fmt.Sprintf("There is no module %.100q.", key))
}

func (r *run) module(ctx context.Context, wanted module) error {
	found, present := r.moduleKeyed(wanted.Key), module{Key: wanted.Key}
	if found != nil {
		present = describeModule(found)
	}
	// A deleted module keeps its key, so no new one could take its place.
	if found != nil && found.DeletedAt != 0 {
		if err := r.track(r.directory.RestoreModule(ctx, r.actor, found.Key)); err != nil {
			return err
		}
	}
	if manifest, needed := manifestFor(wanted, present); needed || found == nil {
		if err := r.track(r.directory.RegisterModule(ctx, r.actor, manifest)); err != nil {
			return err
		}
	}
	r.noteWhatStays(wanted, present)
	return r.claim("module", r.actor.Snapshot.ModuleByKey(present.Key).ID, wanted.Line)
}

// named returns the declaration with this name in any case, or a blank one.
func named[T any](list []T, name string, nameOf func(T) string) (found T, exists bool) {
	if i := slices.IndexFunc(list, func(item T) bool { return strings.EqualFold(nameOf(item), name) }); i >= 0 {
		return list[i], true
	}
	return found, false
}

func (p permission) name() string   { return p.Name }
func (a attribute) name() string    { return a.Name }
func (t resourceType) name() string { return t.Name }

// manifestFor returns a manifest of what differs, and whether anything does.
func manifestFor(wanted, present module) (m directory.ModuleManifest, needed bool) {
	m = directory.ModuleManifest{
		Key: present.Key, Name: *cmp.Or(wanted.Name, present.Name, &wanted.Key), Description: wanted.Description, URL: wanted.URL,
	}
	for _, p := range wanted.Permissions {
		if old, exists := named(present.Permissions, p.Name, permission.name); !exists ||
			differs(p.Kind, old.Kind) || differs(p.Description, old.Description) {
			m.Permissions = append(m.Permissions, directory.PermissionDefinition{
				Name: cmp.Or(old.Name, p.Name), Kind: *cmp.Or(p.Kind, old.Kind, new(snapshot.FlagKind)), Description: p.Description,
			})
		}
	}
	for _, a := range wanted.Attributes {
		old, exists := named(present.Attributes, a.Name, attribute.name)
		if a.Choices == nil {
			a.Choices = old.Choices
		}
		sameChoices := len(a.Choices) <= len(old.Choices) && slices.Equal(a.Choices, old.Choices[:len(a.Choices)])
		if !exists || !sameChoices || differs(a.Label, old.Label) || differs(a.Type, old.Type) || differs(a.Administrative, old.Administrative) {
			m.Attributes = append(m.Attributes, directory.AttributeDefinition{
				Name: cmp.Or(old.Name, a.Name), Label: *cmp.Or(a.Label, old.Label, &a.Name),
				Type:    *cmp.Or(a.Type, old.Type, new(snapshot.TextAttribute)),
				Choices: a.Choices, Administrative: cmp.Or(a.Administrative, old.Administrative),
			})
		}
	}
	for _, t := range wanted.ResourceTypes {
		if old, exists := named(present.ResourceTypes, t.Name, resourceType.name); !exists ||
			differs(t.Kind, old.Kind) || differs(t.PageLike, old.PageLike) {
			m.ResourceTypes = append(m.ResourceTypes, directory.ResourceTypeDefinition{
				Name: cmp.Or(old.Name, t.Name), Kind: cmp.Or(t.Kind, old.Kind), PageLike: cmp.Or(t.PageLike, old.PageLike),
			})
		}
	}
	if patch := patchTo(wanted.DefaultSettings, present.DefaultSettings); wanted.DefaultSettings != nil && len(patch) > 0 {
		m.DefaultSettings = rawjson.Of(patch)
	}
	return m, len(m.Permissions)+len(m.Attributes)+len(m.ResourceTypes)+len(m.DefaultSettings) > 0 ||
		differs(wanted.Name, present.Name) || differs(wanted.Description, present.Description) || differs(wanted.URL, present.URL)
}

// leftOut returns the names of what a list in the file does not have.
func leftOut[T any](kind string, wanted, present []T, nameOf func(T) string) (labels []string) {
	for _, item := range present {
		if _, isListed := named(wanted, nameOf(item), nameOf); !isListed && wanted != nil {
			labels = append(labels, label(kind, nameOf(item)))
		}
	}
	return labels
}

func (r *run) noteWhatStays(wanted, present module) {
	staying := slices.Concat(leftOut("permission", wanted.Permissions, present.Permissions, permission.name),
		leftOut("attribute", wanted.Attributes, present.Attributes, attribute.name),
		leftOut("resource type", wanted.ResourceTypes, present.ResourceTypes, resourceType.name))
	for _, a := range wanted.Attributes {
		old, _ := named(present.Attributes, a.Name, attribute.name)
		staying = append(staying, leftOut("choice", a.Choices, old.Choices, text.Fold)...)
	}
	if len(staying) > 0 {
		r.notef("A module drops nothing that it has declared, so %q keeps its %s.", present.Key, strings.Join(staying, ", "))
	}
}

func (r *run) pruneModules(ctx context.Context, section []module) {
	for _, m := range r.actor.Modules(false) {
		if section != nil && !m.BuiltIn() {
			r.prune("module", m.ID, m.Key, func() (change.Result, error) { return r.directory.DeleteModule(ctx, r.actor, m.Key) })
		}
	}
}
