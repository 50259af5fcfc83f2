import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { GroupOf } from '../api/operations.generated';
import { Memberships } from '../groups/Members';
import { useViewer } from '../session';
import { ItemLoader, NotFound, Page, Section } from '../ui/layout';
import { Search } from '../ui/lists';
import { PeopleTabs } from '../users/PeopleTabs';
import { Invitations, InviteButton } from './Invitations';
import { useScope } from './scope';

// The views of the Users page that list no accounts.

export function Guests() {
  const { branchId } = useScope();
  const query = useData(GroupOf, branchId ? { id: branchId } : null);
  if (!branchId) return <NotFound />;
  return (
    <ItemLoader query={query} pick={(data) => data.group} noun="group">
      {(group) => (
        <Page title="Users" description={`People who work with ${group.name}, and whose accounts are managed elsewhere.`}>
          <PeopleTabs current="Guests" />
          <Section title="Guests" actions={<InviteButton groupId={group.id} lock={lockReason(group, 'INVITE_BY_EMAIL')} />}>
            <Search label="Search guests" />
            <Memberships group={group} state="ACTIVE" kind="GUEST" below empty="No guests to show." />
          </Section>
        </Page>
      )}
    </ItemLoader>
  );
}

export function InvitationsPage() {
  const { branchId } = useScope();
  const lock = useViewer().canCreate.includes('USER') ? undefined : 'Inviting takes the right to create users.';
  return (
    <Page title="Users" description="People who were invited by e-mail.">
      <PeopleTabs current="Invitations" />
      <Invitations groupId={branchId} lock={lock} />
    </Page>
  );
}
