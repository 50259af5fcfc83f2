import { setParams, useParams } from '../ui/searchParams';

const nowhere = 'none';

/** Binds a group picker to the `within` URL parameter. It starts at `fallback`, and can be cleared. */
export function usePlaceParam(fallback: string | undefined) {
  const { within = fallback } = useParams();
  return {
    value: within === nowhere ? undefined : within,
    onChange: (next: string) => setParams({ within: next || (fallback && nowhere) }),
  };
}
