import { Badge } from '@mantine/core';

export function TenantBadge({ group }: { group: { isTenant: boolean; suspended: boolean } }) {
  if (group.suspended) return <Badge color="red">Suspended</Badge>;
  return group.isTenant && <Badge>Tenant</Badge>;
}
