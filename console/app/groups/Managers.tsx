import { Badge } from '@mantine/core';
import { mutate } from '../api/client';
import { useList } from '../api/data';
import { lockReason } from '../api/locks';
import { ChangeManaged, ChangeRoles, HoldersWithin, ManagersOf } from '../api/operations.generated';
import { useScope } from '../tenants/scope';
import { RowAction } from '../ui/buttons';
import { Section, TextLink } from '../ui/layout';
import { Pager, pageSize, Row, Rows } from '../ui/lists';
import { PersonLink } from '../ui/names';
import { useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { Expiry } from '../ui/time';
import { runWithToast } from '../ui/toasts';
import { HandOver } from './HandOver';
import type { GroupProps } from './types';

export function Managers({ group }: GroupProps) {
  return (
    <>
      <RoleHolders group={group} />
      {useScope().siteWide && <ManagedBy group={group} />}
    </>
  );
}

function RoleHolders({ group }: GroupProps) {
  const query = useList(HoldersWithin, { id: group.id, first: pageSize });
  return (
    <Section
      title="Roles within this group"
      description="Those of the users you see who were given a role here. Guests’ roles are listed under Members."
      actions={<HandOver group={group} />}
    >
      <QueryResult query={query}>
        {({ users }) => (
          <>
            <Rows empty="Nobody that you see has a role within this group.">
              {(users?.nodes ?? []).flatMap((user) =>
                user.roleAssignments
                  .filter(({ within, via }) => within?.id === group.id && !via)
                  .map(({ role, expiresAt }) => {
                    const take = () => mutate(ChangeRoles, { userId: user.id, remove: [role.key], within: group.id });
                    return (
                      <Row
                        key={`${user.id} ${role.key}`}
                        end={
                          <>
                            <Expiry at={expiresAt} />
                            <RowAction
                              rowLabel={`${role.name} from ${user.displayName}`}
                              lock={lockReason(user, 'CHANGE_ROLES')}
                              onClick={() => runWithToast(take, 'The role is taken away.')}
                            >
                              Take back
                            </RowAction>
                          </>
                        }
                      >
                        <PersonLink person={{ userId: user.id, displayName: user.displayName, user }} />
                        <MutedText>{role.name}</MutedText>
                      </Row>
                    );
                  }),
              )}
            </Rows>
            {users?.pageInfo.hasNextPage && <TextLink href={`/users?within=${group.id}`}>List them all</TextLink>}
          </>
        )}
      </QueryResult>
    </Section>
  );
}

function ManagedBy({ group }: GroupProps) {
  const { after } = useParams();
  return (
    <Section
      title="As a managed group"
      description="Those of the users you see who manage this group, or one above it. Their site-wide permissions count here."
    >
      <QueryResult query={useList(ManagersOf, { id: group.id, first: pageSize, after })}>
        {({ whoManages }) =>
          whoManages && (
            <>
              <Rows empty="Nobody that you see has it as a managed group.">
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
