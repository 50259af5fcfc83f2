package main

import (
	"context"
	"fmt"
	"log"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"

	"bailiwick/internal/base/ids"
)

const (
	tenantSize, fewTenants   = 10, 10
	tenantCheckWork          = "permission check"
	siteWideName, withinName = "site-wide", "within a tenant"
	grantedPermission        = `"allowed":true`
	refusedPermission        = `"allowed":false`
)

// newVendorSample has tenants of one size, whose people joined in turn and have two roles within their tenant.
// The first of each administers it. At most callers of those administrators have a session.
func newVendorSample(tenants, callers int) sample {
	random := rand.New(rand.NewPCG(13, 14))
	s := sample{
		hasTenants: true, parents: slices.Repeat([]int{-1}, tenants), children: make([][]int, tenants), members: make([][]int, tenants),
	}
	order := random.Perm(tenants)
	for i := range tenants * tenantSize {
		tenant := order[i%tenants]
		s.people, s.groups = append(s.people, newPerson(random, i)), append(s.groups, []int{tenant})
		s.members[tenant] = append(s.members[tenant], i)
	}
	s.manages = order[:min(callers, tenants)]
	return s
}

// measureTenants compares a site of many tenants with the usual directory, and with a site of few.
func (b *bench) measureTenants(ctx context.Context) error {
	usual := b.sites[0]
	many, err := b.seedVendor(ctx, b.users/tenantSize)
	if err != nil {
		return err
	}
	few, err := b.seedVendor(ctx, fewTenants)
	if err != nil {
		return err
	}
	err = serving(ctx, b.program, usual.flags, func(plain *process) error {
		return serving(ctx, b.program, many.flags, func(vendor *process) error {
			readyMB, usualReadyMB := vendor.megabytes("VmRSS"), plain.megabytes("VmRSS")
			err := b.alternate(ctx, tenantCheckWork, []contender{
				loaded(siteWideName+", without tenants", plain, inTurn(siteWideCalls(usual.directory))),
				loaded(siteWideName, vendor, inTurn(siteWideCalls(many.directory))),
				loaded(withinName, vendor, inTurn(withinCalls(many.directory))),
			})
			peakMB, usualPeakMB := vendor.megabytes("VmHWM"), plain.megabytes("VmHWM")
			b.report.Footprints = append(b.report.Footprints,
				&footprint{Name: "checks, without tenants", ReadySeconds: plain.ready.Seconds(), ReadyMB: usualReadyMB, PeakMB: usualPeakMB},
				&footprint{Name: "checks, " + many.name, ReadySeconds: vendor.ready.Seconds(), ReadyMB: readyMB, PeakMB: peakMB})
			b.report.ratio("checkWithinVsSiteWide",
				b.report.rate(tenantCheckWork, withinName), b.report.rate(tenantCheckWork, siteWideName), atLeast, 0.9)
			b.report.ratio("tenantsReadyMemoryGrowth", float64(readyMB), float64(usualReadyMB), atMost, 1.33)
			b.report.ratio("tenantsPeakMemoryGrowth", float64(peakMB), float64(usualPeakMB), atMost, 1.33)
			return err
		})
	})
	if err != nil {
		return err
	}
	return b.compareTenants(ctx, few, many)
}

func (b *bench) seedVendor(ctx context.Context, tenants int) (*site, error) {
	log.Printf("  seeding: %d tenants", tenants)
	at, err := b.newSite(ctx, fmt.Sprint(tenants, " tenants"), true)
	if err != nil {
		return nil, err
	}
	at.directory = newVendorSample(tenants, len(b.sites[0].directory.manages))
	return at, fill(ctx, at.directory, at.flags)
}

// compareTenants has administrators do the same in their own tenant, among few tenants and among many.
func (b *bench) compareTenants(ctx context.Context, few, many *site) error {
	return serving(ctx, b.program, few.flags, func(small *process) error {
		return serving(ctx, b.program, many.flags, func(large *process) error {
			for _, work := range []struct {
				key, name string
				calls     func(sample) func(int) call
			}{
				{"tenantPageSlowdown", "a tenant's page", tenantPageCalls},
				{"tenantUserEditSlowdown", "editing a user", tenantEditCalls},
				{"tenantRoleChangeSlowdown", "giving a role", tenantRoleCalls},
				{"tenantGroupEditSlowdown", "editing a group", tenantGroupCalls},
			} {
				contenders := []contender{loaded(few.name, small, work.calls(few.directory)), loaded(many.name, large, work.calls(many.directory))}
				if err := b.alternate(ctx, work.name, contenders); err != nil {
					return err
				}
				b.report.ratio(work.key, b.report.rate(work.name, few.name), b.report.rate(work.name, many.name), atMost, 1.5)
			}
			return nil
		})
	})
}

