package test

import (
	"encoding/json"
	"net/http/cookiejar"
	"os"
	"regexp"
	"testing"

	"bailiwick/internal/app/demo"
	. "bailiwick/test/testkit"
)

// followWalkThrough sends each graphql block of a page, as a browser would, and compares the answer
// with the json block after it. It returns the last answer.
func followWalkThrough(t *testing.T, client *Client, page string) (last Reply) {
	t.Helper()
	text, err := os.ReadFile(page)
	Must(t, err)
	client.HTTP.Jar, err = cookiejar.New(nil)
	Must(t, err)
	steps := regexp.MustCompile("(?s)```graphql\n(.*?)```\\s*```json\n(.*?)```").FindAllSubmatch(text, -1)
	Equal(t, len(steps), len(regexp.MustCompile("```graphql").FindAll(text, -1)), "each step needs its answer")
	for _, step := range steps {
		var got, want any
		last = client.Send(string(step[1]), "")
		Must(t, json.Unmarshal([]byte(last.Body), &got))
		Must(t, json.Unmarshal(step[2], &want))
		Equal(t, got, want, string(step[1]))
	}
	return last
}

func TestTheSurveyPortalWalkThrough(t *testing.T) {
	t.Parallel()
	server := Command(t, append(list("demo"), CheapHashing...)...)
	for _, person := range demo.People {
		contains(t, server.Stdout.String(), person.Login)
		server.Client.Do(signIn, person.Login, demo.Password)
	}
	followWalkThrough(t, server.Client, "../examples/survey-portal.md").Failed(t, "NOT_HELD")
}

func TestTheResearchCollaborationWalkThrough(t *testing.T) {
	t.Parallel()
	server := Command(t, append(list("demo"), CheapHashing...)...)
	contains(t, followWalkThrough(t, server.Client, "../examples/research-collaboration.md").Body, "RESOURCE_GRANT")
}

func TestTheMembershipAssociationWalkThrough(t *testing.T) {
	t.Parallel()
	server := Command(t, append(list("demo"), CheapHashing...)...)
	contains(t, followWalkThrough(t, server.Client, "../examples/membership-association.md").Body, "KEY")
}

func TestTheGuideToConnectingADirectory(t *testing.T) {
	t.Parallel()
	server := Command(t, append(list("demo"), CheapHashing...)...)
	contains(t, followWalkThrough(t, server.Client, "../docs/guides/connect-a-directory.md").Body, `"ok":true`)
}

func TestTheGuideToServingManyCustomers(t *testing.T) {
	t.Parallel()
	server := Command(t, append(list("demo"), CheapHashing...)...)
	contains(t, followWalkThrough(t, server.Client, "../docs/guides/many-customers.md").Body, `"suspended":false`)
}
