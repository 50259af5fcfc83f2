import { ActionIcon, Box, Button } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Asked } from '../api/data';
import type { PagingFragment } from '../api/operations.generated';
import { setParams, useParams } from './searchParams';
import { Empty, Failed, Loading } from './states';

export interface Branch {
  id: string;
  /** What its children are asked for by. */
  handle: string;
  name: string;
  hasChildren: boolean;
  row: ReactNode;
}

export type Level = Asked<{ branches: Branch[]; pageInfo?: PagingFragment }>;

interface TreeProps {
  /** Loads one page of a branch's children, or of the tops. */
  useLevel: (parent: string | undefined, after: string | undefined) => Level;
  parent?: string;
  empty: string;
}

/** A tree that loads as it opens, a page at a time. The address's `open` lists the open branches. */
export function Tree(props: TreeProps) {
  return (
    <ul className="tree">
      <Branches {...props} />
    </ul>
  );
}

function Branches({ after, ...props }: TreeProps & { after?: string }) {
  const { useLevel, parent, empty } = props;
  const { data, failure } = useLevel(parent, after);
  const [more, setMore] = useState(false);
  const open = useParams().open?.split('.') ?? [];
  if (!data) return <li>{failure ? <Failed failure={failure} /> : <Loading />}</li>;

  const next = data.pageInfo?.hasNextPage ? data.pageInfo.endCursor : null;
  return (
    <>
      {data.branches.length === 0 && !after && (
        <li>
          <Empty>{empty}</Empty>
        </li>
      )}
      {data.branches.map(({ id, handle, name, hasChildren, row }) => {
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
            {opened && <Tree {...props} parent={handle} />}
          </li>
        );
      })}
      {next && more && <Branches {...props} after={next} />}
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
