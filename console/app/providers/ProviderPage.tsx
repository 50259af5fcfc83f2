import { mutate } from '../api/client';
import { useData } from '../api/data';
import { DeleteProvider, ProviderOf, UpdateProvider, type ProviderDetailsFragment } from '../api/operations.generated';
import { useFollowTenant } from '../tenants/scope';
import { ActionButton, ActionMenu } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { ItemLoader, Page, Tabs, TextLink } from '../ui/layout';
import { leaveDeleted } from '../ui/navigation';
import { Warning } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { AccountsTab } from './AccountsTab';
import { metadataLock } from './connection';
import { ConnectionTab } from './ConnectionTab';
import { Failures } from './Failures';
import { providerHref, signInHref, useSignInLock, type ProviderProps } from './owner';
import { KindAndUse, ProviderBadges } from './ProviderList';
import { ScimTab } from './ScimTab';
import { SyncTab } from './Synchronisation';
import { TestTab } from './TestTab';

export function ProviderPage({ id, tab }: { id: string; tab?: string }) {
  const query = useData(ProviderOf, { id });
  const lock = useSignInLock(query.data?.storedProvider?.tenant);
  useFollowTenant(query.data?.storedProvider);
  return (
    <ItemLoader query={query} pick={(data) => data.storedProvider} noun="provider">
      {(provider) => {
        const { name, kind, tenant, failures } = provider;
        const props = { provider, lock };
        return (
          <Page
            title={name}
            breadcrumbs={[[`Sign-in for ${tenant?.name ?? 'the site'}`, signInHref(tenant?.id)]]}
            description={<KindAndUse {...provider} />}
            badges={<ProviderBadges {...provider} />}
            actions={<ProviderActions {...props} />}
          >
            <StillToDo provider={provider} />
            <Tabs
              base={providerHref(id)}
              current={tab}
              tabs={[
                { path: '', label: 'Connection', body: <ConnectionTab {...props} /> },
                { path: 'accounts', label: 'Accounts', body: <AccountsTab {...props} /> },
                { path: 'test', label: 'Test', body: <TestTab {...props} /> },
                kind === 'LDAP' && { path: 'sync', label: 'Synchronisation', body: <SyncTab {...props} /> },
                { path: 'scim', label: 'SCIM', body: <ScimTab {...props} /> },
                { path: 'failures', label: failures.length ? `Failures (${failures.length})` : 'Failures', body: <Failures {...props} /> },
              ]}
            />
          </Page>
        );
      }}
    </ItemLoader>
  );
}

/** What keeps people from signing in through it, as far as its settings tell. */
function StillToDo({ provider }: { provider: ProviderDetailsFragment }) {
  const { id, tenant, active, createUsers, scim, lastSignInAt } = provider;
  const link = (tab: string, text: string) => <TextLink href={providerHref(id) + tab}>{text}</TextLink>;
  const steps = Object.entries({
    metadata: metadataLock(provider) && <>Enter the values at the provider, and {link('', 'give its metadata')} here.</>,
    domain: tenant && !tenant.domains?.some(({ proved }) => proved) && (
      <>
        <TextLink href={`${signInHref(tenant.id)}/domains`}>Prove your mail domain</TextLink>, so that the sign-in page sends your people
        here.
      </>
    ),
    accounts: tenant && !createUsers && !scim && !lastSignInAt && (
      <>
        For people who have no account yet, {link('/scim', 'set up SCIM')} or {link('/accounts', 'let the first sign-in create one')}.
      </>
    ),
    active: !active && <>{link('/test', 'Try it out')}, and then switch it on. Until then it signs nobody in.</>,
  }).filter(([, step]) => step);
  return (
    steps.length > 0 && (
      <Warning title="Still to do">
        <ul className="to-do">
          {steps.map(([key, step]) => (
            <li key={key}>{step}</li>
          ))}
        </ul>
      </Warning>
    )
  );
}

function ProviderActions({ provider, lock }: ProviderProps) {
  const { id, name, active, tenant } = provider;
  const setActive = (value: boolean) => () => mutate(UpdateProvider, { id, input: { active: value } });
  const switchOff = () =>
    confirm(
      `Switch ${name} off?`,
      'Nobody can sign in through it, and the sessions that it opened end: yours too, if it is one. SCIM goes on.',
      {
        submitLabel: 'Switch off',
        submit: setActive(false),
        successMessage: 'The provider is switched off.',
      },
    );
  const remove = () =>
    confirm(
      `Delete ${name}?`,
      'Its sessions, its links to accounts, its SCIM token and all that its mappings gave go with it. The accounts stay, but those without a password cannot sign in. This cannot be undone.',
      {
        submitLabel: 'Delete',
        submit: () => mutate(DeleteProvider, { id }).then(() => leaveDeleted(signInHref(tenant?.id))),
        successMessage: 'The provider is deleted.',
      },
    );
  return (
    <>
      <ActionButton
        variant={active ? 'default' : 'filled'}
        lock={lock ?? metadataLock(provider)}
        onClick={active ? switchOff : () => runWithToast(setActive(true), 'The provider is switched on.')}
      >
        {active ? 'Switch off' : 'Switch on'}
      </ActionButton>
      <ActionMenu choices={[{ label: 'Delete', lock, danger: true, run: remove }]} />
    </>
  );
}
