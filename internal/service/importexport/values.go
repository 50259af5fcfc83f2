package importexport

import (
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"time"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/sheet"
)

// This file reads the values of cells as people spell them.

func parseBool(cell string) (bool, error) {
	switch strings.ToLower(cell) {
	case "true", "yes", "y", "1", "on", "x":
		return true, nil
	case "false", "no", "n", "0", "off":
		return false, nil
	}
	return false, apperr.Invalidf("", "%.50q is neither true nor false.", cell)
}

var (
	spaces = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "\u2212", "-", "’", "'")
	// A number has a point before its fraction and perhaps commas between thousands, or the reverse.
	withPoint = regexp.MustCompile(`^([+-]?)(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.(\d+))?([eE][+-]?\d+)?$`)
	withComma = regexp.MustCompile(`^([+-]?)(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d+))?([eE][+-]?\d+)?$`)
)

// parseNumber returns a JSON number. 1.234 is taken as in JSON, unless decimalComma casts doubt on that.
func parseNumber(cell string, decimalComma bool) (string, error) {
	read := func(form *regexp.Regexp) string {
		parts := form.FindStringSubmatch(spaces.Replace(cell))
		if parts == nil || parts[2]+parts[3] == "" {
			return ""
		}
		number := strings.TrimPrefix(parts[1], "+") + cmp.Or(strings.TrimLeft(normalizeHeader(parts[2]), "0"), "0")
		return strings.TrimSuffix(number+"."+parts[3], ".") + parts[4]
	}
	switch point, comma := read(withPoint), read(withComma); {
	case point == "" && comma == "" || len(cell) > 300:
		return "", apperr.Invalidf("", "%.50q is not a number.", cell)
	case point == "" || comma == "" || point == comma || !decimalComma && !strings.Contains(cell, ","):
		return cmp.Or(point, comma), nil
	default:
		return "", apperr.Invalidf("",
			"%q could be read two ways, as %s or as %s. Leave out a separator of thousands, or add a 0 to a fraction.", cell, point, comma)
	}
}

func needsDecimalComma(cell string) bool {
	cell, _ = sheet.Number(cell)
	cell = spaces.Replace(cell)
	return withComma.MatchString(cell) && !withPoint.MatchString(cell)
}

// sameNumber reports whether two JSON numbers differ only in the zeros that end a fraction.
func sameNumber(a, b rawjson.Value) bool {
	short := func(number string) string {
		if !strings.Contains(number, ".") || strings.ContainsAny(number, "eE") {
			return number
		}
		return strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
	}
	return short(string(a)) == short(string(b))
}

// valueFormat is what is known of how a file spells its values.
type valueFormat struct {
	dateOrder    DateOrder
	decimalComma bool
}

func (s valueFormat) attribute(attribute snapshot.Attribute, cell string) (rawjson.Value, error) {
	switch attribute.Type {
	case snapshot.NumberAttribute:
		number, err := parseNumber(cell, s.decimalComma)
		return rawjson.Value(number), err
	case snapshot.BooleanAttribute:
		truth, err := parseBool(cell)
		return rawjson.Of(truth), err
	case snapshot.DateAttribute:
		at, err := parseTime(cell, s.dateOrder)
		if hour, minute, second := at.Clock(); err == nil && hour+minute+second > 0 {
			err = apperr.Invalidf("", "%.50q has a time of day, and this column takes a date alone.", cell)
		}
		return rawjson.Of(at.Format(time.DateOnly)), err
	case snapshot.ChoiceAttribute:
		i := slices.Index(attribute.Choices, cell)
		if i < 0 {
			i = slices.IndexFunc(attribute.Choices, func(choice string) bool { return text.Fold(choice) == text.Fold(cell) })
		}
		if i < 0 {
			return nil, apperr.Invalidf("", "%.50q is not among the choices: %.300s.", cell, strings.Join(attribute.Choices, ", "))
		}
		cell = attribute.Choices[i]
	}
	return rawjson.Of(cell), nil
}

// attributeText is the cell for an attribute's value.
func attributeText(value rawjson.Value) string {
	var spelled string
	if value.IsNull() || json.Unmarshal(value, &spelled) == nil {
		return spelled
	}
	return string(value)
}
