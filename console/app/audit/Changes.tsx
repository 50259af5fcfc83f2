import { Button, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useData } from '../api/data';
import { Attributes, Catalogue, type CatalogueQuery, type EntryFragment } from '../api/operations.generated';
import { fieldLabel } from '../labels';
import { DataTable } from '../ui/lists';
import { QueryResult } from '../ui/states';
import { differences, freeForm, type Difference } from './difference';
import { Value } from './Value';

/** Each name takes a request, so a long list is shown on demand. */
const linesShown = 20;

/** What an entry has changed, in words. */
export function Changes({ entry }: { entry: EntryFragment }) {
  const rows = entry.changes
    .map(({ field, before, after }) => ({ field, lines: differences(field, before, after) }))
    .filter(({ lines }) => lines.length > 0);
  return (
    <QueryResult query={useData(Catalogue, {})}>
      {(catalogue) => (
        <DataTable
          label="Changes"
          rows={rows}
          rowKey={({ field }) => field}
          empty={entry.allowed ? 'There are no values to show.' : 'Nothing was changed.'}
          columns={[
            { title: 'Field', cell: ({ field }) => <span style={{ overflowWrap: 'normal' }}>{fieldLabel(field)}</span> },
            { title: 'Change', cell: ({ lines }) => <Lines lines={lines} catalogue={catalogue} /> },
          ]}
        />
      )}
    </QueryResult>
  );
}

function Lines({ lines, catalogue }: { lines: Difference[]; catalogue: CatalogueQuery }) {
  const [all, setAll] = useState(false);
  return (
    <Stack gap={4} align="start">
      {(all ? lines : lines.slice(0, linesShown)).map((line, at) => (
        <div key={at}>
          <Subject line={line} catalogue={catalogue} />
          <Sentence line={line} catalogue={catalogue} />
        </div>
      ))}
      {!all && lines.length > linesShown && (
        <Button variant="subtle" size="compact-sm" onClick={() => setAll(true)}>
          Show {lines.length - linesShown} more
        </Button>
      )}
    </Stack>
  );
}

interface LineProps {
  line: Difference;
  catalogue: CatalogueQuery;
}

/** Which part of the field a line is about, unless it is about the whole. */
function Subject({ line: { name, item, path }, catalogue }: LineProps) {
  const attributes = useData(Attributes, name === 'attributes' ? {} : null).data?.modules?.flatMap((module) => module.attributes);
  if (!item && path.length === 0) return null;
  const label = (part: string) =>
    freeForm.includes(name) ? (attributes?.find(({ key }) => key === part)?.label ?? part) : fieldLabel(part);
  return (
    <Text component="span" inherit c="dimmed">
      {item && <Value {...item} catalogue={catalogue} />}
      {item && path.length > 0 && ' · '}
      {path.map(label).join(' · ')}:{' '}
    </Text>
  );
}

function Sentence({ line: { kind, name, before, after }, catalogue }: LineProps) {
  const [old, next] = [before, after].map((value, at) => (
    <b key={at}>
      <Value name={name} value={value} catalogue={catalogue} />
    </b>
  ));
  const isUnset = (value: unknown) => (value ?? '') === '' && name !== 'bypasses' && name !== 'expiresAt';
  if (kind === 'added') return <>Added {next}</>;
  if (kind === 'removed') return <>Removed {old}</>;
  // The log never holds a secret.
  if (after === 'changed' && ['password', 'feedUrl', 'secret', 'token', 'scimToken'].includes(name)) return 'Replaced';
  if (isUnset(before)) return <>Set to {next}</>;
  if (isUnset(after)) return <>Cleared; it was {old}</>;
  return (
    <>
      From {old} to {next}
    </>
  );
}
