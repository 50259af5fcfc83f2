import { Badge } from '@mantine/core';
import { mutate } from '../api/client';
import { lockReason, type LockReason } from '../api/locks';
import { ApproveMembership, DismissMembership, type MemberFragment, type MembershipState } from '../api/operations.generated';
import { membershipStates } from '../labels';
import { describeAssignment } from '../rights/AssignmentRow';
import { GuestActions } from '../tenants/GuestActions';
import { RowAction } from '../ui/buttons';
import { confirmIf } from '../ui/confirm';
import { Row } from '../ui/lists';
import { PersonLink } from '../ui/names';
import { MutedText } from '../ui/states';
import { DateTime, Expiry, hasPassed } from '../ui/time';
import { runWithToast } from '../ui/toasts';
import { AssignmentActions } from './Assignment';

const dismissLabels: Record<MembershipState, string> = { ACTIVE: 'Remove', REQUESTED: 'Decline', INVITED: 'Withdraw' };

interface MembershipRowProps {
  membership: MemberFragment;
  /** Why the viewer may not let in or dismiss here. */
  lock?: LockReason;
  /** Why the viewer may not change a guest here. */
  guestLock?: LockReason;
  /** Whether to name the group. */
  withGroup: boolean;
}

/** A member, a request or an invitation, with what a manager can do about it. */
export function MembershipRow({ membership, lock, guestLock, withGroup }: MembershipRowProps) {
  const { kind, state, expiresAt, pendingSince, member, group, invitedEmail, roles } = membership;
  const name = member.displayName;
  const rowLabel = withGroup && state === 'REQUESTED' ? `${name} (${group.name})` : name;
  const pair = { groupId: group.id, userId: member.userId };
  // A manager cannot make a request, or a membership that the user chose, again.
  const loss = state !== 'INVITED' && {
    title: state === 'REQUESTED' ? `Decline ${name}?` : `Remove ${name} from ${group.name}?`,
    text:
      state === 'REQUESTED'
        ? 'They are told by mail, and would have to ask again.'
        : 'They joined by themselves, and would have to do so again.',
    submitLabel: dismissLabels[state],
  };
  return (
    <Row
      end={
        <>
          <Expiry at={expiresAt} />
          {kind === 'JOINED' && state === 'ACTIVE' && <Badge color="gray">Joined</Badge>}
          {state === 'REQUESTED' && (
            <RowAction
              rowLabel={rowLabel}
              lock={lock}
              onClick={() => runWithToast(() => mutate(ApproveMembership, pair), `${name} is a member.`)}
            >
              Let in
            </RowAction>
          )}
          {kind === 'JOINED' && (
            <RowAction
              rowLabel={rowLabel}
              lock={lock}
              onClick={() => confirmIf(loss, () => runWithToast(() => mutate(DismissMembership, pair), 'Done.'))}
            >
              {dismissLabels[state]}
            </RowAction>
          )}
          {kind === 'GUEST' && <Badge color="gray">Guest</Badge>}
          {kind === 'GUEST' && roles && <GuestActions membership={membership} lock={guestLock} />}
          {kind === 'ASSIGNED' && member.user && (
            <AssignmentActions person={member} membership={membership} rowLabel={name} lock={lockReason(member.user, 'CHANGE_GROUPS')} />
          )}
        </>
      }
    >
      <PersonLink person={member} />
      <MutedText>
        {[member.user?.login ?? invitedEmail, withGroup && `${state === 'ACTIVE' ? 'in' : 'for'} ${group.name}`]
          .filter(Boolean)
          .join(' · ')}
      </MutedText>
      <MutedText>
        {roles
          ?.filter((each) => !hasPassed(each.expiresAt))
          .map(describeAssignment)
          .join(', ')}
      </MutedText>
      {pendingSince && (
        <MutedText>
          {membershipStates[state]} <DateTime at={pendingSince} />
        </MutedText>
      )}
    </Row>
  );
}
