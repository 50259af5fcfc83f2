import { Anchor, Text } from '@mantine/core';
import { Link } from 'wouter';
import { useData } from '../api/data';
import { Front } from '../api/operations.generated';
import { counted } from '../labels';
import { LevelBadge, PermissionName } from '../rights/PermissionEditor';
import { useViewer } from '../session';
import { Page, Section, To } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, pathTo } from '../ui/names';
import { Loaded, Quiet } from '../ui/states';

function Figure({ href, count, label }: { href: string; count: number | undefined; label: string }) {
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
  const query = useData(Front, { users: areas.includes('USERS'), groups: areas.includes('GROUPS') });
  return (
    <Page title={`Hello, ${user.displayName}`} about="What you look after, what you can open, and what you may do.">
      <Loaded query={query}>
        {({ viewer, permissions, users, waiting, groups }) => (
          <>
            {groups && (
              <div className="tiles figures">
                <Figure href="/users" count={users?.totalCount} label="Users you see" />
                <Figure href="/users?status=PENDING_APPROVAL" count={waiting?.totalCount} label="Waiting for approval" />
                <Figure href="/groups" count={groups.totalCount} label="Groups you manage" />
              </div>
            )}
            {!!viewer.user?.managedGroups.length && (
              <Section title="Your branches" about="You manage these groups and everything below them.">
                <Rows empty="">
                  {viewer.user.managedGroups.map((group) => (
                    <Row key={group.id}>
                      <GroupLink group={group} />
                      <Quiet>{pathTo(group)}</Quiet>
                    </Row>
                  ))}
                </Rows>
              </Section>
            )}
            <Section title="Your modules" about="The parts of the portal that are open to you.">
              <div className="tiles">
                {viewer.modules.map(({ key, name, description, url }) => (
                  <div key={key} className="panel">
                    <Text size="sm" fw={600}>
                      {url ? <Anchor href={url}>{name}</Anchor> : name}
                    </Text>
                    <Quiet>{description}</Quiet>
                  </div>
                ))}
              </div>
            </Section>
            <Section title="What you may do" actions={<To href={`/users/${user.id}/rights`}>Where it comes from</To>}>
              <details>
                <summary>{counted(viewer.permissions.length, 'permission')}</summary>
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
      </Loaded>
    </Page>
  );
}
