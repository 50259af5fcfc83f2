package model

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/graph"
)

// probes are the observer's queries. drawProbe fills in each $word, and selects every field.
var probes = strings.Split(`viewer
systemSettings
protectionSettings
user(id:$user)
contact(userId:$user)
node(id:$user)
node(id:$group)
node(id:$profile)
node(id:$serverID)
users(orderBy:$UserOrder,direction:$SortDirection,first:$size)
users(last:$size,filter:{deleted:$bool})
users(filter:{ids:[$user,$user]})
users(filter:{search:$search})
users(filter:{login:$login})
users(filter:{groupId:$group,includeSubgroups:$bool,deleted:$bool})
users(filter:{role:$role})
users(filter:{profileId:$profile})
users(filter:{status:$UserStatus})
users(filter:{superAdmin:$bool,protected:$bool})
users(filter:{ownBypasses:$bool})
reachableUsers(search:$search,first:$size)
group(id:$group)
groups(first:$size,filter:{deleted:$bool})
groups(filter:{parentId:$group})
groups(filter:{ids:[$group,$group]})
groups(filter:{search:$search,roots:$bool})
groups(filter:{manageable:$bool,reachable:$bool})
group(id:$group){members(includeSubgroups:true,state:$MembershipState){totalCount nodes{kind group{id} member{userId}}}}
whoManages(groupId:$unseenGroup)
joinableGroups(search:$search)
joinRequests(first:$size)
roles
role(key:$role)
permissions
permissions(module:$module)
modules(deleted:$bool)
module(key:$module)
profiles(deleted:$bool)
profile(id:$profile)
resource(key:$resource)
resources(action:$ResourceAction,orderBy:$ResourceOrder,first:$size)
resources(filter:{parent:$resource})
resources(filter:{under:$resource,search:$search})
resources(filter:{groupId:$group})
resources(filter:{ownerId:$user})
resources(filter:{keyHolderId:$user})
resources(filter:{keyHolderId:$group})
resources(filter:{roots:$bool})
resources(as:$unseenUser)
resources(as:$user,filter:{under:$unseenResource})
checkUser(id:$user,action:$UserAction)
checkUser(id:$unseenUser,action:$UserAction,as:$otherUser)
checkGroup(id:$group,action:$GroupAction)
checkGroup(id:$unseenGroup,action:$GroupAction,as:$otherUser)
checkReach(id:$user)
checkReach(id:$group)
checkReach(id:$unseenGroup,as:$otherUser)
checkModule(key:$module)
checkModule(key:$module,as:$unseenUser)
checkPermission(key:$permission)
checkPermission(key:"admin.users",as:$unseenUser)
checkResource(key:$resource,action:$ResourceAction){allowed}
checkResource(key:$unseenResource,action:$ResourceAction,as:$otherUser)
whoCanManage(userId:$user,action:$UserAction)
whoCanAccess(key:$resource)
whoIsSharedWith(key:$resource)
checkSharedWith(key:$resource,userId:$user){key}
whoHolds(key:"admin.users")
whoHolds(key:$permission,within:$group)
checkPermission(key:$permission,within:$group)
checkPermission(key:$permission,within:$unseenGroup,as:$otherUser)
users(filter:{roleWithin:$group})
groups(filter:{isTenant:$bool})
roles(ownerId:$group)
roles(within:$group)
role(key:$role){checkAssign(within:$group){allowed rule reason}}
resources(filter:{within:$group})
viewer{permissions(within:$group){key level}}
viewer{grantable(within:$group){key level}}
user(id:$user){permissions(within:$group){key level}}
invitations(first:$size)
invitations(groupId:$group)
node(id:$invitation)
storedProviders
storedProviders(tenantId:$group)
storedProvider(id:$provider)
node(id:$provider)
node(id:$domain)
signInOptions(login:$address)
auditEvents(first:30)
auditEvents(filter:{targetId:$user})
auditEvents(filter:{targetId:$group})
auditEvents(filter:{actorId:$user})
auditEvents(filter:{allowed:false})`, "\n")

