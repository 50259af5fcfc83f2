import { Anchor, Badge } from '@mantine/core';
import { change } from '../api/client';
import { useData } from '../api/data';
import { GroupsToJoin, HomepageOf, JoinGroup, LeaveGroup, OwnGroups, type JoinableFragment } from '../api/operations.generated';
import { membershipStates } from '../labels';
import { RowAction } from '../ui/buttons';
import { Found, Page, Section, To } from '../ui/layout';
import { Pager, pageSize, Row, Rows, Search } from '../ui/lists';
import { useParams } from '../ui/searchParams';
import { Empty, Loaded, Quiet } from '../ui/states';
import { When } from '../ui/time';
import { perform } from '../ui/toasts';

function Joining({ group }: { group: JoinableFragment }) {
  const { id: groupId, name, joinPolicy, viewerCan, viewerMembership } = group;
  const state = viewerMembership?.state;
  const join = state === 'INVITED' ? 'Accept' : joinPolicy === 'MODERATED' ? 'Ask to join' : 'Join';
  const leave = { ACTIVE: 'Leave', REQUESTED: 'Withdraw', INVITED: 'Decline' }[state ?? 'ACTIVE'];
  return (
    <>
      {state && <Badge color={state === 'ACTIVE' ? 'green' : 'yellow'}>{state === 'ACTIVE' ? 'Member' : membershipStates[state]}</Badge>}
      {viewerCan.includes('JOIN') && (
        <RowAction on={name} onClick={() => perform(() => change(JoinGroup, { groupId }))}>
          {join}
        </RowAction>
      )}
      {state && viewerCan.includes('LEAVE') && (
        <RowAction on={name} onClick={() => perform(() => change(LeaveGroup, { groupId }))}>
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
        <Row key={group.id} end={<Joining group={group} />}>
          <To href={`/my-groups/${group.id}`}>{group.name}</To>
          <Quiet>{group.description}</Quiet>
        </Row>
      ))}
    </Rows>
  );
}

export function MyGroups() {
  const { q, after } = useParams();
  return (
    <Page title="My groups">
      <Section title="Yours" about="With your invitations and requests.">
        <Loaded query={useData(OwnGroups, {})}>
          {({ viewer }) => (
            <GroupRows
              groups={(viewer.user?.memberships ?? []).map(({ group }) => group).filter((group) => group.viewerMembership)}
              empty="You are in no group."
            />
          )}
        </Loaded>
      </Section>
      <Section title="Groups to join">
        <Search label="Search groups" />
        <Loaded query={useData(GroupsToJoin, { search: q, first: pageSize, after })}>
          {({ groups }) =>
            groups && (
              <>
                <GroupRows groups={groups.nodes} empty={q ? 'No group matches.' : 'There is no other group for you to join.'} />
                <Pager pageInfo={groups.pageInfo} />
              </>
            )
          }
        </Loaded>
      </Section>
    </Page>
  );
}

export function Homepage({ id }: { id: string }) {
  const { after } = useParams();
  return (
    <Found query={useData(HomepageOf, { id, first: pageSize, after })} pick={(data) => data.group} what="group">
      {(group) => (
        <Page title={group.name} above={[['My groups', '/my-groups']]} about={group.description} actions={<Joining group={group} />}>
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
                      <To href={`/resources/${id}`}>{title}</To>
                      <Quiet>
                        <When at={createdAt} />
                        {owner && ` · ${owner.displayName}`}
                      </Quiet>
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
    </Found>
  );
}
