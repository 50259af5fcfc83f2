import { Badge, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../api/client';
import { lockReason } from '../api/locks';
import { IssueKey, RevokeKey, type KeyFragment, type KeyRole } from '../api/operations.generated';
import { humanize, optionsOf } from '../labels';
import { useViewer } from '../session';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirmIf } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupLink, PersonLink } from '../ui/names';
import { Checkboxes, GroupPicker, PersonPicker } from '../ui/pickers';
import { MutedText, Warning } from '../ui/states';
import { Expiry, ExpiryInput, hasPassed, useEndReplacement } from '../ui/time';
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

const describeKey = (roles: KeyRole[]) => roles.map(humanize).join(', ') || 'View only';

function KeyRow({
  resource,
  contentKey: { user, group, roles, expiresAt },
  end,
}: ResourceProps & { contentKey: KeyFragment; end: ReactNode }) {
  const ignored = roles.length === 0 && !resource.sharing?.viewKeys;
  return (
    <Row
      end={
        <>
          {ignored && <Badge color="yellow">No effect</Badge>}
          <Expiry at={expiresAt} />
          {end}
        </>
      }
    >
      {group ? <GroupLink group={group} /> : user ? <PersonLink person={user} /> : 'A person or group that is gone, or that you do not see'}
      <MutedText>
        {describeKey(roles)}
        {ignored && '. View keys are turned off on this site.'}
      </MutedText>
    </Row>
  );
}

export function Keys({ resource }: ResourceProps) {
  const lock = lockReason(resource, 'MANAGE_KEYS');
  const ownId = useViewer().user.id;
  const revoke = (holderId: string) =>
    confirmIf(
      holderId === ownId && { title: 'Revoke your own key?', text: 'You may lose the right to issue it again.', submitLabel: 'Revoke' },
      () => runWithToast(() => mutate(RevokeKey, { resource: resource.key, holderId }), 'The key is revoked.'),
    );
  return (
    <>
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
          {(resource.contentKeys ?? []).map((contentKey, at) => {
            const { user, group } = contentKey;
            const holderId = group?.id ?? user?.userId;
            const action = holderId && (
              <RowAction rowLabel={group?.name ?? user?.displayName ?? ''} lock={lock} onClick={() => revoke(holderId)}>
                Revoke
              </RowAction>
            );
            return <KeyRow key={holderId ?? at} resource={resource} contentKey={contentKey} end={action} />;
          })}
        </Rows>
      </Section>
      {resource.inheritedKeys && (resource.parent !== null || resource.inheritedKeys.length > 0) && (
        <Section title="Keys from above" description="These count here too. You see those of the resources that you may share.">
          <Rows empty="There are none that you see.">
            {resource.inheritedKeys.map((contentKey, at) => (
              <KeyRow
                key={at}
                resource={resource}
                contentKey={contentKey}
                end={<TextLink href={`/resources/${contentKey.resource.id}/keys`}>On {contentKey.resource.title}</TextLink>}
              />
            ))}
          </Rows>
        </Section>
      )}
    </>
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
  const present = resource.contentKeys?.find(
    ({ user, group, expiresAt }) => (group?.id ?? user?.userId) === holderId && !hasPassed(expiresAt),
  );
  const newEnd = useEndReplacement(present, expiresAt);
  const loss = present?.roles.some((role) => !roles.includes(role))
    ? {
        title: 'Replace their key?',
        text: `They have “${describeKey(present.roles)}”, and will have “${describeKey(roles)}”.`,
        submitLabel: 'Replace',
      }
    : newEnd;
  return (
    <DialogForm form={form} submitLabel="Issue key" submit={submit} loss={loss}>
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
      {roles.length === 0 && !resource.sharing?.viewKeys && (
        <Warning title="No effect without a part">View keys are turned off on this site.</Warning>
      )}
      <ExpiryInput {...form.text('expiresAt')} />
    </DialogForm>
  );
}
