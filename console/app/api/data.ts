import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { Failure, runQuery, type AnyVariables, type Operation } from './client';

export interface QueryState<Data> {
  /** The last result. It is kept during a refresh, and after any error but FORBIDDEN. */
  data?: Data;
  failure?: Failure;
  /** Whether the result for the current variables is pending. */
  loading: boolean;
}

const activeQueries = new Set<() => Promise<void>>();

/** Refetches every mounted query, and resolves once the results are rendered. */
export async function refresh() {
  await Promise.all([...activeQueries].map((load) => load()));
}

/** Runs a query, and again on each `refresh`. Null variables skip it. It never returns the answer to other variables. */
export function useData<Data, Variables extends AnyVariables>(
  query: Operation<Data, Variables>,
  variables: NoInfer<Variables> | null,
): QueryState<Data> {
  const state = useList(query, variables);
  return state.loading ? { loading: true } : state;
}

/** `useData` for what is searched or paged. The last result stays, with `loading` set, until that for new variables arrives. */
export function useList<Data, Variables extends AnyVariables>(
  query: Operation<Data, Variables>,
  variables: NoInfer<Variables> | null,
): QueryState<Data> {
  const key = variables && JSON.stringify(variables);
  const [result, setResult] = useState<{ key?: string; data?: Data; failure?: Failure }>({});

  useEffect(() => {
    if (!key) return;
    let running = Promise.resolve();
    let queued = false;
    const fetchOnce = async () => {
      queued = false;
      if (!activeQueries.has(load)) return;
      const outcome = await runQuery(query, JSON.parse(key) as Variables).then(
        (data) => ({ data, failure: undefined }),
        (thrown: unknown) => {
          const failure = Failure.from(thrown);
          return failure.details.code === 'FORBIDDEN' ? { data: undefined, failure } : { failure };
        },
      );
      if (activeQueries.has(load))
        flushSync(() => setResult((last) => ({ data: last.key === key ? last.data : undefined, ...outcome, key })));
    };
    // A request in flight may predate the change that caused this refresh, so queue one more behind it.
    const load = () => {
      if (!queued) running = running.then(fetchOnce);
      queued = true;
      return running;
    };
    activeQueries.add(load);
    void load();
    return () => void activeQueries.delete(load);
  }, [query, key]);

  if (!key) return { loading: false };
  return { data: result.data, failure: result.key === key ? result.failure : undefined, loading: result.key !== key };
}

/** Refetches at an interval, for data that has no change event. Null turns it off. */
export function usePolling(milliseconds: number | null) {
  useEffect(() => {
    if (milliseconds === null) return;
    const timer = setInterval(() => void (document.hidden || refresh()), milliseconds);
    return () => clearInterval(timer);
  }, [milliseconds]);
}
