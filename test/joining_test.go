package test

import (
	"encoding/xml"
	"net/http"
	"net/url"
	"testing"

	"github.com/oauth2-proxy/mockoidc"

	. "bailiwick/test/testkit"
)

const (
	joiningJoin    = `joinGroup(groupId:%q){membership{kind state}}`
	joiningLeave   = `leaveGroup(groupId:%q)`
	joiningInvite  = `inviteToGroup(groupId:%q,userId:%q){membership{kind state}}`
	joiningApprove = `approveMembership(groupId:%q,userId:%q){membership{kind state}}`
	joiningDismiss = `dismissMembership(groupId:%q,userId:%q)`
)

// joiningClub is a group with the private page "club", and a host in Sales who manages it and no accounts.
func joiningClub(w *World, fields string) (c Company, club string, host *Client) {
	w.Helper()
	c = w.Company()
	club = w.Root.Do(`createGroup(input:{name:"Club",%s}){group{id}}`, fields).Text("group.id")
	contentPut(w.Root, "club", `groupIds:[%q],public:false,createdAt:"2020-01-01T00:00:00Z"`, club)
	return c, club, w.Manager("host", c.Sales, club, "admin.groups=EDIT_ONLY")
}

func joiningState(reply Value, state string) {
	reply.At("membership").Is(`{"kind":"JOINED","state":%q}`, state)
}

func TestAnOpenGroup(t *testing.T) {
	Scenario(t, func(w *World) {
		c, club, host := joiningClub(w, "joinPolicy:OPEN")
		w.Anon.Refused("UNAUTHENTICATED", joiningJoin, club)
		host.Refused("JOIN_POLICY", joiningInvite, club, c.Seller.ID)
		c.Seller.Refused("JOIN_POLICY", joiningLeave, club)
		joiningState(c.Seller.Do(joiningJoin, club), "ACTIVE")
		joiningState(c.Seller.Do(joiningJoin, club), "ACTIVE")
		contentCheck(c.Seller, "VIEW", "club", "yes AUDIENCE")
		c.Seller.Do(joiningLeave, club)
		contentCheck(c.Seller, "VIEW", "club", "no AUDIENCE")

		w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, c.Lawyer.ID, club)
		c.Lawyer.Do(joiningJoin, club).At("membership.kind").Is(`"ASSIGNED"`)
		c.Lawyer.Refused("JOIN_POLICY", joiningLeave, club)
		host.Refused("JOIN_POLICY", joiningDismiss, club, c.Lawyer.ID)
		checkConsistent(w)
	})
}

func TestJoiningGivesNoPowerOverAccountsOrGroupsAbove(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`updateGroup(id:%q,input:{joinPolicy:OPEN})`, c.North)
		contentPut(w.Root, "sales", `groupIds:[%q],public:false`, c.Sales)
		c.Lawyer.Do(joiningJoin, c.North)
		contentCheck(c.Seller, "VIEW", "sales", "yes AUDIENCE")
		contentCheck(c.Lawyer, "VIEW", "sales", "no AUDIENCE")
		Equal(w, logins(c.Lead, ""), list("lead", "seller"))
		c.Lead.Refused("OUT_OF_SCOPE", `setUserPassword(userId:%q,password:%q)`, c.Lawyer.ID, OtherPassword)
	})
}

func TestAModeratedGroup(t *testing.T) {
	Scenario(t, func(w *World) {
		c, club, host := joiningClub(w, "joinPolicy:MODERATED")
		host.Refused("JOIN_POLICY", joiningApprove, club, c.Seller.ID)
		for _, applicant := range []*Client{c.Lawyer, c.Lawyer, c.Seller, host} {
			joiningState(applicant.Do(joiningJoin, club), "REQUESTED")
		}
		contentCheck(c.Lawyer, "VIEW", "club", "no AUDIENCE")
		c.Lawyer.Get(`group(id:%q){resources{totalCount}}`, club).At("resources").Is(`null`)
		host.Get(`group(id:%q){members(state:REQUESTED){totalCount}}`, club).At("members.totalCount").Is(`3`)
		host.Refused("JOIN_POLICY", joiningApprove, club, host.ID)
		c.Lawyer.Refused("PERMISSION_MISSING", joiningApprove, club, c.Lawyer.ID)
		c.Lead.Refused("OUT_OF_SCOPE", joiningApprove, club, c.Seller.ID)
		c.Lead.Refused("OUT_OF_SCOPE", joiningDismiss, club, c.Seller.ID)

		joiningState(host.Do(joiningApprove, club, c.Lawyer.ID), "ACTIVE")
		contentCheck(c.Lawyer, "VIEW", "club", "yes AUDIENCE")
		host.Do(joiningDismiss, club, c.Lawyer.ID)
		contentCheck(c.Lawyer, "VIEW", "club", "no AUDIENCE")
		c.Seller.Do(joiningLeave, club)
		host.Refused("JOIN_POLICY", joiningApprove, club, c.Seller.ID)
		checkConsistent(w)
	})
}

