import { ActionIcon, Box, Button } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { QueryState } from '../api/data';
import type { PagingFragment } from '../api/operations.generated';
import { setParams, useParams } from './searchParams';
import { Empty, LoadError, Loading } from './states';

export interface TreeNode {
  id: string;
  /** Passed to `useLevel` to load this node's children. */
  parentKey: string;
  name: string;
  hasChildren: boolean;
  row: ReactNode;
}

export type TreeLevel = QueryState<{ nodes: TreeNode[]; pageInfo?: PagingFragment }>;

interface TreeProps {
  /** Loads one page of a node's children, or of the roots. */
  useLevel: (parent: string | undefined, after: string | undefined) => TreeLevel;
  parent?: string;
  empty: string;
}

/** A lazily loaded, paginated tree. The `open` URL parameter lists the expanded nodes. */
export function Tree(props: TreeProps) {
  return (
    <ul className="tree">
      <TreeNodes {...props} />
    </ul>
  );
}

function TreeNodes({ after, ...props }: TreeProps & { after?: string }) {
  const { useLevel, parent, empty } = props;
  const { data, failure } = useLevel(parent, after);
  const [more, setMore] = useState(false);
  const open = useParams().open?.split('.') ?? [];
  if (!data) return <li>{failure ? <LoadError failure={failure} /> : <Loading />}</li>;

  const next = data.pageInfo?.hasNextPage ? data.pageInfo.endCursor : null;
  return (
    <>
      {data.nodes.length === 0 && !after && (
        <li>
          <Empty>{empty}</Empty>
        </li>
      )}
      {data.nodes.map(({ id, parentKey, name, hasChildren, row }) => {
        const opened = hasChildren && open.includes(id);
        const Chevron = opened ? IconChevronDown : IconChevronRight;
        const toggle = () => setParams({ open: (opened ? open.filter((each) => each !== id) : [...open, id]).join('.') });
        return (
          <li key={id}>
            <div className="tree-row">
              {hasChildren ? (
                <ActionIcon variant="subtle" color="gray" aria-label={`What is below ${name}`} aria-expanded={opened} onClick={toggle}>
                  <Chevron size={16} aria-hidden />
                </ActionIcon>
              ) : (
                <Box flex="0 0 1.75rem" />
              )}
              {row}
            </div>
            {opened && <Tree {...props} parent={parentKey} />}
          </li>
        );
      })}
      {next && more && <TreeNodes {...props} after={next} />}
      {next && !more && (
        <li>
          <Button variant="subtle" size="xs" ml="lg" onClick={() => setMore(true)}>
            Show more
          </Button>
        </li>
      )}
    </>
  );
}
