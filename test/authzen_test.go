package test

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"bailiwick/internal/external/authzen"
	. "bailiwick/test/testkit"
)

func authzenQuestion(subject, action, resourceType, resource string) string {
	kind := "user"
	if subject == "anonymous" {
		kind = subject
	}
	return fmt.Sprintf(`{"subject":{"type":%q,"id":%q},"action":{"name":%q},"resource":{"type":%q,"id":%q}}`,
		kind, subject, action, resourceType, resource)
}

func authzenAsk(c *Client, path, body string) (answer authzen.Response) {
	c.T.Helper()
	reply := c.Request(http.MethodPost, path, body)
	Equal(c.T, reply.Status, http.StatusOK, reply.Body)
	Must(c.T, json.Unmarshal([]byte(reply.Body), &answer))
	return answer
}

func TestAuthZENAnswersAsTheChecksDo(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		w.Root.Do(contentModule)
		w.Grant(c.Seller.ID, "cms.export", "cms.stats=READ_ONLY")
		w.Root.Do(`setResourceGrants(key:"s/a",grants:[{userId:%q,edit:true}])`, c.Seller.ID)
		gateway := w.User("gateway", c.Legal, "admin.checkAccess")
		for question, want := range map[[4]string]bool{
			{c.Seller.ID, "edit", "content.page", "s/a"}:          true,
			{c.Seller.ID, "edit", "resource", "s/a"}:              true,
			{"anonymous", "view", "content.page", "s"}:            true,
			{c.Seller.ID, "has", "permission", "cms.export"}:      true,
			{c.Seller.ID, "read_only", "permission", "cms.stats"}: true,
			{c.Seller.ID, "edit_only", "permission", "cms.stats"}: false,
			{c.Seller.ID, "none", "permission", "cms.stats"}:      false,
			{c.Lead.ID, "has", "permission", "cms.export"}:        false,
			{c.Seller.ID, "has", "permission", "cms.none"}:        false,
			{c.Seller.ID, "delete", "content.page", "s/a"}:        false,
			{c.Seller.ID, "edit", "cms.memo", "s/a"}:              false,
			{w.Root.ID, "fly", "content.page", "s/a"}:             false,
			{w.Root.ID, "view", "content.page", "none"}:           false,
			{"anonymous", "view", "content.page", "s/a"}:          false,
			{"user_999", "view", "content.page", "s"}:             false,
			{c.Lead.ID, "access", "module", "admin"}:              true,
			{c.Seller.ID, "access", "module", "admin"}:            false,
		} {
			Equal(w, *authzenAsk(gateway, authzen.EvaluationPath, authzenQuestion(question[0], question[1], question[2], question[3])).Decision,
				want, question)
		}

		// Without admin.checkAccess, what is unseen looks like what does not exist.
		about := func(asker *Client, subject, key string) authzen.Response {
			return authzenAsk(asker, authzen.EvaluationPath, authzenQuestion(subject, "view", "content.page", key))
		}
		Equal(w, about(c.Lead, c.Seller.ID, "s/a"), about(c.Lead, c.Seller.ID, "none"))
		for _, unseen := range list(c.Lawyer.ID, "lawyer") {
			Equal(w, about(c.Lead, unseen, "s"), about(c.Lead, "user_999", "s"))
			Equal(w, about(c.Lead, unseen, "s"), about(c.Lead, "nobody", "s"))
		}
		w.Root.Do(`banUser(id:%q)`, c.Seller.ID)
		Equal(w, *about(gateway, c.Seller.ID, "s/a").Decision, false)
	})
}

