import { Badge, NativeSelect, TextInput } from '@mantine/core';
import { useData, useList } from '../api/data';
import { Actions, Entries, EntryOf, type AuditFilter, type EntryFragment, type NamedFragment } from '../api/operations.generated';
import { humanize } from '../labels';
import { useViewer } from '../session';
import { DescriptionList, ItemLoader, Page, Panel, Section, TextLink, type Tab } from '../ui/layout';
import { DataTable, filterBy, Pager, pageSize } from '../ui/lists';
import { nameAndHref, PersonLink } from '../ui/names';
import { PersonPicker } from '../ui/pickers';
import { setParams, useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { Value } from './Value';

type Entry = EntryFragment & { target: NamedFragment | null };

const outcomes = [
  { value: '', label: 'Any' },
  { value: 'done', label: 'Done' },
  { value: 'refused', label: 'Refused' },
];

export function Log() {
  const { actor, action, outcome, from, to } = useParams();
  const names = useData(Actions, {}).data?.__schema.mutationType?.fields?.map(({ name }) => name) ?? [];
  const zone = useTimeZone();
  const filter = {
    actorId: actor,
    action,
    allowed: outcome ? outcome === 'done' : null,
    since: zone.toInstant(from && `${from}T00:00`),
    until: zone.toInstant(to && `${to}T24:00`),
  };
  return (
    <Page title="Log" description="Every change, sign-in and refusal that concerns what you see.">
      <Panel>
        <div className="filters">
          <PersonPicker label="Who" placeholder="Anybody" value={actor} onChange={(actor) => setParams({ actor })} />
          <NativeSelect
            label="What"
            data={[{ value: '', label: 'Anything' }, ...names.toSorted().map((value) => ({ value, label: humanize(value) }))]}
            {...filterBy('action', action)}
          />
          <NativeSelect label="Outcome" data={outcomes} {...filterBy('outcome', outcome)} />
          <TextInput label="From" type="date" max="9999-12-31" {...filterBy('from', from)} />
          <TextInput label="To" type="date" max="9999-12-30" {...filterBy('to', to)} />
        </div>
        <EntryTable filter={filter} />
      </Panel>
    </Page>
  );
}

/** The tab with an item's entries, for those who may read the log. */
export function useHistoryTab(targetId: string): Tab | false {
  const body = (
    <Section title="History">
      <EntryTable filter={{ targetId }} />
    </Section>
  );
  return useViewer().areas.includes('LOG') && { path: 'history', label: 'History', body };
}

function Target({ entry: { target, targetId } }: { entry: Entry }) {
  if (!target) return !targetId || targetId.startsWith('system_') ? 'The system' : targetId;
  const [name, href] = nameAndHref(target);
  return <TextLink href={href}>{name}</TextLink>;
}

function Actor({ entry: { actor, impersonator } }: { entry: Entry }) {
  return (
    <>
      {actor ? <PersonLink person={actor} /> : 'Nobody that you see'}
      {impersonator && <MutedText>really {impersonator.displayName}</MutedText>}
    </>
  );
}

function DeniedBadge({ entry: { allowed, occurrences } }: { entry: Entry }) {
  return !allowed && <Badge color="red">Refused{occurrences > 1 && ` ${occurrences} times`}</Badge>;
}

function EntryTable({ filter }: { filter: AuditFilter }) {
  const { after } = useParams();
  return (
    <QueryResult query={useList(Entries, { filter, first: pageSize, after })}>
      {({ auditEvents }) =>
        auditEvents && (
          <>
            <DataTable
              label="Log entries"
              rows={auditEvents.nodes}
              rowKey={({ id }) => id}
              empty="No entry matches."
              columns={[
                {
                  title: 'What',
                  cell: (entry) => (
                    <>
                      <TextLink href={`/log/${entry.id}`}>{humanize(entry.action)}</TextLink> <DeniedBadge entry={entry} />
                      <MutedText>
                        <DateTime at={entry.at} />
                      </MutedText>
                    </>
                  ),
                },
                !filter.targetId && { title: 'To', cell: (entry) => <Target entry={entry} /> },
                { title: 'By', secondary: !filter.targetId, cell: (entry) => <Actor entry={entry} /> },
                {
                  title: 'Changed',
                  secondary: true,
                  cell: ({ changes }) => (
                    <MutedText>
                      {[
                        ...changes.slice(0, 3).map(({ field }) => humanize(field)),
                        ...(changes.length > 3 ? [`${changes.length - 3} more`] : []),
                      ].join(', ')}
                    </MutedText>
                  ),
                },
              ]}
            />
            <Pager pageInfo={auditEvents.pageInfo} />
          </>
        )
      }
    </QueryResult>
  );
}

export function EntryPage({ id }: { id: string }) {
  return (
    <ItemLoader query={useData(EntryOf, { id })} pick={({ node }) => node?.__typename === 'AuditEvent' && node} noun="entry">
      {(entry) => (
        <Page title={humanize(entry.action)} breadcrumbs={[['Log', '/log']]} badges={<DeniedBadge entry={entry} />}>
          <Panel>
            <DescriptionList
              items={{
                When: <DateTime at={entry.at} />,
                By: <Actor entry={entry} />,
                To: <Target entry={entry} />,
                ...(entry.rule && { 'Refused by the rule': humanize(entry.rule) }),
              }}
            />
          </Panel>
          <Section title="Changes">
            <DataTable
              label="Changes"
              rows={entry.changes}
              rowKey={({ field }) => field}
              empty={entry.allowed ? 'There are no values to show.' : 'Nothing was changed.'}
              columns={[
                { title: 'Field', cell: ({ field }) => humanize(field) },
                { title: 'Before', cell: ({ before }) => <Value value={before} /> },
                { title: 'After', cell: ({ after }) => <Value value={after} /> },
              ]}
            />
          </Section>
        </Page>
      )}
    </ItemLoader>
  );
}