func TestAnInviteOnlyGroup(t *testing.T) {
	Scenario(t, func(w *World) {
		c, club, host := joiningClub(w, "joinPolicy:INVITE_ONLY")
		c.Seller.Refused("NOT_FOUND", joiningJoin, club)
		host.Refused("JOIN_POLICY", joiningJoin, club)
		host.Refused("JOIN_POLICY", joiningInvite, club, host.ID)
		host.Refused("NOT_FOUND userId", joiningInvite, club, c.Lawyer.ID)

		joiningState(host.Do(joiningInvite, club, c.Seller.ID), "INVITED")
		contentCheck(c.Seller, "VIEW", "club", "no AUDIENCE")
		host.Refused("JOIN_POLICY", joiningApprove, club, c.Seller.ID)
		joiningState(c.Seller.Do(joiningJoin, club), "ACTIVE")
		contentCheck(c.Seller, "VIEW", "club", "yes AUDIENCE")
		c.Seller.Refused("PERMISSION_MISSING", joiningInvite, club, c.Seller.ID)

		// An invitation works once, and not after it is taken back.
		c.Seller.Do(joiningLeave, club)
		c.Seller.Refused("NOT_FOUND", joiningJoin, club)
		host.Do(joiningInvite, club, c.Seller.ID)
		host.Do(joiningDismiss, club, c.Seller.ID)
		c.Seller.Refused("NOT_FOUND", joiningJoin, club)
		checkConsistent(w)
	})
}

func TestAClosedGroup(t *testing.T) {
	Scenario(t, func(w *World) {
		c, club, host := joiningClub(w, "")
		host.Get(`group(id:%q){joinPolicy autoJoin private homepagePublic membersCanEdit feedEnabled}`, club).
			Is(`{"joinPolicy":"CLOSED","autoJoin":false,"private":false,"homepagePublic":false,"membersCanEdit":true,"feedEnabled":false}`)
		c.Seller.Refused("NOT_FOUND", joiningJoin, club)
		host.Refused("JOIN_POLICY", joiningJoin, club)
		host.Refused("JOIN_POLICY", joiningInvite, club, c.Seller.ID)

		w.Root.Do(`updateGroup(id:%q,input:{joinPolicy:INVITE_ONLY})`, club)
		host.Do(joiningInvite, club, c.Lead.ID)
		host.Do(joiningInvite, club, c.Seller.ID)
		c.Seller.Do(joiningJoin, club)
		w.Root.Do(`updateGroup(id:%q,input:{joinPolicy:CLOSED})`, club)
		c.Lead.Refused("JOIN_POLICY", joiningJoin, club)
		c.Seller.Refused("JOIN_POLICY", joiningLeave, club)
	})
}

