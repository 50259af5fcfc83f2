import { mutate } from '../api/client';
import { SignOut } from '../api/operations.generated';
import { discardGuarded } from '../ui/leaveGuard';

/** Reloads the app, so that no state of the previous user remains. It never resolves. */
export function reloadApp(to = '/') {
  discardGuarded();
  location.assign(to);
  return new Promise<never>(() => {});
}

export const signOut = (everywhere = false, to = '/') => mutate(SignOut, { everywhere }).then(() => reloadApp(to));
