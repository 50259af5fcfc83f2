import { createClient } from 'graphql-ws';
import { useEffect } from 'react';
import { sessionHandlers } from '../api/client';
import { refresh, usePolling } from '../api/data';
import { Changes } from '../api/operations.generated';

/** Past this many events, as after an import, resubscribe to skip the backlog: a refresh refetches everything anyway. */
const maxEventsPerRefresh = 100;

const sleep = (milliseconds: number) => new Promise<void>((resolve) => setTimeout(resolve, milliseconds));

/** Keeps the screen up to date with what others change. However fast changes come, one refresh runs at a time. */
export function useLiveChanges() {
  // No event tells of a key, a role or a membership whose time runs out.
  usePolling(60_000);
  useEffect(() => {
    let running = Promise.resolve();
    let scheduled = false;
    const scheduleRefresh = () => {
      if (scheduled) return;
      scheduled = true;
      running = running.then(async () => {
        await sleep(400);
        scheduled = false;
        // A hidden page catches up when it is shown again.
        if (!document.hidden) await refresh();
      });
    };
    // A WebSocket, since an event stream for each tab would use up the browser's six connections.
    const client = createClient({
      url: `${location.origin.replace('http', 'ws')}/graphql`,
      retryAttempts: Infinity,
      shouldRetry: () => true,
      retryWait: (tries) => sleep(Math.min(30_000, 1000 * 2 ** tries) * (0.5 + Math.random() / 2)),
      // A refresh covers any events missed while disconnected.
      on: { connected: scheduleRefresh },
    });
    let unsubscribe = () => {};
    let restart: ReturnType<typeof setTimeout> | undefined;
    const subscribe = () => {
      let eventCount = 0;
      let stopped = false;
      const stop = client.subscribe(
        { query: Changes.toString() },
        {
          next: () => {
            eventCount = scheduled ? eventCount + 1 : 0;
            if (eventCount > maxEventsPerRefresh) resubscribeAfter(500);
            scheduleRefresh();
          },
          // The stream ends with the session, which the next refresh detects.
          error: () => resubscribeAfter(5000),
          complete: () => resubscribeAfter(5000),
        },
      );
      unsubscribe = () => {
        stopped = true;
        stop();
      };
      function resubscribeAfter(milliseconds: number) {
        if (stopped) return;
        unsubscribe();
        scheduleRefresh();
        restart = setTimeout(subscribe, milliseconds);
      }
    };
    subscribe();
    sessionHandlers.onBlocked = scheduleRefresh;
    return () => {
      sessionHandlers.onBlocked = () => {};
      clearTimeout(restart);
      unsubscribe();
    };
  }, []);
}
