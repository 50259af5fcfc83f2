import { Badge, NativeSelect, TextInput } from '@mantine/core';
import { useData, useList } from '../api/data';
import { Actions, Entries, EntryOf, type AuditFilter, type EntryFragment, type NamedFragment } from '../api/operations.generated';
import { fieldLabel, humanize } from '../labels';
import { useViewer } from '../session';
import { DescriptionList, ItemLoader, Page, Panel, Section, TextLink, type Tab } from '../ui/layout';
import { DataTable, filterBy, Pager, pageSize } from '../ui/lists';
import { describeUnknown, nameAndHref, PersonLink } from '../ui/names';
import { PersonPicker, TargetPicker } from '../ui/pickers';
import { setParams, useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { Changes } from './Changes';

type Entry = EntryFragment & { target: NamedFragment | null };

const outcomes = [
  { value: '', label: 'Any' },
  { value: 'done', label: 'Done' },
  { value: 'refused', label: 'Refused' },
];

export function Log() {
  const { actor, target, action, outcome, from, to } = useParams();
  const names = useData(Actions, {}).data?.__schema.mutationType?.fields?.map(({ name }) => name) ?? [];
  const zone = useTimeZone();
  const filter = {
    actorId: actor,
    targetId: target,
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
          <TargetPicker label="About" placeholder="Anything" value={target} onChange={(target) => setParams({ target })} />
          <NativeSelect
            label="What"
            data={[{ value: '', label: 'Anything' }, ...names.toSorted().map((value) => ({ value, label: humanize(value) }))]}
            {...filterBy('action', action)}
          />
          <NativeSelect label="Outcome" data={outcomes} {...filterBy('outcome', outcome)} />
          <TextInput label="From" type="date" max="9999-12-31" {...filterBy('from', from)} />
          <TextInput label="To" type="date" max="9999-12-30" {...filterBy('to', to)} />
        </div>
        <EntryTable filter={filter} withTarget />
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

function Target({ entry: { target, targetId, targetName, action } }: { entry: Entry }) {
  if (!targetId) return action === 'signIn' ? 'No known account' : '—';
  if (!target) return targetName ?? describeUnknown(targetId);
  const [name, href] = nameAndHref(target);
  return <TextLink href={href}>{name}</TextLink>;
}

function Actor({ entry: { actor, anonymous, impersonator, allowed, action } }: { entry: Entry }) {
  // What is neither refused nor a registration, and has no user behind it, is the server's own work or a command's.
  if (anonymous) return !allowed || action === 'register' ? 'Somebody not signed in' : 'The server';
  return (
    <>
      <PersonLink person={actor} />
      {impersonator && <MutedText>really {impersonator.displayName}</MutedText>}
    </>
  );
}

function DeniedBadge({ entry: { allowed, occurrences } }: { entry: Entry }) {
  return !allowed && <Badge color="red">Refused{occurrences > 1 && ` ${occurrences} times`}</Badge>;
}

function EntryTable({ filter, withTarget = false }: { filter: AuditFilter; withTarget?: boolean }) {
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
                withTarget && { title: 'To', cell: (entry) => <Target entry={entry} /> },
                { title: 'By', secondary: withTarget, cell: (entry) => <Actor entry={entry} /> },
                {
                  title: 'Changed',
                  secondary: true,
                  cell: ({ changes }) => (
                    <MutedText>
                      {[
                        ...changes.slice(0, 3).map(({ field }) => fieldLabel(field)),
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
            <Changes entry={entry} />
          </Section>
        </Page>
      )}
    </ItemLoader>
  );
}
