import { Badge } from '@mantine/core';
import { useData } from '../api/data';
import { NameOf, NameOfRole, type GroupNameFragment, type NamedFragment, type PersonFragment } from '../api/operations.generated';
import { statusColours, statuses } from '../labels';
import { useViewer } from '../session';
import { TextLink } from './layout';

// The key of an owned role has a slash, which cannot stand in one part of an address. No key has a colon.
export const roleHref = (key: string) => `/roles/${key.replace('/', ':')}`;
export const roleKeyOf = (part: string) => part.replace(':', '/');

export function nameAndHref(node: NamedFragment): [name: string, href: string] {
  switch (node.__typename) {
    case 'User':
      return [node.displayName, `/users/${node.id}`];
    case 'Group':
      return [node.name, `/groups/${node.id}`];
    case 'Role':
      return [node.name, roleHref(node.key)];
    case 'Profile':
      return [node.name, `/profiles/${node.id}`];
    case 'Module':
      return [node.name, `/modules/${node.key}`];
    case 'Resource':
      return [node.title, `/resources/${node.id}`];
    default:
      return ['A log entry', `/log/${node.id}`];
  }
}

/** Names what the viewer cannot look up, by the kind that its id has. */
export function describeUnknown(id: string) {
  const kind = id.split('_')[0] ?? '';
  return kind === 'system' ? 'The system' : `A ${kind} that is gone, or that you do not see`;
}

/** Looks up the name behind an id. It is undefined while that takes, and null if the viewer may not know it. */
export function useName(id: string | undefined) {
  const { data } = useData(NameOf, id ? { id } : null);
  return data && (data.node ? nameAndHref(data.node)[0] : (data.contact?.displayName ?? null));
}

export function NameOfId({ id }: { id: string }) {
  const name = useName(id);
  return name === undefined ? <span aria-busy>…</span> : (name ?? describeUnknown(id));
}

export function RoleName({ roleKey: key }: { roleKey: string }) {
  const { data } = useData(NameOfRole, { key });
  return data ? (data.role?.name ?? key) : <span aria-busy>…</span>;
}

/** A text from the server, with names in place of the ids in it. */
export function WithNames({ children }: { children: string }) {
  return children.split(/\b((?:user|group)_\d+)\b/).map((part, at) => (at % 2 ? <NameOfId key={at} id={part} /> : part));
}

function StateBadge({ colour, children }: { colour: string; children: string }) {
  return (
    <Badge component="span" color={colour} ml={6}>
      {children}
    </Badge>
  );
}

/** A person's name. If the viewer may see the account, it is linked, and says so if that cannot be used. */
export function PersonLink({ person }: { person: PersonFragment | null }) {
  if (!person) return 'Somebody who is gone, or whom you do not see';
  if (!person.user) return person.displayName;
  const { status, deletedAt } = person.user;
  return (
    <>
      <TextLink href={`/users/${person.userId}`}>{person.displayName}</TextLink>
      {deletedAt ? (
        <StateBadge colour="gray">Deleted</StateBadge>
      ) : (
        status !== 'ACTIVE' && <StateBadge colour={statusColours[status]}>{statuses[status]}</StateBadge>
      )}
    </>
  );
}

export function GroupLink({ group }: { group: { id: string; name: string; deletedAt: string | null } }) {
  const administers = useViewer().areas.includes('GROUPS');
  return (
    <>
      <TextLink href={`${administers ? '/groups' : '/my-groups'}/${group.id}`}>{group.name}</TextLink>
      {group.deletedAt && <StateBadge colour="gray">Deleted</StateBadge>}
    </>
  );
}

export const groupPath = (group: GroupNameFragment) => group.ancestors.map(({ name }) => name).join(' / ');
