import { NativeSelect, Text } from '@mantine/core';
import { useLocation } from 'wouter';
import { confirmLeaving } from '../ui/leaveGuard';
import { navigate } from '../ui/navigation';
import { useViewer } from '../session';
import { useScope } from './scope';

const lists = ['/users', '/users/guests', '/users/invitations', '/groups', '/sign-in', '/roles', '/resources'];

/** Names the tenant that the lists keep to, and lets somebody in several choose. */
export function TenantSwitch({ onSwitch }: { onSwitch: () => void }) {
  const { tenant, tenants, choose, outsideTenants, canChooseAll } = useScope();
  const { administers } = useViewer();
  const [path] = useLocation();
  const options = [...(canChooseAll ? [{ id: '', name: 'Everything' }] : []), ...tenants];
  if (options.length < 2) {
    return (
      tenant && (
        <Text fw={600} px="sm" mb="xs">
          {tenant.name}
        </Text>
      )
    );
  }
  // An item's page, and a list's filters, belong to the tenant that is left.
  const switchTo = (id: string) =>
    confirmLeaving(() => {
      const hasLists = outsideTenants || administers.some((group) => group.tenant?.id === id);
      choose(id);
      navigate((hasLists && lists.findLast((list) => path.startsWith(list) && (id || !list.startsWith('/users/')))) || '/');
      onSwitch();
    });
  return (
    <NativeSelect
      label="Tenant"
      mb="sm"
      data={options.map(({ id, name }) => ({ value: id, label: name }))}
      value={tenant?.id ?? ''}
      onChange={(event) => switchTo(event.currentTarget.value)}
    />
  );
}
