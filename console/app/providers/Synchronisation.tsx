import { Badge, NativeSelect, Stack, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData, usePolling } from '../api/data';
import type { LockReason } from '../api/locks';
import { RunsOf, SyncProvider, UpdateProvider, type RunFragment, type SyncState } from '../api/operations.generated';
import { describeRefusal } from '../api/refusals';
import { pluralize } from '../labels';
import { useSite } from '../session';
import { ActionButton } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { EditForm } from '../ui/forms';
import { ItemLoader, Page, Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { runWithToast } from '../ui/toasts';
import { useForm } from '../ui/useForm';
import { connectionInput, connectionOf } from './connection';
import { signInHref, site, useSignInLock, type ProviderProps } from './owner';

const intervals = { '': 'Never', 15: 'Every 15 minutes', 60: 'Every hour', 360: 'Every 6 hours', 1440: 'Every day' };

export function SyncTab({ provider, lock }: ProviderProps) {
  const stored = connectionOf(provider);
  const form = useForm(stored, provider.version);
  const save = () => mutate(UpdateProvider, { id: provider.id, input: connectionInput('LDAP', form.values), ifVersion: form.version });
  const offered = { [stored.syncEveryMinutes]: `Every ${stored.syncEveryMinutes} minutes`, ...intervals };
  const options = Object.entries(offered).map(([value, label]) => ({ value, label }));
  return (
    <>
      <Section
        title="Schedule"
        description="A run creates and updates accounts, applies the mappings, and bans those who are gone or disabled."
      >
        <EditForm
          form={form}
          save={save}
          lock={lock}
          noEffect={!provider.active && form.values.syncEveryMinutes !== '' && 'Nothing runs while the provider is switched off.'}
        >
          <div className="fields">
            <NativeSelect label="Synchronise" data={options} {...form.text('syncEveryMinutes')} />
            <TextInput
              label="Most bans without approval, in percent"
              type="number"
              min={0}
              max={100}
              required
              {...form.text('syncMaxBanPercent', { hint: 'A run that would ban more of the provider’s accounts waits for a person.' })}
            />
          </div>
        </EditForm>
      </Section>
      <Runs id={provider.id} lock={lock} />
    </>
  );
}

/** The runs of an LDAP provider in the settings file, whose key is `id`. */
export function SyncPage({ id }: { id: string }) {
  const name = useSite().providers.find(({ key }) => key === id)?.name;
  const lock = useSignInLock(null);
  return (
    <ItemLoader query={useData(RunsOf, { providerId: id })} pick={({ syncRuns }) => syncRuns && name} noun="provider">
      {(title) => (
        <Page title={title} breadcrumbs={[['Sign-in for the site', signInHref(site)]]} description="Its schedule is in the settings file.">
          <Runs id={id} lock={lock} />
        </Page>
      )}
    </ItemLoader>
  );
}

function Runs({ id, lock }: { id: string; lock: LockReason }) {
  const query = useData(RunsOf, { providerId: id });
  const runs = query.data?.syncRuns ?? [];
  const running = runs.some(({ state }) => state === 'RUNNING');
  usePolling(running ? 1500 : null);
  const startLock = lock ?? (running ? 'A run is under way.' : undefined);
  const start = (dryRun: boolean) => () => runWithToast(() => mutate(SyncProvider, { id, dryRun }));
  const approve = ({ banned }: RunFragment) =>
    confirm(
      `Ban ${pluralize(banned, 'account')}?`,
      'Their sessions end. The directory is read again, and a run that would ban more waits again.',
      {
        submitLabel: 'Approve',
        submit: () => mutate(SyncProvider, { id, approveBans: banned }),
      },
    );
  const latest = runs.find(({ dryRun }) => !dryRun);
  return (
    <Section
      title="Runs"
      description="A dry run only reports what would change."
      actions={
        <>
          <ActionButton lock={startLock} onClick={start(true)}>
            Dry run
          </ActionButton>
          <ActionButton lock={startLock} onClick={start(false)}>
            Synchronise now
          </ActionButton>
        </>
      }
    >
      <QueryResult query={query}>
        {() => (
          <Rows empty="There has been no run in the last 30 days.">
            {runs.map((run, at) => (
              <Row
                key={`${run.startedAt} ${runs.length - at}`}
                end={
                  <>
                    {run.dryRun && <Badge color="gray">Dry run</Badge>}
                    <Badge color={states[run.state].colour}>{states[run.state].label}</Badge>
                    {run === latest && run.state === 'HELD' && (
                      <ActionButton size="compact-sm" lock={startLock} onClick={() => approve(run)}>
                        Approve the bans
                      </ActionButton>
                    )}
                  </>
                }
              >
                <Report run={run} />
              </Row>
            ))}
          </Rows>
        )}
      </QueryResult>
    </Section>
  );
}

const states: Record<SyncState, { label: string; colour: string }> = {
  RUNNING: { label: 'Running', colour: 'indigo' },
  DONE: { label: 'Done', colour: 'green' },
  HELD: { label: 'Held', colour: 'yellow' },
  FAILED: { label: 'Failed', colour: 'red' },
};

const counted = ['created', 'updated', 'banned', 'unbanned', 'unchanged', 'skipped'] as const;

function Report({ run }: { run: RunFragment }) {
  const { state, dryRun, startedAt, read, problem, lines } = run;
  const would = dryRun || state === 'HELD' ? 'would be ' : '';
  const counts = counted.filter((name) => run[name] > 0).map((name) => `${run[name].toLocaleString('en')} ${would}${name}`);
  return (
    <>
      <DateTime at={startedAt} />
      {state !== 'RUNNING' && <MutedText>{[`${pluralize(read, 'entry', 'entries')} read`, ...counts].join(' · ')}</MutedText>}
      {problem && <div>{describeRefusal({ message: problem })}</div>}
      {lines.length > 0 && (
        <details>
          <summary>{would ? 'What would happen' : 'What happened'}, person by person</summary>
          <Stack gap={2} mt={4}>
            {lines.map(({ person, message }, at) => (
              <div key={at}>
                <b>{person}</b>: {message}
              </div>
            ))}
          </Stack>
        </details>
      )}
    </>
  );
}
