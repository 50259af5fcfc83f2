package test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bailiwick/internal/api/graphql"
	. "bailiwick/test/testkit"
)

var personas = []string{"anonymous", "plain user", "delegate in scope", "delegate out of scope", "super-admin", "root"}

// personaCase is one call, and its outcome for each persona in order. An outcome is ok, null, a
// list's length as #n, a decision as yes or no, or the error's rule or code. Each {{name}} in the
// call is a fixture, made afresh for each persona.
type personaCase struct{ call, outcomes string }

const (
	anybody       = "ok ok ok ok ok ok"
	anybodyIn     = "NOT_SIGNED_IN ok ok ok ok ok"
	inScope       = "NOT_SIGNED_IN NOT_FOUND ok NOT_FOUND ok ok"
	seenInScope   = "null null ok null ok ok"
	topOnly       = "NOT_SIGNED_IN PERMISSION_MISSING PERMISSION_MISSING PERMISSION_MISSING ok ok"
	delegates     = "NOT_SIGNED_IN PERMISSION_MISSING ok ok ok ok"
	allGroupsOnly = "NOT_SIGNED_IN PERMISSION_MISSING OUT_OF_SCOPE OUT_OF_SCOPE ok ok"
	// What is sent is made up, so the rules pass and the input fails.
	ownButInvalid = "NOT_SIGNED_IN INVALID INVALID INVALID INVALID INVALID"
	// Both delegates see roles and profiles, but only one has their holders in scope.
	heldRole    = "NOT_SIGNED_IN PERMISSION_MISSING ok OUT_OF_SCOPE ok ok"
	heldProfile = "NOT_SIGNED_IN NOT_FOUND ok OUT_OF_SCOPE ok ok"
)

func forAll(outcome string) string { return strings.Repeat(outcome+" ", len(personas)) }

var queryCases = []personaCase{
	{`node(id:{{user}})`, seenInScope},
	{`viewer`, anybody},
	{`systemSettings`, anybody},
	{`user(id:{{user}})`, seenInScope},
	{`userId(login:{{login}})`, seenInScope},
	{`contact(userId:{{user}})`, seenInScope},
	{`users(filter:{ids:[{{user}}]}){totalCount}`, "NOT_SIGNED_IN #0 #1 #0 #1 #1"},
	{`reachableUsers(search:{{login}}){totalCount}`, "NOT_SIGNED_IN #0 #1 #0 #1 #1"},
	{`checkUser(id:{{user}},action:EDIT){allowed}`, "no no yes no yes yes"},
	{`checkReach(id:{{user}}){allowed}`, "no no yes no yes yes"},
	{`whoCanManage(userId:{{user}},action:EDIT)`, topOnly},
	{`group(id:{{group}})`, seenInScope},
	{`groups(filter:{ids:[{{group}}]}){totalCount}`, "NOT_SIGNED_IN #0 #1 #0 #1 #1"},
	{`whoCanActOnGroup(groupId:{{group}},action:EDIT)`, topOnly},
	{`whoCanAccessModule(key:"admin")`, topOnly},
	{`whoManages(groupId:{{group}}){totalCount}`, "NOT_SIGNED_IN null #1 null #1 #1"},
	{`joinableGroups(search:{{name}}){totalCount}`, "NOT_SIGNED_IN #0 #0 #0 #0 #0"},
	{`checkGroup(id:{{group}},action:EDIT){allowed}`, "no no yes no yes yes"},
	{`module(key:{{module}})`, "null null ok ok ok ok"},
	{`modules`, anybody},
	{`profile(id:{{profile}})`, "null null ok ok ok ok"},
	{`profiles`, anybody},
	{`checkModule(key:"admin"){allowed}`, "no no yes yes yes yes"},
	{`permissions(module:"admin")`, "#0 #0 #17 #17 #17 #17"},
	{`role(key:"author")`, "null ok ok ok ok ok"},
	{`roles`, "#0 ok ok ok ok ok"},
	{`checkPermission(key:"admin.users"){allowed}`, "no no yes yes yes yes"},
	{`whoHolds(key:"admin.users")`, topOnly},
	{`passwordStrength(password:{{password}})`, anybody},
	{`captcha`, anybody},
	{`providers`, anybody},
	{`syncRuns(providerId:{{directory}})`, "null null null null #0 #0"},
	{`importJob(id:{{import}})`, "null null ok ok ok ok"},
	{`webhooks`, "null null null null ok ok"},
	{`webhook(id:{{webhook}})`, "null null null null ok ok"},
	{`outbox`, anybody},
	{`mailTemplates`, "null null null null ok ok"},
	{`previewMailTemplate(kind:WELCOME)`, "null null null null ok ok"},
	{`protectionSettings`, "null null ok ok ok ok"},
	{`auditEvents(filter:{targetId:{{user}},action:"createUser"}){totalCount}`, "NOT_SIGNED_IN PERMISSION_MISSING #1 #0 #1 #1"},
	{`resource(key:{{resource}})`, seenInScope},
	{`resources(filter:{search:{{resource}}}){totalCount}`, "#0 #0 #1 #0 #1 #1"},
	{`checkResource(key:{{resource}}){allowed}`, "no no yes no yes yes"},
	{`checkResources(keys:[{{resource}}])`, forAll("#1")},
	{`whoCanAccess(key:{{resource}})`, topOnly},
	{`whoIsSharedWith(key:{{resource}})`, seenInScope},
	{`checkSharedWith(key:{{resource}},userId:{{head}}){allowed}`, "null null yes null yes yes"},
	{`joinRequests`, anybodyIn},
	{`mailedLink(token:{{reset}})`, anybody},
	{`invitations(groupId:{{invitedTo}}){totalCount}`, "NOT_SIGNED_IN #0 #1 #0 #1 #1"},
	{`invitationLink(token:{{invitationToken}})`, anybody},
	{`endedSession`, forAll("null")},
	{`signInOptions(login:{{address}})`, anybody},
	{`storedProviders(tenantId:{{tenant}})`, seenInScope},
	{`storedProvider(id:{{provider}})`, seenInScope},
	{`providerTrial(code:"made-up")`, forAll("null")},
}

