import type { ReactNode } from 'react';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { SignInOfTenant, SitePolicy } from '../api/operations.generated';
import { useViewer } from '../session';
import { useFollowTenant, useScope } from '../tenants/scope';
import { ItemLoader, Page, Panel, Tabs } from '../ui/layout';
import { navigate } from '../ui/navigation';
import { GroupPicker } from '../ui/pickers';
import { Empty, QueryResult, Warning } from '../ui/states';
import { Domains } from './Domains';
import { signInHref, site, useSignInLock } from './owner';
import { Policy } from './Policy';
import { Providers } from './ProviderList';

/** How a tenant or the site signs in. Without an id, it is the chosen tenant. */
export function SignInPage({ id, tab }: { id: string; tab?: string }) {
  const { tenant } = useScope();
  const owner = id || (tenant?.id ?? site);
  return owner === site ? <OfSite tab={tab} /> : <OfTenant key={owner} id={owner} tab={tab} />;
}

function Frame({ tenant, children }: { tenant?: { id: string; name: string }; children: ReactNode }) {
  const { outsideTenants } = useScope();
  const siteOption = useViewer().areas.includes('SYSTEM') ? [{ value: site, label: 'The site' }] : [];
  return (
    <Page
      title="Sign-in"
      description={tenant ? `How the people of ${tenant.name} sign in.` : 'How people sign in.'}
      actions={
        outsideTenants && (
          <GroupPicker
            label="For"
            clearable={false}
            groupFilter={{ isTenant: true }}
            pinnedOptions={siteOption}
            value={tenant?.id ?? siteOption[0]?.value}
            onChange={(id) => navigate(signInHref(id))}
          />
        )
      }
    >
      {children}
    </Page>
  );
}

function OfSite({ tab }: { tab?: string }) {
  const viewer = useViewer();
  const lock = useSignInLock(null);
  const seesSite = viewer.areas.includes('SYSTEM');
  const query = useData(SitePolicy, seesSite ? {} : null);
  useFollowTenant({ tenant: null });
  const policy = (
    <QueryResult query={query}>
      {({ systemSettings: { signInPolicy } }) =>
        signInPolicy && <Policy policy={signInPolicy} lock={lock ?? lockReason(viewer, 'EDIT_SYSTEM')} />
      }
    </QueryResult>
  );
  return (
    <Frame>
      {!seesSite ? (
        <Panel>
          <Empty>Choose a tenant.</Empty>
        </Panel>
      ) : viewer.user.superAdmin ? (
        <Tabs
          base={signInHref(site)}
          current={tab}
          tabs={[
            { path: '', label: 'Providers', body: <Providers lock={lock} /> },
            { path: 'policy', label: 'Policy', body: policy },
          ]}
        />
      ) : (
        policy
      )}
    </Frame>
  );
}

function OfTenant({ id, tab }: { id: string; tab?: string }) {
  const query = useData(SignInOfTenant, { id });
  const lock = useSignInLock(query.data?.group);
  useFollowTenant(query.data?.group);
  return (
    <ItemLoader query={query} pick={({ group }) => group?.tenant?.id === id && group} noun="tenant">
      {(tenant) => (
        <Frame tenant={tenant}>
          {tenant.suspended && <Warning>The tenant is suspended, so its providers, domains and SCIM do nothing.</Warning>}
          {tenant.domains && tenant.signInPolicy ? (
            <Tabs
              base={signInHref(id)}
              current={tab}
              tabs={[
                { path: '', label: 'Providers', body: <Providers tenantId={id} lock={lock} /> },
                { path: 'domains', label: 'Domains', body: <Domains tenant={tenant} lock={lock} /> },
                { path: 'policy', label: 'Policy', body: <Policy policy={tenant.signInPolicy} tenant={tenant} lock={lock} /> },
              ]}
            />
          ) : (
            <Panel>
              <Empty>How this tenant signs in is not yours to see.</Empty>
            </Panel>
          )}
        </Frame>
      )}
    </ItemLoader>
  );
}
