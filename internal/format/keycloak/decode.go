package keycloak

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	"golang.org/x/sync/errgroup"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/charset"
)

// decoder reads the files of one export.
type decoder struct {
	limits limits.Limits
	users  atomic.Int64
	// paths has one copy of each group's path, for all its members.
	paths sync.Map
}

// lineCounter counts the line ends that have been read through it.
type lineCounter struct {
	io.Reader
	ends int
}

func (c *lineCounter) Read(into []byte) (int, error) {
	n, err := c.Reader.Read(into)
	c.ends += bytes.Count(into[:n], []byte("\n"))
	return n, err
}

// readFiles reads a few at a time.
func (d *decoder) readFiles(paths []string) ([][]*Realm, error) {
	contents := make([][]*Realm, len(paths))
	group, failed := errgroup.WithContext(context.Background())
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(paths) && failed.Err() == nil; i++ {
		group.Go(func() (err error) {
			contents[i], err = d.readFile(paths[i])
			return err
		})
	}
	return contents, group.Wait()
}

// readFile reads one realm or part of one, or the list that an export of all realms has.
func (d *decoder) readFile(path string) (realms []*Realm, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, unreadable(err)
	}
	defer func() { _ = file.Close() }()
	lines := &lineCounter{Reader: charset.Stream(bufio.NewReader(file))}
	from := jsontext.NewDecoder(lines, json.WithUnmarshalers(json.UnmarshalFromFunc(d.readUser)))
	if realms = []*Realm{{}}; from.PeekKind() == '[' {
		var list []Realm
		err, realms = json.UnmarshalDecode(from, &list), nil
		for i := range list {
			realms = append(realms, &list[i])
		}
	} else {
		err = json.UnmarshalDecode(from, realms[0])
	}
	if err == nil {
		if _, err = from.ReadToken(); errors.Is(err, io.EOF) {
			return realms, nil
		}
		err = &jsontext.SyntacticError{ByteOffset: from.InputOffset(), Err: errors.New("more follows the realm's end")}
	}
	if tooLarge, isOurs := errors.AsType[*apperr.Error](err); isOurs {
		return nil, tooLarge
	}
	offset, cause := explain(err)
	if cause == "" {
		return nil, unreadable(err)
	}
	unread := from.UnreadBuffer()
	unread = unread[min(max(offset-from.InputOffset(), 0), int64(len(unread))):]
	return nil, apperr.Invalidf("", "%s, line %d: %s.", path, 1+lines.ends-bytes.Count(unread, []byte("\n")), cause)
}

func (d *decoder) readUser(from *jsontext.Decoder, into *User) error {
	if d.users.Add(1) > int64(d.limits.MaxImportRows) {
		return limits.Exceeded("", "The number of users", "max-import-rows", d.limits.MaxImportRows)
	}
	err := into.UnmarshalJSONFrom(from)
	for i, path := range into.Groups {
		shared, _ := d.paths.LoadOrStore(path, path)
		into.Groups[i] = shared.(string)
	}
	return err
}

// explain says where the content is wrong, and how. The decoder's own message for a value may quote it, and it may be a secret.
func explain(err error) (offset int64, cause string) {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return 1 << 62, "the file ends too early; export the realm again"
	}
	if wrong, isSyntax := errors.AsType[*jsontext.SyntacticError](err); isSyntax {
		return wrong.ByteOffset, fmt.Sprintf("this is not JSON as Keycloak writes it (%v)", wrong.Err)
	}
	wrong, isSemantic := errors.AsType[*json.SemanticError](err)
	if !isSemantic || wrong.GoType == nil {
		return 0, ""
	}
	wanted, known := map[reflect.Kind]string{
		reflect.String: "text", reflect.Bool: "true or false", reflect.Int: "a whole number", reflect.Slice: "a list",
	}[wrong.GoType.Kind()]
	if !known {
		wanted = "an object"
	}
	return wrong.ByteOffset, fmt.Sprintf("the value at %q must be %s", text.Clip(string(wrong.JSONPointer), 200), wanted)
}