var mutationCases = []personaCase{
	{`updateSystemSettings(input:{siteName:{{name}}})`, topOnly},
	{`createUser(input:{login:{{name}},groupIds:[{{group}}]})`, inScope},
	{`updateUser(id:{{user}},input:{firstName:"Kim"})`, inScope},
	{`deleteUser(id:{{user}})`, inScope},
	{`restoreUser(id:{{deletedUser}})`, inScope},
	{`restoreUser(id:{{deletedUser}},login:{{name}})`, inScope},
	{`cancelEmailChange(userId:{{user}})`, inScope},
	{`banUser(id:{{user}})`, inScope},
	{`unbanUser(id:{{user}})`, inScope},
	{`unlockUser(id:{{user}})`, inScope},
	{`unlockAddress(address:"192.0.2.7")`, topOnly},
	{`retryMail(id:{{mail}})`, topOnly},
	{`discardMail(id:{{mail}})`, topOnly},
	{`setSuperAdmin(userId:{{user}},value:true)`, "NOT_SIGNED_IN NOT_FOUND SUPER_ADMIN_ONLY NOT_FOUND ok ok"},
	{`changeUserGroups(userId:{{user}},add:[{{group}}])`, inScope},
	{`changeManagedGroups(userId:{{user}},add:[{{group}}])`, inScope},
	{`changeReachableGroups(userId:{{user}},add:[{{group}}])`, inScope},
	{`bulkUpdateUsers(ids:[{{user}}],change:{action:BAN}){results{problem{rule}}}`, inScope},
	{`createGroup(input:{name:{{name}},parentId:{{group}}})`, inScope},
	{`updateGroup(id:{{group}},input:{name:{{name}}})`, inScope},
	{`moveGroup(id:{{group}},parentId:{{group}})`, inScope},
	{`deleteGroup(id:{{group}})`, inScope},
	{`restoreGroup(id:{{deletedGroup}})`, inScope},
	{`registerModule(input:{key:{{name}},name:"Sample"})`, topOnly},
	{`deleteModule(key:{{module}})`, "NOT_SIGNED_IN NOT_FOUND PERMISSION_MISSING PERMISSION_MISSING ok ok"},
	{`restoreModule(key:{{deletedModule}})`, "NOT_SIGNED_IN NOT_FOUND PERMISSION_MISSING PERMISSION_MISSING ok ok"},
	{`createProfile(input:{name:{{name}}})`, delegates},
	{`updateProfile(id:{{profile}},input:{name:{{name}}})`, heldProfile},
	{`deleteProfile(id:{{profile}})`, heldProfile},
	{`restoreProfile(id:{{deletedProfile}})`, heldProfile},
	{`setUserProfile(userId:{{user}},profileId:{{profile}})`, inScope},
	{`clearUserProfile(userId:{{user}})`, inScope},
	{`setUserModuleAccess(userId:{{user}},module:{{module}},access:ALLOW)`, "NOT_SIGNED_IN NOT_FOUND NOT_HELD NOT_FOUND ok ok"},
	{`setProfileSettings(profileId:{{profile}},module:"home",values:{a:1})`, heldProfile},
	{`setUserSettings(userId:{{user}},module:"home",values:{a:1})`, inScope},
	{`setUserAttributes(userId:{{user}},values:{})`, inScope},
	{`setUserPermissions(userId:{{user}},permissions:[{key:"admin.audit",allowed:true}])`, inScope},
	{`setRolePermissions(key:{{role}},permissions:[{key:"admin.audit",allowed:true}])`, heldRole},
	{`changeUserRoles(userId:{{user}},add:[{{role}}])`, inScope},
	{`createRole(input:{key:{{name}},name:"Sample"})`, delegates},
	{`updateRole(key:{{role}},input:{name:"Other"})`, heldRole},
	{`deleteRole(key:{{role}})`, heldRole},
	{`signIn(input:{login:"plain",password:{{password}}})`, anybody},
	{`reauthenticate(password:{{password}})`, anybodyIn},
	{`signOut`, anybodyIn},
	{`revokeSession(id:{{session}})`, inScope},
	{`changePassword(currentPassword:{{password}},newPassword:{{password}})`, anybodyIn},
	{`setUserPassword(userId:{{user}},password:{{password}})`, inScope},
	{`createApiToken(input:{name:"Sample",userId:{{user}}})`, inScope},
	{`rotateApiToken(id:{{token}})`, inScope},
	{`revokeApiToken(id:{{token}})`, inScope},
	{`register(input:{login:{{name}},email:"a@example.test",password:{{password}}})`, forAll("REGISTRATION_CLOSED")},
	{`verifyEmail(token:{{verification}})`, anybody},
	{`resendVerification(email:"a@example.test")`, anybody},
	{`approveUser(id:{{user}})`, inScope},
	{`rejectUser(id:{{user}})`, "NOT_SIGNED_IN NOT_FOUND NOT_APPLICABLE NOT_FOUND NOT_APPLICABLE NOT_APPLICABLE"},
	{`requestPasswordReset(login:{{login}})`, anybody},
	{`sendPasswordReset(userId:{{user}})`, inScope},
	{`resetPassword(token:{{reset}},newPassword:{{password}})`, anybody},
	{`impersonate(userId:{{user}},reason:"Support")`, inScope},
	{`stopImpersonating`, "NOT_SIGNED_IN NOT_APPLICABLE NOT_APPLICABLE NOT_APPLICABLE NOT_APPLICABLE NOT_APPLICABLE"},
	{`setUserClearance(userId:{{user}},input:{level:0})`, inScope},
	{`updateMailTemplate(kind:WELCOME,subject:"S",body:"B")`, topOnly},
	{`resetMailTemplate(kind:WELCOME)`, topOnly},
	{`finishProviderSignIn(code:"made-up")`, forAll("INVALID")},
	{`linkIdentity(provider:"none",login:"a",password:"b")`, ownButInvalid},
	{`unlinkIdentity(id:{{identity}})`, inScope},
	{`answerChallenge(challenge:"made-up",code:"1")`, forAll("INVALID")},
	{`startTotp`, anybodyIn},
	{`confirmTotp(challenge:"made-up",code:"1")`, ownButInvalid},
	{`regenerateRecoveryCodes`, "NOT_SIGNED_IN NOT_APPLICABLE NOT_APPLICABLE NOT_APPLICABLE NOT_APPLICABLE NOT_APPLICABLE"},
	{`startPasskeyRegistration`, anybodyIn},
	{`finishPasskeyRegistration(challenge:"made-up",name:"Key",response:{})`, ownButInvalid},
	{`startPasskeySignIn`, anybody},
	{`signInWithPasskey(challenge:"made-up",response:{})`, forAll("INVALID")},
	{`removeSecondFactor(id:{{factor}})`, inScope},
	{`resetSecondFactors(userId:{{user}})`, inScope},
	{`protectUser(userId:{{user}})`, inScope},
	{`protectRole(key:{{role}},protections:[LOGIN])`, allGroupsOnly},
	{`setUserBypasses(userId:{{user}},bypasses:[LOGIN])`, inScope},
	{`resetUserBypasses(userId:{{user}})`, inScope},
	{`updateProtectionSettings(input:{})`, allGroupsOnly},
	{`createResource(input:{key:{{name}},title:"Sample"})`, topOnly},
	{`upsertResources(inputs:[{key:{{name}},title:"Sample"}])`, topOnly},
	{`updateResource(key:{{resource}},input:{title:"Other"})`, inScope},
	{`moveResource(key:{{subresource}},parent:{{resource}})`, inScope},
	{`moveResource(key:{{resource}},parent:{{resource}})`, "NOT_SIGNED_IN NOT_FOUND PERMISSION_MISSING NOT_FOUND ok ok"},
	{`deleteResource(key:{{resource}})`, inScope},
	{`changeResourceAudience(key:{{resource}},public:true)`, inScope},
	{`setResourceGrants(key:{{resource}},grants:[{role:"author",view:true}])`, inScope},
	{`clearResourceGrants(key:{{resource}})`, inScope},
	{`issueKey(resource:{{resource}},holderId:{{user}},roles:[EDITOR])`, inScope},
	{`revokeKey(resource:{{resource}},holderId:{{user}})`, inScope},
	{`joinGroup(groupId:{{OPEN}})`, anybodyIn},
	{`leaveGroup(groupId:{{joined}})`, anybodyIn},
	{`approveMembership(groupId:{{MODERATED}},userId:{{applicant}})`, inScope},
	{`dismissMembership(groupId:{{MODERATED}},userId:{{applicant}})`, inScope},
	{`leaveGroup(groupId:{{group}})`, "NOT_SIGNED_IN NOT_FOUND JOIN_POLICY NOT_FOUND JOIN_POLICY JOIN_POLICY"},
	{`inviteToGroup(groupId:{{INVITE_ONLY}},userId:{{user}})`, inScope},
	{`approveMembership(groupId:{{group}},userId:{{user}})`, "NOT_SIGNED_IN NOT_FOUND JOIN_POLICY NOT_FOUND JOIN_POLICY JOIN_POLICY"},
	{`dismissMembership(groupId:{{group}},userId:{{user}})`, "NOT_SIGNED_IN NOT_FOUND JOIN_POLICY NOT_FOUND JOIN_POLICY JOIN_POLICY"},
	{`syncProvider(id:{{directory}},dryRun:true)`, "NOT_SIGNED_IN NOT_FOUND NOT_FOUND NOT_FOUND ok ok"},
	{`createWebhook(input:{url:"http://127.0.0.1:1/",actions:["install"]})`, topOnly},
	{`updateWebhook(id:{{webhook}},input:{description:"Sample"})`, topOnly},
	{`rotateWebhookSecret(id:{{webhook}})`, topOnly},
	{`deleteWebhook(id:{{webhook}})`, topOnly},
	{`pingWebhook(id:{{webhook}})`, topOnly},
	{`redeliverWebhook(deliveryId:{{delivery}})`, topOnly},
	{`importUsers(file:$file)`, delegates},
	{`changeGroupRoles(groupId:{{group}},add:[{{role}}],within:{{group}})`, inScope},
	{`createTenant(input:{name:{{name}},parentId:{{group}}})`, inScope},
	{`setTenantProfile(groupId:{{tenant}},profileId:{{profile}})`, inScope},
	{`setTenantSuspended(groupId:{{tenant}},value:true)`, inScope},
	{`deleteTenant(groupId:{{suspended}})`, inScope},
	{`restoreTenant(groupId:{{deletedTenant}})`, inScope},
	{`inviteByEmail(input:{email:{{address}},groupId:{{group}}})`, inScope},
	{`resendInvitation(id:{{invitation}})`, inScope},
	{`revokeInvitation(id:{{invitation}})`, inScope},
	{`acceptInvitation(token:{{invitationToken}},account:{})`, anybody},
	{`resetFeedToken(userId:{{user}})`, inScope},
	{`createProvider(input:{name:"Sample",tenantId:{{tenant}},saml:{}})`, inScope},
	{`createProvider(input:{name:"Sample",saml:{}})`, "NOT_SIGNED_IN SUPER_ADMIN_ONLY SUPER_ADMIN_ONLY SUPER_ADMIN_ONLY ok ok"},
	{`updateProvider(id:{{provider}},input:{name:"Other"})`, inScope},
	{`deleteProvider(id:{{provider}})`, inScope},
	{`testProvider(id:{{provider}})`, inScope},
	{`setUpScim(providerId:{{provider}})`, inScope},
	{`stopScim(providerId:{{provider}})`, inScope},
	{`claimDomain(tenantId:{{tenant}},domain:"example.test")`, inScope},
	{`proveDomain(id:{{domain}},vouch:true)`, "NOT_SIGNED_IN NOT_FOUND SUPER_ADMIN_ONLY NOT_FOUND ok ok"},
	{`releaseDomain(id:{{domain}})`, inScope},
	{`releaseAddress(domainId:{{domain}},userId:{{user}})`,
		"NOT_SIGNED_IN NOT_FOUND SUPER_ADMIN_ONLY NOT_FOUND NOT_APPLICABLE NOT_APPLICABLE"},
	{`setSignInPolicy(tenantId:{{tenant}},input:{secondFactor:EVERYBODY})`, inScope},
	{`setSignInPolicy(input:{secondFactor:OPTIONAL})`, topOnly},
}

