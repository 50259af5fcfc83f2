package demo

import (
	"context"

	"bailiwick/internal/app/server"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// This file has a sample software vendor: two customers, and a consultant who works for both.

const (
	acme   = "Sample Acme"
	globex = "Sample Globex"
)

var vendorPeople = []Person{
	{Login: "vendor.support", About: "administers all the vendor's customers, and belongs to none",
		name: "Vendor Support", group: "Sample Vendor",
		profile: "Invoices and reports"},
	{Login: "acme.admin", About: "administers the customer Acme", name: "Acme Administrator", group: acme},
	{Login: "acme.clerk", About: "edits Acme's invoices, through the group Finance", name: "Acme Clerk", group: "Finance"},
	{Login: "globex.admin", About: "administers the customer Globex", name: "Globex Administrator", group: globex},
	{
		Login: "consultant", About: "a guest at both customers: edits invoices at Acme, and reads them at Globex",
		name: "Consultant", group: "Partners",
	},
}

var invoicing = directory.ModuleManifest{
	Key: "invoices", Name: "Invoices", URL: new("/invoices"),
	Permissions: []directory.PermissionDefinition{
		{Name: "invoices", Kind: snapshot.LevelKind, Description: new("See, edit, create and delete invoices.")},
	},
	Roles: []directory.CreateRoleInput{role("invoice-reader", "Invoice reader", level("invoices", snapshot.ReadOnly))},
}

func (b *builder) addVendor(ctx context.Context, a *server.App) {
	d := a.Directory
	b.track(d.RegisterModule(ctx, b.root, invoicing))
	for _, plan := range []directory.CreateProfileInput{
		{Name: "Invoices only", Modules: []string{"invoices"}}, {Name: "Invoices and reports", Modules: []string{"invoices", "reports"}},
	} {
		b.ids[plan.Name] = b.track(d.CreateProfile(ctx, b.root, plan))
	}
	for _, group := range [][2]string{
		{"Sample Vendor"}, {"Customers", "Sample Vendor"}, {"Partners", "Sample Vendor"}, {acme, "Customers"},
		{globex, "Customers"}, {"Finance", acme},
	} {
		b.ids[group[0]] = b.track(d.CreateGroup(ctx, b.root, directory.CreateGroupInput{
			Name: group[0], ParentID: b.optional(group[1]), IsTenant: new(group[1] == "Customers"), GivesReach: new(group[0] != "Sample Vendor"),
		}))
	}
	b.track(d.SetTenantProfile(ctx, b.root, b.ids[acme], b.optional("Invoices and reports")))
	b.track(d.SetTenantProfile(ctx, b.root, b.ids[globex], b.optional("Invoices only")))
	for _, person := range vendorPeople {
		b.addPerson(ctx, d, person)
	}
	for _, head := range [][2]string{{"vendor.support", "Customers"}, {"acme.admin", acme}, {"globex.admin", globex}} {
		b.track(d.ChangeUserRoles(ctx, b.root, b.ids[head[0]], []string{snapshot.AdministratorRole},
			nil, b.optional(head[1]), directory.Expiry{}))
	}
	billing := role("billing", "Billing", level("invoices.invoices", snapshot.CreateAndEdit))
	billing.OwnerID = b.optional(acme)
	b.track(d.CreateRole(ctx, b.root, billing))
	billingKey := b.ids[acme] + "/billing"
	b.track(d.ChangeGroupRoles(ctx, b.root, b.ids["Finance"], []string{billingKey}, nil, b.optional(acme)))
	b.addGuest(ctx, a, "consultant", acme, billingKey)
	b.addGuest(ctx, a, "consultant", globex, "invoice-reader")
}

// addGuest invites somebody, and accepts as them.
func (b *builder) addGuest(ctx context.Context, a *server.App, login, tenant, roleKey string) {
	invited, err := a.Directory.InviteByEmail(ctx, b.root, directory.InviteByEmailInput{
		Email: login + "@example.org", GroupID: b.ids[tenant], Roles: []directory.RoleWithinInput{{Role: roleKey, Within: b.ids[tenant]}},
	})
	if b.track(invited.Result, err); b.err != nil {
		return
	}
	// The link went by mail. Whoever holds the database can put one of their own in its place.
	secret, hash := credential.NewSecret("bwi")
	b.err = a.Store.WriteUnlocked(ctx, func(tx *db.Tx) error { return tx.Invitation.UpdateOneID(invited.Row.ID).SetHash(hash).Exec(ctx) })
	if b.err == nil {
		guest := policy.NewActor(b.root.Snapshot, policy.WithoutSession(ids.User.Parse(b.ids[login])), b.root.Now)
		_, b.err = a.Accounts.AcceptInvitation(ctx, guest, secret, nil)
	}
}
