import { Checkbox, Text } from '@mantine/core';
import { mutate } from '../api/client';
import { lockReason } from '../api/locks';
import { ChangeManaged, ChangeRoles } from '../api/operations.generated';
import { useScope } from '../tenants/scope';
import { ActionButton } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { PersonPicker, RoleSelect } from '../ui/pickers';
import { requireSelection, useForm } from '../ui/useForm';
import type { GroupProps } from './types';

export function HandOver({ group }: GroupProps) {
  // Who cannot make an administrator may still give a lesser role.
  const lock = lockReason(group, 'HAND_OVER') && lockReason(group, 'ASSIGN');
  return (
    <ActionButton lock={lock} onClick={() => openDialog(`Hand over ${group.name}`, <HandOverForm group={group} />)}>
      Hand over
    </ActionButton>
  );
}

function HandOverForm({ group }: GroupProps) {
  const { siteWide } = useScope();
  const form = useForm<{ userId: string; add: string; managed: boolean }>({
    userId: '',
    add: lockReason(group, 'HAND_OVER') ? '' : 'administrator',
    managed: false,
  });
  const { add, managed } = form.values;
  const submit = () => {
    const userId = requireSelection(form.values.userId, 'userId');
    return managed
      ? mutate(ChangeManaged, { userId, add: [group.id] })
      : mutate(ChangeRoles, { userId, add: [requireSelection(add, 'add')], within: group.id });
  };
  return (
    <DialogForm form={form} submitLabel="Hand over" submit={submit} successMessage="The branch is handed over.">
      <Text size="sm">They will manage this group and everything below it, and nothing else.</Text>
      <PersonPicker label="Person" required tenantId={group.tenant?.id} data-autofocus {...form.pick('userId')} />
      {!managed && (
        <RoleSelect
          label="As"
          emptyLabel="Choose…"
          within={group.id}
          disableUnassignable
          required
          {...form.text('add', { hint: `The role counts only within ${group.name}.` })}
        />
      )}
      {siteWide && !group.tenant && (
        <Checkbox
          label="Make it a managed group instead"
          {...form.check('managed', { hint: 'They get no role. Their site-wide permissions then count here too.' })}
        />
      )}
    </DialogForm>
  );
}
