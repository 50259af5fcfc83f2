import { Anchor, Badge } from '@mantine/core';
import { mutate } from '../api/client';
import { useData, useList } from '../api/data';
import { GroupsToJoin, HomepageOf, JoinGroup, LeaveGroup, OwnGroups, type JoinableFragment } from '../api/operations.generated';
import { membershipStates } from '../labels';
import { RowAction } from '../ui/buttons';
import { confirmIf } from '../ui/confirm';
import { ItemLoader, Page, Section, TextLink } from '../ui/layout';
import { Pager, pageSize, Row, Rows, Search } from '../ui/lists';
import { useParams } from '../ui/searchParams';
import { Empty, MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { runWithToast } from '../ui/toasts';

function MembershipActions({ group }: { group: JoinableFragment }) {
  const { id: groupId, name, joinPolicy, viewerCan, viewerMembership } = group;
  const state = viewerMembership?.state;
  const join = state === 'INVITED' ? 'Accept' : joinPolicy === 'MODERATED' ? 'Ask to join' : 'Join';
  const leave = { ACTIVE: 'Leave', REQUESTED: 'Withdraw', INVITED: 'Decline' }[state ?? 'ACTIVE'];
  const isGuest = viewerMembership?.kind === 'GUEST';
  const loss = state !== 'REQUESTED' &&
    (isGuest || joinPolicy !== 'OPEN') && {
      title: state === 'INVITED' ? `Decline the invitation to ${name}?` : `Leave ${name}?`,
      text: isGuest
        ? 'If it is your last group in a tenant, you lose your roles there, and need a new invitation to come back.'
        : 'You cannot get back in by yourself: one of its managers has to agree.',
      submitLabel: leave,
    };
  return (
    <>
      {viewerMembership?.pendingSince && (
        <MutedText>
          <DateTime at={viewerMembership.pendingSince} />
        </MutedText>
      )}
      {state && (
        <Badge color={state === 'ACTIVE' ? 'green' : 'yellow'}>
          {isGuest ? 'Guest' : state === 'ACTIVE' ? 'Member' : membershipStates[state]}
        </Badge>
      )}
      {viewerCan.includes('JOIN') && (
        <RowAction rowLabel={name} onClick={() => runWithToast(() => mutate(JoinGroup, { groupId }))}>
          {join}
        </RowAction>
      )}
      {state && viewerCan.includes('LEAVE') && (
        <RowAction rowLabel={name} onClick={() => confirmIf(loss, () => runWithToast(() => mutate(LeaveGroup, { groupId })))}>
          {leave}
        </RowAction>
      )}
    </>
  );
}

function GroupRows({ groups, empty }: { groups: JoinableFragment[]; empty: string }) {
  return (
    <Rows empty={empty}>
      {groups.map((group) => (
        <Row key={group.id} end={<MembershipActions group={group} />}>
          <TextLink href={`/my-groups/${group.id}`}>{group.name}</TextLink>
          <MutedText>{group.description}</MutedText>
        </Row>
      ))}
    </Rows>
  );
}

export function MyGroups() {
  const { q, after } = useParams();
  return (
    <Page title="My groups">
      <Section title="Yours" description="With your invitations and requests.">
        <QueryResult query={useData(OwnGroups, {})}>
          {({ viewer }) => (
            <GroupRows
              groups={(viewer.user?.memberships ?? []).map(({ group }) => group).filter((group) => group.viewerMembership)}
              empty="You are in no group."
            />
          )}
        </QueryResult>
      </Section>
      <Section title="Groups to join">
        <Search label="Search groups" />
        <QueryResult query={useList(GroupsToJoin, { search: q, first: pageSize, after })}>
          {({ groups }) =>
            groups && (
              <>
                <GroupRows groups={groups.nodes} empty={q ? 'No group matches.' : 'There is no other group for you to join.'} />
                <Pager pageInfo={groups.pageInfo} />
              </>
            )
          }
        </QueryResult>
      </Section>
    </Page>
  );
}

export function Homepage({ id }: { id: string }) {
  const { after } = useParams();
  return (
    <ItemLoader query={useList(HomepageOf, { id, first: pageSize, after })} pick={(data) => data.group} noun="group">
      {(group) => (
        <Page
          title={group.name}
          breadcrumbs={[['My groups', '/my-groups']]}
          description={group.description}
          actions={<MembershipActions group={group} />}
        >
          <Section title="Latest" actions={group.feedUrl && <Anchor href={group.feedUrl}>Atom feed</Anchor>}>
            {group.resources ? (
              <>
                <Rows empty="Nothing has been shared with this group yet.">
                  {group.resources.nodes.map(({ id, title, url, createdAt, owner }) => (
                    <Row
                      key={id}
                      end={
                        url && (
                          <Anchor href={url} aria-label={`Open ${title}`}>
                            Open
                          </Anchor>
                        )
                      }
                    >
                      <TextLink href={`/resources/${id}`}>{title}</TextLink>
                      <MutedText>
                        <DateTime at={createdAt} />
                        {owner && ` · ${owner.displayName}`}
                      </MutedText>
                    </Row>
                  ))}
                </Rows>
                <Pager pageInfo={group.resources.pageInfo} />
              </>
            ) : (
              <Empty>This homepage is for the group’s members.</Empty>
            )}
          </Section>
        </Page>
      )}
    </ItemLoader>
  );
}
