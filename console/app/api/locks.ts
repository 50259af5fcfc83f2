import type { LockedAction, LockFragment } from './operations.generated';
import { describeRefusal } from './refusals';

/** Why something cannot be done; undefined if it can. */
export type LockReason = string | undefined;

/** The reason of a decision that refuses. */
export function refusalOf(decision: { allowed: boolean; reason: string } | undefined): LockReason {
  return decision?.allowed === false ? describeRefusal(decision) : undefined;
}

/** The server's reason for denying an action. FRESH_SIGN_IN is ignored, since `mutate` prompts for a sign-in and retries. */
export function lockReason(item: { locks: LockFragment[] }, action: LockedAction): LockReason {
  const lock = item.locks.find((each) => each.action === action && each.rule !== 'FRESH_SIGN_IN');
  return lock && describeRefusal(lock);
}
