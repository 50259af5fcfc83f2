import type { ResourceDetailsFragment } from '../api/operations.generated';

export interface ResourceProps {
  resource: ResourceDetailsFragment;
}
