import { Badge, Checkbox } from '@mantine/core';
import { mutate } from '../api/client';
import { lockReason } from '../api/locks';
import { ChangeAudience } from '../api/operations.generated';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirmIf, type Question } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm, EditForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, groupPath } from '../ui/names';
import { GroupPicker } from '../ui/pickers';
import { MutedText, Warning } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { requireSelection, useForm } from '../ui/useForm';
import { groupsThatRestrict, opensToEverybody } from './restriction';
import type { ResourceProps } from './types';

export function SharedGroups({ resource }: ResourceProps) {
  const { key, title, groups, sharing } = resource;
  const lock = lockReason(resource, 'SHARE');
  const form = useForm({ membersOnly: !resource.public });
  const byGrants = sharing?.restriction === 'GRANTS';

  const remove = (group: (typeof groups)[number]) => {
    const isLast =
      sharing?.restriction === 'GROUPS' && !sharing.keptByHiddenGroup && groupsThatRestrict(resource).every((each) => each === group);
    const question: Question = {
      title: `Open ${title} to everybody?`,
      text: `${group.name} is the last group that keeps it to members. ${opensToEverybody}`,
      submitLabel: 'Remove and open',
    };
    return confirmIf(isLast && question, () => runWithToast(() => mutate(ChangeAudience, { key, remove: [group.id] }), 'Removed.'));
  };
  const whyMembersOnlyFails = byGrants
    ? 'It has grants, which decide in place of its groups.'
    : groups.length === 0 && !sharing?.keptByHiddenGroup && 'It has no group, so this keeps nobody out. Share it with a group.';
  const keptPrivate = groups.some((group) => group.private) && 'A private group keeps it to members all the same.';

  return (
    <Section
      title="Groups"
      description="It appears on these groups’ homepages, for those who may view it."
      actions={
        <ActionButton lock={lock} onClick={() => openDialog('Share with a group', <AddGroup resource={resource} />)}>
          Share with a group
        </ActionButton>
      }
    >
      <Rows empty="It is shared with no group that you see.">
        {groups.map((group) => (
          <Row
            key={group.id}
            end={
              <>
                {group.private && <Badge color="gray">Private</Badge>}
                {byGrants && <Badge color="yellow">Shut out by grants</Badge>}
                <RowAction rowLabel={group.name} lock={lock} onClick={() => remove(group)}>
                  Remove
                </RowAction>
              </>
            }
          >
            <GroupLink group={group} />
            <MutedText>{groupPath(group)}</MutedText>
          </Row>
        ))}
      </Rows>
      {sharing?.keptByHiddenGroup && <Warning>A group that is deleted, or that you do not see, also keeps it to members.</Warning>}
      <EditForm
        form={form}
        lock={lock}
        noEffect={sharing && (form.values.membersOnly ? whyMembersOnlyFails : form.dirty && keptPrivate)}
        save={() => mutate(ChangeAudience, { key, public: !form.values.membersOnly })}
      >
        <Checkbox
          label="Members only"
          {...form.check('membersOnly', { hint: 'While it has groups, only their members and its owner may view it.' })}
        />
      </EditForm>
    </Section>
  );
}

function AddGroup({ resource }: ResourceProps) {
  const form = useForm({ add: '' });
  const restriction = resource.sharing?.restriction;
  return (
    <DialogForm
      form={form}
      submitLabel="Share"
      submit={() => mutate(ChangeAudience, { key: resource.key, add: [requireSelection(form.values.add, 'add')] })}
    >
      <GroupPicker label="Group" required groupFilter={{ reachable: true }} data-autofocus {...form.pick('add')} />
      {restriction === 'GRANTS' && <Warning title="No effect yet">It has grants, so a group lets nobody in.</Warning>}
    </DialogForm>
  );
}
