import { useScope } from '../tenants/scope';
import { TabLinks } from '../ui/layout';

const views = { Users: '/users', Guests: '/users/guests', Invitations: '/users/invitations', 'Recycle bin': '/users?bin=1' };

/** The views of the Users page. Guests are listed for one tenant or branch at a time. */
export function PeopleTabs({ current }: { current: keyof typeof views }) {
  const { branchId } = useScope();
  const links = Object.entries(views).map(([label, href]) => ({ label, href, current: label === current }));
  return <TabLinks links={links.filter(({ label }) => branchId ?? label !== 'Guests')} />;
}
