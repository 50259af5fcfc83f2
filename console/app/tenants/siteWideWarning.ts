import type { Question } from '../ui/confirm';

/** Asked before a site-wide right goes to accounts whose home is a tenant. `what` is that right, such as "role". */
export function siteWideWarning(what: string, users: { displayName: string; tenant: { name: string } | null }[]): Question | undefined {
  const homes = users.flatMap(({ displayName, tenant }) => (tenant ? `${displayName} is at home in ${tenant.name}.` : []));
  if (homes.length === 0) return undefined;
  return {
    title: `Give a site-wide ${what}?`,
    text: `${homes.join(' ')} A tenant’s administrators can take over its accounts, and could then use this ${what} outside the tenant.`,
    submitLabel: 'Give it site-wide',
  };
}
