package test

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"

	standard "github.com/standard-webhooks/standard-webhooks/libraries/go"

	. "bailiwick/test/testkit"
)

const allowLoopback = "--webhook-allow=127.0.0.1"

type hookMessage struct {
	header http.Header
	body   []byte
}

// receiver is a webhook's server, which answers with status.
type receiver struct {
	*httptest.Server
	w          *World
	id, secret string
	status     atomic.Int32
	messages   chan hookMessage
}

func addReceiver(w *World, more string) *receiver {
	r := &receiver{w: w, messages: make(chan hookMessage, 1000)}
	r.status.Store(http.StatusNoContent)
	r.Server = httptest.NewServer(http.HandlerFunc(func(answer http.ResponseWriter, request *http.Request) {
		body, _ := io.ReadAll(request.Body)
		answer.Header().Set("Location", "/elsewhere")
		answer.WriteHeader(int(r.status.Load()))
		r.messages <- hookMessage{request.Header, body}
	}))
	w.Cleanup(r.Close)
	made := w.Root.Do(`createWebhook(input:{url:%q %s}){secret webhook{id}}`, r.URL+"/hook?key=whsec_inTheAddress", more)
	r.id, r.secret = made.Text("webhook.id"), made.Text("secret")
	return r
}

// hears checks the next message and its signature, and returns its id.
func (r *receiver) hears(want string) string {
	r.w.Helper()
	select {
	case m := <-r.messages:
		verifier, err := standard.NewWebhook(r.secret)
		Must(r.w, err)
		// The test's clock may be far ahead of the library's.
		verify := map[bool]func(
			[]byte, http.Header,
		) error{true: verifier.Verify, false: verifier.VerifyIgnoringTimestamp}[time.Until(r.w.Now()) < time.Minute]
		Must(r.w, verify(m.body, m.header))
		var payload struct {
			Type      string
			Timestamp time.Time
			Data      struct{ TargetID string }
		}
		Must(r.w, json.Unmarshal(m.body, &payload))
		Equal(r.w, payload.Type+" "+payload.Data.TargetID, want)
		return m.header.Get("webhook-id")
	case <-waitLimit(r.w).Done():
		r.w.Fatalf("%s never came", want)
		return ""
	}
}

// newestDelivery waits until that has been tried so often.
func newestDelivery(w *World, webhookID string, attempts int) (delivery Value) {
	w.Helper()
	Eventually(w, "the attempt is recorded", func() bool {
		delivery = w.Root.Get(`webhook(id:%q){deliveries(first:1){nodes{id state attempts lastStatus lastError}}}`, webhookID).
			At("deliveries.nodes")
		return delivery.String() != "[]" && delivery.Text("0.attempts") == fmt.Sprint(attempts)
	})
	return delivery.At("0")
}

func TestWebhooksAreSignedAndSentOnceFromManyNodes(t *testing.T) {
	Scenario(t, func(w *World) {
		other, c := Start(w.T, w.Database, allowLoopback), w.Company()
		bans, all := addReceiver(w, `actions:["banUser"]`), addReceiver(w, "")
		seen := map[string]bool{}
		for round := range 3 {
			var made []string
			for i := range 10 {
				made = append(made, []*World{w, other}[i%2].Group(fmt.Sprint("Group ", round, i), ""))
			}
			for _, id := range made {
				seen[all.hears("createGroup "+id)] = true
			}
		}
		Equal(w, len(seen), 30)
		w.SignIn("seller").Refused("PERMISSION_MISSING", `createGroup(input:{name:"Mine"})`)
		w.Root.Do(`banUser(id:%q)`, c.Seller.ID)
		all.hears("banUser " + c.Seller.ID)
		message := bans.hears("banUser " + c.Seller.ID)

		delivery := newestDelivery(w, bans.id, 1)
		Equal(w, delivery.Text("state"), "DELIVERED")
		bans.secret = w.Root.Do(`rotateWebhookSecret(id:%q){secret}`, bans.id).Text("secret")
		w.Root.Do(`redeliverWebhook(deliveryId:%q)`, delivery.Text("id"))
		Equal(w, bans.hears("banUser "+c.Seller.ID), message)
		w.Root.Do(`pingWebhook(id:%q)`, bans.id)
		bans.hears("ping " + bans.id)

		// A paused webhook loses nothing.
		w.Root.Do(`updateWebhook(id:%q,input:{active:false})`, bans.id)
		w.Root.Do(`banUser(id:%q)`, c.Lawyer.ID)
		w.Root.Do(`updateWebhook(id:%q,input:{active:true})`, bans.id)
		bans.hears("banUser " + c.Lawyer.ID)

		w.Root.Do(`deleteWebhook(id:%q)`, bans.id)
		w.Root.Get(`webhooks{id}`).Is(`[{"id":%q}]`, all.id)
		lacks(w, w.Root.Get(`auditEvents(first:500){nodes{changes{before after}}}`).String(), "whsec_")
		checkConsistent(w)
	}, allowLoopback)
}