func TestEveryNewAccountJoinsTheAutoJoinGroups(t *testing.T) {
	Scenario(t, func(w *World) {
		c, club, host := joiningClub(w, "joinPolicy:OPEN,autoJoin:true")
		c.Lead.Refused("PERMISSION_MISSING", `updateGroup(id:%q,input:{autoJoin:true})`, c.North)
		c.Lead.Refused("PERMISSION_MISSING", `createGroup(input:{name:"Net",parentId:%q,autoJoin:true})`, c.Sales)
		c.Lead.Do(`createUser(input:{login:"hired",password:%q,groupIds:[%q]})`, Password, c.North)
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true,requireEmailVerification:false})`)
		w.Anon.Do(`register(input:{login:"guest",email:"guest@example.test",password:%q})`, Password)
		const membership = `group(id:%q){givesReach viewerMembership{kind state}}`
		for _, member := range []*Client{host, w.SignIn("hired"), w.SignIn("guest")} {
			member.Get(membership, club).Is(`{"givesReach":false,"viewerMembership":{"kind":"JOINED","state":"ACTIVE"}}`)
		}
		c.Seller.Get(membership, club).At("viewerMembership").Is(`null`)
		w.User("assigned", club).Get(membership, club).At("viewerMembership.kind").Is(`"ASSIGNED"`)
		checkConsistent(w)
	}, noCaptcha)
}

func TestAHomepageListsWhatItsReaderMayView(t *testing.T) {
	Scenario(t, func(w *World) {
		c, club, host := joiningClub(w, "joinPolicy:OPEN")
		contentPut(w.Root, "new", `groupIds:[%q]`, club)
		contentPut(w.Root, "old", `groupIds:[%q],createdAt:"2010-01-01T00:00:00Z"`, club)
		contentPut(w.Root, "secret", `groupIds:[%q],clearance:5`, club)
		contentPut(w.Root, "unrelated", "")
		const homepage = `group(id:%q){resources{nodes{key}}}`
		c.Seller.Do(joiningJoin, club)
		c.Seller.Get(homepage, club).At("resources.nodes.key").Is(`["new","club","old"]`)
		host.Get(homepage, club).At("resources.nodes.key").Is(`["new","old"]`)
		c.Lawyer.Get(homepage, club).At("resources").Is(`null`)
		host.Do(`updateGroup(id:%q,input:{homepagePublic:true})`, club)
		w.Anon.Get(homepage, club).At("resources.nodes.key").Is(`["new","old"]`)
	})
}

// joiningFeed fetches a feed without a session, and returns the status and the entries' titles.
func joiningFeed(w *World, address string) (status int, titles []string) {
	w.Helper()
	parsed, err := url.Parse(address)
	Must(w, err)
	reply := w.Anon.Request(http.MethodGet, parsed.RequestURI(), "")
	if reply.Status != http.StatusOK {
		return reply.Status, nil
	}
	contains(w, reply.Header.Get("Content-Type"), "application/atom+xml")
	lacks(w, reply.Body, "html")
	var feed struct {
		XMLName xml.Name `xml:"http://www.w3.org/2005/Atom feed"`
		Titles  []string `xml:"entry>title"`
	}
	Must(w, xml.Unmarshal([]byte(reply.Body), &feed))
	return reply.Status, feed.Titles
}

func TestAFeedFollowsItsReadersRights(t *testing.T) {
	Scenario(t, func(w *World) {
		c, club, host := joiningClub(w, "joinPolicy:OPEN")
		const title = `<b>Tea</b> & "cake" ]]>`
		w.Root.Do(`createResource(input:{key:"tea",title:%q,url:"/tea?a=1&b=2",groupIds:[%q]})`, title, club)
		bare := "/groups/" + club + "/feed.atom"
		serves := func(address string, status int, titles ...string) {
			w.Helper()
			gotStatus, got := joiningFeed(w, address)
			Equal(w, gotStatus, status, address)
			Equal(w, got, titles, address)
		}
		feedURL := func(c *Client) string { return c.Get(`group(id:%q){feedUrl}`, club).Text("feedUrl") }
		c.Seller.Do(joiningJoin, club)
		Equal(w, feedURL(c.Seller), "<nil>")
		Equal(w, c.Seller.Request(http.MethodGet, bare, "").Status, http.StatusNotFound)
		host.Do(`updateGroup(id:%q,input:{feedEnabled:true})`, club)
		Equal(w, feedURL(c.Lawyer), "<nil>")
		Equal(w, feedURL(w.Anon.WithToken(w.Root.Do(`impersonate(userId:%q,reason:"support"){token}`, c.Seller.ID).Text("token"))), "<nil>")

		first := feedURL(c.Seller)
		serves(first, http.StatusOK, title, "club")
		serves(bare, http.StatusNotFound)
		serves("/groups/none/feed.atom", http.StatusNotFound)
		serves(first+"x", http.StatusUnauthorized)
		serves(bare+"?token="+c.Seller.Token, http.StatusUnauthorized)
		parsed, err := url.Parse(first)
		Must(w, err)
		token := parsed.Query().Get("token")
		w.Anon.WithToken(token).IsSignedOut()
		serves(bare+"?token="+w.Root.ID+token[len(c.Seller.ID):], http.StatusUnauthorized)

		c.Lawyer.Refused("NOT_FOUND", `resetFeedToken(userId:%q)`, c.Seller.ID)
		for _, resetter := range []*Client{c.Seller, c.Lead} {
			old := feedURL(c.Seller)
			serves(old, http.StatusOK, title, "club")
			resetter.Do(`resetFeedToken(userId:%q)`, c.Seller.ID)
			serves(old, http.StatusUnauthorized)
		}
		last := feedURL(c.Seller)
		c.Seller.Do(joiningLeave, club)
		serves(last, http.StatusNotFound)
		host.Do(`updateGroup(id:%q,input:{homepagePublic:true})`, club)
		serves(bare, http.StatusOK, title)
		serves(last, http.StatusOK, title)
		w.Root.Do(`banUser(id:%q)`, c.Seller.ID)
		serves(last, http.StatusUnauthorized)
		lacks(w, w.Logs.String(), token)
	})
}

func TestAccountsFromProvidersJoinTheAutoJoinGroups(t *testing.T) {
	slapd, oidc := StartSlapd(t), StartOIDC(t)
	w := onSQLite(t, WithProviders(t, LDAPProvider("corp", slapd.StartTLS, slapd.CAFile), OIDCProvider("sso", oidc, "create-users: yes")))
	w.Group("Staff", "")
	news := w.Root.Do(`createGroup(input:{name:"News",autoJoin:true}){group{id}}`).Text("group.id")
	byOIDC := browser(w, "")
	visit(byOIDC, oidc, "sso", "", mockoidc.MockUser{Subject: "1", PreferredUsername: "web", Email: "web@example.test", EmailVerified: true})
	for _, member := range []*Client{byOIDC, w.Anon.WithToken(w.Anon.Do(ldapLogin, "corp", "sample", OtherPassword).Text("token"))} {
		member.Get(`group(id:%q){viewerMembership{kind state}}`, news).At("viewerMembership").Is(`{"kind":"JOINED","state":"ACTIVE"}`)
	}
}
