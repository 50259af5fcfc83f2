package main

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"bailiwick/internal/base/ids"
)

const (
	pageSize          = 50
	pageQuery         = `{users(first:50){nodes{id login firstName lastName groups{id name}}}}`
	postgraphileQuery = `{allUsers(first:50,orderBy:LOGIN_KEY_ASC,condition:{deletedAt:"0"}){nodes{id login firstName lastName
		membershipsByUserId{nodes{groupByGroupId{id name}}}}}}`
)

//go:embed postgraphile/package*.json
var postgraphilePackage embed.FS

// firstPage spells out the first of some users by login, given how to spell a user and a group.
func (s sample) firstPage(
	users []int, spellUser func(id int, details, groups string) string, spellGroup func(id int, name string) string,
) string {
	slices.SortFunc(users, func(x, y int) int { return strings.Compare(s.people[x].Login, s.people[y].Login) })
	var nodes []string
	for _, user := range users[:pageSize] {
		var groups []string
		for _, group := range s.groups[user] {
			groups = append(groups, spellGroup(firstGroup+group, groupName(group)))
		}
		person := s.people[user]
		details := fmt.Sprintf(`"login":%q,"firstName":%q,"lastName":%q`, person.Login, person.FirstName, person.LastName)
		nodes = append(nodes, spellUser(firstUser+user, details, strings.Join(groups, ",")))
	}
	return strings.Join(nodes, ",")
}

// pageCalls asks for the first page of every delegate who has a full one, in random order.
func pageCalls(directory sample) (calls []call) {
	for _, delegate := range rand.New(rand.NewPCG(9, 10)).Perm(len(directory.manages)) {
		scope := directory.scope(delegate)
		if len(scope) < pageSize {
			continue
		}
		nodes := directory.firstPage(scope, func(id int, details, groups string) string {
			return fmt.Sprintf(`{"id":%q,%s,"groups":[%s]}`, ids.User.Format(id), details,
				strings.Trim(strings.ReplaceAll(groups, "},,", "},"), ","))
		}, func(id int, name string) string {
			if !directory.seesGroup(delegate, id-firstGroup) {
				return ""
			}
			return fmt.Sprintf(`{"id":%q,"name":%q}`, ids.Group.Format(id), name)
		})
		calls = append(calls, newCall(sessionOf(firstUser+delegate), pageQuery, nil, `{"data":{"users":{"nodes":[`+nodes+`]}}}`))
	}
	return calls
}

// postgraphileCall always asks for the same page, which is its easiest case. Its first node is the
// root, who is not in the sample.
func postgraphileCall(directory sample) call {
	everybody := make([]int, len(directory.people))
	for i := range everybody {
		everybody[i] = i
	}
	nodes := directory.firstPage(everybody, func(id int, details, groups string) string {
		return fmt.Sprintf(`{"id":"%d",%s,"membershipsByUserId":{"nodes":[%s]}}`, id, details, groups)
	}, func(id int, name string) string {
		return fmt.Sprintf(`{"groupByGroupId":{"id":"%d","name":%q}}`, id, name)
	})
	nodes = nodes[:strings.LastIndex(nodes, `,{"id"`)]
	return newCall("", postgraphileQuery, nil, nodes+`]}}}`)
}

func (b *bench) measurePages(ctx context.Context) error {
	return b.servingAll(ctx, func(servers []*process) error {
		var contenders []contender
		if !b.tenTimes {
			peer, err := b.startPostgraphile(ctx)
			if err != nil {
				return err
			}
			defer peer.kill()
			contenders = append(contenders, loaded(postgraphileName, peer, inTurn([]call{postgraphileCall(b.sites[0].directory)})))
		}
		for i, at := range b.sites {
			contenders = append(contenders, loaded(at.name, servers[i], inTurn(pageCalls(at.directory))))
		}
		return b.alternate(ctx, pageWork, contenders)
	})
}

// startPostgraphile installs it into the run's folder, and serves the product's own tables and
// indexes with the settings that it recommends for production.
func (b *bench) startPostgraphile(ctx context.Context) (*process, error) {
	if _, err := exec.LookPath("npm"); err != nil {
		return nil, errors.New("the baseline PostGraphile needs Node.js and npm; on Debian or Ubuntu: apt-get install npm")
	}
	folder := filepath.Join(b.folder, "postgraphile")
	install := exec.CommandContext(ctx, "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline")
	install.Dir = folder
	files, err := fs.Sub(postgraphilePackage, "postgraphile")
	if err == nil {
		err = os.CopyFS(folder, files)
	}
	if err == nil {
		err = runTool(install)
	}
	if err != nil {
		return nil, err
	}
	return launch(ctx, answersGraphQL(ctx), func(host, port string) []string {
		return []string{"node", filepath.Join(folder, "node_modules", "postgraphile", "cli.js"), "--connection", b.sites[0].url,
			"--host", host, "--port", port, "--disable-query-log", "--disable-graphiql", "--disable-default-mutations"}
	}, "NODE_ENV=production", "GRAPHILE_TURBO=1")
}
