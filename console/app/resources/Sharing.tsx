import { Badge, Checkbox, NativeSelect } from '@mantine/core';
import { mutate } from '../api/client';
import { lockReason } from '../api/locks';
import { ChangeAudience, ClearGrants, SetGrants } from '../api/operations.generated';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm, EditForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, groupPath, PersonLink } from '../ui/names';
import { GroupPicker, PersonPicker, RoleSelect } from '../ui/pickers';
import { MutedText } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { requireSelection, useForm } from '../ui/useForm';
import type { ResourceProps } from './types';

export function Sharing({ resource }: ResourceProps) {
  const { key, groups, grants } = resource;
  const lock = lockReason(resource, 'SHARE');
  const form = useForm({ membersOnly: !resource.public });
  const clear = () =>
    confirm('Remove all grants?', 'Its groups and the roles’ permissions then decide again.', {
      submitLabel: 'Remove all',
      submit: () => mutate(ClearGrants, { key }),
    });
  return (
    <>
      <Section
        title="Groups"
        description="It appears on these groups’ homepages."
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
                <RowAction
                  rowLabel={group.name}
                  lock={lock}
                  onClick={() => runWithToast(() => mutate(ChangeAudience, { key, remove: [group.id] }), 'Removed.')}
                >
                  Remove
                </RowAction>
              }
            >
              <GroupLink group={group} />
              <MutedText>{groupPath(group)}</MutedText>
            </Row>
          ))}
        </Rows>
        <EditForm form={form} lock={lock} save={() => mutate(ChangeAudience, { key, public: !form.values.membersOnly })}>
          <Checkbox
            label="Members only"
            {...form.check('membersOnly', { hint: 'While it has groups, only their members and its owner may view it.' })}
          />
        </EditForm>
      </Section>
      <Section
        title="Grants"
        description="Access to this one resource, for a person or a role. Once it has any, they decide in place of its groups."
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
            const { user, role } = grant;
            const name = role?.name ?? user?.displayName;
            const remove = () =>
              runWithToast(() => mutate(SetGrants, { key, grants: [{ userId: user?.userId, role: role?.key }] }), 'Removed.');
            return (
              <Row
                key={user?.userId ?? role?.key ?? at}
                end={
                  <>
                    <Badge>{['View', grant.edit && 'edit', grant.delete && 'delete'].filter(Boolean).join(', ')}</Badge>
                    {name && (
                      <RowAction rowLabel={name} lock={lock} onClick={remove}>
                        Remove
                      </RowAction>
                    )}
                  </>
                }
              >
                {role ? `Everybody with the role ${role.name}` : <PersonLink person={user} />}
              </Row>
            );
          })}
        </Rows>
      </Section>
    </>
  );
}

function AddGroup({ resource }: ResourceProps) {
  const form = useForm({ add: '' });
  return (
    <DialogForm
      form={form}
      submitLabel="Share"
      submit={() => mutate(ChangeAudience, { key: resource.key, add: [requireSelection(form.values.add, 'add')] })}
    >
      <GroupPicker label="Group" required groupFilter={{ reachable: true }} data-autofocus {...form.pick('add')} />
    </DialogForm>
  );
}

function NewGrant({ resource }: ResourceProps) {
  const form = useForm({ to: 'A person', userId: '', role: '', edit: false, delete: false });
  const { to, userId, role, ...actions } = form.values;
  const submit = () => {
    const holder = to === 'A role' ? { role: requireSelection(role, 'role') } : { userId: requireSelection(userId, 'userId') };
    return mutate(SetGrants, { key: resource.key, grants: [{ ...holder, ...actions, view: true }] });
  };
  return (
    <DialogForm form={form} submitLabel="Grant" submit={submit}>
      <NativeSelect label="To" data={['A person', 'A role']} data-autofocus {...form.text('to')} />
      {to === 'A role' ? (
        <RoleSelect label="Role" emptyLabel="Choose…" required {...form.text('role')} />
      ) : (
        <PersonPicker label="Person" includeReachable required {...form.pick('userId')} />
      )}
      <Checkbox label="They may also edit it" {...form.check('edit')} />
      <Checkbox label="They may also delete it" {...form.check('delete')} />
    </DialogForm>
  );
}