func fieldOf(call string) string { return regexp.MustCompile(`^\w+`).FindString(call) }

func TestEveryOperationHasAnOutcomeForEachPersona(t *testing.T) {
	schema := graphql.Schema()
	for kind, cases := range map[string][]personaCase{"Query": queryCases, "Mutation": mutationCases} {
		for _, field := range schema.Types[kind].Fields {
			covered := slices.ContainsFunc(cases, func(c personaCase) bool {
				return fieldOf(c.call) == field.Name && len(strings.Fields(c.outcomes)) == len(personas)
			})
			if !covered && !strings.HasPrefix(field.Name, "__") {
				t.Errorf("%s.%s needs a case with an outcome for each of %q", kind, field.Name, personas)
			}
		}
	}
}

// fixtures makes the things that a case names. All of them lie in, or are held in, the branch.
type fixtures struct {
	w      *World
	branch string
	// head is the id of the branch's delegate.
	head string
	made int
	// caller is the persona that the fixture is for, and joinable the last group made for joining.
	caller   *Client
	joinable string
}

func (f *fixtures) make(kind string) string {
	f.made++
	root, name := f.w.Root, fmt.Sprintf("sample%dx", f.made)
	switch kind {
	case "name":
		return name
	case "head":
		return f.head
	case "password":
		return Password
	case "user":
		return f.w.User(name, f.branch).ID
	case "login":
		f.w.User(name, f.branch)
		return name
	case "group":
		return f.w.Group(name, f.branch)
	case "address":
		return name + "@example.test"
	case "tenant":
		return addTenant(f.w, name, f.branch)
	case "provider":
		return root.Do(`createProvider(input:{name:"Sample",tenantId:%q,saml:{}}){provider{id}}`, f.make("tenant")).Text("provider.id")
	case "domain":
		return root.Do(claim, f.make("tenant"), name+".test").Text("domain.id")
	case "suspended":
		return root.Do(`setTenantSuspended(groupId:%q,value:true){group{id}}`, f.make("tenant")).Text("group.id")
	case "deletedTenant":
		return root.Do(`deleteTenant(groupId:%q){id}`, f.make("suspended")).Text("id")
	case "invitation", "invitedTo", "invitationToken":
		made := root.Do(`inviteByEmail(input:{email:"%s@example.test",groupId:%q}){invitation{id group{id}}}`, name, f.make("group"))
		if kind == "invitationToken" {
			return f.w.OneMail(name + "@example.test").Token
		}
		return made.Text(map[string]string{"invitation": "invitation.id", "invitedTo": "invitation.group.id"}[kind])
	case "joined":
		f.caller.Try("mutation", `joinGroup(groupId:%q)`, f.make("OPEN"))
		return f.joinable
	case "applicant":
		applicant := f.w.User(name, f.branch)
		applicant.Do(`joinGroup(groupId:%q)`, f.joinable)
		return applicant.ID
	case "OPEN", "MODERATED", "INVITE_ONLY":
		f.joinable = root.Do(`createGroup(input:{name:%q,parentId:%q,joinPolicy:%s}){group{id}}`, name, f.branch, kind).Text("group.id")
		return f.joinable
	case "resource":
		root.Do(`createResource(input:{key:%q,title:%q,clearance:5})`, name, name)
		root.Do(`issueKey(resource:%q,holderId:%q,roles:[ADMINISTRATOR,EDITOR])`, name, f.head)
		return name
	case "subresource":
		root.Do(`createResource(input:{key:%q,title:%q,parent:%q})`, name, name, f.make("resource"))
		return name
	case "module":
		root.Do(`registerModule(input:{key:%q,name:"Sample"})`, name)
		return name
	case "profile":
		id := root.Do(`createProfile(input:{name:%q}){profile{id}}`, name).Text("profile.id")
		root.Do(`setUserProfile(userId:%q,profileId:%q)`, f.make("user"), id)
		return id
	case "role":
		root.Do(`createRole(input:{key:%q,name:"Sample"})`, name)
		root.Do(`changeUserRoles(userId:%q,add:[%q])`, f.make("user"), name)
		return name
	case "directory":
		// Without --provider-allow, the guard keeps a run from connecting.
		return root.Do(`createProvider(input:{name:%q,ldap:{url:"ldaps://localhost:1",userBase:"o=sample"}}){provider{id}}`, name).
			Text("provider.id")
	case "webhook":
		id := root.Do(`createWebhook(input:{url:"http://127.0.0.1:1/"}){webhook{id}}`).Text("webhook.id")
		return root.Do(`updateWebhook(id:%q,input:{active:false}){webhook{id}}`, id).Text("webhook.id")
	case "import":
		if !holds(f.caller, "admin.users") {
			return root.StartImport("login", "")
		}
		return f.caller.StartImport("login", "")
	case "delivery":
		return root.Do(`pingWebhook(id:%q){webhook{deliveries{nodes{id}}}}`, f.make("webhook")).Text("webhook.deliveries.nodes.0.id")
	case "mail":
		return undeliveredMail(f.w)
	case "session":
		return root.Get(`user(id:%q){sessions{id}}`, f.make("user")).Text("sessions.0.id")
	case "token":
		return root.Do(`createApiToken(input:{name:"Sample",userId:%q}){apiToken{id}}`, f.make("user")).Text("apiToken.id")
	case "verification", "reset":
		address := f.make("login") + "@example.test"
		root.Do(map[string]string{"verification": `resendVerification(email:%q)`, "reset": `requestPasswordReset(login:%q)`}[kind], address)
		return f.w.OneMail(address).Token
	case "identity":
		return addIdentity(f.w, f.make("user"))
	case "factor":
		owner := f.w.User(name, f.branch)
		enrolTOTP(f.w, owner)
		return owner.Get(`viewer{user{secondFactors{id}}}`).Text("user.secondFactors.0.id")
	case "deletedModule":
		name = f.make("module")
		root.Do(`deleteModule(key:%q)`, name)
		return name
	case "deletedUser", "deletedGroup", "deletedProfile":
		what := strings.TrimPrefix(kind, "deleted")
		return root.Do(`delete%s(id:%q){id}`, what, f.make(strings.ToLower(what))).Text("id")
	}
	f.w.Fatalf("there is no fixture %q", kind)
	return ""
}

