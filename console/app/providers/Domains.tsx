import { Badge, Group, Text, TextInput, Title } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import type { LockReason } from '../api/locks';
import {
  ClaimDomain,
  OtherHolders,
  ProveDomain,
  ReleaseAddress,
  ReleaseDomain,
  type DomainClaimFragment,
  type TenantSignInFragment,
} from '../api/operations.generated';
import { useViewer } from '../session';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { CopyField } from '../ui/CopyField';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { Empty, ErrorAlert, MutedText, QueryResult } from '../ui/states';
import { toast } from '../ui/toasts';
import { useForm } from '../ui/useForm';

interface DomainsProps {
  tenant: TenantSignInFragment;
  lock: LockReason;
}

export function Domains({ tenant, lock }: DomainsProps) {
  return (
    <>
      <Section
        title="Mail domains"
        description="The sign-in page sends addresses in a proved domain to your providers, and no other tenant’s account can get one."
        actions={
          <ActionButton variant="filled" lock={lock} onClick={() => openDialog('Add a domain', <NewDomain tenantId={tenant.id} />)}>
            Add a domain
          </ActionButton>
        }
      >
        {!tenant.domains?.length && <Empty>There is no domain yet.</Empty>}
      </Section>
      {tenant.domains?.map((domain) => (
        <Domain key={domain.id} tenant={tenant} lock={lock} domain={domain} />
      ))}
    </>
  );
}

function NewDomain({ tenantId }: { tenantId: string }) {
  const form = useForm({ domain: '' });
  // People also paste an address, or write the domain with its @.
  const domain = form.values.domain.replace(/^.*@/, '').trim();
  return (
    <DialogForm form={form} submitLabel="Add domain" submit={() => mutate(ClaimDomain, { tenantId, domain })}>
      <TextInput
        label="Domain"
        placeholder="example.org"
        autoCapitalize="none"
        required
        data-autofocus
        {...form.text('domain', { hint: 'What follows the @ in your people’s addresses. Add each subdomain by itself.' })}
      />
    </DialogForm>
  );
}

function Domain({ tenant, lock, domain }: DomainsProps & { domain: DomainClaimFragment }) {
  const { id, name, proved, recordName, recordValue } = domain;
  const { superAdmin } = useViewer().user;
  const check = useForm({});
  const prove = () => check.attempt(() => mutate(ProveDomain, { id })).then((done) => done && toast(`${name} is proved.`));
  const vouch = () =>
    confirm(`Vouch for ${name}?`, `${tenant.name} gets it without a DNS record, and its providers are trusted with every address in it.`, {
      submitLabel: 'Vouch',
      submit: () => mutate(ProveDomain, { id, vouch: true }),
    });
  const loss = proved
    ? 'The sign-in page no longer sends its addresses to your providers, and another tenant can prove it. No account changes.'
    : 'If you add it again, it needs a new DNS record.';
  const release = () => confirm(`Release ${name}?`, loss, { submitLabel: 'Release', submit: () => mutate(ReleaseDomain, { id }) });
  return (
    <Section
      title={name}
      actions={
        <>
          <Badge color={proved ? 'green' : 'yellow'}>{proved ? 'Proved' : 'Not proved'}</Badge>
          <RowAction rowLabel={name} lock={lock} onClick={release}>
            Release
          </RowAction>
        </>
      }
    >
      {!proved && (
        <>
          <Text size="sm">To prove it, add this TXT record where the domain’s DNS is kept.</Text>
          <CopyField label="Record name" value={recordName}>
            Some DNS services add the domain themselves. Give those only {recordName.slice(0, -name.length - 1)}.
          </CopyField>
          <CopyField label="Record value" value={recordValue} />
          {check.failure && <ErrorAlert>{check.failure.message}</ErrorAlert>}
          <Group gap="xs">
            <ActionButton lock={lock} onClick={prove}>
              Check now
            </ActionButton>
            {superAdmin && (
              <ActionButton lock={lock} onClick={vouch}>
                Vouch for it
              </ActionButton>
            )}
          </Group>
        </>
      )}
      {superAdmin && <Holders domain={domain} lock={lock} />}
    </Section>
  );
}

function Holders({ domain, lock }: { domain: DomainClaimFragment; lock: LockReason }) {
  return (
    <QueryResult query={useData(OtherHolders, { id: domain.id })}>
      {({ node }) => (
        <>
          <Title order={3}>Other holders</Title>
          <Rows empty="No account from elsewhere has an address or a login in it.">
            {((node?.__typename === 'Domain' && node.otherHolders) || []).map(({ id, displayName, login, email, tenant }) => {
              const release = () =>
                confirm(
                  `Release the address of ${displayName}?`,
                  `The account loses its address in ${domain.name}, and gets another login if that is in it too. It can no longer sign in or get mail by them.`,
                  { submitLabel: 'Release address', submit: () => mutate(ReleaseAddress, { domainId: domain.id, userId: id }) },
                );
              return (
                <Row
                  key={id}
                  end={
                    <RowAction
                      rowLabel={`of ${displayName}`}
                      lock={lock ?? (domain.proved ? undefined : 'Prove the domain first.')}
                      onClick={release}
                    >
                      Release address
                    </RowAction>
                  }
                >
                  <TextLink href={`/users/${id}`}>{displayName}</TextLink>
                  <MutedText>{[...new Set([login, email, tenant?.name ?? 'in no tenant'])].filter(Boolean).join(' · ')}</MutedText>
                </Row>
              );
            })}
          </Rows>
        </>
      )}
    </QueryResult>
  );
}
