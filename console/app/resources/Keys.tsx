import { NativeSelect } from '@mantine/core';
import { change } from '../api/client';
import { lockOn } from '../api/locks';
import { IssueKey, RevokeKey, type KeyRole } from '../api/operations.generated';
import { optionsOf, spelledOut } from '../labels';
import { Action, RowAction } from '../ui/buttons';
import { DialogForm, openDialog } from '../ui/dialogs';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, PersonLink } from '../ui/names';
import { Checkboxes, GroupPicker, PersonPicker } from '../ui/pickers';
import { Quiet } from '../ui/states';
import { Expiry, ExpiryInput, instantOf } from '../ui/time';
import { perform } from '../ui/toasts';
import { chosen, useForm } from '../ui/useForm';
import type { OfResource } from './types';

const keyRoles: Record<KeyRole, string> = {
  EDITOR: 'Creates and edits pages and articles.',
  DESIGNER: 'Creates and edits layouts and themes.',
  ADMINISTRATOR: 'Creates, deletes, publishes and shares.',
  REVIEWER: 'Reviews contributions.',
  OWNER: 'Edits contributions.',
};

export function Keys({ resource }: OfResource) {
  const lock = lockOn(resource, 'MANAGE_KEYS');
  return (
    <Section
      title="Keys"
      about="A key gives a person or a group a part to play here, and in everything below."
      actions={
        <Action lock={lock} onClick={() => openDialog('Issue a key', <NewKey resource={resource} />)}>
          Issue a key
        </Action>
      }
    >
      <Rows empty={resource.contentKeys ? 'No key has been issued here.' : 'Only those who may share it see its keys.'}>
        {(resource.contentKeys ?? []).map(({ user, group, roles, expiresAt }, at) => {
          const holderId = group?.id ?? user?.userId;
          return (
            <Row
              key={holderId ?? at}
              end={
                <>
                  <Expiry at={expiresAt} />
                  {holderId && (
                    <RowAction
                      on={group?.name ?? user?.displayName ?? ''}
                      lock={lock}
                      onClick={() => perform(() => change(RevokeKey, { resource: resource.key, holderId }), 'The key is revoked.')}
                    >
                      Revoke
                    </RowAction>
                  )}
                </>
              }
            >
              {group ? <GroupLink group={group} /> : <PersonLink person={user} />}
              <Quiet>{roles.map(spelledOut).join(', ') || 'View only'}</Quiet>
            </Row>
          );
        })}
      </Rows>
    </Section>
  );
}

function NewKey({ resource }: OfResource) {
  const form = useForm({ to: 'A person', holderId: '', roles: [] as KeyRole[], expiresAt: '' });
  const { to, holderId, roles, expiresAt } = form.values;
  const submit = () =>
    change(IssueKey, { resource: resource.key, holderId: chosen(holderId, 'holderId'), roles, expiresAt: instantOf(expiresAt) });
  return (
    <DialogForm form={form} verb="Issue key" submit={submit}>
      <NativeSelect
        label="To"
        data={['A person', 'A group']}
        data-autofocus
        {...form.text('to')}
        onInput={() => form.set('holderId', '')}
      />
      {to === 'A group' ? (
        <GroupPicker label="Group" required among={{ reachable: true }} {...form.pick('holderId')} />
      ) : (
        <PersonPicker label="Person" inReach required {...form.pick('holderId')} />
      )}
      <Checkboxes
        label="Parts"
        options={optionsOf(keyRoles).map(({ value, label }) => ({ value, label: spelledOut(value), note: label }))}
        {...form.several('roles', { hint: 'With none it is a view key. It replaces any key that they have here.' })}
      />
      <ExpiryInput {...form.text('expiresAt')} />
    </DialogForm>
  );
}