func outcomeOf(reply Reply, want string) string {
	if reply.Errors != nil {
		got := reply.Errors[0].Extensions
		if got.Rule != "" {
			return got.Rule
		}
		return got.Code
	}
	switch result := reply.Data["result"].(type) {
	case nil:
		return "null"
	case []any:
		if want != "ok" {
			return fmt.Sprint("#", len(result))
		}
	case map[string]any:
		if allowed, isDecision := result["allowed"]; isDecision {
			return map[any]string{true: "yes", false: "no"}[allowed]
		}
		if count, isList := result["totalCount"]; isList {
			return fmt.Sprint("#", count)
		}
		if rule := regexp.MustCompile(`"problem":\{"rule":"(\w+)"`).FindStringSubmatch(reply.Body); rule != nil {
			return rule[1]
		}
	}
	return "ok"
}

func try(c *Client, operation, call string) Reply {
	if strings.Contains(call, "$file") {
		return c.Upload(operation+"($file:Upload!){result:"+call+"{id}}", "login")
	}
	if strings.HasPrefix(call, "userId(") {
		return c.Send("{result:"+call+"}", "")
	}
	return c.Try(operation, "%s", call)
}

// fill makes the fixtures that a call names.
func (f *fixtures) fill(call string) string {
	return regexp.MustCompile(`\{\{\w+\}\}`).ReplaceAllStringFunc(call, func(name string) string {
		return fmt.Sprintf("%q", f.make(strings.Trim(name, "{}")))
	})
}

