package test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/internal/api/graphql"
	"bailiwick/internal/app/demo"
	. "bailiwick/test/testkit"
)

func readText(t testing.TB, file string) string {
	t.Helper()
	content, err := os.ReadFile(file)
	Must(t, err)
	return string(content)
}

func filesLike(t *testing.T, pattern string) []string {
	t.Helper()
	files, err := filepath.Glob(pattern)
	Must(t, err)
	Equal(t, len(files) > 0, true, "files like", pattern)
	return files
}

func matches(pattern, text string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	return found
}

func TestTheManualsExamplesRunOnTheDemo(t *testing.T) {
	for _, page := range filesLike(t, "../docs/*.md") {
		examples := matches("(?s)```graphql\n(.*?)```", readText(t, page))
		if examples == nil {
			continue
		}
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			server := Command(t, append(list("demo"), CheapHashing...)...)
			root := server.Client.WithToken(server.Client.Do(signIn+`{token}`, "admin", demo.Password).Text("token"))
			for _, example := range examples {
				// Nothing may call the sample addresses.
				example = regexp.MustCompile(`https://[\w.]*example\.\w+`).ReplaceAllString(example, closedPort(t))
				query, errs := gqlparser.LoadQueryWithRules(graphql.Schema(), example, nil)
				Equal(t, len(errs), 0, example, errs)
				if query.Operations[0].Operation != ast.Subscription {
					Equal(t, root.Send(example, "").Errors, nil, example)
				}
			}
		})
	}
}

func TestTheReadmesRequestsRun(t *testing.T) {
	w := onSQLite(t)
	bodies := matches(`-d '(.*)'`, readText(t, "../README.md"))
	Equal(t, len(bodies), 2)
	signedIn := w.Anon.Request("POST", "/graphql", strings.Replace(bodies[0], "THE PASSWORD", Password, 1))
	root := w.Anon.WithToken(JSON(t, signedIn.Body).Text("data.signIn.token"))
	contains(t, root.Request("POST", "/graphql", bodies[1]).Body, `"login":"admin"`)
}

func TestEveryLinkLeadsSomewhereAndEveryPageIsListed(t *testing.T) {
	pages := filesLike(t, "../docs/*.md")
	for _, page := range pages {
		contains(t, readText(t, "../README.md"), "(docs/"+filepath.Base(page)+")")
	}
	for _, page := range slices.Concat(pages, filesLike(t, "../docs/guides/*.md"), filesLike(t, "../*.md"), filesLike(t, "../examples/*.md")) {
		for _, link := range matches(`\]\(([^):]+)\)`, readText(t, page)) {
			path, anchor, _ := strings.Cut(link, "#")
			target := page
			if path != "" {
				target = filepath.Join(filepath.Dir(page), path)
			}
			if _, err := os.Stat(target); err != nil || anchor != "" && !slices.Contains(anchorsOf(t, target), anchor) {
				t.Errorf("%s links to %s, which is not there", page, link)
			}
		}
	}
}

func anchorsOf(t *testing.T, page string) (anchors []string) {
	for _, heading := range matches(`(?m)^#+ (.*)`, readText(t, page)) {
		anchors = append(anchors, strings.ReplaceAll(regexp.MustCompile(`[^\w -]`).ReplaceAllString(strings.ToLower(heading), ""), " ", "-"))
	}
	return anchors
}
