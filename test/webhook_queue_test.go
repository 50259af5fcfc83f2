package test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

// pickyReceiver answers each message with the status that decide gives for its type.
func pickyReceiver(w *World, decide func(action string) int) (webhookID string) {
	server := httptest.NewServer(http.HandlerFunc(func(answer http.ResponseWriter, request *http.Request) {
		var payload struct{ Type string }
		if json.NewDecoder(request.Body).Decode(&payload) == nil {
			answer.WriteHeader(decide(payload.Type))
		}
	}))
	w.Cleanup(server.Close)
	return w.Root.Do(`createWebhook(input:{url:%q}){webhook{id}}`, server.URL).Text("webhook.id")
}

func importPeople(w *World, count int) {
	w.Helper()
	var file strings.Builder
	for i := range count {
		fmt.Fprintln(&file, "person"+fmt.Sprint(i))
	}
	imports(w.Root, fmt.Sprintf("true +%d ~0 =0", count), "login\n"+file.String(), "")
}

func healthOf(w *World, webhookID string) Value {
	return w.Root.Get(`webhook(id:%q){health{retrying failed failingSince lastError}}`, webhookID).At("health")
}

func TestRejectedMessagesDelayNoOther(t *testing.T) {
	Scenario(t, func(w *World) {
		// With the clock stopped, any pause would last for ever.
		w.Freeze()
		victim := w.User("victim", "group_2")
		var bans atomic.Int32
		id := pickyReceiver(w, func(action string) int {
			if action != "banUser" {
				return http.StatusInternalServerError
			}
			bans.Add(1)
			return http.StatusOK
		})
		healthOf(w, id).Is(`{"retrying":0,"failed":0,"failingSince":null,"lastError":null}`)
		importPeople(w, 120)
		w.Root.Do(`banUser(id:%q)`, victim.ID)
		Eventually(w, "the ban is told", func() bool { return bans.Load() == 1 && healthOf(w, id).Text("retrying") == "120" })
		contains(w, healthOf(w, id).Text("lastError"), "500")
		lacks(w, healthOf(w, id).String(), "null")
	}, allowLoopback)
}

func TestTheQueueOfAReceiverThatIsDownIsBoundedAndLosesNothing(t *testing.T) {
	w := onSQLite(t, allowLoopback)
	w.Freeze()
	var up atomic.Bool
	var delivered atomic.Int32
	id := pickyReceiver(w, func(string) int {
		if !up.Load() {
			return http.StatusServiceUnavailable
		}
		delivered.Add(1)
		return http.StatusOK
	})
	importPeople(w, 1200)
	for attempts := 1; attempts <= 3; attempts++ {
		Eventually(t, "the receiver is tried", func() bool { return healthOf(w, id).Text("retrying") == fmt.Sprint(attempts) })
		Equal(t, rowCount(w, "deliveries"), 500)
		up.Store(attempts == 3)
		w.Advance(6 * time.Second)
	}
	Eventually(t, "all is delivered", func() bool { return delivered.Load() == 1200 })
}

func TestAFullQueueMakesRoomOrPausesItsWebhook(t *testing.T) {
	for status, want := range map[int]string{
		http.StatusUnprocessableEntity: `{"active":true,"health":{"failed":500}}`,
		http.StatusServiceUnavailable:  `{"active":false,"health":{"failed":1}}`,
	} {
		t.Run(fmt.Sprint(status), func(t *testing.T) {
			w := onSQLite(t, allowLoopback)
			w.Freeze()
			id := pickyReceiver(w, func(string) int { return status })
			execSQL(w, fmt.Sprintf(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5000)
				INSERT INTO deliveries SELECT i, 1, 'msg_' || i, 'ping', 'webhook_1', 1, 'PENDING', 9, %d, 'sample', 1, 9000000000000000 FROM n`,
				status))
			if status == http.StatusServiceUnavailable {
				importPeople(w, 5000)
				Eventually(t, "the import is in the log", func() bool { return rowCount(w, "audit_entries") > 5000 })
				execSQL(w, "UPDATE deliveries SET due_at = 1 WHERE id = 1")
			} else {
				touch(w, "user_1")
			}
			Eventually(t, "the queue is dealt with", func() bool {
				return w.Root.Get(`webhook(id:%q){active health{failed}}`, id).String() == want
			})
			Equal(t, rowCount(w, "deliveries WHERE state = 'PENDING'") <= 5000, true)
		})
	}
}

func TestARotatedSecretGoesOnSigningForItsOverlap(t *testing.T) {
	w := onSQLite(t, allowLoopback)
	r := addReceiver(w, `actions:["install"]`)
	signatures := func() int {
		w.Root.Do(`pingWebhook(id:%q)`, r.id)
		return len(strings.Fields((<-r.messages).header.Get("webhook-signature")))
	}
	rotated := w.Root.Do(`rotateWebhookSecret(id:%q,overlapHours:1){secret webhook{previousSecretUntil}}`, r.id)
	lacks(t, rotated.String(), "null")
	for _, r.secret = range list(r.secret, rotated.Text("secret")) {
		w.Root.Do(`pingWebhook(id:%q)`, r.id)
		r.hears("ping " + r.id)
	}
	w.Advance(time.Hour)
	Equal(t, signatures(), 1)
	w.Root.Do(`rotateWebhookSecret(id:%q)`, r.id)
	Equal(t, signatures(), 2)
	w.Root.Do(`rotateWebhookSecret(id:%q,overlapHours:0)`, r.id)
	Equal(t, signatures(), 1)
	w.Root.Refused("INVALID overlapHours", `rotateWebhookSecret(id:%q,overlapHours:-1)`, r.id)
}
