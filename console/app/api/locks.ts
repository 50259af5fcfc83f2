import { addressed } from '../labels';
import type { LockedAction, LockFragment } from './operations.generated';

/** Why something cannot be done; undefined if it can. */
export type Lock = string | undefined;

/** Looks up the server's reason against an action. A sign-in that is too old locks nothing: it is asked for on the way. */
export function lockOn(item: { locks: LockFragment[] }, action: LockedAction): Lock {
  const lock = item.locks.find((each) => each.action === action && each.rule !== 'FRESH_SIGN_IN');
  return lock && addressed(lock.reason);
}
