package realmimport

import (
	"context"
	"maps"
	"slices"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/keycloak"
	"bailiwick/internal/service/directory"
)

// attributeModule declares the attributes of all imported realms. Each has its name in Keycloak as its label.
const attributeModule = "keycloak"

// detail is an attribute that Keycloak gives out as a standard claim, and that has a field of its own here.
type detail struct {
	field func(*directory.Details) *string
	check func(c *text.Checker, field, value string) string
}

var details = map[string]detail{
	"locale":      {func(d *directory.Details) *string { return &d.Locale }, (*text.Checker).Locale},
	"zoneinfo":    {func(d *directory.Details) *string { return &d.TimeZone }, (*text.Checker).TimeZone},
	"phoneNumber": {func(d *directory.Details) *string { return &d.Phone }, (*text.Checker).Line},
}

// declareAttributes makes a place for the attributes of the users who are new. They are administrative, since
// applications may rely on them, and only administrators set most of them in Keycloak.
func (r *run) declareAttributes(ctx context.Context, users []*keycloak.User) error {
	names := map[string]bool{}
	for _, user := range users {
		for _, attribute := range user.Attributes {
			if details[attribute.Name].field == nil {
				names[attribute.Name] = true
			}
		}
	}
	r.attributes = map[string]string{}
	manifest, taken := directory.ModuleManifest{Key: attributeModule, Name: "Keycloak"}, map[string]bool{}
	if module := r.plan.Current().Snapshot.ModuleByKey(attributeModule); module != nil && module.DeletedAt != 0 && len(names) > 0 {
		r.report.note("The users' attributes are left out, because the module " + attributeModule + " is deleted.")
		return nil
	} else if module != nil {
		manifest.Name = module.Name
		for _, present := range module.Attributes {
			taken[strings.ToLower(strings.TrimPrefix(present.Key, attributeModule+"."))] = true
			if present.Type == snapshot.TextAttribute && present.Administrative {
				r.attributes[present.Label] = present.Key
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		thing, check := named("attribute", name), r.service.Limits.Text()
		switch label := check.Name("name", name); {
		case r.attributes[name] != "":
		case check.Err != nil || label != name:
			r.report.note("Left out, because the name cannot be a label here.", thing)
		case len(taken) >= min(r.service.Limits.MaxIDs, r.service.Limits.MaxListItems):
			r.report.note("Left out, because there are more attributes than max-ids or max-list-items allows.", thing)
		default:
			local := freeKey(name, taken)
			r.attributes[name] = attributeModule + "." + local
			manifest.Attributes = append(manifest.Attributes,
				directory.AttributeDefinition{Name: local, Label: name, Type: snapshot.TextAttribute, Administrative: new(true)})
			r.report.note("These attributes have new keys. Their users see them, and only administrators change them.",
				thing+" is "+r.attributes[name])
		}
	}
	if len(manifest.Attributes) == 0 {
		return nil
	}
	_, err := r.directory.RegisterModule(ctx, r.owner, manifest)
	return about(named("module", attributeModule), err)
}

func (r *run) takeAttributes(thing string, given []keycloak.Attribute, into *directory.Draft) {
	room := r.service.Limits.MaxSettingsBytes - len("{}")
	for _, attribute := range given {
		name, value := named("attribute", attribute.Name), strings.Join(attribute.Values, "\n")
		if own := details[attribute.Name]; own.field != nil {
			// Checking a time zone reads a file, and most people share a few values.
			known := [2]string{attribute.Name, value}
			if r.checked[known] == "" {
				r.checked[known] = r.fitting(thing, name, value, own.check)
			}
			*own.field(&into.Details) = r.checked[known]
			continue
		}
		key := r.attributes[attribute.Name]
		if key == "" || r.fitting(thing, name, value, (*text.Checker).Prose) == "" {
			continue
		}
		encoded := rawjson.Of(value)
		size := len(key) + len(encoded) + len(`"":,`)
		if size > room {
			r.report.note("Imported without the "+name+", because the attributes would pass max-settings-bytes.", thing)
			continue
		}
		if into.Attributes == nil {
			into.Attributes = rawjson.Object{}
		}
		if into.Attributes[key], room = encoded, room-size; len(attribute.Values) > 1 {
			r.report.note("An attribute here has one value, so several become the lines of one text.", name)
		}
	}
}
