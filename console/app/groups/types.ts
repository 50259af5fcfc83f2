import type { GroupDetailsFragment } from '../api/operations.generated';

export interface OfGroup {
  group: GroupDetailsFragment;
}
