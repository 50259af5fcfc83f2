import { Alert, Button, Center, Loader, Stack, Text } from '@mantine/core';
import { IconAlertCircle, IconAlertTriangle, IconLock } from '@tabler/icons-react';
import { Component, type ReactNode } from 'react';
import type { Failure } from '../api/client';
import { refresh, type QueryState } from '../api/data';

export function Loading() {
  return (
    <Center p="xl" aria-busy>
      <Loader size="sm" role="img" aria-label="Loading" />
    </Center>
  );
}

export function ErrorAlert({ title, children }: { title?: string; children: ReactNode }) {
  return (
    <Alert color="red" title={title} icon={<IconAlertCircle aria-hidden />}>
      {children}
    </Alert>
  );
}

/** Says that something is not as it seems, such as a setting that has no effect. */
export function Warning({ title, children }: { title?: string; children: ReactNode }) {
  return (
    <Alert color="yellow" role="note" title={title} icon={<IconAlertTriangle aria-hidden />}>
      {children}
    </Alert>
  );
}

export function LoadError({ failure }: { failure?: Failure }) {
  return (
    <ErrorAlert title="This could not be loaded">
      <Stack gap="xs" align="start">
        {failure?.message}
        <Button variant="default" size="xs" onClick={() => void refresh()}>
          Try again
        </Button>
      </Stack>
    </ErrorAlert>
  );
}

/** Renders a query's data, or its loading or error state. */
export function QueryResult<Data>({ query, children }: { query: QueryState<Data>; children: (data: Data) => ReactNode }) {
  if (!query.data && !query.failure) return <Loading />;
  return (
    <Stack aria-busy={query.loading} className="result">
      {query.failure && <LoadError failure={query.failure} />}
      {query.data && children(query.data)}
    </Stack>
  );
}

export function Empty({ children }: { children: ReactNode }) {
  return (
    <Text c="dimmed" size="sm" ta="center" p="lg" bg="var(--canvas)" bdrs="md">
      {children}
    </Text>
  );
}

export function MutedText({ children, visibleFrom }: { children: ReactNode; visibleFrom?: 'sm' }) {
  return (
    <Text component="span" display="block" c="dimmed" size="xs" fw={400} visibleFrom={visibleFrom}>
      {children}
    </Text>
  );
}

/** Says why something is locked. */
export function LockNote({ children }: { children: ReactNode }) {
  return (
    <MutedText>
      <IconLock size={13} role="img" aria-label="Locked:" style={{ verticalAlign: -2, marginRight: 4 }} />
      {children}
    </MutedText>
  );
}

/** Shows a fallback when a page fails to render, as when an upgrade has replaced the scripts. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { broken: boolean }> {
  state = { broken: false };

  static getDerivedStateFromError() {
    return { broken: true };
  }

  render() {
    if (!this.state.broken) return this.props.children;
    return (
      <Center p="xl">
        <ErrorAlert title="This page could not be shown">
          <Button variant="default" size="xs" onClick={() => location.reload()}>
            Load it again
          </Button>
        </ErrorAlert>
      </Center>
    );
  }
}
