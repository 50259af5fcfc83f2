import { Badge, Text } from '@mantine/core';
import { mutate } from '../api/client';
import { useList } from '../api/data';
import { lockReason } from '../api/locks';
import { ChangeManaged, ChangeRoles, ManagersOf } from '../api/operations.generated';
import { ActionButton, RowAction } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Pager, pageSize, Row, Rows } from '../ui/lists';
import { PersonLink } from '../ui/names';
import { PersonPicker, RoleSelect } from '../ui/pickers';
import { useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { mapErrorToField, requireSelection, useForm } from '../ui/useForm';
import type { GroupProps } from './types';

export function Managers({ group }: GroupProps) {
  const { after } = useParams();
  return (
    <Section
      title="Who manages it"
      description="Those of the users you see who were handed this group, or one above it. Their permissions decide what they can do here."
      actions={
        <ActionButton
          lock={lockReason(group, 'ASSIGN')}
          onClick={() => openDialog(`Hand over ${group.name}`, <AddManagerForm groupId={group.id} />)}
        >
          Hand over
        </ActionButton>
      }
    >
      <QueryResult query={useList(ManagersOf, { id: group.id, first: pageSize, after })}>
        {({ whoManages }) =>
          whoManages && (
            <>
              <Rows empty="Nobody that you see was handed this branch.">
                {whoManages.nodes.map((person) => {
                  const { userId, displayName, user } = person;
                  const top = [group, ...group.ancestors].find(({ id }) => user?.managedGroups.some((managed) => managed.id === id));
                  const removeManager = () =>
                    runWithToast(() => mutate(ChangeManaged, { userId, remove: [group.id] }), 'The branch is taken back.');
                  return (
                    <Row
                      key={userId}
                      end={
                        user && top === group ? (
                          <RowAction rowLabel={`from ${displayName}`} lock={lockReason(user, 'CHANGE_RIGHTS')} onClick={removeManager}>
                            Take back
                          </RowAction>
                        ) : (
                          <Badge color="gray">Through {top?.name ?? 'a group above'}</Badge>
                        )
                      }
                    >
                      <PersonLink person={person} />
                      <MutedText>{user?.roles.map(({ role }) => role.name).join(', ') || 'No roles'}</MutedText>
                    </Row>
                  );
                })}
              </Rows>
              <Pager pageInfo={whoManages.pageInfo} />
            </>
          )
        }
      </QueryResult>
    </Section>
  );
}

function AddManagerForm({ groupId }: { groupId: string }) {
  const form = useForm({ userId: '', role: '' });
  const submit = async () => {
    const userId = requireSelection(form.values.userId, 'userId');
    // The role goes first, as it is the likelier to be refused.
    if (form.values.role) await mutate(ChangeRoles, { userId, add: [form.values.role] }).catch(mapErrorToField('role', 'add'));
    await mutate(ChangeManaged, { userId, add: [groupId] });
  };
  return (
    <DialogForm form={form} submitLabel="Hand over" submit={submit} successMessage="The branch is handed over.">
      <Text size="sm">They will manage this group and everything below it, as far as their permissions go.</Text>
      <PersonPicker label="Person" required data-autofocus {...form.pick('userId')} />
      <RoleSelect
        label="Also give the role"
        emptyLabel="None"
        disableUnassignable
        {...form.text('role', { hint: 'Without permissions over users or groups, a branch allows nothing.' })}
      />
    </DialogForm>
  );
}