func TestAuthZENBatchesAndBadRequests(t *testing.T) {
	w := onSQLite(t)
	contentPut(w.Root, "s", "")
	const batch = `{"subject":{"type":"anonymous","id":"-"},"action":{"name":"view"},"resource":{"type":"resource","id":"s"},
			"options":{"evaluations_semantic":%q},
		"evaluations":[{},{"action":{"name":"edit"}},{"subject":{"type":"robot","id":"1"}},
			{"subject":{"type":"user","id":"user_1"},"action":{"name":"edit"}}]}`
	for semantic, want := range map[string][]bool{
		"execute_all": {true, false, false, true}, "deny_on_first_deny": {true, false}, "permit_on_first_permit": {true},
	} {
		var got []bool
		for _, answer := range authzenAsk(w.Root, authzen.EvaluationsPath, fmt.Sprintf(batch, semantic)).Evaluations {
			got = append(got, *answer.Decision)
		}
		Equal(t, got, want, semantic)
	}
	for _, body := range list(``, `{`, `[]`, `null`, `{}`, `{"subject":"x"}`, `{"evaluations":[{}]}`,
		authzenQuestion("anonymous", "", "resource", "s"), fmt.Sprintf(batch, "some")) {
		Equal(t, w.Root.Request(http.MethodPost, authzen.EvaluationsPath, body).Status, http.StatusBadRequest, body)
	}
	Equal(t, w.Root.Request(http.MethodPost, authzen.EvaluationsPath, `{"evaluations":[`+strings.Repeat("{},", 20000)+`{}]}`).Status,
		http.StatusRequestEntityTooLarge)
	question := authzenQuestion(w.Root.ID, "view", "resource", "s")
	for _, stranger := range []*Client{w.Anon, w.Anon.WithToken("wrong")} {
		Equal(t, stranger.Request(http.MethodPost, authzen.EvaluationPath, question).Status, http.StatusUnauthorized)
	}
	Equal(t, w.Root.With("X-Request-ID", "r-1").Request(http.MethodPost, authzen.EvaluationPath, question).Header.Get("X-Request-ID"), "r-1")
	contains(t, w.Anon.Request(http.MethodGet, authzen.MetadataPath, "").Body, `"access_evaluation_endpoint":"http`)
}

// authzenPoint is an outside decision point, whose behaviour a test can change.
type authzenPoint struct {
	*httptest.Server
	handler atomic.Value
	heard   Output
}

func startAuthzenPoint(t *testing.T) *authzenPoint {
	p := &authzenPoint{}
	p.allows(func(authzen.Evaluation) bool { return true })
	p.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		_, _ = fmt.Fprintln(&p.heard, r.Header.Get("Authorization"), string(body))
		r.Body = io.NopCloser(strings.NewReader(string(body)))
		p.handler.Load().(http.HandlerFunc)(w, r)
	}))
	t.Cleanup(p.Close)
	return p
}

func (p *authzenPoint) serves(handler http.HandlerFunc) { p.handler.Store(handler) }

func (p *authzenPoint) allows(rule func(authzen.Evaluation) bool) {
	p.serves(func(w http.ResponseWriter, r *http.Request) {
		var request authzen.Request
		var answer authzen.Response
		_ = json.NewDecoder(r.Body).Decode(&request)
		if r.URL.Path == authzen.EvaluationPath {
			answer.Decision = new(rule(request.Evaluation))
		}
		for _, e := range request.Evaluations {
			answer.Evaluations = append(answer.Evaluations, authzen.Response{Decision: new(rule(e))})
		}
		_ = json.NewEncoder(w).Encode(answer)
	})
}

