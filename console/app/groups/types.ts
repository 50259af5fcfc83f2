import type { GroupDetailsFragment } from '../api/operations.generated';

export interface GroupProps {
  group: GroupDetailsFragment;
}
