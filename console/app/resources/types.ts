import type { ResourceDetailsFragment } from '../api/operations.generated';

export interface OfResource {
  resource: ResourceDetailsFragment;
}
