import { Anchor, Box, Breadcrumbs, Group, Stack, Text, Title } from '@mantine/core';
import { use, useId, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { QueryState } from '../api/data';
import { DialogContext } from './dialogs';
import { Empty, LoadError, QueryResult } from './states';
import { useTitle } from './title';

export function TextLink({ href, children }: { href: string; children: ReactNode }) {
  // A dialog would cover the page that the link opens.
  const dialog = use(DialogContext);
  return (
    <Anchor component={Link} href={href} fw={500} onClick={dialog?.close}>
      {children}
    </Anchor>
  );
}

interface PageProps {
  title: string;
  /** Each is a label and an href. */
  breadcrumbs?: [string, string][];
  description?: ReactNode;
  badges?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, breadcrumbs, description, badges, actions, children }: PageProps) {
  useTitle(title);
  return (
    <Stack>
      <Group justify="space-between" align="end" gap="sm">
        <Box flex="1 1 16rem" miw={0}>
          {breadcrumbs && (
            <nav aria-label="Breadcrumbs">
              <Breadcrumbs mb={6} separatorMargin={6} styles={{ root: { rowGap: 6 }, breadcrumb: { whiteSpace: 'normal' } }}>
                {breadcrumbs.map(([text, href]) => (
                  <Anchor key={href} component={Link} href={href} lh="1.5rem">
                    {text}
                  </Anchor>
                ))}
              </Breadcrumbs>
            </nav>
          )}
          <Group gap="xs">
            <Title order={1}>{title}</Title>
            {badges}
          </Group>
          {description && (
            <Text c="dimmed" size="sm" mt={2}>
              {description}
            </Text>
          )}
        </Box>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

export function NotFound({ noun = 'page' }: { noun?: string }) {
  return (
    <Page title="Not found">
      <Panel>
        <Empty>
          There is no such {noun}, or it is not yours to see. <TextLink href="/">Go to the front page</TextLink>
        </Empty>
      </Panel>
    </Page>
  );
}

interface ItemLoaderProps<Data, Item> {
  query: QueryState<Data>;
  pick: (data: Data) => Item | null | undefined | false;
  noun: string;
  children: (item: Item) => ReactNode;
}

/** Renders one item's page, or its loading, error or not-found state. */
export function ItemLoader<Data, Item>({ query, pick, noun, children }: ItemLoaderProps<Data, Item>) {
  if (query.failure && !query.data) {
    return (
      <Page title="Not available">
        <LoadError failure={query.failure} />
      </Page>
    );
  }
  return (
    <QueryResult query={query}>
      {(data) => {
        const item = pick(data);
        return item ? children(item) : <NotFound noun={noun} />;
      }}
    </QueryResult>
  );
}

export function Panel({ children }: { children: ReactNode }) {
  return <Stack className="panel">{children}</Stack>;
}

export function Section({
  title,
  description,
  actions,
  children,
}: {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}) {
  const id = useId();
  return (
    <Stack component="section" className="panel" aria-labelledby={id}>
      <Group justify="space-between" align="start" gap="xs">
        <Box flex="1 1 14rem">
          <Title order={2} id={id}>
            {title}
          </Title>
          {description && (
            <Text c="dimmed" size="sm">
              {description}
            </Text>
          )}
        </Box>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

export function TabLinks({ links }: { links: { label: string; href: string; current: boolean }[] }) {
  return (
    <nav className="tabs" aria-label="Sections">
      {links.map(({ label, href, current }) => (
        <Link key={href} href={href} aria-current={current ? 'page' : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}

export interface Tab {
  /** The last URL segment; empty for the first tab. */
  path: string;
  label: string;
  body: ReactNode;
}

export function Tabs({ base, current = '', tabs }: { base: string; current?: string; tabs: (Tab | false)[] }) {
  const visibleTabs = tabs.filter((tab) => tab !== false);
  const open = visibleTabs.find((tab) => tab.path === current);
  return (
    <>
      <TabLinks
        links={visibleTabs.map((tab) => ({ label: tab.label, href: tab.path ? `${base}/${tab.path}` : base, current: tab === open }))}
      />
      <Stack key={current}>{open ? open.body : <Empty>There is no such section, or it is not yours to see.</Empty>}</Stack>
    </>
  );
}

/** The two views of a list that has a recycle bin. */
export function BinTabs({ base, label, inBin }: { base: string; label: string; inBin: boolean }) {
  return (
    <TabLinks
      links={[
        { label, href: base, current: !inBin },
        { label: 'Recycle bin', href: `${base}?bin=1`, current: inBin },
      ]}
    />
  );
}

export function DescriptionList({ items }: { items: Record<string, ReactNode> }) {
  return (
    <dl className="facts">
      {Object.entries(items).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value ?? '—'}</dd>
        </div>
      ))}
    </dl>
  );
}
