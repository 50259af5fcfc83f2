import { Text } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { ChangeGroupRoles, RoleList } from '../api/operations.generated';
import { assignmentKey, AssignmentRow } from '../rights/AssignmentRow';
import { RoleFields } from '../rights/RoleFields';
import { NewRole, RoleRows } from '../rights/Roles';
import { ActionButton } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Rows } from '../ui/lists';
import { QueryResult } from '../ui/states';
import { requireSelection, useForm } from '../ui/useForm';
import type { GroupProps } from './types';

/** The roles that a group carries for its members, and those that it owns. */
export function GroupRoles({ group }: GroupProps) {
  const lock = lockReason(group, 'CHANGE_GROUP_ROLES');
  return (
    <>
      <Section
        title="Roles of its members"
        description="Held by its assigned members and guests, here and in the groups below. Joining by oneself gives none."
        actions={
          <ActionButton lock={lock} onClick={() => openDialog(`Give ${group.name} a role`, <GiveGroupRole group={group} />)}>
            Give a role
          </ActionButton>
        }
      >
        <Rows empty={group.roles ? 'It carries no role.' : 'Its roles are not yours to see.'}>
          {(group.roles ?? []).map((assignment) => (
            <AssignmentRow
              key={assignmentKey(assignment)}
              assignment={assignment}
              carrierId={group.id}
              lock={lock}
              loss={{
                title: `Take ${assignment.role.name} from ${group.name}?`,
                text: 'Everybody who has the role through this group loses it.',
                submitLabel: 'Take away',
              }}
              take={(change) => mutate(ChangeGroupRoles, { groupId: group.id, ...change })}
            />
          ))}
        </Rows>
      </Section>
      <Section
        title="Roles that it owns"
        description="They can be given only within this group, or one below."
        actions={
          <ActionButton
            lock={lockReason(group, 'CREATE_OWNED_ROLE')}
            onClick={() => openDialog('New role', <NewRole ownerId={group.id} />)}
          >
            New role
          </ActionButton>
        }
      >
        <QueryResult query={useData(RoleList, { ownerId: group.id })}>
          {({ roles }) => <RoleRows roles={roles ?? []} empty="It owns no role." />}
        </QueryResult>
      </Section>
    </>
  );
}

function GiveGroupRole({ group }: GroupProps) {
  const form = useForm({ add: '', within: group.id });
  const { add, within } = form.values;
  const submit = () => mutate(ChangeGroupRoles, { groupId: group.id, add: [requireSelection(add, 'add')], within: within || null });
  return (
    <DialogForm form={form} submitLabel="Give role" submit={submit} successMessage="The role is given.">
      <Text size="sm">Everybody who is assigned to this group or one below it gets the role, now and later.</Text>
      <RoleFields role={form.text('add')} place={form.pick('within')} clearRole={() => form.set('add', '')} tenantId={group.tenant?.id} />
    </DialogForm>
  );
}