func TestAFailingWebhookBacksOffAndHoldsUpNoOther(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root = w.Root.WithToken(w.Root.Do(`createApiToken(input:{name:"Lasting"}){token}`).Text("token"))
		const updates = `actions:["updateUser"]`
		w.Root.Do(`createWebhook(input:{url:"http://%s/"})`, Listen(w, "127.0.0.1:0").Addr())
		failing, working := addReceiver(w, updates), addReceiver(w, updates)
		failing.status.Store(http.StatusTemporaryRedirect)
		change := touch(w, "user_1")
		working.hears(change)
		message := failing.hears(change)
		contains(w, newestDelivery(w, failing.id, 1).Text("lastError"), "redirect")

		failing.status.Store(http.StatusInternalServerError)
		for attempt := 2; attempt <= 10; attempt++ {
			w.Advance(24 * time.Hour)
			Equal(w, failing.hears(change), message)
			Equal(w, newestDelivery(w, failing.id, attempt).Text("state"), map[bool]string{false: "PENDING", true: "FAILED"}[attempt == 10])
		}
		w.Advance(31 * 24 * time.Hour)
		Must(w, w.App.Webhooks.Sweep(w.Context()))
		w.Root.Get(`webhook(id:%q){deliveries{totalCount}}`, failing.id).At("deliveries.totalCount").Is(`0`)

		failing.status.Store(http.StatusGone)
		failing.hears(touch(w, "user_1"))
		newestDelivery(w, failing.id, 1)
		w.Root.Get(`webhook(id:%q){active}`, failing.id).Is(`{"active":false}`)
		checkConsistent(w)
	}, allowLoopback)
}

func TestWebhooksReachNothingInternalUnlessAllowed(t *testing.T) {
	w := onSQLite(t)
	r := addReceiver(w, `actions:["install"]`)
	for _, address := range list(r.URL, "http://localhost"+r.URL[len("http://127.0.0.1"):]) {
		w.Root.Do(`updateWebhook(id:%q,input:{url:%q})`, r.id, address)
		w.Root.Do(`pingWebhook(id:%q)`, r.id)
		Eventually(w, "the attempt is recorded", func() bool {
			w.Advance(time.Minute)
			return w.Root.Get(`webhook(id:%q){deliveries(first:1){nodes{attempts}}}`, r.id).Text("deliveries.nodes.0.attempts") != "0"
		})
		contains(t, w.Root.Get(`webhook(id:%q){deliveries(first:1){nodes{lastError}}}`, r.id).String(), "--webhook-allow")
	}
	Equal(t, len(r.messages), 0)
	for _, address := range list("", "/path", "ftp://example.test", "http://", "http://a b") {
		w.Root.Refused("INVALID url", `createWebhook(input:{url:%q})`, address)
	}
	w.Root.Refused("NOT_FOUND", `deleteWebhook(id:"webhook_99")`)
}

func TestWebhooksTakePermanentRightsOverEverything(t *testing.T) {
	w := onSQLite(t)
	const create = `createWebhook(input:{url:"http://127.0.0.1:1/",actions:["install"]})`
	operator := w.User("operator", "group_2", "admin.system", "admin.audit")
	operator.Refused("OUT_OF_SCOPE", create)
	w.Root.Do(create)
	operator.Get(`webhooks{id}`).Is(`null`)
	lacks(t, operator.Get(`auditEvents{nodes{changes{after}}}`).String(), "origin")
	w.Root.Do(`changeUserRoles(userId:%q,add:["administrator"],expiresAt:%q)`, operator.ID, w.In(time.Hour))
	operator.Refused("NOT_HELD", create)
	w.Grant(operator.ID, "admin.manageAllGroups")
	operator.Do(create)
}

func TestAWebhookCannotWaitForWhatNeverComes(t *testing.T) {
	w := onSQLite(t)
	for _, action := range list("bulkUpdateUsers", "banuser", "signIn", "") {
		w.Root.Refused("INVALID actions", `createWebhook(input:{url:"http://127.0.0.1:1/",actions:["banUser",%q]})`, action)
	}
}
