import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason, type LockReason } from '../api/locks';
import {
  ChangeGroups,
  ChangeManaged,
  ChangeReachable,
  GroupsOfUser,
  type AccountFragment,
  type GroupFilter,
  type GroupNameFragment,
} from '../api/operations.generated';
import { AssignmentActions } from '../groups/Assignment';
import { membershipStates } from '../labels';
import { RemoveGuest } from '../tenants/GuestActions';
import { useScope } from '../tenants/scope';
import { ActionButton, RowAction } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, groupPath } from '../ui/names';
import { GroupPicker } from '../ui/pickers';
import { LockNote, MutedText, QueryResult } from '../ui/states';
import { Expiry, ExpiryInput, useEndReplacement } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { runWithToast } from '../ui/toasts';
import { requireSelection, useForm } from '../ui/useForm';

interface GroupListProps {
  title: string;
  description: string;
  empty: string;
  addLabel: string;
  groupFilter?: GroupFilter;
  expires?: boolean;
  lock: LockReason;
  /** `end` takes the place of a row's Remove button. `assigned` is set where adding the group again would replace an end. */
  items: { group: GroupNameFragment; end?: ReactNode; assigned?: { expiresAt: string | null } }[];
  save: (changes: { add?: string[]; remove?: string[]; expiresAt?: string | null }) => Promise<unknown>;
}

/** Where a user belongs, what they manage, and whom they can share with. */
export function UserGroups({ user }: { user: AccountFragment }) {
  const userId = user.id;
  const { siteWide } = useScope();
  return (
    <QueryResult query={useData(GroupsOfUser, { id: userId })}>
      {({ user: details }) =>
        details && (
          <>
            <GroupList
              title="Member of"
              description="Those who manage these groups manage this account, except where it is a guest."
              empty="They are in no group that you see."
              addLabel="Add to a group"
              groupFilter={{ manageable: true }}
              expires
              lock={lockReason(user, 'CHANGE_GROUPS')}
              save={(changes) => mutate(ChangeGroups, { userId, ...changes })}
              items={details.memberships.map((membership) => {
                const { group, kind, state, expiresAt } = membership;
                if (kind === 'JOINED') return { group, end: <Badge color="gray">{membershipStates[state]}</Badge> };
                if (kind === 'GUEST') {
                  const person = { userId, displayName: user.displayName };
                  return {
                    group,
                    end: (
                      <>
                        <Badge color="gray">Guest</Badge>
                        <Expiry at={expiresAt} />
                        <RemoveGuest person={person} group={group} rowLabel={group.name} lock={lockReason(user, 'CHANGE_GROUPS')} />
                      </>
                    ),
                    assigned: membership,
                  };
                }
                const end = (
                  <>
                    <Expiry at={expiresAt} />
                    <AssignmentActions
                      person={{ userId, displayName: user.displayName }}
                      membership={membership}
                      rowLabel={group.name}
                      lock={lockReason(user, 'CHANGE_GROUPS')}
                    />
                  </>
                );
                return { group, end, assigned: membership };
              })}
            />
            {(siteWide || details.managedGroups.length > 0) && (
              <GroupList
                title="Manages"
                description="Their site-wide permissions over users and groups count in these groups, and in all below."
                empty="They manage no branch."
                addLabel="Add a managed group"
                groupFilter={{ manageable: true }}
                lock={lockReason(user, 'CHANGE_RIGHTS')}
                save={({ add, remove }) => mutate(ChangeManaged, { userId, add, remove })}
                items={details.managedGroups.map((group) => ({ group }))}
              />
            )}
            <GroupList
              title="Can also share with"
              description="Besides their own groups, they can find these groups’ members by name."
              empty="No further groups."
              addLabel="Add a group"
              lock={lockReason(user, 'CHANGE_RIGHTS')}
              save={({ add, remove }) => mutate(ChangeReachable, { userId, add, remove })}
              items={details.reachableGroups.map((group) => ({ group }))}
            />
          </>
        )
      }
    </QueryResult>
  );
}

function GroupList(props: GroupListProps) {
  const { title, description, empty, addLabel, lock, items, save } = props;
  return (
    <Section
      title={title}
      description={description}
      actions={
        <ActionButton lock={lock} onClick={() => openDialog(addLabel, <AddGroup {...props} />)}>
          {addLabel}
        </ActionButton>
      }
    >
      {lock && <LockNote>{lock}</LockNote>}
      <Rows empty={empty}>
        {items.map(({ group, end }) => (
          <Row
            key={group.id}
            end={
              end ?? (
                <RowAction rowLabel={group.name} lock={lock} onClick={() => runWithToast(() => save({ remove: [group.id] }), 'Removed.')}>
                  Remove
                </RowAction>
              )
            }
          >
            <GroupLink group={group} />
            <MutedText>{groupPath(group)}</MutedText>
          </Row>
        ))}
      </Rows>
    </Section>
  );
}

function AddGroup({ groupFilter, expires, items, save }: GroupListProps) {
  const zone = useTimeZone();
  const form = useForm({ add: '', expiresAt: '' });
  const loss = useEndReplacement(items.find(({ group }) => group.id === form.values.add)?.assigned, form.values.expiresAt);
  return (
    <DialogForm
      form={form}
      submitLabel="Add"
      loss={loss}
      submit={() => save({ add: [requireSelection(form.values.add, 'add')], expiresAt: zone.toExpiry(form.values.expiresAt) })}
    >
      <GroupPicker label="Group" required groupFilter={groupFilter} data-autofocus {...form.pick('add')} />
      {expires && <ExpiryInput {...form.text('expiresAt')} />}
    </DialogForm>
  );
}
