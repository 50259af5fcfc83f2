package scim

import (
	"maps"
	"slices"

	library "github.com/elimity-com/scim"
	scimerrors "github.com/elimity-com/scim/errors"
	"github.com/scim2/filter-parser/v2"

	"bailiwick/internal/base/rawjson"
)

// patch applies operations, which have a path and a value that fits it, to d.
func (k kind) patch(d document, operations []library.PatchOperation) error {
	for _, op := range operations {
		at, found := k.locate(op.Path.AttributePath)
		if !found || at.attribute.Mutability() == "readOnly" {
			return problem(scimerrors.ScimTypeMutability, op.Path.String()+" cannot be changed.")
		}
		if op.Op == library.PatchOperationRemove && at.attribute.Required() {
			return problem(scimerrors.ScimTypeMutability, op.Path.String()+" is required, and cannot be removed.")
		}
		holder, name, part := at.holder(d), at.attribute.Name(), op.Path.AttributePath.SubAttributeName()+op.Path.SubAttributeName()
		if sub, has := at.attribute.SubAttributes().ContainsAttribute(part); has {
			part = sub.Name()
		}
		var err error
		switch {
		case at.attribute.MultiValued() && (op.Path.ValueExpression != nil || part != ""):
			holder[name], err = patchItems(at, at.values(d), part, op)
		case at.attribute.MultiValued():
			holder[name] = patchList(at.values(d), op)
		case op.Op == library.PatchOperationRemove && part == "":
			delete(holder, name)
		case at.attribute.HasSubAttributes():
			patchObject(objectIn(holder, name), part, op)
		default:
			holder[name] = op.Value
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func patchObject(object document, part string, op library.PatchOperation) {
	switch parts, _ := op.Value.(document); {
	case op.Op == library.PatchOperationRemove:
		delete(object, part)
	case part != "":
		object[part] = op.Value
	default:
		maps.Copy(object, parts)
	}
}

// identity is what makes two items of a list the same one.
func identity(item any) string {
	if object, isComplex := item.(document); isComplex && object["value"] != nil {
		item = object["value"]
	}
	if value, isText := item.(string); isText {
		return value
	}
	return string(rawjson.Of(item))
}

// patchList removes just the items that a removal lists, and all only if it has no value.
func patchList(list []any, op library.PatchOperation) []any {
	given, hasValue := op.Value.([]any)
	if op.Op == library.PatchOperationReplace || op.Op == library.PatchOperationRemove && !hasValue {
		return given
	}
	named := map[string]bool{}
	for _, item := range given {
		named[identity(item)] = true
	}
	list = slices.DeleteFunc(list, func(item any) bool { return named[identity(item)] })
	if op.Op == library.PatchOperationRemove {
		return list
	}
	if slices.ContainsFunc(given, isPrimary) {
		for _, item := range list {
			if isPrimary(item) {
				item.(document)["primary"] = false
			}
		}
	}
	return append(list, given...)
}

func isPrimary(item any) bool {
	object, _ := item.(document)
	return object["primary"] == true
}

// patchItems changes the items that the path selects. Where there is none it adds one, as Entra ID
// expects when it sets emails[type eq "work"].value for the first time.
func patchItems(at location, list []any, part string, op library.PatchOperation) (_ []any, err error) {
	selects := func(document) bool { return true }
	if op.Path.ValueExpression != nil {
		if selects, err = at.within().compile(op.Path.ValueExpression); err != nil {
			return nil, err
		}
	}
	selected := func(item any) bool {
		object, isComplex := item.(document)
		return isComplex && selects(object)
	}
	if op.Op == library.PatchOperationRemove && part == "" {
		return slices.DeleteFunc(list, selected), nil
	}
	if items, isList := op.Value.([]any); isList && len(items) == 1 {
		op.Value = items[0]
	} else if isList {
		return nil, problem(scimerrors.ScimTypeInvalidValue, op.Path.String()+" takes one value.")
	}
	if op.Op != library.PatchOperationRemove && !slices.ContainsFunc(list, selected) {
		item := itemFor(at, op.Path.ValueExpression)
		if !selects(item) {
			return nil, problem(scimerrors.ScimTypeNoTarget, op.Path.String()+" matches nothing.")
		}
		list = append(list, item)
	}
	for _, item := range list {
		if selected(item) {
			patchObject(item.(document), part, op)
		}
	}
	return list, nil
}

func itemFor(at location, selection filter.Expression) document {
	item := document{}
	for name, value := range equalities(selection) {
		if sub, has := at.attribute.SubAttributes().ContainsAttribute(name); has {
			item[sub.Name()], _ = sub.ValidateSingular(value)
		}
	}
	return item
}
