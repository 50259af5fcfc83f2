package test

import (
	"fmt"
	"math/rand/v2"
	"net/url"
	"regexp"
	"slices"
	"testing"

	. "bailiwick/test/testkit"
)

// forest is random resources, shared at random among a few users, groups and roles.
type forest struct {
	w                   *World
	users               []*Client
	groups, roles, keys []string
	// shown holds the keys of each group's resources, in order.
	shown map[string][]string
}

func oneOf[T any](random *rand.Rand, items ...T) T { return items[random.IntN(len(items))] }

func plant(w *World, random *rand.Rand) *forest {
	f, root := &forest{w: w, shown: map[string][]string{}}, w.Root
	root.Do(`updateSystemSettings(input:{viewKeys:%t})`, random.IntN(2) == 0)
	for i := range 3 {
		f.groups = append(f.groups, root.Do(`createGroup(input:{name:"Team %d",private:%t,homepagePublic:true,feedEnabled:true}){group{id}}`,
			i, i == 0).Text("group.id"))
		f.roles = append(f.roles, root.Do(`createRole(input:{key:"sample%d",name:"Sample %[1]d"}){role{key}}`, i).Text("role.key"))
	}
	holders := slices.Clone(f.groups)
	for i := range 4 {
		user := w.User(fmt.Sprint("reader", i), "group_2")
		root.Do(`changeUserGroups(userId:%q,add:[%q])`, user.ID, oneOf(random, f.groups...))
		root.Do(`changeUserRoles(userId:%q,add:[%q,%q])`, user.ID, oneOf(random, f.roles...), oneOf(random, "author", "editor"))
		root.Do(`setUserClearance(userId:%q,input:{level:%d})`, user.ID, random.IntN(2))
		f.users, holders = append(f.users, user), append(holders, user.ID)
	}
	for i := range 16 {
		key, parent := fmt.Sprintf("item%02d", i), "null"
		if i > 2 {
			parent = fmt.Sprintf("%q", f.keys[random.IntN(i)/2])
		}
		f.keys = append(f.keys, key)
		root.Do(`createResource(input:{key:%q,title:%[1]q,parent:%s,ownerId:%q,clearance:%d})`, key,
			parent, oneOf(random, f.users...).ID, oneOf(random, 0, 0, 0, 0, 1, 2))
		if group := oneOf(random, f.groups...); random.IntN(2) == 0 {
			root.Do(`changeResourceAudience(key:%q,add:[%q],public:%t)`, key, group, random.IntN(3) > 0)
			f.shown[group] = append(f.shown[group], key)
		}
		switch random.IntN(6) {
		case 0:
			root.Do(`setResourceGrants(key:%q,grants:[{userId:%q,edit:true}])`, key, oneOf(random, f.users...).ID)
		case 1:
			root.Do(`setResourceGrants(key:%q,grants:[{role:%q,view:true}])`, key, oneOf(random, f.roles...))
		case 2, 3:
			root.Do(`issueKey(resource:%q,holderId:%q,roles:[%s])`, key, oneOf(random, holders...), oneOf(random, "", "EDITOR", "ADMINISTRATOR"))
		}
	}
	return f
}

// allowed asks about each key alone, and holds every other way of asking to the answers.
func (f *forest) allowed(c *Client, action string) []string {
	keys := list()
	for _, key := range f.keys {
		yes := c.Get(`checkResource(key:%q,action:%s){allowed}`, key, action).Text("allowed")
		if yes == "true" {
			keys = append(keys, key)
		}
		if c != f.w.Anon {
			who := f.w.Root.Get(`whoCanAccess(key:%q,action:%s){nodes{userId}}`, key, action).Texts("nodes.userId")
			Equal(f.w, fmt.Sprint(slices.Contains(who, c.ID)), yes, "whoCanAccess ", key)
		}
	}
	bulk := c.Get(`checkResources(keys:%q,action:%s){allowed}`, f.keys, action).Texts("allowed")
	for i, key := range f.keys {
		Equal(f.w, bulk[i], fmt.Sprint(slices.Contains(keys, key)), "checkResources ", key)
	}
	Equal(f.w, fmt.Sprint(walkPages(c, "resources(action:"+action, "key", 2, false)), fmt.Sprint(keys), "the list")
	Equal(f.w, c.Get(`resources(action:%s){totalCount}`, action).Text("totalCount"), fmt.Sprint(len(keys)), "the count")
	return keys
}

func (f *forest) checkHomepages(c *Client, viewable []string) {
	for _, group := range f.groups {
		want := slices.DeleteFunc(slices.Clone(f.shown[group]), func(key string) bool { return !slices.Contains(viewable, key) })
		slices.Reverse(want)
		page := c.Get(`group(id:%q){feedUrl resources{nodes{key}}}`, group)
		Equal(f.w, fmt.Sprint(page.Texts("resources.nodes.key")), fmt.Sprint(want), "the homepage")
		address, err := url.Parse(page.Text("feedUrl"))
		Must(f.w, err)
		titles := list()
		for _, title := range regexp.MustCompile(`<title>(item\d+)<`).
			FindAllStringSubmatch(f.w.Anon.Request("GET", address.RequestURI(), "").Body, -1) {
			titles = append(titles, title[1])
		}
		Equal(f.w, fmt.Sprint(titles), fmt.Sprint(want), "the feed")
	}
}

func TestEveryWayOfAskingAgreesOnRandomTrees(t *testing.T) {
	for seed := range uint64(4) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			Scenario(t, func(w *World) {
				f := plant(w, rand.New(rand.NewPCG(seed, 7)))
				readers, before := append([]*Client{w.Anon}, f.users[1:]...), map[*Client][]string{}
				for _, c := range readers {
					before[c] = f.allowed(c, "VIEW")
					f.checkHomepages(c, before[c])
					f.allowed(c, "EDIT")
				}
				for _, deletion := range list(fmt.Sprintf("deleteGroup(id:%q)", f.groups[0]),
					fmt.Sprintf("deleteRole(key:%q)", f.roles[0]), fmt.Sprintf("deleteUser(id:%q)", f.users[0].ID)) {
					w.Root.Do("%s", deletion)
					for _, c := range readers {
						after := f.allowed(c, "VIEW")
						for _, key := range after {
							Equal(w, slices.Contains(before[c], key), true, deletion, " opened ", key)
						}
						before[c] = after
					}
				}
				checkConsistent(w)
			}, "--public-url=http://localhost")
		})
	}
}
