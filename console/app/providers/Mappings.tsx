import { NativeSelect, TextInput } from '@mantine/core';
import { assertPresent, mutate, runQuery } from '../api/client';
import {
  ProviderOf,
  UpdateProvider,
  type AssignmentFragment,
  type MappingInput,
  type ProviderDetailsFragment,
} from '../api/operations.generated';
import { RoleFields } from '../rights/RoleFields';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupPicker } from '../ui/pickers';
import { MutedText } from '../ui/states';
import { requireSelection, useForm } from '../ui/useForm';
import type { ProviderProps } from './owner';

/** One thing that an outside group's members get: a group, or else a role and its place. */
interface Line {
  from: string;
  groupId?: string;
  role?: string;
  within?: string;
}

const keyOf = ({ from, groupId, role, within }: Line) => JSON.stringify([from, groupId, role, within]);

export const describeRole = ({ role, within }: AssignmentFragment) => `${role.name} ${within ? `within ${within.name}` : 'site-wide'}`;

function linesOf({ mappings }: ProviderDetailsFragment): (Line & { gets: string })[] {
  return mappings.flatMap(({ from, groups, roles }) => [
    ...groups.map((group) => ({ from, groupId: group.id, gets: `the group ${group.name}` })),
    ...roles.map((each) => ({ from, role: each.role.key, within: each.within?.id, gets: `the role ${describeRole(each)}` })),
  ]);
}

function mappingsOf(lines: Line[]): MappingInput[] {
  return [...new Set(lines.map(({ from }) => from))].map((from) => {
    const own = lines.filter((line) => line.from === from);
    return {
      from,
      groupIds: own.flatMap(({ groupId }) => groupId ?? []),
      roles: own.flatMap(({ role, within }) => (role && within ? { role, within } : [])),
      siteRoles: own.flatMap(({ role, within }) => (role && !within ? role : [])),
    };
  });
}

/** The server replaces the list whole, so this starts from the latest one, and not from what was on the screen. */
async function changeLine(id: string, line: Line, change: 'add' | 'remove') {
  const latest = assertPresent((await runQuery(ProviderOf, { id })).storedProvider);
  const others = linesOf(latest).filter((each) => keyOf(each) !== keyOf(line));
  const mappings = mappingsOf(change === 'add' ? [...others, line] : others);
  await mutate(UpdateProvider, { id, input: { mappings }, ifVersion: latest.version });
}

export const addMapping = (provider: ProviderDetailsFragment, from = '') =>
  openDialog('Add a mapping', <NewMapping provider={provider} from={from} />);

export function Mappings({ provider, lock }: ProviderProps) {
  return (
    <Section
      title="Mappings"
      description="What the members of the provider’s groups get here. It is given, and taken back, at each sign-in."
      actions={
        <ActionButton lock={lock} onClick={() => addMapping(provider)}>
          Add a mapping
        </ActionButton>
      }
    >
      <Rows empty="There is no mapping.">
        {linesOf(provider).map((line) => {
          const remove = () =>
            confirm('Remove this mapping?', `The members of ${line.from} lose ${line.gets} at their next sign-in.`, {
              submitLabel: 'Remove',
              submit: () => changeLine(provider.id, line, 'remove'),
            });
          return (
            <Row
              key={keyOf(line)}
              end={
                <RowAction rowLabel={`${line.gets} for ${line.from}`} lock={lock} onClick={remove}>
                  Remove
                </RowAction>
              }
            >
              {line.from}
              <MutedText>Its members get {line.gets}.</MutedText>
            </Row>
          );
        })}
      </Rows>
    </Section>
  );
}

function NewMapping({ provider: { id, kind, tenant }, from }: { provider: ProviderDetailsFragment; from: string }) {
  const form = useForm({ from, gets: 'group', groupId: '', role: '', within: tenant?.id ?? '' });
  const { gets, groupId, role, within } = form.values;
  const submit = () => {
    const given =
      gets === 'group'
        ? { groupId: requireSelection(groupId, 'groupId') }
        : { role: requireSelection(role, 'role'), within: within || undefined };
    return changeLine(id, { from: form.values.from.trim(), ...given }, 'add');
  };
  const hint =
    kind === 'LDAP' ? 'Its DN. Looking somebody up shows theirs.' : 'Its name or id, as it arrives. A trial sign-in shows yours.';
  return (
    <DialogForm form={form} submitLabel="Add mapping" submit={submit} successMessage="The mapping is added.">
      <TextInput label="Group at the provider" required data-autofocus {...form.text('from', { hint })} />
      <NativeSelect
        label="Its members get"
        data={[
          { value: 'group', label: 'A group' },
          { value: 'role', label: 'A role' },
        ]}
        {...form.text('gets')}
      />
      {gets === 'group' ? (
        <GroupPicker label="Group" required groupFilter={{ within: tenant?.id }} {...form.pick('groupId')} />
      ) : (
        <RoleFields role={form.text('role')} place={form.pick('within')} clearRole={() => form.set('role', '')} tenantId={tenant?.id} />
      )}
    </DialogForm>
  );
}