func TestPersonas(t *testing.T) {
	Scenario(t, func(w *World) {
		branch, elsewhere := w.Group("Branch", ""), w.Group("Elsewhere", "")
		rights := list("admin.users=FULL_CONTROL", "admin.groups=FULL_CONTROL", "admin.roles=FULL_CONTROL", "admin.profiles=FULL_CONTROL",
			"admin.assignRoles", "admin.managePermissions", "admin.audit", "admin.protections", "admin.impersonate", "admin.signIn")
		w.User("plain", "group_2")
		head := w.Manager("inside", branch, branch, rights...)
		w.Manager("outside", elsewhere, elsewhere, rights...)
		w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, w.User("super", "group_2").ID)
		// An API token outlives the cases that end the root's sessions.
		w.Root = w.Root.WithToken(w.Root.Do(`createApiToken(input:{name:"Fixtures"}){token}`).Text("token"))

		made := &fixtures{w: w, branch: branch, head: head.ID}
		for operation, cases := range map[string][]personaCase{"query": queryCases, "mutation": mutationCases} {
			for _, c := range cases {
				for i, login := range list("", "plain", "inside", "outside", "super", "admin") {
					client, want := w.Anon, strings.Fields(c.outcomes)[i]
					if login != "" {
						client = w.SignIn(login)
					}
					made.caller = client
					if reply := try(client, operation, made.fill(c.call)); outcomeOf(reply, want) != want {
						w.Errorf("%s as %s: wanted %s, got %.300s", c.call, personas[i], want, reply.Body)
					}
				}
			}
		}
		checkConsistent(w)
	}, "--public-url=http://localhost")
}

func TestAReadOnlyTokenIsRefusedEveryMutation(t *testing.T) {
	w := onSQLite(t, "--public-url=http://localhost")
	branch := w.Group("Branch", "")
	made := &fixtures{w: w, branch: branch, head: w.Manager("head", branch, branch).ID, caller: w.Root}
	reader := w.Root.WithToken(w.Root.Do(`createApiToken(input:{name:"Reader",readOnly:true}){token}`).Text("token"))
	for _, c := range mutationCases {
		if reply := try(reader, "mutation", made.fill(c.call)); outcomeOf(reply, "") != "READ_ONLY_TOKEN" {
			t.Errorf("%s: got %.300s", c.call, reply.Body)
		}
	}
}
