import { useSessionStorage } from '@mantine/hooks';
import { createContext, use, useEffect, useEffectEvent } from 'react';
import { useData } from '../api/data';
import { TenantOfGroup } from '../api/operations.generated';
import type { Viewer } from '../session';

interface Tenant {
  id: string;
  name: string;
}

/** Where the viewer works. It narrows lists and fills in forms; what is allowed is the server's to say. */
interface Scope {
  /** The tenant that lists and pickers keep to, if any. */
  tenant?: Tenant;
  /** The tenants to switch between. */
  tenants: Tenant[];
  choose: (tenantId: string) => void;
  /** Whether they have an administrative permission site-wide. */
  siteWide: boolean;
  /** Whether they administer anything outside tenants. */
  outsideTenants: boolean;
  /** Whether they administer anything in the chosen tenant. True without one. */
  administersHere: boolean;
  /** The group that forms start with, if there is an obvious one. */
  branchId?: string;
  /** Whether they may choose no tenant. */
  canChooseAll: boolean;
  /** Where a role for somebody at home in a tenant, or in none, counts unless the giver says otherwise. Undefined is site-wide. */
  placeFor: (homeId: string | undefined) => string | undefined;
}

export const ScopeContext = createContext<Scope>({
  tenants: [],
  choose: () => {},
  siteWide: false,
  outsideTenants: false,
  administersHere: true,
  canChooseAll: false,
  placeFor: (homeId) => homeId,
});

export const useScope = () => use(ScopeContext);

/** Holds the choice of a tenant, which each browser tab keeps for itself. */
export function useScopeOf({ user, permissions, administers, tenants: own }: Viewer): Scope {
  const [chosen, choose] = useSessionStorage({ key: `tenant of ${user.id}`, defaultValue: '', getInitialValueInEffect: false });
  // A role within a group brings `admin.access` along.
  const siteWide = permissions.some(({ key }) => key.startsWith('admin.') && key !== 'admin.access');
  const outsideTenants = siteWide || administers.some((group) => !group.tenant);
  const administered = administers.flatMap((group) => group.tenant ?? []);
  const tenants = [...new Map([...administered, ...own].map((each) => [each.id, each])).values()];
  const candidates = administered.length > 0 ? administered : own;
  const canChooseAll = outsideTenants || (!user.tenant && administered.length === 0);
  const fallback = canChooseAll ? undefined : (candidates.find(({ id }) => id === user.tenant?.id) ?? candidates[0]);
  const tenant = tenants.find(({ id }) => id === chosen) ?? fallback;
  const branches = administers.filter((group) => !tenant || group.tenant?.id === tenant.id);
  const onlyBranch = !siteWide && branches.length === 1 ? branches[0] : undefined;
  const branchId = (onlyBranch ?? tenant)?.id;
  return {
    tenant,
    tenants: tenants.toSorted((one, other) => one.name.localeCompare(other.name)),
    choose,
    siteWide,
    outsideTenants,
    administersHere: !tenant || outsideTenants || branches.length > 0,
    branchId,
    canChooseAll,
    // Never the giver's branch above the home, where the role would count for other customers too.
    placeFor: (homeId) => (homeId && homeId !== tenant?.id ? homeId : homeId || !siteWide ? branchId : undefined),
  };
}

/** Switches to the tenant of an item that a link or Back has opened. */
export function useFollowTenant(item: { tenant: { id: string } | null } | null | undefined) {
  const tenantId = item ? (item.tenant?.id ?? '') : undefined;
  const { tenant, tenants, canChooseAll, choose } = useScope();
  const follow = useEffectEvent(() => {
    if (!tenant || tenantId === undefined) return;
    if (tenants.some(({ id }) => id === tenantId)) choose(tenantId);
    else if (canChooseAll) choose('');
  });
  useEffect(() => follow(), [tenantId]);
}

/** The tenant that a group lies in, if any. */
export function useTenantOf(groupId: string) {
  return useData(TenantOfGroup, groupId ? { id: groupId } : null).data?.group?.tenant?.id;
}

/** The variables that list the roles for a place. With neither, the list would have every tenant's. */
export const rolesFor = (within?: string) => (within ? { within } : { siteWide: true });
