import { Anchor, Text } from '@mantine/core';
import { Link } from 'wouter';
import { useData } from '../api/data';
import { HomeSummary } from '../api/operations.generated';
import { pluralize } from '../labels';
import { LevelBadge, PermissionName } from '../rights/PermissionEditor';
import { useViewer } from '../session';
import { useScope } from '../tenants/scope';
import { Page, Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, groupPath, NameOfId } from '../ui/names';
import { MutedText, QueryResult } from '../ui/states';

function StatTile({ href, count, label }: { href: string; count: number | undefined; label: string }) {
  if (count === undefined) return null;
  return (
    <Link href={href} className="panel">
      <Text fz="1.6rem" fw={650} lh={1.2}>
        {count.toLocaleString('en')}
      </Text>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
    </Link>
  );
}

export function Home() {
  const { user, areas } = useViewer();
  const { tenant, branchId } = useScope();
  const query = useData(HomeSummary, {
    users: areas.includes('USERS'),
    groups: areas.includes('GROUPS'),
    tenant: tenant?.id,
    within: branchId,
  });
  const { administers = [], user: own } = query.data?.viewer ?? {};
  const all = [...(own?.managedGroups ?? []), ...administers.filter((group) => !tenant || group.tenant?.id === tenant.id)];
  const branches = [...new Map(all.map((group) => [group.id, group])).values()];
  return (
    <Page title={`Hello, ${user.displayName}`} description="What you look after, what you can open, and what you may do.">
      <QueryResult query={query}>
        {({ viewer, permissions, users, waiting, joinRequests, groups }) => (
          <>
            {groups && (
              <div className="tiles stats">
                <StatTile href="/users" count={users?.totalCount} label="Users you see" />
                <StatTile href="/users?status=PENDING_APPROVAL" count={waiting?.totalCount} label="Waiting for approval" />
                <StatTile href="/groups/requests" count={joinRequests?.totalCount} label="Asking to join a group" />
                <StatTile href="/groups" count={groups.totalCount} label="Groups you manage" />
              </div>
            )}
            {branches.length > 0 && (
              <Section title="Your branches" description="You manage these groups and everything below them.">
                <Rows empty="">
                  {branches.map((group) => (
                    <Row key={group.id}>
                      <GroupLink group={group} />
                      <MutedText>{groupPath(group)}</MutedText>
                    </Row>
                  ))}
                </Rows>
              </Section>
            )}
            <Section title="Your modules" description="The parts of the portal that are open to you.">
              <div className="tiles">
                {viewer.modules.map(({ key, name, description, url }) => (
                  <div key={key} className="panel">
                    <Text size="sm" fw={600}>
                      {url ? <Anchor href={url}>{name}</Anchor> : name}
                    </Text>
                    <MutedText>{description}</MutedText>
                  </div>
                ))}
              </div>
            </Section>
            <Section
              title="What you may do"
              description={
                branchId && (
                  <>
                    Within <NameOfId id={branchId} />.
                  </>
                )
              }
              actions={<TextLink href={`/users/${user.id}/rights`}>Where it comes from</TextLink>}
            >
              <details>
                <summary>{pluralize(viewer.permissions.length, 'permission')}</summary>
                <Rows empty="You have no permissions.">
                  {viewer.permissions.map(({ key, level }) => (
                    <Row key={key} end={level && <LevelBadge level={level} />}>
                      <PermissionName permission={permissions?.find((each) => each.key === key) ?? { key }} />
                    </Row>
                  ))}
                </Rows>
              </details>
            </Section>
          </>
        )}
      </QueryResult>
    </Page>
  );
}
