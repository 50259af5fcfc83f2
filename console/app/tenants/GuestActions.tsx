import { Group, Stack } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason, type LockReason } from '../api/locks';
import { ChangeGroups, ChangeRoles, RolesOfGuest, type MemberFragment } from '../api/operations.generated';
import { assignmentKey, AssignmentRow } from '../rights/AssignmentRow';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { DoneButton, openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Rows } from '../ui/lists';
import { GroupPicker } from '../ui/pickers';
import { QueryResult } from '../ui/states';
import { requireSelection, useForm } from '../ui/useForm';
import { GiveRole } from '../users/GiveRole';

interface RemoveGuestProps {
  person: { userId: string; displayName: string };
  group: { id: string; name: string };
  rowLabel: string;
  lock: LockReason;
}

export function RemoveGuest({ person: { userId, displayName }, group, rowLabel, lock }: RemoveGuestProps) {
  const remove = () =>
    confirm(
      `Remove ${displayName} from ${group.name}?`,
      'Their account stays. If this is their last group in the tenant, they lose their roles there, and need a new invitation.',
      { submitLabel: 'Remove', submit: () => mutate(ChangeGroups, { userId, remove: [group.id] }), successMessage: 'Removed.' },
    );
  return (
    <RowAction rowLabel={rowLabel} lock={lock} onClick={remove}>
      Remove
    </RowAction>
  );
}

interface GuestProps {
  membership: MemberFragment;
}

/** What a host can do about a guest, who has no page there. */
export function GuestActions({ membership, lock: groupLock }: GuestProps & { lock: LockReason }) {
  const { member, group } = membership;
  const lock = groupLock ?? (member.user ? lockReason(member.user, 'CHANGE_GROUPS') : undefined);
  const name = member.displayName;
  return (
    <>
      <RowAction
        rowLabel={`of ${name}`}
        onClick={() => openDialog(`Roles of ${name}`, <GuestRoles membership={membership} lock={groupLock} />)}
      >
        Roles
      </RowAction>
      {group.tenant && (
        <RowAction rowLabel={name} lock={lock} onClick={() => openDialog(`Add ${name} to a group`, <AddToGroup membership={membership} />)}>
          Add to a group
        </RowAction>
      )}
      <RemoveGuest person={member} group={group} rowLabel={name} lock={lock} />
    </>
  );
}

function GuestRoles({ membership: { id, member, group }, lock: groupLock }: GuestProps & { lock: LockReason }) {
  const lock = groupLock ?? (member.user ? lockReason(member.user, 'CHANGE_ROLES') : undefined);
  const { userId, displayName } = member;
  const tenantId = group.tenant?.id ?? group.id;
  return (
    <QueryResult query={useData(RolesOfGuest, { id })}>
      {({ node }) => {
        const roles = (node?.__typename === 'Membership' && node.roles) || [];
        const form = <GiveRole user={{ id: userId, displayName, tenant: null }} present={roles} within={group.id} tenantId={tenantId} />;
        return (
          <Stack>
            <Rows empty="They have no role here.">
              {roles.map((assignment) => (
                <AssignmentRow
                  key={assignmentKey(assignment)}
                  assignment={assignment}
                  lock={lock}
                  take={(change) => mutate(ChangeRoles, { userId, ...change })}
                />
              ))}
            </Rows>
            <Group justify="end" gap="xs">
              <ActionButton lock={lock} onClick={() => openDialog('Give a role', form)}>
                Give a role
              </ActionButton>
              <DoneButton />
            </Group>
          </Stack>
        );
      }}
    </QueryResult>
  );
}

function AddToGroup({ membership: { member, group, expiresAt } }: GuestProps) {
  const form = useForm({ add: '' });
  const submit = () => mutate(ChangeGroups, { userId: member.userId, add: [requireSelection(form.values.add, 'add')], expiresAt });
  return (
    <DialogForm form={form} submitLabel="Add" submit={submit} successMessage="They are added.">
      <GroupPicker
        label="Group"
        required
        groupFilter={{ manageable: true, within: group.tenant?.id }}
        data-autofocus
        {...form.pick('add', { hint: `They are a guest there too${expiresAt ? ', with the same end' : ''}.` })}
      />
    </DialogForm>
  );
}