func TestAnOutsideDeciderReplacesContentRulesOnly(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		point := startAuthzenPoint(t)
		w := Start(t, database, "--decider-url", point.URL, "--decider-token=shared", "--decider-timeout=1m", "--decider-max-questions=4")
		c := contentSite(w)
		w.Root.Do(contentModule)
		w.Root.Do(`updateResource(key:"s/z",input:{clearance:9})`)
		point.allows(func(e authzen.Evaluation) bool {
			return e.Subject.ID == c.Seller.ID && e.Action.Name != "delete" && (e.Resource.ID == "s/z" || e.Resource.ID == "cms.export")
		})
		contentCheck(c.Seller, "EDIT", "s/z", "yes EXTERNAL_DECIDER")
		contentCheck(w.Anon, "VIEW", "s", "no EXTERNAL_DECIDER")
		Equal(w, []bool{holds(c.Seller, "cms.export"), holds(c.Lead, "cms.export")}, []bool{true, false})
		w.Root.Get(`whoCanAccess(key:"s/z"){nodes{userId}}`).At("nodes.userId").Is(`[%q,%q]`, w.Root.ID, c.Seller.ID)
		c.Seller.Do(`updateResource(key:"s/z",input:{title:"Edited"}){resource{title}}`).At("resource.title").Is(`"Edited"`)
		c.Seller.Refused("FORBIDDEN EXTERNAL_DECIDER", `deleteResource(key:"s/z")`)
		c.Seller.Refused("NOT_FOUND", `deleteResource(key:"s/a")`)
		contains(w, point.heard.String(), "Bearer shared")
		lacks(w, point.heard.String(), "seller")

		point.allows(func(authzen.Evaluation) bool { return true })
		Equal(w, []bool{holds(c.Seller, "admin.users"), holds(c.Seller, "content.administer")}, []bool{false, false})
		c.Seller.Refused("PERMISSION_MISSING", `createGroup(input:{name:"Mine",parentId:%q})`, c.North)
		c.Seller.Refused("PERMISSION_MISSING", `issueKey(resource:"s",holderId:%q,roles:[ADMINISTRATOR])`, c.Seller.ID)
		c.Seller.Refused("NOT_FOUND", `setResourceGrants(key:"s",grants:[{userId:%q,view:true}])`, c.Lawyer.ID)
		c.Lead.Refused("NOT_HELD", `setUserPermissions(userId:%q,permissions:%s)`, c.Seller.ID, Grants("admin.roles=READ_ONLY"))
		w.Root.Do(`banUser(id:%q)`, c.Lawyer.ID)
		w.Root.Get(`checkResource(key:"s",as:%q){allowed}`, c.Lawyer.ID).At("allowed").Is(`false`)
		contentPut(c.Seller, "s/fifth", "")
		c.Seller.QueryRefused("TOO_LARGE", `resources{totalCount}`)
	})
}

func TestNoUsableAnswerFromTheOutsideDeciderMeansNo(t *testing.T) {
	point := startAuthzenPoint(t)
	w := onSQLite(t, "--decider-url", point.URL, "--decider-timeout=1m")
	c := contentSite(w)
	w.Root.Do(contentModule)
	contentCheck(c.Seller, "DELETE", "s", "yes EXTERNAL_DECIDER")
	before := contentState(w)
	refuses := func(w *World) {
		t.Helper()
		seller := c.Seller.On(w)
		contentCheck(seller, "VIEW", "s", "no EXTERNAL_DECIDER")
		Equal(t, holds(seller, "cms.export"), false)
		seller.Refused("NOT_FOUND", `deleteResource(key:"s")`)
		Equal(t, contentState(w), before)
		Equal(t, logins(c.Lead.On(w), ""), list("lead", "seller"))
	}
	const yes = `{"decision":true,"evaluations":[{"decision":true},{"decision":true},{"decision":true},{"decision":true}]}`
	for _, answer := range []struct {
		status int
		body   string
	}{
		{200, ``}, {200, `true`}, {200, `null`}, {200, `{}`}, {200, `<p>yes`}, {200, `{"decision":"true"}`},
		{200, `{"decision":1}`}, {200, yes[:20]},
		{200, `{"evaluations":[{"decision":true}]}`}, {200, `{"evaluations":[{},{},null,{}]}`},
		{200, strings.Repeat(" ", 1<<20) + yes}, {500, yes}, {403, yes}, {307, yes},
	} {
		point.serves(func(w http.ResponseWriter, r *http.Request) {
			if r.URL.Path != "/moved" {
				w.Header().Set("Location", "/moved")
				w.WriteHeader(answer.status)
			}
			_, _ = io.WriteString(w, answer.body)
		})
		refuses(w)
	}

	point.serves(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	w.Stop()
	w = Start(t, w.Database, "--decider-url", point.URL, "--decider-timeout=20ms")
	refuses(w)
	point.Close()
	refuses(w)
	contains(t, w.Logs.String(), "the outside decider gave no usable answer")
}
