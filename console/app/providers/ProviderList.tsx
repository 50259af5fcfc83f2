import { Badge, NativeSelect, Text } from '@mantine/core';
import { useState } from 'react';
import { assertPresent, mutate } from '../api/client';
import { useData } from '../api/data';
import type { LockReason } from '../api/locks';
import { CreateProvider, ProviderList, type ProviderSummaryFragment } from '../api/operations.generated';
import { providerKinds } from '../labels';
import { useSite } from '../session';
import { ActionButton } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { navigate } from '../ui/navigation';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { useForm } from '../ui/useForm';
import { blankConnection, connectionInput } from './connection';
import { ConnectionFields } from './ConnectionFields';
import { providerHref } from './owner';
import { presetByKey, presetOptions, presets } from './presets';
import { Steps } from './Steps';

export function ProviderBadges({ active, scim }: ProviderSummaryFragment) {
  return (
    <>
      {scim && <Badge>SCIM</Badge>}
      <Badge color={active ? 'green' : 'gray'}>{active ? 'On' : 'Off'}</Badge>
    </>
  );
}

export function KindAndUse({ kind, lastSignInAt }: ProviderSummaryFragment) {
  return (
    <>
      {providerKinds[kind]} ·{' '}
      {lastSignInAt ? (
        <>
          last sign-in <DateTime at={lastSignInAt} />
        </>
      ) : (
        'no sign-in yet'
      )}
    </>
  );
}

/** A tenant's providers, or without one the site's. */
export function Providers({ tenantId, lock }: { tenantId?: string; lock: LockReason }) {
  const { providers: offered } = useSite();
  return (
    <Section
      title="Providers"
      description={
        tenantId
          ? 'Add your directory, try it out, and switch it on. Its page also sets up SCIM.'
          : 'These are offered to everybody, and trusted with the whole site.'
      }
      actions={
        <ActionButton variant="filled" lock={lock} onClick={() => openDialog('Add a provider', <NewProvider tenantId={tenantId} />)}>
          Add a provider
        </ActionButton>
      }
    >
      <QueryResult query={useData(ProviderList, { tenantId })}>
        {({ storedProviders }) => {
          const stored = storedProviders ?? [];
          const inFile = tenantId ? [] : offered.filter(({ key }) => !stored.some((each) => each.key === key));
          return (
            <Rows empty="There is no provider yet.">
              {[
                ...stored.map((provider) => (
                  <Row key={provider.key} end={<ProviderBadges {...provider} />}>
                    <TextLink href={providerHref(provider.id)}>{provider.name}</TextLink>
                    <MutedText>
                      <KindAndUse {...provider} />
                    </MutedText>
                  </Row>
                )),
                ...inFile.map(({ key, name, startUrl }) => (
                  <Row key={key}>
                    {startUrl ? name : <TextLink href={`/sign-in/runs/${key}`}>{name}</TextLink>}
                    <MutedText>It is in the settings file, and is changed there.</MutedText>
                  </Row>
                )),
              ]}
            </Rows>
          );
        }}
      </QueryResult>
    </Section>
  );
}

function NewProvider({ tenantId }: { tenantId?: string }) {
  const [key, setKey] = useState<string>();
  const preset = presetByKey(key) ?? presets[0];
  const form = useForm({ ...blankConnection, name: preset.product ?? '', ...preset.values });
  const submit = async () => {
    const input = { ...connectionInput(preset.kind, form.values), tenantId, active: false };
    const { id } = assertPresent((await mutate(CreateProvider, { input })).createProvider?.provider);
    navigate(`${providerHref(id)}?for=${preset.key}`);
  };
  return (
    <DialogForm form={form} submitLabel="Add provider" submit={submit}>
      <NativeSelect
        label="Provider"
        data-autofocus
        data={presetOptions(presets)}
        value={preset.key}
        onChange={(event) => setKey(event.currentTarget.value)}
      />
      {preset.kind !== 'SAML' && <Steps steps={preset.steps} />}
      <ConnectionFields form={form} preset={preset} />
      <Text size="sm" c="dimmed">
        {preset.kind === 'SAML' && 'The next page has the values to enter at the provider, and takes its metadata. '}
        {preset.kind === 'OIDC' && 'The next page has the redirect address. '}
        It starts switched off, so that you can try it first.
      </Text>
    </DialogForm>
  );
}
