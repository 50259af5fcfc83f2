package keycloak

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/sliceutil"
)

// maxGroupDepth is how many levels of groups an export may have. The decoder refuses any JSON of over 10,000 levels.
const maxGroupDepth = 100

// splitFile matches the files of `export --dir`: the realm's name, and the kind and number of a file of users.
var splitFile = regexp.MustCompile(`^(.+?)-(?:realm|((?:federated-)?users)-(\d{1,9}))\.json$`)

// Read reads a realm from a file, or from a folder of split files. If they hold several, name says which.
func Read(path, name string, bounds limits.Limits) (*Realm, error) {
	files, err := filesAt(path, name)
	if err != nil {
		return nil, err
	}
	size := int64(0)
	for _, file := range files {
		info, err := os.Stat(file)
		if err != nil {
			return nil, unreadable(err)
		} else if !info.Mode().IsRegular() {
			return nil, apperr.Invalidf("", "%s is neither a plain file nor a folder.", file)
		} else if size += info.Size(); size > int64(bounds.MaxRealmBytes) {
			return nil, limits.Exceeded("", "The size of the export in bytes", "max-realm-bytes", bounds.MaxRealmBytes)
		}
	}
	contents, err := (&decoder{limits: bounds}).readFiles(files)
	if err != nil {
		return nil, err
	}
	realms := map[string]*Realm{}
	for i, file := range files {
		for _, part := range contents[i] {
			if slices.Contains(part.Users, nil) {
				return nil, apperr.Invalidf("", "%s has null in place of a user.", file)
			} else if part.Name == "" {
				return nil, apperr.Invalidf("", `%s is not the export of a realm: it has no "realm".`, file)
			} else if whole := realms[part.Name]; whole == nil {
				realms[part.Name] = part
			} else if len(part.Groups)+len(part.Roles.Realm)+len(part.Roles.Client) > 0 {
				return nil, apperr.Invalidf("", "%s describes the realm %s a second time.", file, quoted(part.Name))
			} else {
				whole.Users, whole.FederatedUsers = append(whole.Users, part.Users...), append(whole.FederatedUsers, part.FederatedUsers...)
			}
		}
		contents[i] = nil
	}
	if name, err = choose(slices.Sorted(maps.Keys(realms)), name); err != nil {
		return nil, err
	}
	return realms[name], checkGroups(realms[name].Groups, bounds)
}

func unreadable(err error) error { return fmt.Errorf("cannot read the export: %w", err) }

func choose(names []string, wanted string) (string, error) {
	listed := strings.Join(sliceutil.Map(names, quoted), ", ")
	switch {
	case len(names) == 0:
		return "", apperr.Invalidf("", "The export holds no realm. A folder needs a file named NAME-realm.json.")
	case wanted == "" && len(names) > 1:
		return "", apperr.Invalidf("", "The export holds several realms: %s. Choose one with --realm.", listed)
	case wanted == "":
		return names[0], nil
	case !slices.Contains(names, wanted):
		return "", apperr.Invalidf("", "The export has no realm %s. It holds %s.", quoted(wanted), listed)
	}
	return wanted, nil
}

// filesAt returns the files to read, with the one that describes the realm first.
func filesAt(path, name string) ([]string, error) {
	if info, err := os.Stat(path); err != nil {
		return nil, unreadable(err)
	} else if !info.IsDir() {
		return []string{path}, checkNotAPart(path)
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return nil, unreadable(err)
	}
	var names []string
	numbers := map[[2]string][]int{}
	for _, entry := range entries {
		if parts := splitFile.FindStringSubmatch(entry.Name()); parts != nil && parts[2] == "" {
			names = append(names, parts[1])
		} else if parts != nil {
			number, _ := strconv.Atoi(parts[3]) // the pattern admits only short runs of digits
			numbers[[2]string(parts[1:3])] = append(numbers[[2]string(parts[1:3])], number)
		}
	}
	if name, err = choose(names, name); err != nil {
		return nil, err
	}
	files := []string{filepath.Join(path, name+"-realm.json")}
	for _, kind := range []string{"users", "federated-users"} {
		// Keycloak counts from zero, so reading that many fails where one is missing.
		for number := range numbers[[2]string{name, kind}] {
			files = append(files, filepath.Join(path, fmt.Sprintf("%s-%s-%d.json", name, kind, number)))
		}
	}
	return files, nil
}

// checkNotAPart refuses one file of a split export, which would lack the users or else their roles.
func checkNotAPart(path string) error {
	parts := splitFile.FindStringSubmatch(filepath.Base(path))
	if parts == nil {
		return nil
	}
	if _, err := os.Stat(filepath.Join(filepath.Dir(path), parts[1]+"-users-0.json")); parts[2] == "" && errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return apperr.Invalidf("", "%s is one part of an export. Give the folder that holds all of them.", path)
}

func checkGroups(level []Group, bounds limits.Limits) error {
	for depth, count := 1, 0; len(level) > 0; depth++ {
		if count += len(level); count > bounds.MaxImportRows {
			return limits.Exceeded("", "The number of groups", "max-import-rows", bounds.MaxImportRows)
		} else if depth > maxGroupDepth {
			return apperr.New(apperr.TooLarge, "", "The groups are nested more than %d deep.", maxGroupDepth)
		}
		level = slices.Concat(sliceutil.Map(level, func(g Group) []Group { return g.SubGroups })...)
	}
	return nil
}
