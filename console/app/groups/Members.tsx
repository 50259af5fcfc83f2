import { Badge, Checkbox, Group, NativeSelect } from '@mantine/core';
import { mutate } from '../api/client';
import { useList } from '../api/data';
import { lockReason } from '../api/locks';
import { ApproveMembership, ChangeGroups, DismissMembership, Invite, MembersOf, type MembershipState } from '../api/operations.generated';
import { asKeyOf, joinPolicies, optionsOf } from '../labels';
import { ActionButton, RowAction } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { filterBy, Pager, pageSize, Row, Rows, Search } from '../ui/lists';
import { PersonLink } from '../ui/names';
import { PersonPicker } from '../ui/pickers';
import { setParams, useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { Expiry, ExpiryInput } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { runWithToast } from '../ui/toasts';
import { requireSelection, useForm } from '../ui/useForm';
import { NewUser } from '../users/NewUser';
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
            onClick={() => openDialog(`Add somebody to ${group.name}`, <AddMemberForm groupId={group.id} />)}
          >
            Add a member
          </ActionButton>
          <ActionButton lock={lockReason(group, 'CREATE_USER')} onClick={() => openDialog('New user', <NewUser groupId={group.id} />)}>
            New user
          </ActionButton>
        </>
      }
    >
      <Group>
        <Search label="Search members" flex="1 1 14rem" />
        <Checkbox label="With subgroups" checked={!!below} onChange={() => setParams({ below: below ? '' : '1' })} />
      </Group>
      <Memberships group={group} state="ACTIVE" empty="No members to show." />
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

const removeLabels: Record<MembershipState, string> = { ACTIVE: 'Remove', REQUESTED: 'Decline', INVITED: 'Withdraw' };

function Memberships({ group, state, empty }: GroupProps & { state: MembershipState; empty: string }) {
  const { q, below, after } = useParams();
  const lock = lockReason(group, 'MANAGE_MEMBERS');
  return (
    <QueryResult query={useList(MembersOf, { id: group.id, state, below: !!below, search: q, first: pageSize, after })}>
      {({ group: found }) =>
        found && (
          <>
            <Rows empty={empty}>
              {found.members.nodes.map(({ id, kind, state, expiresAt, member, group: memberGroup }) => {
                const pair = { groupId: memberGroup.id, userId: member.userId };
                const remove = () =>
                  kind === 'JOINED'
                    ? mutate(DismissMembership, pair)
                    : mutate(ChangeGroups, { userId: member.userId, remove: [memberGroup.id] });
                const memberName = member.displayName;
                return (
                  <Row
                    key={id}
                    end={
                      <>
                        <Expiry at={expiresAt} />
                        {kind === 'JOINED' && state === 'ACTIVE' && <Badge color="gray">Joined</Badge>}
                        {state === 'REQUESTED' && (
                          <RowAction
                            rowLabel={memberName}
                            lock={lock}
                            onClick={() => runWithToast(() => mutate(ApproveMembership, pair), `${memberName} is a member.`)}
                          >
                            Let in
                          </RowAction>
                        )}
                        {(kind === 'JOINED' || member.user) && (
                          <RowAction
                            rowLabel={memberName}
                            lock={kind === 'JOINED' || !member.user ? lock : lockReason(member.user, 'CHANGE_GROUPS')}
                            onClick={() => runWithToast(remove, 'Done.')}
                          >
                            {removeLabels[state]}
                          </RowAction>
                        )}
                      </>
                    }
                  >
                    <PersonLink person={member} />
                    <MutedText>
                      {[member.user?.login, memberGroup.id !== group.id && `in ${memberGroup.name}`].filter(Boolean).join(' · ')}
                    </MutedText>
                  </Row>
                );
              })}
            </Rows>
            <Pager {...found.members} noun={['person', 'people']} />
          </>
        )
      }
    </QueryResult>
  );
}

function AddMemberForm({ groupId }: { groupId: string }) {
  const zone = useTimeZone();
  const form = useForm({ userId: '', expiresAt: '' });
  const submit = () =>
    mutate(ChangeGroups, {
      userId: requireSelection(form.values.userId, 'userId'),
      add: [groupId],
      expiresAt: zone.toExpiry(form.values.expiresAt),
    });
  return (
    <DialogForm form={form} submitLabel="Add" submit={submit}>
      <PersonPicker label="Person" required data-autofocus {...form.pick('userId')} />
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
