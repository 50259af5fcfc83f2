import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn, type Lock } from '../api/locks';
import {
  ChangeGroups,
  ChangeManaged,
  ChangeReachable,
  PlacesOf,
  type AccountFragment,
  type GroupFilter,
  type GroupNameFragment,
} from '../api/operations.generated';
import { membershipStates } from '../labels';
import { Action, RowAction } from '../ui/buttons';
import { DialogForm, openDialog } from '../ui/dialogs';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, pathTo } from '../ui/names';
import { GroupPicker } from '../ui/pickers';
import { Loaded, LockNote, Quiet } from '../ui/states';
import { Expiry, ExpiryInput, instantOf } from '../ui/time';
import { perform } from '../ui/toasts';
import { chosen, useForm } from '../ui/useForm';

interface GroupListProps {
  title: string;
  about: string;
  empty: string;
  /** The text of the button that adds one. */
  adding: string;
  among?: GroupFilter;
  expires?: boolean;
  lock: Lock;
  items: { group: GroupNameFragment; badges?: ReactNode; fixed?: boolean }[];
  save: (what: { add?: string[]; remove?: string[]; expiresAt?: string | null }) => Promise<unknown>;
}

/** Where a user belongs, what they manage, and whom they can share with. */
export function Places({ user }: { user: AccountFragment }) {
  const userId = user.id;
  return (
    <Loaded query={useData(PlacesOf, { id: userId })}>
      {({ user: places }) =>
        places && (
          <>
            <GroupList
              title="Member of"
              about="Those who manage these groups manage this account."
              empty="They are in no group that you see."
              adding="Add to a group"
              among={{ manageable: true }}
              expires
              lock={lockOn(user, 'CHANGE_GROUPS')}
              save={(what) => change(ChangeGroups, { userId, ...what })}
              items={places.memberships.map(({ group, kind, state, expiresAt }) => ({
                group,
                fixed: kind === 'JOINED',
                badges: kind === 'JOINED' ? <Badge color="gray">{membershipStates[state]}</Badge> : <Expiry at={expiresAt} />,
              }))}
            />
            <GroupList
              title="Manages"
              about="Their permissions over users and groups count in these groups, and in all below."
              empty="They manage no branch."
              adding="Hand over a branch"
              among={{ manageable: true }}
              lock={lockOn(user, 'CHANGE_RIGHTS')}
              save={({ add, remove }) => change(ChangeManaged, { userId, add, remove })}
              items={places.managedGroups.map((group) => ({ group }))}
            />
            <GroupList
              title="Can also share with"
              about="Besides their own groups, they can find these groups’ members by name."
              empty="No further groups."
              adding="Add a group"
              lock={lockOn(user, 'CHANGE_RIGHTS')}
              save={({ add, remove }) => change(ChangeReachable, { userId, add, remove })}
              items={places.reachableGroups.map((group) => ({ group }))}
            />
          </>
        )
      }
    </Loaded>
  );
}

function GroupList(props: GroupListProps) {
  const { title, about, empty, adding, lock, items, save } = props;
  return (
    <Section
      title={title}
      about={about}
      actions={
        <Action lock={lock} onClick={() => openDialog(adding, <AddGroup {...props} />)}>
          {adding}
        </Action>
      }
    >
      {lock && <LockNote>{lock}</LockNote>}
      <Rows empty={empty}>
        {items.map(({ group, badges, fixed }) => (
          <Row
            key={group.id}
            end={
              <>
                {badges}
                {!fixed && (
                  <RowAction on={group.name} lock={lock} onClick={() => perform(() => save({ remove: [group.id] }), 'Removed.')}>
                    Remove
                  </RowAction>
                )}
              </>
            }
          >
            <GroupLink group={group} />
            <Quiet>{pathTo(group)}</Quiet>
          </Row>
        ))}
      </Rows>
    </Section>
  );
}

function AddGroup({ among, expires, save }: GroupListProps) {
  const form = useForm({ add: '', expiresAt: '' });
  return (
    <DialogForm
      form={form}
      verb="Add"
      submit={() => save({ add: [chosen(form.values.add, 'add')], expiresAt: instantOf(form.values.expiresAt) })}
    >
      <GroupPicker label="Group" required among={among} data-autofocus {...form.pick('add')} />
      {expires && <ExpiryInput {...form.text('expiresAt')} />}
    </DialogForm>
  );
}
