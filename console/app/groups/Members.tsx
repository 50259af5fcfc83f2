import { Badge, Checkbox, Group, NativeSelect } from '@mantine/core';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import { ChangeGroups, Dismiss, Invite, LetIn, MembersOf, type MembershipState } from '../api/operations.generated';
import { joinPolicies, keyIn, optionsOf } from '../labels';
import { Action, RowAction } from '../ui/buttons';
import { DialogForm, openDialog } from '../ui/dialogs';
import { Section } from '../ui/layout';
import { filterBy, Pager, pageSize, Row, Rows, Search } from '../ui/lists';
import { PersonLink } from '../ui/names';
import { PersonPicker } from '../ui/pickers';
import { setParams, useParams } from '../ui/searchParams';
import { Loaded, Quiet } from '../ui/states';
import { Expiry, ExpiryInput, instantOf } from '../ui/time';
import { perform } from '../ui/toasts';
import { chosen, useForm } from '../ui/useForm';
import { NewUser } from '../users/NewUser';
import type { OfGroup } from './types';

export function Members({ group }: OfGroup) {
  const { below } = useParams();
  return (
    <Section
      title="Members"
      actions={
        <>
          <Action lock={lockOn(group, 'ASSIGN')} onClick={() => openDialog(`Add somebody to ${group.name}`, <Adding groupId={group.id} />)}>
            Add a member
          </Action>
          <Action lock={lockOn(group, 'CREATE_USER')} onClick={() => openDialog('New user', <NewUser groupId={group.id} />)}>
            New user
          </Action>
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

export function Requests({ group }: OfGroup) {
  const state = keyIn(pending, useParams().state) ?? 'REQUESTED';
  const invite = () => openDialog(`Invite somebody to ${group.name}`, <Inviting groupId={group.id} />);
  return (
    <Section
      title="Requests and invitations"
      about={`Joining: ${joinPolicies[group.joinPolicy].toLowerCase()}.`}
      actions={
        <>
          <NativeSelect aria-label="Show" data={optionsOf(pending)} {...filterBy('state', state)} />
          {group.joinPolicy === 'INVITE_ONLY' && (
            <Action lock={lockOn(group, 'MANAGE_MEMBERS')} onClick={invite}>
              Invite
            </Action>
          )}
        </>
      }
    >
      <Memberships group={group} state={state} empty={state === 'INVITED' ? 'No invitation is open.' : 'Nobody is waiting.'} />
    </Section>
  );
}

const dismissals: Record<MembershipState, string> = { ACTIVE: 'Remove', REQUESTED: 'Decline', INVITED: 'Withdraw' };

function Memberships({ group, state, empty }: OfGroup & { state: MembershipState; empty: string }) {
  const { q, below, after } = useParams();
  const lock = lockOn(group, 'MANAGE_MEMBERS');
  return (
    <Loaded query={useData(MembersOf, { id: group.id, state, below: !!below, search: q, first: pageSize, after })}>
      {({ group: found }) =>
        found && (
          <>
            <Rows empty={empty}>
              {found.members.nodes.map(({ id, kind, state, expiresAt, member, group: place }) => {
                const pair = { groupId: place.id, userId: member.userId };
                const remove = () =>
                  kind === 'JOINED' ? change(Dismiss, pair) : change(ChangeGroups, { userId: member.userId, remove: [place.id] });
                const on = member.displayName;
                return (
                  <Row
                    key={id}
                    end={
                      <>
                        <Expiry at={expiresAt} />
                        {kind === 'JOINED' && state === 'ACTIVE' && <Badge color="gray">Joined</Badge>}
                        {state === 'REQUESTED' && (
                          <RowAction on={on} lock={lock} onClick={() => perform(() => change(LetIn, pair), `${on} is a member.`)}>
                            Let in
                          </RowAction>
                        )}
                        {(kind === 'JOINED' || member.user) && (
                          <RowAction
                            on={on}
                            lock={kind === 'JOINED' || !member.user ? lock : lockOn(member.user, 'CHANGE_GROUPS')}
                            onClick={() => perform(remove, 'Done.')}
                          >
                            {dismissals[state]}
                          </RowAction>
                        )}
                      </>
                    }
                  >
                    <PersonLink person={member} />
                    <Quiet>{[member.user?.login, place.id !== group.id && `in ${place.name}`].filter(Boolean).join(' · ')}</Quiet>
                  </Row>
                );
              })}
            </Rows>
            <Pager {...found.members} of={['person', 'people']} />
          </>
        )
      }
    </Loaded>
  );
}

function Adding({ groupId }: { groupId: string }) {
  const form = useForm({ userId: '', expiresAt: '' });
  const submit = () =>
    change(ChangeGroups, { userId: chosen(form.values.userId, 'userId'), add: [groupId], expiresAt: instantOf(form.values.expiresAt) });
  return (
    <DialogForm form={form} verb="Add" submit={submit}>
      <PersonPicker label="Person" required data-autofocus {...form.pick('userId')} />
      <ExpiryInput {...form.text('expiresAt')} />
    </DialogForm>
  );
}

function Inviting({ groupId }: { groupId: string }) {
  const form = useForm({ userId: '' });
  return (
    <DialogForm
      form={form}
      verb="Invite"
      done="They are invited."
      submit={() => change(Invite, { groupId, userId: chosen(form.values.userId, 'userId') })}
    >
      <PersonPicker label="Person" inReach required data-autofocus {...form.pick('userId')} />
    </DialogForm>
  );
}
