import { useData } from '../api/data';
import { ProviderList } from '../api/operations.generated';
import { useSite, useViewer } from '../session';

/** The providers that the viewer can name in an API token of an account at home in a tenant, or in none. */
export function useProviderChoices(tenant: { id: string; canEditSignIn: boolean } | null | undefined) {
  const { superAdmin } = useViewer().user;
  const { providers: offered } = useSite();
  const ofTenant = useData(ProviderList, tenant?.canEditSignIn ? { tenantId: tenant.id } : null).data?.storedProviders ?? [];
  const ofSite = useData(ProviderList, superAdmin ? {} : null).data?.storedProviders;
  // One in the settings file has no id, and goes by its key.
  const inFile = offered.filter(({ key }) => ofSite?.every((stored) => stored.key !== key)).map((each) => ({ ...each, id: each.key }));
  return [...ofTenant, ...(ofSite ?? []), ...inFile];
}
