import { useData } from '../api/data';
import { refusalOf, type LockReason } from '../api/locks';
import { MayAssign, type AssignmentFragment } from '../api/operations.generated';
import { RowAction } from '../ui/buttons';
import { confirmIf, type Question } from '../ui/confirm';
import { TextLink } from '../ui/layout';
import { Row } from '../ui/lists';
import { GroupLink, roleHref } from '../ui/names';
import { MutedText } from '../ui/states';
import { Expiry } from '../ui/time';
import { runWithToast } from '../ui/toasts';

export const describeAssignment = ({ role, within }: AssignmentFragment) => (within ? `${role.name} within ${within.name}` : role.name);

export const assignmentKey = ({ role, within, via }: AssignmentFragment) => [role.key, within?.id, via?.id].join(' ');

interface AssignmentRowProps {
  assignment: AssignmentFragment;
  /** The group whose page this is. Roles that come through any other group are taken away there. */
  carrierId?: string;
  lock?: LockReason;
  loss?: Question;
  take: (change: { remove: string[]; within?: string }) => Promise<unknown>;
}

/** A role that a user or a group has, with its place and its source. */
export function AssignmentRow({ assignment, carrierId, lock, loss, take }: AssignmentRowProps) {
  const { role, within, via, expiresAt } = assignment;
  const source = via?.id === carrierId ? null : via;
  // A role can be taken in a deleted group, where it could not be given.
  const check = useData(MayAssign, source || lock || within?.deletedAt ? null : { key: role.key, within: within?.id });
  const remove = () => runWithToast(() => take({ remove: [role.key], within: within?.id }), 'The role is taken away.');
  return (
    <Row
      end={
        <>
          <Expiry at={expiresAt} />
          {!source && (
            <RowAction
              rowLabel={describeAssignment(assignment)}
              lock={lock ?? refusalOf(check.data?.role?.checkAssign)}
              onClick={() => confirmIf(loss, remove)}
            >
              Take away
            </RowAction>
          )}
        </>
      }
    >
      <TextLink href={roleHref(role.key)}>{role.name}</TextLink>
      <MutedText>
        {within ? (
          <>
            Within <GroupLink group={within} />
          </>
        ) : (
          'Site-wide'
        )}
        {source && (
          <>
            , through the group <GroupLink group={source} />
          </>
        )}
      </MutedText>
    </Row>
  );
}