// siteWideCalls asks for a permission that everybody has, and for one that nobody has site-wide, in turn.
func siteWideCalls(directory sample) (calls []call) {
	const query = `query($key:String!){checkPermission(key:$key){allowed rule}}`
	for caller := range directory.manages {
		session := sessionOf(firstUser + caller)
		calls = append(calls, newCall(session, query, map[string]any{"key": "content.page.view"}, grantedPermission),
			newCall(session, query, map[string]any{"key": "content.page.publish"}, refusedPermission))
	}
	return calls
}

// withinCalls asks within the caller's own tenant and within another, in turn.
func withinCalls(directory sample) (calls []call) {
	const query = `query($key:String!,$within:ID){checkPermission(key:$key,within:$within){allowed rule}}`
	for caller, tenant := range directory.manages {
		for i, want := range []string{grantedPermission, refusedPermission} {
			variables := map[string]any{"key": "content.page.publish", "within": ids.Group.Format(firstGroup + (tenant+i)%len(directory.parents))}
			calls = append(calls, newCall(sessionOf(firstUser+caller), query, variables, want))
		}
	}
	return calls
}

func tenantPageCalls(directory sample) func(int) call {
	var calls []call
	for caller, tenant := range directory.manages {
		var nodes []string
		for _, user := range slices.SortedFunc(slices.Values(directory.members[tenant]), func(x, y int) int {
			return strings.Compare(directory.people[x].Login, directory.people[y].Login)
		}) {
			person := directory.people[user]
			nodes = append(nodes, fmt.Sprintf(`{"id":%q,"login":%q,"firstName":%q,"lastName":%q,"groups":[{"id":%q,"name":%q}]}`,
				ids.User.Format(firstUser+user), person.Login, person.FirstName, person.LastName,
				ids.Group.Format(firstGroup+tenant), groupName(tenant)))
		}
		calls = append(calls, newCall(sessionOf(firstUser+caller), pageQuery, nil, `{"users":{"nodes":[`+strings.Join(nodes, ",")+`]}}`))
	}
	return inTurn(calls)
}

// tenantWrite returns the caller, tenant and colleague of the nth write.
func (s sample) tenantWrite(n int) (session, tenant, user string) {
	caller := n % len(s.manages)
	colleague := s.members[s.manages[caller]][1+n/len(s.manages)%(tenantSize-1)]
	return sessionOf(firstUser + caller), ids.Group.Format(firstGroup + s.manages[caller]), ids.User.Format(firstUser + colleague)
}

func tenantEditCalls(directory sample) func(int) call {
	return func(n int) call {
		session, _, user := directory.tenantWrite(n)
		return newCall(session, writeQuery, map[string]any{"id": user, "phone": strconv.Itoa(n)}, `{"user":{"id":"`+user+`"}}`)
	}
}

// tenantRoleCalls gives a role again with a new expiry, so that no write is a no-op.
func tenantRoleCalls(directory sample) func(int) call {
	const query = `mutation($id:ID!,$within:ID,$end:Time){changeUserRoles(userId:$id,add:["author"],within:$within,expiresAt:$end){user{id}}}`
	tomorrow := time.Now().Add(24 * time.Hour)
	return func(n int) call {
		session, tenant, user := directory.tenantWrite(n)
		variables := map[string]any{"id": user, "within": tenant, "end": tomorrow.Add(time.Duration(n) * time.Second)}
		return newCall(session, query, variables, `{"user":{"id":"`+user+`"}}`)
	}
}

func tenantGroupCalls(directory sample) func(int) call {
	const query = `mutation($id:ID!,$text:String){updateGroup(id:$id,input:{description:$text}){group{id}}}`
	return func(n int) call {
		session, tenant, _ := directory.tenantWrite(n)
		return newCall(session, query, map[string]any{"id": tenant, "text": strconv.Itoa(n)}, `{"group":{"id":"`+tenant+`"}}`)
	}
}
