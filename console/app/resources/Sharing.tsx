import { Badge, Checkbox, NativeSelect } from '@mantine/core';
import { change } from '../api/client';
import { lockOn } from '../api/locks';
import { ChangeAudience, ClearGrants, SetGrants } from '../api/operations.generated';
import { Action, RowAction } from '../ui/buttons';
import { confirm, DialogForm, openDialog } from '../ui/dialogs';
import { EditForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, pathTo, PersonLink } from '../ui/names';
import { GroupPicker, PersonPicker, RoleSelect } from '../ui/pickers';
import { Quiet } from '../ui/states';
import { perform } from '../ui/toasts';
import { chosen, useForm } from '../ui/useForm';
import type { OfResource } from './types';

export function Sharing({ resource }: OfResource) {
  const { key, groups, grants } = resource;
  const lock = lockOn(resource, 'SHARE');
  const form = useForm({ membersOnly: !resource.public });
  const clear = () =>
    confirm('Remove all grants?', 'Its groups and the roles’ permissions then decide again.', {
      verb: 'Remove all',
      submit: () => change(ClearGrants, { key }),
    });
  return (
    <>
      <Section
        title="Groups"
        about="It appears on these groups’ homepages."
        actions={
          <Action lock={lock} onClick={() => openDialog('Share with a group', <AddGroup resource={resource} />)}>
            Share with a group
          </Action>
        }
      >
        <Rows empty="It is shared with no group that you see.">
          {groups.map((group) => (
            <Row
              key={group.id}
              end={
                <RowAction
                  on={group.name}
                  lock={lock}
                  onClick={() => perform(() => change(ChangeAudience, { key, remove: [group.id] }), 'Removed.')}
                >
                  Remove
                </RowAction>
              }
            >
              <GroupLink group={group} />
              <Quiet>{pathTo(group)}</Quiet>
            </Row>
          ))}
        </Rows>
        <EditForm form={form} lock={lock} save={() => change(ChangeAudience, { key, public: !form.values.membersOnly })}>
          <Checkbox
            label="Members only"
            {...form.check('membersOnly', { hint: 'While it has groups, only their members and its owner may view it.' })}
          />
        </EditForm>
      </Section>
      <Section
        title="Grants"
        about="Access to this one resource, for a person or a role. Once it has any, they decide in place of its groups."
        actions={
          <>
            {!!grants?.length && (
              <Action lock={lock} onClick={clear}>
                Remove all
              </Action>
            )}
            <Action lock={lock} onClick={() => openDialog('Grant access', <NewGrant resource={resource} />)}>
              Grant access
            </Action>
          </>
        }
      >
        <Rows empty={grants ? 'It has no grants.' : 'Only those who may share it see its grants.'}>
          {(grants ?? []).map((grant, at) => {
            const { user, role } = grant;
            const name = role?.name ?? user?.displayName;
            const remove = () => perform(() => change(SetGrants, { key, grants: [{ userId: user?.userId, role: role?.key }] }), 'Removed.');
            return (
              <Row
                key={user?.userId ?? role?.key ?? at}
                end={
                  <>
                    <Badge>{['View', grant.edit && 'edit', grant.delete && 'delete'].filter(Boolean).join(', ')}</Badge>
                    {name && (
                      <RowAction on={name} lock={lock} onClick={remove}>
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

function AddGroup({ resource }: OfResource) {
  const form = useForm({ add: '' });
  return (
    <DialogForm
      form={form}
      verb="Share"
      submit={() => change(ChangeAudience, { key: resource.key, add: [chosen(form.values.add, 'add')] })}
    >
      <GroupPicker label="Group" required among={{ reachable: true }} data-autofocus {...form.pick('add')} />
    </DialogForm>
  );
}

function NewGrant({ resource }: OfResource) {
  const form = useForm({ to: 'A person', userId: '', role: '', edit: false, delete: false });
  const { to, userId, role, ...actions } = form.values;
  const submit = () => {
    const holder = to === 'A role' ? { role: chosen(role, 'role') } : { userId: chosen(userId, 'userId') };
    return change(SetGrants, { key: resource.key, grants: [{ ...holder, ...actions, view: true }] });
  };
  return (
    <DialogForm form={form} verb="Grant" submit={submit}>
      <NativeSelect label="To" data={['A person', 'A role']} data-autofocus {...form.text('to')} />
      {to === 'A role' ? (
        <RoleSelect label="Role" none="Choose…" required {...form.text('role')} />
      ) : (
        <PersonPicker label="Person" inReach required {...form.pick('userId')} />
      )}
      <Checkbox label="They may also edit it" {...form.check('edit')} />
      <Checkbox label="They may also delete it" {...form.check('delete')} />
    </DialogForm>
  );
}
