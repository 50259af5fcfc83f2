import { NavLink, Text } from '@mantine/core';
import {
  IconAdjustments,
  IconApps,
  IconFiles,
  IconHistory,
  IconHome,
  IconId,
  IconKey,
  IconLogin2,
  IconMail,
  IconShield,
  IconSitemap,
  IconUserCircle,
  IconUsers,
  IconUsersGroup,
  IconWebhook,
  IconZoomQuestion,
  type Icon,
} from '@tabler/icons-react';
import { Link, useLocation } from 'wouter';
import type { Area } from '../api/operations.generated';
import { useViewer } from '../session';
import { TenantSwitch } from '../tenants/TenantSwitch';

type Entry = [label: string, href: string, icon: Icon, area?: Area];

const menu: Record<string, Entry[]> = {
  You: [
    ['Home', '/', IconHome],
    ['My account', '/account', IconUserCircle],
    ['My groups', '/my-groups', IconUsersGroup],
  ],
  Directory: [
    ['Users', '/users', IconUsers, 'USERS'],
    ['Groups', '/groups', IconSitemap, 'GROUPS'],
    ['Sign-in', '/sign-in', IconLogin2, 'SIGN_IN'],
  ],
  Access: [
    ['Roles', '/roles', IconKey, 'ROLES'],
    ['Profiles', '/profiles', IconId, 'PROFILES'],
    ['Modules', '/modules', IconApps, 'MODULES'],
    ['Protections', '/protections', IconShield, 'PROTECTIONS'],
    ['Resources', '/resources', IconFiles],
    ['Access explorer', '/access', IconZoomQuestion],
  ],
  System: [
    ['Log', '/log', IconHistory, 'LOG'],
    ['Settings', '/system', IconAdjustments, 'SYSTEM'],
    ['Mail', '/mail', IconMail, 'SYSTEM'],
    ['Webhooks', '/webhooks', IconWebhook, 'WEBHOOKS'],
  ],
};

export function Navigation({ onNavigate }: { onNavigate: () => void }) {
  const { areas } = useViewer();
  const section = `/${useLocation()[0].split('/')[1] ?? ''}`;
  return (
    <nav aria-label="Main">
      <TenantSwitch onSwitch={onNavigate} />
      {Object.entries(menu).map(([heading, entries], index) => {
        const visibleEntries = entries.filter(([, , , area]) => !area || areas.includes(area));
        return (
          visibleEntries.length > 0 && (
            <div key={heading}>
              {index > 0 && (
                <Text size="xs" fw={600} c="dimmed" px="sm" mt="md" mb={4}>
                  {heading}
                </Text>
              )}
              {visibleEntries.map(([label, href, Icon]) => (
                <NavLink
                  key={href}
                  component={Link}
                  href={href}
                  label={label}
                  leftSection={<Icon size={18} stroke={1.7} aria-hidden />}
                  active={href === section}
                  aria-current={href === section ? 'page' : undefined}
                  onClick={onNavigate}
                  bdrs="md"
                  py={6}
                />
              ))}
            </div>
          )
        );
      })}
    </nav>
  );
}
