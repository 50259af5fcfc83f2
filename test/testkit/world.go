package testkit

import (
	"bytes"
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"bailiwick/internal/app/cli"
	"bailiwick/internal/app/server"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/db"
)

// Every test account has Password; OtherPassword is for changing it.
const (
	Password      = "Kp4#wQ8z!Rn6-vB3"
	OtherPassword = "Ym7&dF2x?Ht5+cJ9"
)

// CheapHashing keeps tests from spending their time in argon2id.
var CheapHashing = []string{"--argon2-memory=8", "--argon2-passes=1"}

// World is one running node.
type World struct {
	*testing.T
	App      *server.App
	URL      string
	Database Database
	Root     *Client
	Anon     *Client
	Logs     *Output
	// MetricsURL is empty unless the flags ask for metrics.
	MetricsURL string
	// Stop shuts the node down. The test's end does so too.
	Stop func()

	// AfterLongPlan, if set, runs between the plan of a long import and its rows.
	AfterLongPlan atomic.Pointer[func()]

	ahead    atomic.Int64
	frozen   atomic.Pointer[time.Time]
	observer atomic.Pointer[change.Observer]
}

// Output collects what is written from several goroutines.
type Output struct {
	mutex  sync.Mutex
	buffer bytes.Buffer
}

func (o *Output) Write(p []byte) (int, error) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.buffer.Write(p)
}

func (o *Output) String() string {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.buffer.String()
}

// Start serves database, setting it up if it is empty, and signs the root in.
func Start(t *testing.T, database Database, flags ...string) *World {
	t.Helper()
	w := &World{T: t, Database: database, Logs: &Output{}}
	options, network, err := cli.Settings(slices.Concat([]string{"--listen=127.0.0.1:0"}, CheapHashing, database, flags)...)
	Must(t, err)
	options.Clock, options.Observer = w.Now, w.observe
	options.AfterLongPlan = func(*change.Change) {
		if call := w.AfterLongPlan.Load(); call != nil {
			(*call)()
		}
	}
	options.Logger = slog.New(slog.NewTextHandler(w.Logs, &slog.HandlerOptions{Level: slog.LevelDebug}))
	listeners, err := server.Listen(t.Context(), network)
	Must(t, err)
	options.Origins = listeners.Origins
	w.App, err = server.Open(t.Context(), options)
	Must(t, err)
	_, err = w.App.Directory.Install(t.Context(), Password)
	Must(t, err)

	ctx, cancel := context.WithCancel(context.Background())
	served := make(chan error)
	go func() { served <- w.App.Serve(ctx, listeners) }()
	transport := &http.Transport{MaxIdleConnsPerHost: 32}
	w.Stop = sync.OnceFunc(func() {
		transport.CloseIdleConnections()
		cancel()
		Must(t, <-served)
		Must(t, w.App.Close())
	})
	t.Cleanup(func() {
		w.Stop()
		w.checkLogs()
	})
	w.URL = "http://" + listeners.Public.Addr().String()
	if listeners.Metrics != nil {
		w.MetricsURL = "http://" + listeners.Metrics.Addr().String()
	}
	w.Anon = &Client{T: t, URL: w.URL, HTTP: &http.Client{Transport: transport}}
	w.Root = w.SignIn("admin")
	return w
}

// checkLogs holds every test to two promises: no secret in the log, and no internal error.
func (w *World) checkLogs() {
	logs := w.Logs.String()
	for _, banned := range []string{Password, OtherPassword, "bws_", "bwt_", "bwo_", "whsec_", "code=INTERNAL"} {
		if strings.Contains(logs, banned) {
			w.Errorf("the server's log holds %q", banned)
		}
	}
	if w.Failed() {
		w.Log(logs)
	}
}

// Observe shows each of the node's plans, from now on, to observer.
func (w *World) Observe(observer change.Observer) { w.observer.Store(&observer) }

func (w *World) observe(ctx context.Context, tx *db.Tx) func(*change.Change) {
	if observer := w.observer.Load(); observer != nil {
		return (*observer)(ctx, tx)
	}
	return func(*change.Change) {}
}

