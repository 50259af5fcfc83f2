import { useSearch } from 'wouter';
import { navigate } from 'wouter/use-browser-location';

export type Params = Record<string, string | undefined>;

/** The present address with some parameters changed. An empty one is left out. */
export function addressWith(changes: Params) {
  const params = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  return location.pathname + (params.size ? `?${params.toString()}` : '');
}

/** Changes what a list shows, and so starts again at its first page. */
export function setParams(changes: Params) {
  navigate(addressWith({ ...changes, after: undefined }), { replace: true });
}

/** A view keeps its state in the address, so that it can be reloaded and passed on. */
export function useParams(): Params {
  // Wouter's own value is decoded once already, which would spoil a % or an & in a search.
  useSearch();
  return Object.fromEntries(new URLSearchParams(location.search));
}
