import { useSearch } from 'wouter';
import { navigate } from 'wouter/use-browser-location';

export type Params = Record<string, string | undefined>;

/** The current URL with some parameters changed. An empty one is left out. */
export function urlWithParams(changes: Params) {
  const params = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  return location.pathname + (params.size ? `?${params.toString()}` : '');
}

/** Updates URL parameters, and resets pagination. */
export function setParams(changes: Params) {
  navigate(urlWithParams({ ...changes, after: undefined }), { replace: true });
}

/** A view keeps its state in the URL, so that it can be reloaded and shared. */
export function useParams(): Params {
  // Wouter's own value is decoded once already, which would spoil a % or an & in a search.
  useSearch();
  return Object.fromEntries(new URLSearchParams(location.search));
}
