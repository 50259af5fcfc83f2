package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/alecthomas/kong"

	"bailiwick/internal/provider"
	"bailiwick/internal/yamlfile"
)

// settingsFile gives kong the values of the --config file. Flags and variables take precedence.
type settingsFile struct {
	loaded    bool
	values    map[string]any
	providers []provider.Config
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
	document, err := yamlfile.Read(path)
	if err != nil {
		return err
	}
	f.values = map[string]any{}
	for _, entry := range document {
		name := entry.Name()
		i := slices.IndexFunc(flags, func(flag *kong.Flag) bool { return flag.Name == name && name != "config" })
		switch _, repeated := f.values[name]; {
		case repeated:
			err = errors.New("it is set twice")
		case name == "providers":
			f.values[name], err = nil, entry.Decode(&f.providers)
		case i < 0:
			err = errors.New("there is no such setting")
		default:
			f.values[name], err = flagValue(flags[i], entry.Value)
		}
		if err != nil {
			return fmt.Errorf("%s:%w", path, entry.At(err))
		}
	}
	return nil
}

// flagValue spells a value as the command line would, so that one parser reads both.
func flagValue(flag *kong.Flag, value any) (any, error) {
	list, isList := value.([]any)
	switch {
	case value == nil || isList && len(list) == 0:
		return nil, nil
	case !isList:
		list = []any{value}
	case !flag.IsSlice():
		return nil, errors.New("it takes one value, not a list")
	}
	var texts []string
	for _, item := range list {
		text, isText := item.(string)
		if !isText {
			return nil, errors.New("it takes plain values, not nested ones")
		}
		texts = append(texts, text)
	}
	if flag.IsSlice() {
		return kong.JoinEscaped(texts, ','), nil
	}
	return texts[0], nil
}
