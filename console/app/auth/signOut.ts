import { change } from '../api/client';
import { SignOut } from '../api/operations.generated';

/** Loads the page anew, so that nothing of the last user stays in it. It never resolves. */
export function startOver() {
  location.assign('/');
  return new Promise<never>(() => {});
}

export const signOut = (everywhere = false) => change(SignOut, { everywhere }).then(startOver);
