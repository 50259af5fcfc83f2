import { useLayoutEffect, useState } from 'react';
import { expectUser } from '../api/client';
import { useData } from '../api/data';
import { Session, type SessionEndReason, type SessionQuery } from '../api/operations.generated';
import type { Viewer } from '../session';
import { isGuarded } from '../ui/leaveGuard';

export interface SessionEnd {
  reason: SessionEndReason;
  /** Who was signed in, if they had unsaved edits. Their pages stay, hidden, until somebody signs in. */
  kept?: Viewer;
}

interface State {
  answer?: SessionQuery;
  viewer?: Viewer;
  ended?: SessionEnd;
}

function next(last: State, answer: SessionQuery | undefined): State {
  const user = answer?.viewer.user;
  if (user) return { answer, viewer: { ...answer.viewer, user } };
  // The server tells the reason once, as it clears the cookie.
  const reason = answer?.endedSession?.reason ?? (last.viewer && 'UNKNOWN');
  return { answer, ended: last.ended ?? (reason && { reason, kept: isGuarded() ? last.viewer : undefined }) };
}

/** Who is signed in, or why they no longer are. */
export function useSession() {
  const query = useData(Session, {});
  const [state, setState] = useState<State>({});
  if (query.data !== state.answer) setState(next(state, query.data));
  const userId = state.viewer?.user.id;
  useLayoutEffect(() => expectUser(userId), [userId]);
  return { query, viewer: state.viewer, ended: state.ended };
}
