import { Badge, Button, Group, List, Stack, Text } from '@mantine/core';
import { assertPresent, mutate } from '../api/client';
import { useData } from '../api/data';
import { BulkUpdate, ScopeOverUsers, type BulkUserAction, type BulkUserChange } from '../api/operations.generated';
import { describeRefusal } from '../api/refusals';
import { pluralize } from '../labels';
import { RoleFields } from '../rights/RoleFields';
import { useScope } from '../tenants/scope';
import { siteWideWarning } from '../tenants/siteWideWarning';
import { ActionMenu, type MenuAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { DoneButton, openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Row, Rows } from '../ui/lists';
import { GroupPicker } from '../ui/pickers';
import { MutedText } from '../ui/states';
import { ExpiryInput } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { requireSelection, useForm } from '../ui/useForm';

type Apply = (bulkChange: BulkUserChange) => Promise<void>;
type ListChange = Exclude<keyof BulkUserChange, 'action' | 'expiresAt' | 'within'>;

/** Changes the selected users. Each is authorised separately, and a dialog lists the results. */
export function BulkBar({ selected, inBin, onClear }: { selected: Map<string, string>; inBin: boolean; onClear: () => void }) {
  const selectionLabel = pluralize(selected.size, 'user');
  const apply: Apply = async (bulkChange) => {
    const { results } = assertPresent((await mutate(BulkUpdate, { ids: [...selected.keys()], change: bulkChange })).bulkUpdateUsers);
    onClear();
    openDialog(
      `Done for ${results.filter(({ changed }) => changed).length} of ${selectionLabel}`,
      <Stack>
        <Rows empty="">
          {results
            .toSorted((one, other) => Number(one.ok) - Number(other.ok))
            .map(({ id, ok, changed, problem }) => (
              <Row key={id} end={<Outcome ok={ok} changed={changed} />}>
                {selected.get(id)}
                <MutedText>{problem && describeRefusal(problem)}</MutedText>
              </Row>
            ))}
        </Rows>
        <Group justify="end">
          <DoneButton />
        </Group>
      </Stack>,
    );
  };
  const statusAction = (submitLabel: string, action: BulkUserAction, text: string, danger = false): MenuAction => ({
    label: submitLabel,
    danger,
    run: () =>
      confirm(
        `${submitLabel} ${selectionLabel}?`,
        <Stack gap="xs">
          {text}
          <Names selected={selected} />
        </Stack>,
        { submitLabel, danger, submit: () => apply({ action }) },
      ),
  });
  const listAction = (label: string, field: ListChange): MenuAction => ({
    label,
    run: () => openDialog(`${label}: ${selectionLabel}`, <ChooseItem field={field} selected={selected} apply={apply} />),
  });
  const choices = inBin
    ? [statusAction('Restore', 'RESTORE', 'They get their groups and rights back.')]
    : [
        listAction('Add to a group', 'addGroups'),
        listAction('Take out of a group', 'removeGroups'),
        listAction('Give a role', 'addRoles'),
        listAction('Take a role away', 'removeRoles'),
        statusAction('Approve', 'APPROVE', 'Those who wait for approval can then sign in.'),
        statusAction('Unban', 'UNBAN', 'They can sign in again.'),
        statusAction('Ban', 'BAN', 'They are signed out, and their API tokens end.', true),
        statusAction('Delete', 'DELETE', 'They go to the recycle bin, from where they can be restored.', true),
      ];
  return (
    <Group gap="xs" p="xs" bg="var(--canvas)" bdrs="md">
      <Text size="sm" fw={600} ml={4} mr="auto">
        {selectionLabel} selected
      </Text>
      <ActionMenu label="Change them" choices={choices} />
      <Button variant="default" onClick={onClear}>
        Clear
      </Button>
    </Group>
  );
}

function Outcome({ ok, changed }: { ok: boolean; changed: boolean }) {
  if (!ok) return <Badge color="red">Not changed</Badge>;
  return changed ? <Badge color="green">Done</Badge> : <Badge color="gray">Nothing to do</Badge>;
}

function Names({ selected }: { selected: Map<string, string> }) {
  return (
    <List size="sm" aria-label="Selected users">
      {[...selected].map(([id, name]) => (
        <List.Item key={id}>{name}</List.Item>
      ))}
    </List>
  );
}

function ChooseItem({ field, selected, apply }: { field: ListChange; selected: Map<string, string>; apply: Apply }) {
  const ofRoles = field.endsWith('Roles');
  const { placeFor } = useScope();
  const users = useData(ScopeOverUsers, field === 'addGroups' ? null : { ids: [...selected.keys()] }).data?.users?.nodes ?? [];
  const homes = [...new Set(users.map(({ tenant }) => tenant?.id))];
  const form = useForm({ item: '', within: (ofRoles && homes.length === 1 && placeFor(homes[0])) || '', expiresAt: '' });
  const { within } = form.values;
  const zone = useTimeZone();
  const submit = () =>
    apply({
      [field]: [requireSelection(form.values.item, 'item')],
      within: within || null,
      expiresAt: zone.toExpiry(form.values.expiresAt),
    });
  const warning = field === 'addRoles' && !within && siteWideWarning('role', users);
  const lost = users.filter(({ memberships }) =>
    memberships.some(({ lastInScope, group }) => lastInScope && group.id === form.values.item),
  );
  const loss = lost.length > 0 && {
    title: `Give up ${pluralize(lost.length, 'user')}?`,
    text:
      `Among the groups that you manage, this is the last one of ${lost.map(({ displayName }) => displayName).join(', ')}. ` +
      'You will no longer see them, and cannot undo this.',
    submitLabel: 'Take them out',
  };
  return (
    <DialogForm form={form} submitLabel="Apply" loss={loss || warning} submit={submit}>
      {!ofRoles ? (
        <GroupPicker label="Group" required groupFilter={{ manageable: true }} data-autofocus {...form.pick('item')} />
      ) : (
        <RoleFields role={form.text('item')} place={form.pick('within')} clearRole={() => form.set('item', '')} />
      )}
      {field.startsWith('add') && (
        <ExpiryInput
          {...form.text('expiresAt', {
            hint: `In the time zone ${zone.name}. Without a date, those who have it already keep their own end.`,
          })}
        />
      )}
      <Names selected={selected} />
    </DialogForm>
  );
}
