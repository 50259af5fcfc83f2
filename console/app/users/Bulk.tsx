import { Badge, Button, Group, Stack, Text } from '@mantine/core';
import { change, present } from '../api/client';
import { BulkUpdate, type BulkUserAction, type BulkUserChange } from '../api/operations.generated';
import { addressed, counted } from '../labels';
import { ActionMenu, type Choice } from '../ui/buttons';
import { confirm, DialogForm, DoneButton, openDialog } from '../ui/dialogs';
import { Row, Rows } from '../ui/lists';
import { GroupPicker, RoleSelect } from '../ui/pickers';
import { Quiet } from '../ui/states';
import { chosen, useForm } from '../ui/useForm';

type Apply = (what: BulkUserChange) => Promise<void>;
type ListChange = Exclude<keyof BulkUserChange, 'action'>;

/** Changes the selected users. Each is judged alone, and the reader is told how each went. */
export function BulkBar({ selected, inBin, onClear }: { selected: Map<string, string>; inBin: boolean; onClear: () => void }) {
  const whom = counted(selected.size, 'user');
  const apply: Apply = async (what) => {
    const { results } = present((await change(BulkUpdate, { ids: [...selected.keys()], change: what })).bulkUpdateUsers);
    onClear();
    openDialog(
      `Done for ${results.filter(({ ok }) => ok).length} of ${whom}`,
      <Stack>
        <Rows empty="">
          {results
            .toSorted((one, other) => Number(one.ok) - Number(other.ok))
            .map(({ id, ok, problem }) => (
              <Row key={id} end={<Badge color={ok ? 'green' : 'red'}>{ok ? 'Done' : 'Not changed'}</Badge>}>
                {selected.get(id)}
                <Quiet>{problem && addressed(problem.reason ?? problem.message)}</Quiet>
              </Row>
            ))}
        </Rows>
        <Group justify="end">
          <DoneButton />
        </Group>
      </Stack>,
    );
  };
  const state = (verb: string, action: BulkUserAction, text: string, danger = false): Choice => ({
    label: verb,
    danger,
    run: () => confirm(`${verb} ${whom}?`, text, { verb, danger, submit: () => apply({ action }) }),
  });
  const list = (label: string, field: ListChange): Choice => ({
    label,
    run: () => openDialog(`${label}: ${whom}`, <ChooseItem field={field} apply={apply} />),
  });
  const choices = inBin
    ? [state('Restore', 'RESTORE', 'They get their groups and rights back.')]
    : [
        list('Add to a group', 'addGroups'),
        list('Take out of a group', 'removeGroups'),
        list('Give a role', 'addRoles'),
        list('Take a role away', 'removeRoles'),
        state('Approve', 'APPROVE', 'Those who wait for approval can then sign in.'),
        state('Unban', 'UNBAN', 'They can sign in again.'),
        state('Ban', 'BAN', 'They are signed out, and their API tokens end.', true),
        state('Delete', 'DELETE', 'They go to the recycle bin, from where they can be restored.', true),
      ];
  return (
    <Group gap="xs" p="xs" bg="var(--canvas)" bdrs="md">
      <Text size="sm" fw={600} ml={4} mr="auto">
        {whom} selected
      </Text>
      <ActionMenu label="Change them" choices={choices} />
      <Button variant="default" onClick={onClear}>
        Clear
      </Button>
    </Group>
  );
}

function ChooseItem({ field, apply }: { field: ListChange; apply: Apply }) {
  const form = useForm({ item: '' });
  return (
    <DialogForm form={form} verb="Apply" submit={() => apply({ [field]: [chosen(form.values.item, 'item')] })}>
      {field.endsWith('Groups') ? (
        <GroupPicker label="Group" required among={{ manageable: true }} data-autofocus {...form.pick('item')} />
      ) : (
        <RoleSelect label="Role" none="Choose…" toGive required data-autofocus {...form.text('item')} />
      )}
    </DialogForm>
  );
}
