import { Badge, NativeSelect, TextInput } from '@mantine/core';
import { useData } from '../api/data';
import { Actions, Entries, EntryOf, type AuditFilter, type EntryFragment, type NamedFragment } from '../api/operations.generated';
import { spelledOut } from '../labels';
import { useViewer } from '../session';
import { Facts, Found, Page, Panel, Section, To, type Tab } from '../ui/layout';
import { DataTable, filterBy, Pager, pageSize } from '../ui/lists';
import { nameAndPage, PersonLink } from '../ui/names';
import { PersonPicker } from '../ui/pickers';
import { setParams, useParams } from '../ui/searchParams';
import { Loaded, Quiet } from '../ui/states';
import { instantOf, When } from '../ui/time';
import { Value } from './Value';

type Entry = EntryFragment & { target: NamedFragment | null };

const outcomes = [
  { value: '', label: 'Any' },
  { value: 'done', label: 'Done' },
  { value: 'refused', label: 'Refused' },
];

/** The local midnight that ends a day. */
const endOf = (day: string | undefined) => instantOf(day && `${day}T24:00`);

export function Log() {
  const { actor, action, outcome, from, to } = useParams();
  const names = useData(Actions, {}).data?.__schema.mutationType?.fields?.map(({ name }) => name) ?? [];
  const filter = {
    actorId: actor,
    action,
    allowed: outcome ? outcome === 'done' : null,
    since: instantOf(from && `${from}T00:00`),
    until: endOf(to),
  };
  return (
    <Page title="Log" about="Every change, sign-in and refusal that concerns what you see.">
      <Panel>
        <div className="filters">
          <PersonPicker label="Who" placeholder="Anybody" value={actor} onChange={(actor) => setParams({ actor })} />
          <NativeSelect
            label="What"
            data={[{ value: '', label: 'Anything' }, ...names.toSorted().map((value) => ({ value, label: spelledOut(value) }))]}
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
  const [name, href] = nameAndPage(target);
  return <To href={href}>{name}</To>;
}

function Actor({ entry: { actor, impersonator } }: { entry: Entry }) {
  return (
    <>
      {actor ? <PersonLink person={actor} /> : 'Nobody that you see'}
      {impersonator && <Quiet>really {impersonator.displayName}</Quiet>}
    </>
  );
}

function Refusal({ entry: { allowed, occurrences } }: { entry: Entry }) {
  return !allowed && <Badge color="red">Refused{occurrences > 1 && ` ${occurrences} times`}</Badge>;
}

function EntryTable({ filter }: { filter: AuditFilter }) {
  const { after } = useParams();
  return (
    <Loaded query={useData(Entries, { filter, first: pageSize, after })}>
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
                      <To href={`/log/${entry.id}`}>{spelledOut(entry.action)}</To> <Refusal entry={entry} />
                      <Quiet>
                        <When at={entry.at} />
                      </Quiet>
                    </>
                  ),
                },
                !filter.targetId && { title: 'To', cell: (entry) => <Target entry={entry} /> },
                { title: 'By', secondary: !filter.targetId, cell: (entry) => <Actor entry={entry} /> },
                {
                  title: 'Changed',
                  secondary: true,
                  cell: ({ changes }) => (
                    <Quiet>
                      {[
                        ...changes.slice(0, 3).map(({ field }) => spelledOut(field)),
                        ...(changes.length > 3 ? [`${changes.length - 3} more`] : []),
                      ].join(', ')}
                    </Quiet>
                  ),
                },
              ]}
            />
            <Pager pageInfo={auditEvents.pageInfo} />
          </>
        )
      }
    </Loaded>
  );
}

export function EntryPage({ id }: { id: string }) {
  return (
    <Found query={useData(EntryOf, { id })} pick={({ node }) => node?.__typename === 'AuditEvent' && node} what="entry">
      {(entry) => (
        <Page title={spelledOut(entry.action)} above={[['Log', '/log']]} badges={<Refusal entry={entry} />}>
          <Panel>
            <Facts
              facts={{
                When: <When at={entry.at} />,
                By: <Actor entry={entry} />,
                To: <Target entry={entry} />,
                ...(entry.rule && { 'Refused by the rule': spelledOut(entry.rule) }),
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
                { title: 'Field', cell: ({ field }) => spelledOut(field) },
                { title: 'Before', cell: ({ before }) => <Value value={before} /> },
                { title: 'After', cell: ({ after }) => <Value value={after} /> },
              ]}
            />
          </Section>
        </Page>
      )}
    </Found>
  );
}
