package model

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/oauth2-proxy/mockoidc"

	. "bailiwick/test/testkit"
)

var (
	modelName = regexp.MustCompile(`#([a-z]+)(\d+)`)
	serverID  = regexp.MustCompile(`\b[a-z]+_\d+\b|\b\d{4}-\d\d-\d\dT[\d:.]+Z`)
)

// player sends a script's steps to a server.
type player struct {
	*World
	start time.Time
	past  []step
	// plans is nil unless checkPlans has been called.
	plans *plans
	// ids and secrets are by the model's name; names is the reverse of ids.
	ids, secrets, names map[string]string
	oidc                *mockoidc.MockOIDC
	providerKeys        map[string]string
}

func newPlayer(t *testing.T, database Database) *player {
	w := Start(t, database, "--captcha=none", "--throttle-per-account=100000", "--throttle-per-address=100000", "--max-query-cost=100000000",
		"--max-invitations-per-inviter=100000", "--max-invitations-per-tenant=100000", "--provider-allow=127.0.0.1")
	w.Freeze()
	p := &player{
		World: w, start: w.Now(), ids: map[string]string{}, names: map[string]string{}, secrets: map[string]string{rootSession: w.Root.Token},
	}
	p.startOIDC()
	p.learn(root, "user_1")
	p.learn(administrators, "group_1")
	p.learn(everybody, "group_2")
	return p
}

func (p *player) learn(name, id string) { p.ids[name], p.names[id] = id, name }

// toServer trades the model's names for ids. One that this server never made becomes an id of nothing.
func (p *player) toServer(text string) string {
	return modelName.ReplaceAllStringFunc(text, func(name string) string {
		if parts := modelName.FindStringSubmatch(name); p.ids[name] == "" {
			number, _ := strconv.Atoi(parts[2])
			p.learn(name, fmt.Sprint(parts[1], "_", 1_000_000+number))
			if parts[1] == "hour" {
				// Just before that hour begins, as each request takes a moment too.
				p.learn(name, p.start.Add(time.Duration(number-1)*time.Hour-time.Minute).UTC().Format(time.RFC3339))
			}
		}
		return p.ids[name]
	})
}

func (p *player) toModel(data any) (translated any) {
	encoded, err := json.Marshal(data)
	Must(p, err)
	Must(p, json.Unmarshal(serverID.ReplaceAllFunc(encoded, func(id []byte) []byte {
		if name, known := p.names[string(id)]; known {
			return []byte(name)
		}
		return id
	}), &translated))
	return translated
}

func (p *player) send(s step) Reply {
	if s.visit != nil {
		return p.browse(s)
	}
	client := p.Anon.WithToken(p.secrets[s.by])
	if s.header != "" {
		client = client.With("X-Module", s.header)
	}
	if s.query {
		return client.Send("{"+p.toServer(s.text)+"}", "")
	}
	reply := client.Try("mutation", "%s", p.toServer(s.text))
	if result, _ := reply.Data["result"].(object); result != nil && s.creates != "" {
		if secret, found := result["token"].(string); found {
			p.secrets[s.creates] = secret
		}
		if made, found := result["made"].(object); found {
			p.learn(s.creates, made["id"].(string))
			if key, found := made["key"].(string); found {
				p.providerKeys[s.creates] = key
			}
		} else if s.name == "register" || s.name == "acceptInvitation" {
			p.learn(s.creates, p.newestUser())
		}
	}
	if s.link != "" && reply.Errors == nil {
		for _, mail := range p.Inbox(s.mailTo) {
			if strings.HasPrefix(mail.Token, "bwi") {
				p.ids[s.link] = mail.Token
			}
		}
	}
	return reply
}

func outcome(reply Reply) string {
	code, rule := succeeds, ""
	if result, _ := reply.Data["result"].(object); reply.Errors != nil {
		code, rule = reply.Errors[0].Extensions.Code, reply.Errors[0].Extensions.Rule
	} else if results, inBulk := result["results"].([]any); inBulk {
		if problem, refused := results[0].(object)["problem"].(object); refused {
			code, _ = problem["code"].(string)
			rule, _ = problem["rule"].(string)
		}
	}
	return strings.TrimSpace(code + " " + rule)
}

// play takes one step, and ends the test at an answer that the model did not expect.
func (p *player) play(s step) (reply Reply) {
	switch {
	case s.waits:
		p.Advance(time.Hour)
		return reply
	case s.reloads:
		p.checkSnapshot()
		return reply
	}
	p.Advance(time.Millisecond)
	reply = p.send(s)
	got, problem := outcome(reply), ""
	switch {
	case !slices.Contains(s.outcomes, got):
		problem = fmt.Sprintf("the model says %q, the server %q\n%.300s\n%+v", s.outcomes, got, s.text, reply.Errors)
	case s.climbs != nil:
		problem = fmt.Sprintf("somebody climbs: %q\n%s", s.climbs, s.text)
	case s.crossings != nil:
		problem = fmt.Sprintf("a border is crossed: %q\n%s", s.crossings, s.text)
	case s.answer != nil && got == succeeds:
		if problem = difference("model", facts(s.answer), "server", facts(p.toModel(reply.Data))); problem != "" {
			problem = fmt.Sprintf("the answers differ\n%.100s\n%s", strings.Split(s.text, "\n")[0], problem)
		}
	}
	if problem != "" {
		p.Fatalf("step %d, %s: %s\n%s\n%s", len(p.past), s.name, problem, s.callerInfo, history(p.past, s.text+problem))
	}
	p.past = append(p.past, s)
	if p.plans != nil {
		p.checkChanges(s)
	}
	return reply
}

// history lists the latest changes to the things that text names.
func history(script []step, text string) string {
	names := append(modelName.FindAllString(text, -1), regexp.MustCompile(`(?:key|resource|login|name):"[^"]+"`).FindAllString(text, -1)...)
	related := where(script, func(s step) bool {
		return s.changed && slices.ContainsFunc(names, func(name string) bool {
			return s.creates == name || strings.Contains(s.text, strings.TrimSuffix(name, `"`)+`"`) || s.link == name
		})
	})
	return strings.Join(each(related[max(0, len(related)-*historyLength):], func(s step) string { return "earlier: " + s.text }), "\n")
}
