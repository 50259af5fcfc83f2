import { Box, Button, Group, Table, Text, TextInput, VisuallyHidden, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useEffect, useEffectEvent, useState, type ReactElement, type ReactNode } from 'react';
import type { PagingFragment } from '../api/operations.generated';
import { pluralize } from '../labels';
import { navigate } from './navigation';
import { setParams, urlWithParams, useParams } from './searchParams';
import { Empty } from './states';
import { RowsMovedContext, useRowsMoved } from './strayClicks';

export const pageSize = 25;

interface Column<Row> {
  title: string;
  /** Rendered in place of the title. */
  head?: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Left out on a phone. */
  secondary?: boolean;
  /** As narrow as its content. */
  tight?: boolean;
}

interface DataTableProps<Row> {
  label: string;
  rows: Row[];
  rowKey: (row: Row) => string;
  columns: (Column<Row> | false)[];
  actions?: (row: Row) => ReactNode;
  empty: string;
}

export function DataTable<Row>({ label, rows, rowKey, columns, actions, empty }: DataTableProps<Row>) {
  const moved = useRowsMoved(rows.map(rowKey));
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const shown = columns.filter((column) => column !== false);
  if (actions) {
    const cell = (row: Row) => (
      <Group gap={6} justify="end" wrap="nowrap">
        <RowsMovedContext value={moved}>{actions(row)}</RowsMovedContext>
      </Group>
    );
    shown.push({ title: 'Actions', head: <VisuallyHidden>Actions</VisuallyHidden>, tight: true, cell });
  }
  const layout = (column: Column<Row>) => ({
    visibleFrom: column.secondary ? 'sm' : undefined,
    className: column.tight ? 'tight' : undefined,
  });
  return (
    <Table className="table" aria-label={label} verticalSpacing={8} horizontalSpacing={8}>
      <Table.Thead>
        <Table.Tr>
          {shown.map((column) => (
            <Table.Th key={column.title} {...layout(column)}>
              {column.head ?? column.title}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row) => (
          <Table.Tr key={rowKey(row)}>
            {shown.map((column) => (
              <Table.Td key={column.title} {...layout(column)}>
                {column.cell(row)}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

export function Rows({ empty, children }: { empty: string; children: ReactElement[] }) {
  const moved = useRowsMoved(children.map(({ key }) => key));
  if (children.length === 0) return <Empty>{empty}</Empty>;
  return (
    <ul className="rows">
      <RowsMovedContext value={moved}>{children}</RowsMovedContext>
    </ul>
  );
}

export function Row({ children, end }: { children: ReactNode; end?: ReactNode }) {
  return (
    <Group component="li" justify="space-between" gap="xs">
      <Box flex="1 1 11rem" miw={0}>
        {children}
      </Box>
      <Group gap={6}>{end}</Group>
    </Group>
  );
}

interface PagerProps {
  pageInfo: PagingFragment;
  totalCount?: number;
  /** What is counted. */
  noun?: [one: string, many?: string];
}

/** Paginates by the `after` URL parameter. Cursors only go forwards, so earlier ones are kept in `history.state`. */
export function Pager({ pageInfo, totalCount, noun }: PagerProps) {
  const total = totalCount && noun ? pluralize(totalCount, ...noun) : undefined;
  const { after } = useParams();
  const trail = (history.state as { trail?: string[] } | null)?.trail ?? [];
  const go = (cursor: string | undefined, next: string[], replace = false) => {
    navigate(urlWithParams({ after: cursor }), { replace, state: { trail: next } });
    scrollTo(0, 0);
  };
  // A later page whose rows are all gone gives way to the one before it.
  const leaveEmptyPage = useEffectEvent(() => after && go(trail.at(-1), trail.slice(0, -1), true));
  useEffect(() => {
    if (!pageInfo.endCursor) leaveEmptyPage();
  }, [pageInfo]);
  if (!total && !after && !pageInfo.hasNextPage) return null;
  return (
    <Group justify="space-between">
      <Text size="sm" c="dimmed" aria-live="polite">
        {total}
      </Text>
      {(after || pageInfo.hasNextPage) && (
        <Group gap="xs">
          <Button variant="default" size="xs" disabled={!after} onClick={() => go(trail.at(-1), trail.slice(0, -1))}>
            {after && trail.length === 0 ? 'First page' : 'Previous'}
          </Button>
          <Button
            variant="default"
            size="xs"
            disabled={!pageInfo.hasNextPage}
            onClick={() => go(pageInfo.endCursor ?? undefined, [...trail, after ?? ''])}
          >
            Next
          </Button>
        </Group>
      )}
    </Group>
  );
}

/** A search box bound to the `q` URL parameter. */
export function Search({ label, ...props }: TextInputProps & { label: string }) {
  const { q = '' } = useParams();
  const [typed, setTyped] = useState<string>();
  const search = useDebouncedCallback((text: string) => {
    setParams({ q: text });
    setTyped(undefined);
  }, 200);
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      aria-busy={typed !== undefined}
      leftSection={<IconSearch size={16} aria-hidden />}
      value={typed ?? q}
      onChange={({ currentTarget: { value } }) => {
        setTyped(value);
        search(value);
      }}
      {...props}
    />
  );
}

/** Binds a select or a date to a URL parameter. */
export function filterBy(name: string, value = '') {
  return { value, onChange: (event: { currentTarget: { value: string } }) => setParams({ [name]: event.currentTarget.value }) };
}