// Now is the node's time.
func (w *World) Now() time.Time {
	now := time.Now()
	if frozen := w.frozen.Load(); frozen != nil {
		now = *frozen
	}
	return now.Add(time.Duration(w.ahead.Load()))
}

// Freeze stops the node's clock, so that only Advance moves it.
func (w *World) Freeze() { w.frozen.Store(new(time.Now())) }

// Advance moves the node's clock on.
func (w *World) Advance(d time.Duration) { w.ahead.Add(int64(d)) }

// In returns the instant d from now, as the API spells it.
func (w *World) In(d time.Duration) string { return w.Now().Add(d).UTC().Format(time.RFC3339) }

// SignIn signs in with Password.
func (w *World) SignIn(login string) *Client {
	w.Helper()
	return w.SignInWith(login, Password)
}

// SignInWith signs in with a given password.
func (w *World) SignInWith(login, password string) *Client {
	w.Helper()
	reply := w.Anon.Do(`signIn(input:{login:%q,password:%q}){token viewer{user{id}}}`, login, password)
	client := w.Anon.WithToken(reply.Text("token"))
	client.ID = reply.Text("viewer.user.id")
	return client
}

// Group creates a group, under parent unless that is empty, and returns its id.
func (w *World) Group(name, parent string) string {
	w.Helper()
	if parent != "" {
		parent = fmt.Sprintf("parentId:%q", parent)
	}
	return w.Root.Do(`createGroup(input:{name:%q %s}){group{id}}`, name, parent).Text("group.id")
}

// User creates a user with permissions as Grants reads them, and signs them in.
func (w *World) User(login, group string, permissions ...string) *Client {
	w.Helper()
	id := w.Root.Do(`createUser(input:{login:%q,email:%q,password:%q,groupIds:[%q]}){user{id}}`,
		login, login+"@example.test", Password, group).Text("user.id")
	w.Grant(id, permissions...)
	return w.SignIn(login)
}

// Grant changes a user's direct permissions.
func (w *World) Grant(userID string, permissions ...string) {
	w.Helper()
	if len(permissions) > 0 {
		w.Root.Do(`setUserPermissions(userId:%q,permissions:%s)`, userID, Grants(permissions...))
	}
}

// Manager is User for somebody who manages a group.
func (w *World) Manager(login, group, manages string, permissions ...string) *Client {
	w.Helper()
	client := w.User(login, group, permissions...)
	w.Root.Do(`changeManagedGroups(userId:%q,add:[%q])`, client.ID, manages)
	return client
}

// Grants spells a list of PermissionInput: "key" sets a flag, "-key" clears it, "key=LEVEL" is a level.
func Grants(permissions ...string) string {
	var items []string
	for _, permission := range permissions {
		if key, level, isLevel := strings.Cut(permission, "="); isLevel {
			items = append(items, fmt.Sprintf("{key:%q,level:%s}", key, level))
		} else {
			key, cleared := strings.CutPrefix(permission, "-")
			items = append(items, fmt.Sprintf("{key:%q,allowed:%t}", key, !cleared))
		}
	}
	return "[" + strings.Join(items, ",") + "]"
}

// Company is Sales, with North below it, and Legal. Lead is in Sales and has full control of its
// users and groups; Seller is in North, and Lawyer in Legal.
type Company struct {
	Sales, North, Legal  string
	Lead, Seller, Lawyer *Client
}

// Company builds the usual small directory.
func (w *World) Company() (c Company) {
	w.Helper()
	c.Sales, c.Legal = w.Group("Sales", ""), w.Group("Legal", "")
	c.North = w.Group("North", c.Sales)
	c.Lead = w.Manager("lead", c.Sales, c.Sales, "admin.users=FULL_CONTROL", "admin.groups=FULL_CONTROL")
	c.Seller, c.Lawyer = w.User("seller", c.North), w.User("lawyer", c.Legal)
	return c
}
