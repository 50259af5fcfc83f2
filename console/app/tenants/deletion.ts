import { mutate } from '../api/client';
import { lockReason } from '../api/locks';
import { DeleteTenant, type GroupDetailsFragment } from '../api/operations.generated';
import type { MenuAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { leaveDeleted } from '../ui/navigation';

const remove = (groupId: string, permanent: boolean) => () =>
  mutate(DeleteTenant, { groupId, permanent }).then(() => leaveDeleted('/groups?tenants=1'));

export const deleteTenant = (group: GroupDetailsFragment): MenuAction => ({
  label: 'Delete',
  lock: lockReason(group, 'DELETE_TENANT'),
  danger: true,
  run: () =>
    confirm(`Delete ${group.name}?`, 'It goes to the recycle bin, with its groups and all the accounts at home in it.', {
      submitLabel: 'Delete',
      submit: remove(group.id, false),
      successMessage: 'The tenant is in the recycle bin.',
    }),
});

export const eraseTenant = (group: GroupDetailsFragment): MenuAction => ({
  label: 'Erase for good',
  lock: lockReason(group, 'ERASE_TENANT'),
  danger: true,
  run: () =>
    confirm(
      `Erase ${group.name}?`,
      'Its accounts, its roles and its groups’ names are erased, in the log too. Its resources stay. This cannot be undone.',
      {
        submitLabel: 'Erase',
        submit: remove(group.id, true),
        successMessage: 'The tenant is erased.',
      },
    ),
});
