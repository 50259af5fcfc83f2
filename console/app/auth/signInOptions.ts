import { useDebouncedValue } from '@mantine/hooks';
import { runQuery } from '../api/client';
import { useData } from '../api/data';
import { OptionsFor, type OptionsFragment } from '../api/operations.generated';
import { useSite } from '../session';

/** Only the domain counts, so only that is sent: what stands before it may be a password in the wrong field. */
const domainOf = (login: string) => /@[^@\s]+\.[^@\s]+$/.exec(login.trim())?.[0];

/** How somebody with this login can sign in. They are the site's until its domain has been looked up. */
export function useSignInOptions(login: string) {
  const site: OptionsFragment = useSite();
  const domain = domainOf(login);
  const [settled] = useDebouncedValue(domain, 200);
  const { data, failure } = useData(OptionsFor, domain && domain === settled ? { login: domain } : null);
  const options = data?.signInOptions ?? site;
  const pending = domain !== undefined && !data && !failure;
  return {
    options,
    pending,
    /** Does not wait for a pause in typing, since a password manager fills in and sends a form at once. */
    current: async () => (pending ? (await runQuery(OptionsFor, { login: domain })).signInOptions : options),
  };
}
