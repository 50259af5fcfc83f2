import { useData } from '../api/data';
import { NameOf, type GroupNameFragment, type NamedFragment, type PersonFragment } from '../api/operations.generated';
import { useViewer } from '../session';
import { TextLink } from './layout';

export function nameAndHref(node: NamedFragment): [name: string, href: string] {
  switch (node.__typename) {
    case 'User':
      return [node.displayName, `/users/${node.id}`];
    case 'Group':
      return [node.name, `/groups/${node.id}`];
    case 'Role':
      return [node.name, `/roles/${node.key}`];
    case 'Profile':
      return [node.name, `/profiles/${node.id}`];
    case 'Module':
      return [node.name, `/modules/${node.key}`];
    case 'Resource':
      return [node.title, `/resources/${node.id}`];
    default:
      return [node.id, `/log/${node.id}`];
  }
}

/** Looks up the name behind an id. */
export function useName(id: string | undefined) {
  const { data, loading } = useData(NameOf, id ? { id } : null);
  return data?.node && !loading ? nameAndHref(data.node)[0] : undefined;
}

/** A person's name, linked to their account if the viewer may see it. */
export function PersonLink({ person }: { person: PersonFragment | null }) {
  if (!person) return 'Somebody out of your sight';
  return person.user ? <TextLink href={`/users/${person.userId}`}>{person.displayName}</TextLink> : person.displayName;
}

export function GroupLink({ group }: { group: { id: string; name: string } }) {
  const administers = useViewer().areas.includes('GROUPS');
  return <TextLink href={`${administers ? '/groups' : '/my-groups'}/${group.id}`}>{group.name}</TextLink>;
}

export const groupPath = (group: GroupNameFragment) => group.ancestors.map(({ name }) => name).join(' / ');
