import { NativeSelect } from '@mantine/core';
import { mutate } from '../api/client';
import { lockReason } from '../api/locks';
import { IssueKey, RevokeKey, type KeyRole } from '../api/operations.generated';
import { humanize, optionsOf } from '../labels';
import { ActionButton, RowAction } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, PersonLink } from '../ui/names';
import { Checkboxes, GroupPicker, PersonPicker } from '../ui/pickers';
import { MutedText } from '../ui/states';
import { Expiry, ExpiryInput } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { runWithToast } from '../ui/toasts';
import { requireSelection, useForm } from '../ui/useForm';
import type { ResourceProps } from './types';

const keyRoles: Record<KeyRole, string> = {
  EDITOR: 'Creates and edits pages and articles.',
  DESIGNER: 'Creates and edits layouts and themes.',
  ADMINISTRATOR: 'Creates, deletes, publishes and shares.',
  REVIEWER: 'Reviews contributions.',
  OWNER: 'Edits contributions.',
};

export function Keys({ resource }: ResourceProps) {
  const lock = lockReason(resource, 'MANAGE_KEYS');
  return (
    <Section
      title="Keys"
      description="A key gives a person or a group a part to play here, and in everything below."
      actions={
        <ActionButton lock={lock} onClick={() => openDialog('Issue a key', <NewKey resource={resource} />)}>
          Issue a key
        </ActionButton>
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
                      rowLabel={group?.name ?? user?.displayName ?? ''}
                      lock={lock}
                      onClick={() => runWithToast(() => mutate(RevokeKey, { resource: resource.key, holderId }), 'The key is revoked.')}
                    >
                      Revoke
                    </RowAction>
                  )}
                </>
              }
            >
              {group ? <GroupLink group={group} /> : <PersonLink person={user} />}
              <MutedText>{roles.map(humanize).join(', ') || 'View only'}</MutedText>
            </Row>
          );
        })}
      </Rows>
    </Section>
  );
}

function NewKey({ resource }: ResourceProps) {
  const zone = useTimeZone();
  const form = useForm({ to: 'A person', holderId: '', roles: [] as KeyRole[], expiresAt: '' });
  const { to, holderId, roles, expiresAt } = form.values;
  const submit = () =>
    mutate(IssueKey, {
      resource: resource.key,
      holderId: requireSelection(holderId, 'holderId'),
      roles,
      expiresAt: zone.toExpiry(expiresAt),
    });
  return (
    <DialogForm form={form} submitLabel="Issue key" submit={submit}>
      <NativeSelect
        label="To"
        data={['A person', 'A group']}
        data-autofocus
        {...form.text('to')}
        onInput={() => form.set('holderId', '')}
      />
      {to === 'A group' ? (
        <GroupPicker label="Group" required groupFilter={{ reachable: true }} {...form.pick('holderId')} />
      ) : (
        <PersonPicker label="Person" includeReachable required {...form.pick('holderId')} />
      )}
      <Checkboxes
        label="Parts"
        options={optionsOf(keyRoles).map(({ value, label }) => ({ value, label: humanize(value), note: label }))}
        {...form.multi('roles', { hint: 'With none it is a view key. It replaces any key that they have here.' })}
      />
      <ExpiryInput {...form.text('expiresAt')} />
    </DialogForm>
  );
}
