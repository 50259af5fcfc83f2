package test

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"

	. "bailiwick/test/testkit"
)

// load is parallel writers of changes that each span many rows. It notes which were acknowledged.
type load struct {
	w      *World
	groups []string
	sent   atomic.Int64

	mutex sync.Mutex
	done  []string
	// unavailable counts the answers that say so; any other error fails the test.
	unavailable atomic.Int64
}

const (
	writers = 4
	// loadParts is how many groups each user is created in, and how many resources one upsert has.
	loadParts = 3
)

func newLoad(w *World) *load {
	l := &load{w: w}
	for i := range loadParts {
		l.groups = append(l.groups, w.Group(fmt.Sprint("Load ", i), ""))
	}
	return l
}

// start writes to a node until stop.
func (l *load) start(node *World) (stop func()) {
	ctx, cancel := context.WithCancel(l.w.Context())
	var running sync.WaitGroup
	for range writers {
		running.Go(func() {
			for ctx.Err() == nil {
				l.write(ctx, node.Root)
			}
		})
	}
	stop = func() {
		cancel()
		running.Wait()
	}
	l.w.Cleanup(stop)
	return stop
}

func (l *load) write(ctx context.Context, root *Client) {
	n := l.sent.Add(1)
	name := fmt.Sprint("load", n)
	field := fmt.Sprintf(`createUser(input:{login:%q,groupIds:%q,roles:["author"],passwordHash:"{SSHA}ICi2o30ikWr3eKw0dp5HhbFOf4pwYvvW"})`,
		name, l.groups)
	if n%2 == 0 {
		field = fmt.Sprintf(`upsertResources(inputs:[{key:"%s",title:%[1]q},{key:"%[1]s/a",title:%[1]q,parent:%[1]q},`+
			`{key:"%[1]s/b",title:%[1]q,parent:%[1]q}])`, name)
	}
	body, _ := json.Marshal(map[string]string{"query": "mutation{" + field + "{__typename}}"})
	request, _ := http.NewRequestWithContext(ctx, http.MethodPost, root.URL+"/graphql", bytes.NewReader(body))
	request.Header = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + root.Token}}
	response, err := root.HTTP.Do(request)
	if err != nil {
		return
	}
	defer func() { _ = response.Body.Close() }()
	var answer struct{ Errors []Error }
	if json.NewDecoder(response.Body).Decode(&answer) != nil {
		return
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	switch {
	case answer.Errors == nil:
		l.done = append(l.done, name)
	case answer.Errors[0].Extensions.Code == "UNAVAILABLE":
		l.unavailable.Add(1)
	default:
		l.w.Errorf("%s failed: %+v", name, answer.Errors)
	}
}

func (l *load) acknowledged() []string {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return slices.Clone(l.done)
}

func (l *load) awaitMore(count int) {
	l.w.Helper()
	want := len(l.acknowledged()) + count
	Eventually(l.w, "more writes are acknowledged", func() bool { return len(l.acknowledged()) >= want })
}

func (l *load) awaitUnavailable() {
	l.w.Helper()
	want := l.unavailable.Load() + writers
	Eventually(l.w, "writes fail", func() bool { return l.unavailable.Load() >= want })
}

// checkWhole finds every acknowledged write in a node's database, and every write there whole.
func checkWhole(w *World, acknowledged []string) {
	w.Helper()
	rows, err := rawSQL(w.T, w.Database).QueryContext(w.Context(), `
		SELECT login,
			(SELECT COUNT(*) FROM memberships WHERE user_id = u.id),
			(SELECT COUNT(*) FROM grants WHERE user_id = u.id) + (SELECT COUNT(*) FROM passwords WHERE id = u.id) +
			(SELECT COUNT(*) FROM audit_entries WHERE target_kind = 'user' AND target_id = u.id)
		FROM users u WHERE login LIKE 'load%'
		UNION ALL
		SELECT title, COUNT(*), SUM((SELECT COUNT(*) FROM audit_entries WHERE target_kind = 'resource' AND target_id = r.id))
		FROM resources r WHERE title LIKE 'load%' GROUP BY title`)
	Must(w, err)
	stored := map[string]bool{}
	for rows.Next() {
		var name string
		var parts, others int
		Must(w, rows.Scan(&name, &parts, &others))
		Equal(w, []int{parts, others}, []int{loadParts, loadParts}, name, "is half there")
		stored[name] = true
	}
	Must(w, rows.Err())
	Must(w, rows.Close())
	for _, name := range acknowledged {
		Equal(w, stored[name], true, name, "was acknowledged")
	}
	Equal(w, rowCount(w, "audit_entries WHERE action = 'createUser'"), rowCount(w, "users WHERE login LIKE 'load%'"),
		"logged and stored users")
	verifyLog(w)
	w.Logf("%d writes were acknowledged, and %d are stored", len(acknowledged), len(stored))
}
