package test

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"

	. "bailiwick/test/testkit"
)

// follower reads one subscription.
type follower struct {
	testing.TB
	lines  *bufio.Scanner
	cursor string
}

const changesQuery = `subscription($after:String){changes(after:$after){cursor at action targetType targetId visible}}`

// waitLimit only turns a hang into a failure.
func waitLimit(t testing.TB) context.Context {
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	t.Cleanup(cancel)
	return ctx
}

func follow(c *Client, after string) *follower {
	c.T.Helper()
	query := url.Values{"query": {changesQuery}}
	if after != "" {
		query.Set("variables", fmt.Sprintf(`{"after":%q}`, after))
	}
	request, err := http.NewRequestWithContext(waitLimit(c.T), http.MethodGet, c.URL+"/graphql?"+query.Encode(), nil)
	Must(c.T, err)
	request.Header.Set("Accept", "text/event-stream")
	if c.Token != "" {
		request.Header.Set("Authorization", "Bearer "+c.Token)
	}
	response, err := c.HTTP.Do(request) //nolint:bodyclose // It stays open until the test ends.
	Must(c.T, err)
	c.T.Cleanup(func() { _ = response.Body.Close() })
	return &follower{TB: c.T, lines: bufio.NewScanner(response.Body)}
}

// next returns a change as "action target", with "!" if it is not visible; or an error's code; or "end".
func (f *follower) next() string {
	for f.lines.Scan() {
		type change struct {
			Cursor, Action, TargetID string
			Visible                  bool
		}
		var event struct {
			change
			Data   struct{ Changes *change }
			Errors []Error
		}
		if json.Unmarshal([]byte(strings.TrimPrefix(f.lines.Text(), "data: ")), &event) != nil {
			continue
		}
		if event.Errors != nil {
			return event.Errors[0].Extensions.Code
		} else if event.Data.Changes != nil {
			event.change = *event.Data.Changes
		}
		if event.Cursor == "" {
			return event.Action
		}
		f.cursor = event.Cursor
		return strings.TrimSpace(event.Action+" "+event.TargetID) + map[bool]string{false: "!"}[event.Visible]
	}
	return "end"
}

func (f *follower) hears(want ...string) {
	f.Helper()
	for _, change := range want {
		Equal(f, f.next(), change)
	}
}

func touch(w *World, userID string) string {
	w.Helper()
	w.Root.Do(`updateUser(id:%q,input:{phone:"%d"})`, userID, w.Now().UnixNano())
	return "updateUser " + userID
}

func TestASubscriptionStaysInsideItsScope(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.users=READ_ONLY")
		other := Start(w.T, w.Database)
		lead, lawyer := follow(c.Lead.On(other), ""), follow(c.Lawyer, "")

		touch(w, c.Lawyer.ID)
		w.Group("Patents", w.Group("Secret", ""))
		w.SignIn("seller")
		c.Seller.Refused("PERMISSION_MISSING", `createGroup(input:{name:"Mine"})`)
		w.Root.Do(`createApiToken(input:{name:"Guarded",userId:%q})`, c.Seller.ID)
		w.Root.Do(`updateSystemSettings(input:{requireApproval:true})`)
		w.Root.Do(`createResource(input:{key:"high",title:"High",clearance:5})`)
		lead.hears(touch(w, c.Seller.ID))
		lawyer.hears("updateUser " + c.Lawyer.ID)

		w.Root.Do(`changeUserGroups(userId:%q,add:[%q],remove:[%q])`, c.Seller.ID, c.Legal, c.North)
		touch(w, c.Seller.ID)
		lead.hears("leftSight "+c.Seller.ID+"!", touch(w, c.Lead.ID))
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q],remove:[%q])`, c.Seller.ID, c.North, c.Legal)
		lead.hears("changeUserGroups " + c.Seller.ID)

		// A group that is hidden hides its members too.
		w.Root.Do(`moveGroup(id:%q,parentId:%q)`, c.North, c.Legal)
		lead.hears("leftSight "+c.North+"!", "leftSight "+c.Seller.ID+"!")
		touch(w, c.Seller.ID)

		page := w.Root.Do(`createResource(input:{key:"page",title:"Page"}){resource{id}}`).Text("resource.id")
		lead.hears("createResource " + page)
		w.Root.Do(`deleteResource(key:"page")`)
		lead.hears("leftSight " + page + "!")

		c.Lead.Do(`signOut`)
		lead.hears("UNAUTHENTICATED", "end")
		follow(w.Anon, "").hears("UNAUTHENTICATED", "end")
	})
}

func TestASubscriptionResumesByCursor(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		first := follow(c.Lead, "")
		first.hears(touch(w, c.Seller.ID))
		cursor, missed := first.cursor, touch(w, c.Lead.ID)
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q],remove:[%q])`, c.Seller.ID, c.Legal, c.North)
		touch(w, c.Seller.ID)
		w.Root.Do(`changeUserGroups(userId:%q,add:["group_2"],remove:[%q])`, c.Lawyer.ID, c.Legal)

		second := follow(c.Lead.On(Start(w.T, w.Database)), cursor)
		second.hears(missed)
		first.hears(missed)
		Equal(w, second.cursor, first.cursor)
		second.hears("leftSight "+c.Seller.ID+"!", touch(w, c.Lead.ID))

		follow(c.Lead, "nonsense").hears("INVALID", "end")
		follow(c.Lead, strings.Repeat("A", 22)).hears("INVALID", "end")
		// As after a restore, the cursor's number now belongs to another entry.
		execSQL(w, `UPDATE audit_entries SET hash = 'other' WHERE action = 'updateUser'`)
		follow(c.Lead, cursor).hears("INVALID", "end")
	})
}

