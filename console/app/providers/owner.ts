import type { LockReason } from '../api/locks';
import type { ProviderDetailsFragment } from '../api/operations.generated';
import { useViewer } from '../session';

export interface ProviderProps {
  provider: ProviderDetailsFragment;
  lock: LockReason;
}

/** Stands in an address where a tenant's id would. */
export const site = 'site';

export const signInHref = (tenantId: string | undefined) => `/sign-in/${tenantId ?? site}`;
export const providerHref = (id: string) => `/sign-in/providers/${id}`;

/** Why somebody who sees a tenant's providers and domains, or without one the site's, cannot change them. */
export function useSignInLock(tenant: { canEditSignIn: boolean } | null | undefined): LockReason {
  if (useViewer().impersonating) return 'This cannot be changed while you act as somebody else.';
  return tenant?.canEditSignIn === false ? 'Changing this takes a permission that has no end, and yours has one.' : undefined;
}
