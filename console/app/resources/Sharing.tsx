import { List, SimpleGrid, Stack, Title } from '@mantine/core';
import { useData } from '../api/data';
import { SharedWith, type ContactPageFragment, type ResourceRestriction, type SharedWithQuery } from '../api/operations.generated';
import { pluralize } from '../labels';
import { Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { PersonLink } from '../ui/names';
import { QueryResult } from '../ui/states';
import { Grants } from './Grants';
import { SharedGroups } from './SharedGroups';
import type { ResourceProps } from './types';

const peopleShown = 10;

const restrictions: Record<ResourceRestriction, string> = {
  NONE: 'Everybody whose roles let them view such a resource. Its groups keep nobody out.',
  GROUPS: 'Only its owner, the members of its groups, and those who hold a key.',
  GRANTS: 'Only its owner, and those who hold a grant or a personal key. Its groups let nobody in while it has grants.',
};

export function Sharing({ resource }: ResourceProps) {
  const query = useData(SharedWith, resource.sharing && { key: resource.key, first: peopleShown });
  return (
    <>
      {resource.sharing && (
        <Section title="Who can view it now" description={restrictions[resource.sharing.restriction]}>
          <QueryResult query={query}>{(access) => <Access resource={resource} access={access} />}</QueryResult>
        </Section>
      )}
      <SharedGroups resource={resource} />
      <Grants resource={resource} shutOut={query.data?.shutOut?.nodes.map(({ userId }) => userId) ?? []} />
    </>
  );
}

function Access({ resource, access: { visitor, admitted, shutOut } }: ResourceProps & { access: SharedWithQuery }) {
  const { parent, clearance } = resource;
  const notes = [
    visitor?.allowed && 'It is open to visitors who are not signed in.',
    !visitor?.allowed && parent && `Without a personal key, they must also be able to view ${parent.title}, which lies above it.`,
    clearance > 0 && `Without a personal key, they also need clearance ${clearance}.`,
  ].filter((note) => typeof note === 'string');
  return (
    <>
      {notes.length > 0 && (
        <List size="sm">
          {notes.map((note) => (
            <List.Item key={note}>{note}</List.Item>
          ))}
        </List>
      )}
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xl">
        {admitted && <People title="Shared with, and can view it" resource={resource} people={admitted} />}
        {shutOut && <People title="Shared with, but shut out" resource={resource} people={shutOut} />}
      </SimpleGrid>
    </>
  );
}

function People({ title, resource, people }: ResourceProps & { title: string; people: ContactPageFragment }) {
  const explorer = (as?: string) => `/access/resource?${new URLSearchParams({ target: resource.key, ...(as && { as }) }).toString()}`;
  return (
    <Stack gap={6} role="group" aria-label={title}>
      <Title order={3}>{title}</Title>
      <Rows empty="Nobody that you know.">
        {people.nodes.slice(0, peopleShown).map((person) => (
          <Row key={person.userId} end={<TextLink href={explorer(person.userId)}>Why?</TextLink>}>
            <PersonLink person={person} />
          </Row>
        ))}
      </Rows>
      {people.totalCount > peopleShown && (
        <TextLink href={explorer()}>Ask about one of the {pluralize(people.totalCount - peopleShown, 'other')}</TextLink>
      )}
    </Stack>
  );
}
