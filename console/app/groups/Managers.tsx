import { Badge, Text } from '@mantine/core';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import { ChangeManaged, ChangeRoles, ManagersOf } from '../api/operations.generated';
import { Action, RowAction } from '../ui/buttons';
import { DialogForm, openDialog } from '../ui/dialogs';
import { Section } from '../ui/layout';
import { Pager, pageSize, Row, Rows } from '../ui/lists';
import { PersonLink } from '../ui/names';
import { PersonPicker, RoleSelect } from '../ui/pickers';
import { useParams } from '../ui/searchParams';
import { Loaded, Quiet } from '../ui/states';
import { perform } from '../ui/toasts';
import { blaming, chosen, useForm } from '../ui/useForm';
import type { OfGroup } from './types';

export function Managers({ group }: OfGroup) {
  const { after } = useParams();
  return (
    <Section
      title="Who manages it"
      about="Those of the users you see who were handed this group, or one above it. Their permissions decide what they can do here."
      actions={
        <Action lock={lockOn(group, 'ASSIGN')} onClick={() => openDialog(`Hand over ${group.name}`, <HandingOver groupId={group.id} />)}>
          Hand over
        </Action>
      }
    >
      <Loaded query={useData(ManagersOf, { id: group.id, first: pageSize, after })}>
        {({ whoManages }) =>
          whoManages && (
            <>
              <Rows empty="Nobody that you see was handed this branch.">
                {whoManages.nodes.map((person) => {
                  const { userId, displayName, user } = person;
                  const top = [group, ...group.ancestors].find(({ id }) => user?.managedGroups.some((managed) => managed.id === id));
                  const takeBack = () => perform(() => change(ChangeManaged, { userId, remove: [group.id] }), 'The branch is taken back.');
                  return (
                    <Row
                      key={userId}
                      end={
                        user && top === group ? (
                          <RowAction on={`from ${displayName}`} lock={lockOn(user, 'CHANGE_RIGHTS')} onClick={takeBack}>
                            Take back
                          </RowAction>
                        ) : (
                          <Badge color="gray">Through {top?.name ?? 'a group above'}</Badge>
                        )
                      }
                    >
                      <PersonLink person={person} />
                      <Quiet>{user?.roles.map(({ role }) => role.name).join(', ') || 'No roles'}</Quiet>
                    </Row>
                  );
                })}
              </Rows>
              <Pager pageInfo={whoManages.pageInfo} />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

function HandingOver({ groupId }: { groupId: string }) {
  const form = useForm({ userId: '', role: '' });
  const submit = async () => {
    const userId = chosen(form.values.userId, 'userId');
    // The role goes first, as it is the likelier to be refused.
    if (form.values.role) await change(ChangeRoles, { userId, add: [form.values.role] }).catch(blaming('role', 'add'));
    await change(ChangeManaged, { userId, add: [groupId] });
  };
  return (
    <DialogForm form={form} verb="Hand over" submit={submit} done="The branch is handed over.">
      <Text size="sm">They will manage this group and everything below it, as far as their permissions go.</Text>
      <PersonPicker label="Person" required data-autofocus {...form.pick('userId')} />
      <RoleSelect
        label="Also give the role"
        none="None"
        toGive
        {...form.text('role', { hint: 'Without permissions over users or groups, a branch allows nothing.' })}
      />
    </DialogForm>
  );
}
