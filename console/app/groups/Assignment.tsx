import { Failure, mutate, runQuery } from '../api/client';
import type { LockReason } from '../api/locks';
import { ChangeGroups, GroupsOfUser } from '../api/operations.generated';
import { RowAction } from '../ui/buttons';
import { confirmIf } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { GroupPicker } from '../ui/pickers';
import { hasPassed } from '../ui/time';
import { runWithToast } from '../ui/toasts';
import { requireSelection, useForm } from '../ui/useForm';

interface AssignmentProps {
  person: { userId: string; displayName: string };
  membership: { group: { id: string; name: string }; expiresAt: string | null; lastInScope: boolean };
}

/** The row actions for a membership that an administrator has made, on the group's page and on the user's. */
export function AssignmentActions({ rowLabel, lock, ...assignment }: AssignmentProps & { rowLabel: string; lock: LockReason }) {
  const { userId, displayName: name } = assignment.person;
  const { group, expiresAt, lastInScope } = assignment.membership;
  const loss = lastInScope && {
    title: `Give up ${name}?`,
    text:
      `${group.name} is their last group among those that you manage. ` +
      'You will no longer see them, and cannot undo this. To keep them, use Move.',
    submitLabel: 'Remove',
  };
  const remove = () => runWithToast(() => mutate(ChangeGroups, { userId, remove: [group.id] }), 'Removed.');
  return (
    <>
      {!hasPassed(expiresAt) && (
        <RowAction
          rowLabel={rowLabel}
          lock={lock}
          onClick={() => openDialog(`Move ${name} out of ${group.name}`, <MoveForm {...assignment} />)}
        >
          Move
        </RowAction>
      )}
      <RowAction rowLabel={rowLabel} lock={lock} onClick={() => confirmIf(loss, remove)}>
        Remove
      </RowAction>
    </>
  );
}

function MoveForm({ person: { userId }, membership: { group, expiresAt } }: AssignmentProps) {
  const form = useForm({ add: '' });
  const submit = async () => {
    const to = requireSelection(form.values.add, 'add');
    if (to === group.id) throw new Failure('Choose another group than the present one.', { field: 'add' });
    const present = (await runQuery(GroupsOfUser, { id: userId })).user?.memberships.find((each) => each.group.id === to);
    // Adding a group again would replace the end that they have there.
    const staysLonger =
      present?.kind === 'ASSIGNED' && (!present.expiresAt || (!!expiresAt && Date.parse(present.expiresAt) >= Date.parse(expiresAt)));
    await mutate(ChangeGroups, { userId, remove: [group.id], ...(!staysLonger && { add: [to], expiresAt }) });
  };
  return (
    <DialogForm form={form} submitLabel="Move" submit={submit} successMessage="They are moved.">
      <GroupPicker
        label="To"
        required
        groupFilter={{ manageable: true }}
        data-autofocus
        {...form.pick('add', { hint: expiresAt && 'The membership keeps its end.' })}
      />
    </DialogForm>
  );
}
