package cli

import (
	"os"
	"reflect"
	"slices"
	"strconv"

	"github.com/alecthomas/kong"

	"bailiwick/internal/base/limits"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/format/yamlfile"
)

// settingsFile gives kong the values of the --config file. Flags and variables take precedence.
type settingsFile struct {
	loaded    bool
	values    map[string]any
	providers []idp.Config
	err       error
}

// Validate has nothing to do: the file is checked as it is read.
func (f *settingsFile) Validate(*kong.Application) error { return nil }

// Resolve returns the file's value for a flag.
func (f *settingsFile) Resolve(parsed *kong.Context, _ *kong.Path, flag *kong.Flag) (any, error) {
	if !f.loaded {
		f.loaded, f.err = true, f.load(parsed)
	}
	if slices.ContainsFunc(flag.Envs, func(name string) bool { return os.Getenv(name) != "" }) {
		return nil, nil
	}
	return f.values[flag.Name], nil
}

func (f *settingsFile) load(parsed *kong.Context) error {
	flags := allFlags(parsed.Model.Node)
	path, _ := parsed.FlagValue(flags[0]).(string)
	if path == "" {
		return nil
	}
	content, err := readAtMost(path, settingsLimits.MaxUploadBytes)
	if err != nil {
		return err
	}
	if err := f.read(content, flags[1:]); err != nil {
		return yamlfile.In(path, err)
	}
	return nil
}

// settingsLimits is fixed, since the file is what sets the others.
var settingsLimits = limits.Limits{MaxUploadBytes: 100 << 20}

func (f *settingsFile) read(content []byte, flags []*kong.Flag) error {
	document, err := yamlfile.Parse(content, settingsLimits)
	if err != nil {
		return err
	}
	entries, err := document.Entries()
	f.values = map[string]any{}
	for n := 0; n < len(entries) && err == nil; n++ {
		entry := entries[n]
		i := slices.IndexFunc(flags, func(flag *kong.Flag) bool { return entry.Is(flag.Name) })
		switch {
		case slices.ContainsFunc(entries[:n], func(earlier yamlfile.Entry) bool { return earlier.Is(entry.Key) }):
			err = entry.Errorf("it is set twice")
		case entry.Is("providers"):
			err = entry.Decode(&f.providers)
		case i < 0:
			err = entry.Errorf("there is no such setting")
		case !entry.IsEmpty():
			f.values[flags[i].Name], err = flagValue(flags[i], entry)
		}
	}
	return err
}

// flagValue spells a value as the command line would, so that one parser reads both.
func flagValue(flag *kong.Flag, entry yamlfile.Entry) (text string, err error) {
	switch {
	case flag.IsBool():
		var truth bool
		err = entry.Decode(&truth)
		text = strconv.FormatBool(truth)
	case flag.IsSlice():
		var texts []string
		err = entry.Decode(&texts)
		text = kong.JoinEscaped(texts, ',')
	default:
		err = entry.Decode(&text)
	}
	// To the command line, 010 is eight.
	target := flag.Target
	if target.Kind() == reflect.Pointer {
		target = reflect.Zero(target.Type().Elem())
	}
	if number, notDecimal := strconv.Atoi(text); notDecimal == nil && (target.CanInt() || target.CanUint()) {
		text = strconv.Itoa(number)
	}
	return text, err
}
