import { Alert, Code, Group, Stack, Text, TextInput, Title } from '@mantine/core';
import { useState } from 'react';
import { assertPresent, mutate } from '../api/client';
import { useData } from '../api/data';
import { stringifyJson } from '../api/json';
import { TestProvider, TrialOf, type TrialFragment, type TrialOutcome } from '../api/operations.generated';
import { ActionButton, RowAction, Submit } from '../ui/buttons';
import { Form } from '../ui/forms';
import { DescriptionList, Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { Empty, LockNote, QueryResult } from '../ui/states';
import { useForm } from '../ui/useForm';
import { metadataLock } from './connection';
import { Problem } from './Failures';
import { addMapping, describeRole } from './Mappings';
import type { ProviderProps } from './owner';

export function TestTab({ provider, lock }: ProviderProps) {
  const props = { provider, lock: lock ?? metadataLock(provider) };
  return (
    <>
      <ConnectionTest {...props} />
      {provider.trialUrl && <TrialSignIn {...props} url={provider.trialUrl} />}
    </>
  );
}

function ConnectionTest({ provider, lock }: ProviderProps) {
  const form = useForm({ login: '' });
  const [trial, setTrial] = useState<TrialFragment>();
  const test = async () => {
    setTrial(undefined);
    setTrial(assertPresent((await mutate(TestProvider, { id: provider.id, login: form.values.login.trim() || null })).testProvider));
  };
  return (
    <Section title="Connection" description="Checks that this site reaches the provider. It creates nothing.">
      {lock ? (
        <LockNote>{lock}</LockNote>
      ) : (
        <Form
          form={form}
          submit={test}
          buttons={
            <Group>
              <Submit busy={form.busy}>Test connection</Submit>
            </Group>
          }
        >
          {provider.kind === 'LDAP' && (
            <TextInput
              label="Login to look up"
              maw="24rem"
              autoCapitalize="none"
              {...form.text('login', { hint: 'Optional. It shows what would happen if that person signed in.' })}
            />
          )}
        </Form>
      )}
      {trial && <TrialResult provider={provider} lock={lock} trial={trial} />}
    </Section>
  );
}

function TrialSignIn({ url, ...props }: ProviderProps & { url: string }) {
  const code = new URLSearchParams(location.hash.slice(1)).get('trial');
  const query = useData(TrialOf, code ? { code } : null);
  return (
    <Section
      title="Trial sign-in"
      description="You sign in at the provider, come back, and see what arrived. It creates nothing, and you stay who you are here."
      actions={
        <ActionButton lock={props.lock} onClick={() => location.assign(`${url}&return=${encodeURIComponent(location.pathname)}`)}>
          Start a trial sign-in
        </ActionButton>
      }
    >
      {code && (
        <QueryResult query={query}>
          {({ providerTrial: trial }) =>
            trial ? <TrialResult {...props} trial={trial} /> : <Empty>A trial’s result is kept for ten minutes. Start another.</Empty>
          }
        </QueryResult>
      )}
    </Section>
  );
}

const outcomes: Record<TrialOutcome, string> = {
  REACHABLE: 'The provider answers',
  SIGN_IN: 'They would be signed in to their account',
  ATTACH: 'They would be linked to an existing account, and signed in',
  CREATE: 'An account would be created for them',
  FAILED: 'That did not work',
};

function TrialResult({ provider, lock, trial }: ProviderProps & { trial: TrialFragment }) {
  const { outcome, problem, detail, person, account, groups, roles } = trial;
  const failed = outcome === 'FAILED';
  return (
    <>
      <Alert color={failed ? 'red' : problem ? 'yellow' : 'green'} title={failed && person ? 'They would be refused' : outcomes[outcome]}>
        {problem && <Problem message={problem} detail={detail} />}
      </Alert>
      {person && (
        <>
          <Title order={3}>What arrived</Title>
          <DescriptionList
            items={{
              Name: [person.firstName, person.lastName].filter(Boolean).join(' ') || null,
              Login: person.login,
              'E-mail': person.email,
              'Id at the provider': person.subject,
              'External id, for SCIM': person.externalId,
            }}
          />
          {person.email && !person.emailTrusted && (
            <Text size="sm">
              The provider is not trusted with this address, so an account would not get it.
              {provider.tenant && ' Prove its domain to change that.'}
            </Text>
          )}
          <Rows empty="No groups arrived.">
            {[...new Set(person.groups)].map((name) => (
              <Row
                key={name}
                end={
                  <RowAction rowLabel={name} lock={lock} onClick={() => addMapping(provider, name)}>
                    Map
                  </RowAction>
                }
              >
                Group: {name}
              </Row>
            ))}
          </Rows>
          <details>
            <summary>Everything that arrived</summary>
            <Stack gap={4} mt="xs" align="start">
              {Object.entries(person.claims ?? {}).map(([name, value]: [string, unknown]) => (
                <div key={name}>
                  <Code>{name}</Code> {typeof value === 'string' ? value : stringifyJson(value)}
                </div>
              ))}
            </Stack>
          </details>
          <Title order={3}>What they would get, by the settings at the time of this test</Title>
          <DescriptionList
            items={{
              Account: account ? (
                <TextLink href={`/users/${account.id}`}>
                  {account.displayName} ({account.login})
                </TextLink>
              ) : outcome === 'CREATE' ? (
                'A new one'
              ) : null,
              'Mapped groups': groups.map(({ name }) => name).join(', ') || 'None',
              'Mapped roles': roles.map(describeRole).join(', ') || 'None',
            }}
          />
        </>
      )}
    </>
  );
}