var (
	schema      = sync.OnceValue(func() *ast.Schema { return graph.NewExecutableSchema(graph.Config{}).Schema() })
	placeholder = regexp.MustCompile(`\$\w+`)
)

func drawProbe(d dice) string {
	probe := pick(d, probes...)
	if !strings.HasSuffix(probe, "}") {
		name, _, _ := strings.Cut(probe, "(")
		probe += selection(schema().Query.Fields.ForName(name).Type.Name(), true)
	}
	return placeholder.ReplaceAllStringFunc(probe, func(word string) string { return d.argument(word[1:]) })
}

func (d dice) argument(kind string) string {
	among := func(names []string, missing string, keep func(string) bool) string {
		return nullable(d.prefer(where(names, keep), missing))
	}
	anything, unseen := func(string) bool { return true }, func(name string) bool { return !d.me.sees(name) }
	switch kind {
	case "user":
		return among(keys(d.users), "#user0", anything)
	case "otherUser":
		return among(keys(d.users), "#user0", func(id string) bool { return id != d.me.id })
	case "unseenUser":
		return among(keys(d.users), "#user0", unseen)
	case "group":
		return among(keys(d.groups), "#group0", anything)
	case "unseenGroup":
		return among(keys(d.groups), "#group0", unseen)
	case "resource":
		return among(keys(d.resources), "nowhere", anything)
	case "unseenResource":
		return among(keys(d.resources), "nowhere", unseen)
	case "invitation":
		return among(keys(d.invitations), "#invitation0", anything)
	case "provider":
		return among(keys(d.providers), "#provider0", anything)
	case "domain":
		return among(keys(d.domains), "#domain0", anything)
	case "address":
		return nullable(d.address())
	case "role":
		return among(keys(d.roles), "nobody", anything)
	case "profile":
		return nullable(d.profile())
	case "module":
		return nullable(d.module())
	case "permission":
		return among(keys(d.declared), "no.such", anything)
	case "login":
		return nullable(d.login())
	case "search":
		return nullable(pick(d, "kim", "sam", "example", "team", "title", "1"))
	case "serverID":
		// The stage's rows have the same numbers on both servers.
		return nullable(fmt.Sprint(pick(d, "resource", "module", "role", "contact"), "_", 1+d.below(6)))
	case "size":
		return fmt.Sprint(pick(d, 2, 5, 50))
	case "bool":
		return fmt.Sprint(d.oneIn(3))
	}
	return pick(d, schema().Types[kind].EnumValues...).Name
}

// unselected fields are bound to differ: they hold a secret or a row's number, count changes of any
// kind, or repeat the checks without naming the rule. The last two are among the exceptions in docs/security.md.
var unselected = strings.Fields(`edges startCursor endCursor feedUrl version updatedAt viewerCan creatableTypes locks personalData
	recordValue sharing approversHaveEmail`)

// selection selects every field of a type that takes no argument. Of the things that it links to, it
// selects only which they are.
func selection(typeName string, whole bool) string {
	t := schema().Types[typeName]
	if t.IsLeafType() {
		return ""
	}
	isThing := slices.Contains(t.Interfaces, "Node") && typeName != "AuditEvent" || typeName == "Contact"
	var fields []string
	for _, field := range t.Fields {
		needsArgument := slices.ContainsFunc(field.Arguments, func(a *ast.ArgumentDefinition) bool { return a.Type.NonNull })
		identifies := slices.Contains([]string{"id", "key", "userId", "displayName"}, field.Name)
		if identifies || (whole || !isThing) && !needsArgument && !slices.Contains(unselected, field.Name) {
			fields = append(fields, field.Name+selection(field.Type.Name(), whole && !isThing))
		}
	}
	return "{" + strings.Join(fields, " ") + "}"
}
