import { navigate as changeLocation } from 'wouter/use-browser-location';
import { confirmLeaving, discardGuarded, isGuarded } from './leaveGuard';

const currentUrl = () => location.pathname + location.search;

/** Goes to another page or tab, after asking if that loses edits. Every link goes through here. */
export function navigate(to: string, options?: { replace?: boolean; state?: unknown }) {
  if (to === currentUrl()) return;
  confirmLeaving(() => changeLocation(to, options));
}

/** Leaves the page of something that was just deleted, whose edits can no longer be saved. */
export function leaveDeleted(to: string) {
  discardGuarded();
  navigate(to);
}

/** Makes the browser's Back and Forward ask too. Call it before the router listens. */
export function guardHistory() {
  const current = () => ({ url: currentUrl(), state: history.state as unknown });
  let shown = current();
  // Wouter sends these two events.
  for (const type of ['pushState', 'replaceState']) addEventListener(type, () => (shown = current()));
  addEventListener('popstate', (event) => {
    if (!isGuarded() || currentUrl() === shown.url) {
      shown = current();
      return;
    }
    // A step through the history cannot be cancelled, so it is hidden from the router, undone, and repeated on a yes.
    event.stopImmediatePropagation();
    history.pushState(shown.state, '', shown.url);
    confirmLeaving(() => history.back());
  });
}
