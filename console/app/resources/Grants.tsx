import { Badge, Checkbox, NativeSelect } from '@mantine/core';
import { mutate, runQuery } from '../api/client';
import { lockReason } from '../api/locks';
import { CheckSharedWith, ClearGrants, SetGrants } from '../api/operations.generated';
import { describeRefusal } from '../api/refusals';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirm, confirmIf, type Question } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, PersonLink } from '../ui/names';
import { GroupPicker, PersonPicker, RoleSelect } from '../ui/pickers';
import { MutedText, Warning } from '../ui/states';
import { runWithToast, toast } from '../ui/toasts';
import { requireSelection, useForm } from '../ui/useForm';
import { groupsThatRestrict, opensToEverybody } from './restriction';
import type { ResourceProps } from './types';

type Grant = NonNullable<ResourceProps['resource']['grants']>[number];

const describeGrant = (grant: Pick<Grant, 'edit' | 'delete'>) =>
  ['View', grant.edit && 'edit', grant.delete && 'delete'].filter(Boolean).join(', ');

/** `shutOut` has the ids of people who may not view the resource, whatever they were given. */
export function Grants({ resource, shutOut }: ResourceProps & { shutOut: string[] }) {
  const { key, title, grants } = resource;
  const lock = lockReason(resource, 'SHARE');
  const keptToGroups = resource.sharing?.keptByHiddenGroup === true || groupsThatRestrict(resource).length > 0;
  const withoutGrants = keptToGroups ? 'The members of its groups can then view it.' : opensToEverybody;
  const clear = () =>
    confirm('Remove all grants?', withoutGrants, { submitLabel: 'Remove all', submit: () => mutate(ClearGrants, { key }) });
  const lastGrant: Question = {
    title: `Open ${title} to ${keptToGroups ? 'its groups' : 'everybody'}?`,
    text: `This is its last grant. ${withoutGrants}`,
    submitLabel: 'Remove and open',
  };
  const remove = ({ user, role, group }: Grant) =>
    confirmIf(grants?.length === 1 && lastGrant, () =>
      runWithToast(() => mutate(SetGrants, { key, grants: [{ userId: user?.userId, role: role?.key, groupId: group?.id }] }), 'Removed.'),
    );
  return (
    <Section
      title="Grants"
      description="Access to this one resource, for a person, a group or a role. Once it has any, they decide in place of its groups."
      actions={
        <>
          {!!grants?.length && (
            <ActionButton lock={lock} onClick={clear}>
              Remove all
            </ActionButton>
          )}
          <ActionButton lock={lock} onClick={() => openDialog('Grant access', <NewGrant resource={resource} />)}>
            Grant access
          </ActionButton>
        </>
      }
    >
      <Rows empty={grants ? 'It has no grants.' : 'Only those who may share it see its grants.'}>
        {(grants ?? []).map((grant, at) => {
          const { user, role, group, roleDeleted } = grant;
          const name = role?.name ?? group?.name ?? user?.displayName;
          return (
            <Row
              key={user?.userId ?? role?.key ?? group?.id ?? at}
              end={
                <>
                  {user && shutOut.includes(user.userId) && <Badge color="yellow">No effect</Badge>}
                  <Badge>{describeGrant(grant)}</Badge>
                  {name && (
                    <RowAction rowLabel={name} lock={lock} onClick={() => remove(grant)}>
                      Remove
                    </RowAction>
                  )}
                </>
              }
            >
              {role ? (
                `Everybody with the role ${role.name}`
              ) : group ? (
                <>
                  The members of <GroupLink group={group} />
                </>
              ) : roleDeleted ? (
                'A deleted role'
              ) : (
                <PersonLink person={user} />
              )}
              {roleDeleted && <MutedText>This grant lets nobody in, and still shuts others out. “Remove all” takes it away.</MutedText>}
            </Row>
          );
        })}
      </Rows>
    </Section>
  );
}

async function warnIfShutOut(key: string, userId: string) {
  // The grant is stored by now, so a failure to check must not look like a failure to grant.
  const decision = (await runQuery(CheckSharedWith, { key, userId }).catch(() => undefined))?.checkSharedWith;
  if (decision && !decision.allowed) toast(`The grant has no effect yet. ${describeRefusal(decision, 'this person')}`, 'warning');
}

const blankGrant = { to: 'A person', userId: '', role: '', groupId: '', edit: false, delete: false };

function NewGrant({ resource }: ResourceProps) {
  const { key, grants, groups, parent } = resource;
  const form = useForm(blankGrant);
  const { to, userId, role, groupId, ...actions } = form.values;
  const [toRole, toGroup] = [to === 'A role', to === 'A group'];
  const submit = async () => {
    const holder = toRole
      ? { role: requireSelection(role, 'role') }
      : toGroup
        ? { groupId: requireSelection(groupId, 'groupId') }
        : { userId: requireSelection(userId, 'userId') };
    await mutate(SetGrants, { key, grants: [{ ...holder, ...actions, view: true }] });
    if (!toRole && !toGroup) await warnIfShutOut(key, userId);
  };
  const present = grants?.find((grant) =>
    toRole ? grant.role?.key === role : toGroup ? grant.group?.id === groupId : grant.user?.userId === userId,
  );
  const loss = present &&
    ((present.edit && !actions.edit) || (present.delete && !actions.delete)) && {
      title: 'Replace their grant?',
      text: `They have “${describeGrant(present)}”, and will have only “${describeGrant(actions)}”.`,
      submitLabel: 'Replace',
    };
  return (
    <DialogForm form={form} submitLabel="Grant" submit={submit} loss={loss}>
      {grants?.length === 0 && (
        <Warning title="The first grant shuts everybody else out">
          Only its owner, and those who hold a grant or a personal key, will be able to view it.
          {groups.length > 0 && ` The members of ${groups.map(({ name }) => name).join(', ')} lose their access.`}
        </Warning>
      )}
      <NativeSelect label="To" data={['A person', 'A group', 'A role']} data-autofocus {...form.text('to')} />
      {toRole ? (
        <RoleSelect
          label="Role"
          emptyLabel="Choose…"
          within={resource.within?.id}
          required
          {...form.text('role', { hint: parent && `It counts only for those who may view ${parent.title}.` })}
        />
      ) : toGroup ? (
        <GroupPicker
          label="Group"
          required
          {...form.pick('groupId', { hint: 'It counts for its members, and for those assigned to the groups below.' })}
        />
      ) : (
        <PersonPicker label="Person" includeReachable required {...form.pick('userId')} />
      )}
      <Checkbox label="They may also edit it" {...form.check('edit')} />
      <Checkbox label="They may also delete it" {...form.check('delete')} />
    </DialogForm>
  );
}
