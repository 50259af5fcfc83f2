import { Checkbox, Group, NativeSelect } from '@mantine/core';
import { mutate } from '../api/client';
import { useData, useList } from '../api/data';
import { lockReason } from '../api/locks';
import { ChangeGroups, GroupsOfUser, Invite, MembersOf, type MembershipKind, type MembershipState } from '../api/operations.generated';
import { asKeyOf, joinPolicies, optionsOf } from '../labels';
import { InviteButton } from '../tenants/Invitations';
import { ActionButton } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { filterBy, Pager, pageSize, Rows, Search } from '../ui/lists';
import { PersonPicker } from '../ui/pickers';
import { setParams, useParams } from '../ui/searchParams';
import { QueryResult } from '../ui/states';
import { ExpiryInput, useEndReplacement } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { requireSelection, useForm } from '../ui/useForm';
import { NewUser } from '../users/NewUser';
import { MembershipRow } from './MembershipRow';
import type { GroupProps } from './types';

export function Members({ group }: GroupProps) {
  const { below } = useParams();
  return (
    <Section
      title="Members"
      actions={
        <>
          <ActionButton
            lock={lockReason(group, 'ASSIGN')}
            onClick={() => openDialog(`Add somebody to ${group.name}`, <AddMemberForm group={group} />)}
          >
            Add a member
          </ActionButton>
          <ActionButton lock={lockReason(group, 'CREATE_USER')} onClick={() => openDialog('New user', <NewUser groupId={group.id} />)}>
            New user
          </ActionButton>
          <InviteButton groupId={group.id} lock={lockReason(group, 'INVITE_BY_EMAIL')} />
        </>
      }
    >
      <Group>
        <Search label="Search members" flex="1 1 14rem" />
        <Checkbox label="With subgroups" checked={!!below} onChange={() => setParams({ below: below ? '' : '1' })} />
      </Group>
      <Memberships group={group} state="ACTIVE" below={!!below} empty="No members to show." />
    </Section>
  );
}

const pending = { REQUESTED: 'Asked to join', INVITED: 'Invited' };

export function Requests({ group }: GroupProps) {
  const state = asKeyOf(pending, useParams().state) ?? 'REQUESTED';
  const invite = () => openDialog(`Invite somebody to ${group.name}`, <InviteForm groupId={group.id} />);
  return (
    <Section
      title="Requests and invitations"
      description={`Joining: ${joinPolicies[group.joinPolicy].toLowerCase()}.`}
      actions={
        <>
          <NativeSelect aria-label="Show" data={optionsOf(pending)} {...filterBy('state', state)} />
          {group.joinPolicy === 'INVITE_ONLY' && (
            <ActionButton lock={lockReason(group, 'MANAGE_MEMBERS')} onClick={invite}>
              Invite
            </ActionButton>
          )}
        </>
      }
    >
      <Memberships group={group} state={state} empty={state === 'INVITED' ? 'No invitation is open.' : 'Nobody is waiting.'} />
    </Section>
  );
}

interface MembershipsProps extends GroupProps {
  state: MembershipState;
  kind?: MembershipKind;
  /** Whether to include the groups below. */
  below?: boolean;
  empty: string;
}

export function Memberships({ group, state, kind, below, empty }: MembershipsProps) {
  const { q, after } = useParams();
  const lock = lockReason(group, 'MANAGE_MEMBERS');
  return (
    <QueryResult query={useList(MembersOf, { id: group.id, state, kind, below, search: q, first: pageSize, after })}>
      {({ group: found }) =>
        found && (
          <>
            <Rows empty={empty}>
              {found.members.nodes.map((membership) => (
                <MembershipRow
                  key={membership.id}
                  membership={membership}
                  lock={lock}
                  guestLock={lockReason(group, 'ASSIGN')}
                  withGroup={membership.group.id !== group.id}
                />
              ))}
            </Rows>
            <Pager {...found.members} noun={['person', 'people']} />
          </>
        )
      }
    </QueryResult>
  );
}

function AddMemberForm({ group: { id: groupId, tenant } }: GroupProps) {
  const zone = useTimeZone();
  const form = useForm({ userId: '', expiresAt: '' });
  const memberships = useData(GroupsOfUser, form.values.userId ? { id: form.values.userId } : null).data?.user?.memberships;
  const loss = useEndReplacement(
    memberships?.find(({ group, kind }) => group.id === groupId && kind !== 'JOINED'),
    form.values.expiresAt,
  );
  const submit = () =>
    mutate(ChangeGroups, {
      userId: requireSelection(form.values.userId, 'userId'),
      add: [groupId],
      expiresAt: zone.toExpiry(form.values.expiresAt),
    });
  return (
    <DialogForm form={form} submitLabel="Add" submit={submit} loss={loss}>
      <PersonPicker label="Person" required tenantId={tenant?.id} data-autofocus {...form.pick('userId')} />
      <ExpiryInput {...form.text('expiresAt')} />
    </DialogForm>
  );
}

function InviteForm({ groupId }: { groupId: string }) {
  const form = useForm({ userId: '' });
  return (
    <DialogForm
      form={form}
      submitLabel="Invite"
      successMessage="They are invited."
      submit={() => mutate(Invite, { groupId, userId: requireSelection(form.values.userId, 'userId') })}
    >
      <PersonPicker label="Person" includeReachable required data-autofocus {...form.pick('userId')} />
    </DialogForm>
  );
}