func TestASubscriptionEndsWhenItsTokenExpires(t *testing.T) {
	w := onSQLite(t, "--max-subscriptions=1")
	token := w.Root.WithToken(w.Root.Do(`createApiToken(input:{name:"Brief",expiresAt:%q}){token}`, w.In(time.Hour)).Text("token"))
	stream := follow(token, "")
	follow(token, "").hears("TOO_LARGE")
	w.Advance(2 * time.Hour)
	touch(w, w.Root.ID)
	stream.hears("UNAUTHENTICATED", "end")
	follow(w.Root, "").hears(touch(w, w.Root.ID))

	w.Root.Send(changesQuery, "").Failed(t, "INVALID query")
	Equal(t, w.Root.With("Accept", "text/event-stream").Send(`{viewer{user{id}}}`, "").Body,
		":\n\nevent: next\ndata: {\"data\":{\"viewer\":{\"user\":{\"id\":\"user_1\"}}}}\n\nevent: complete\ndata:\n\n")
	w.Root.With("Accept", "application/json, text/event-stream").IsSignedIn()
}

func TestStockClientsFollowChangesAcrossAReconnect(t *testing.T) {
	for _, transport := range list("ws", "sse") {
		t.Run(transport, func(t *testing.T) {
			Scenario(t, func(w *World) {
				c, leaving := w.Company(), Start(w.T, w.Database)
				start := follow(c.Lead, "")
				start.hears(touch(w, c.Seller.ID))

				client := Node(w, "clients", "subscribe.js", transport, leaving.URL, w.URL)
				client.Env, client.Stderr = append(os.Environ(), "TOKEN="+c.Lead.Token, "AFTER="+start.cursor), w.Logs
				input, err := client.StdinPipe()
				Must(w, err)
				output, err := client.StdoutPipe()
				Must(w, err)
				Must(w, client.Start())
				stream := &follower{TB: w, lines: bufio.NewScanner(output)}

				stream.hears(touch(w, c.Lead.ID))
				leaving.Stop()
				stream.hears("disconnected")
				missed := touch(w, c.Seller.ID)
				touch(w, c.Lawyer.ID)
				_, err = io.WriteString(input, "\n")
				Must(w, err)
				stream.hears(missed, touch(w, c.Lead.ID))
				w.Root.Do(`banUser(id:%q)`, c.Lead.ID)
				stream.hears("UNAUTHENTICATED", "end")
				Must(w, client.Wait())
			})
		})
	}
}

func TestTheSocketProtocolAndItsCookie(t *testing.T) {
	w := onSQLite(t, "--cors-origin=https://portal.example.test")
	// talk returns the types of the answers to each message, and the closing code if there is one.
	talk := func(origin string, messages ...string) (heard []string) {
		ctx := waitLimit(t)
		conn, _, err := websocket.Dial(ctx, w.URL+"/graphql", &websocket.DialOptions{ //nolint:bodyclose // The connection owns it.
			Subprotocols: list("graphql-transport-ws"), HTTPHeader: http.Header{"Origin": {origin}, "Cookie": {"bailiwick_session=" + w.Root.Token}},
		})
		Must(t, err)
		defer func() { _ = conn.CloseNow() }()
		for _, message := range messages {
			for part := range strings.SplitSeq(message, "\n") {
				Must(t, conn.Write(ctx, websocket.MessageText, []byte(part)))
			}
			var answer struct{ Type string }
			_, encoded, err := conn.Read(ctx)
			if err != nil {
				return append(heard, fmt.Sprint(int(websocket.CloseStatus(err))))
			}
			Must(t, json.Unmarshal(encoded, &answer))
			heard = append(heard, answer.Type)
		}
		return heard
	}
	const hello, ping = `{"type":"connection_init"}`, `{"type":"ping"}`
	operation := func(query string) string {
		return fmt.Sprintf(`{"type":"subscribe","id":"1","payload":{"query":%q}}`, query)
	}
	subscribe := operation(changesQuery)
	Equal(t, talk("https://elsewhere.example.test", hello), list("4403"))
	Equal(t, talk("https://portal.example.test", hello, hello), list("connection_ack", "4429"))
	Equal(t, talk(w.URL, `{"type":"connection_init","payload":{"authorization":"Bearer wrong"}}`), list("4403"))
	Equal(t, talk(w.URL, subscribe), list("4401"))
	Equal(t, talk(w.URL, "{"), list("4400"))
	Equal(t, talk(w.URL, hello, operation("subscription{none}"), operation("{viewer{user{id}}}")), list("connection_ack", "error", "next"))
	Equal(t, talk(w.URL, hello, subscribe+"\n"+ping, `{"type":"complete","id":"1"}`+"\n"+subscribe+"\n"+ping, subscribe),
		list("connection_ack", "pong", "pong", "4409"))
}
