package rights

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
)

// IsConfinedTo reports whether the account is at home in a tenant, and has no power outside tenants: no super-admin flag,
// managed group, role within a group there, site-wide admin permission or content.administer.
func (r *Rights) IsConfinedTo(tenantID int) bool {
	if r.user == nil || r.snap.HomeOf(r.user) != tenantID || len(r.user.Managed) > 0 {
		return false
	}
	return !r.AdministersOutsideTenants() && !r.Has(snapshot.AdministerContent) &&
		!slices.ContainsFunc(r.holdings, func(h Holding) bool { return h.Within != 0 && r.snap.TenantOf(h.Within) == 0 })
}

// IsAdministrator reports whether the user administers anything outside tenants or in this one. For zero, every tenant counts.
func (r *Rights) IsAdministrator(tenantID int) bool {
	return r.AdministersOutsideTenants() ||
		slices.ContainsFunc(r.AdministeredPlaces(), func(id int) bool { return tenantID == 0 || r.snap.TenantOf(id) == tenantID })
}

// AddAllWithin adds every permission that counts within a group, at a tenant. It is for the token of that tenant's own
// directory, whose service user holds nothing, so that no other token of that account gets them.
func (r *Rights) AddAllWithin(tenantID int) {
	all := &snapshot.Role{Permissions: snapshot.Grants{}}
	for module := range r.snap.Modules() {
		for _, permission := range module.Permissions {
			all.Permissions[permission.Key] = snapshot.FullControl
		}
	}
	r.holdings, r.hasPlaced = append(r.holdings, Holding{Role: all, Within: tenantID}), true
}
