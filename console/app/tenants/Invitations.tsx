import { Button, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { mutate } from '../api/client';
import { useList } from '../api/data';
import type { LockReason } from '../api/locks';
import { InvitationList, InviteByEmail, ResendInvitation, RevokeInvitation } from '../api/operations.generated';
import { describeAssignment } from '../rights/AssignmentRow';
import { RoleFields } from '../rights/RoleFields';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Pager, pageSize, Row, Rows } from '../ui/lists';
import { MailWarning, useSendLink } from '../ui/mail';
import { GroupPicker } from '../ui/pickers';
import { useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { requireSelection, useForm } from '../ui/useForm';
import { useTenantOf } from './scope';

interface InviteProps {
  groupId?: string;
  lock?: LockReason;
}

export function InviteButton({ groupId, lock }: InviteProps) {
  return (
    <ActionButton lock={lock} onClick={() => openDialog('Invite by e-mail', <InviteForm groupId={groupId} />)}>
      Invite by e-mail
    </ActionButton>
  );
}

/** The pending invitations to a group and those below it, or to any. */
export function Invitations({ groupId, lock }: InviteProps) {
  const { after } = useParams();
  const sendLink = useSendLink();
  const revoke = (id: string, email: string) =>
    confirm(`Revoke the invitation for ${email}?`, 'Its link stops working.', {
      submitLabel: 'Revoke',
      submit: () => mutate(RevokeInvitation, { id }),
      successMessage: 'The invitation is revoked.',
    });
  return (
    <Section
      title="Invitations"
      description="Sent by mail, and not yet accepted. Resending replaces the link."
      actions={<InviteButton groupId={groupId} lock={lock} />}
    >
      <QueryResult query={useList(InvitationList, { groupId, first: pageSize, after })}>
        {({ invitations }) =>
          invitations && (
            <>
              <Rows empty="No invitation is open.">
                {invitations.nodes.map(({ id, email, group, roles, invitedBy, expiresAt }) => (
                  <Row
                    key={id}
                    end={
                      <>
                        <RowAction rowLabel={email} onClick={() => sendLink(() => mutate(ResendInvitation, { id }))}>
                          Resend
                        </RowAction>
                        <RowAction rowLabel={email} onClick={() => revoke(id, email)}>
                          Revoke
                        </RowAction>
                      </>
                    }
                  >
                    {email}
                    <MutedText>{[`To ${group.name}`, ...roles.map(describeAssignment)].join(' · ')}</MutedText>
                    <MutedText>
                      {invitedBy && `From ${invitedBy.displayName} · `}Until <DateTime at={expiresAt} />
                    </MutedText>
                  </Row>
                ))}
              </Rows>
              <Pager {...invitations} noun={['invitation']} />
            </>
          )
        }
      </QueryResult>
    </Section>
  );
}

function InviteForm({ groupId: start = '' }: { groupId?: string }) {
  const form = useForm<Record<string, string>>({ email: '', groupId: start });
  const { email = '', groupId = '' } = form.values;
  const tenantId = useTenantOf(groupId);
  const [roleCount, setRoleCount] = useState(1);
  // A role's place follows the group until it is chosen.
  const roles = Array.from({ length: roleCount }, (_, at) => ({
    role: form.values[`role${at}`] ?? '',
    within: form.values[`within${at}`] ?? groupId,
  }));
  const submit = () =>
    mutate(InviteByEmail, { input: { email, groupId: requireSelection(groupId, 'groupId'), roles: roles.filter(({ role }) => role) } });
  return (
    <DialogForm form={form} submitLabel="Send invitation" submit={submit} successMessage="They are invited.">
      <Text size="sm">They get a link that works for 7 days. It makes an account, or lets one from elsewhere in as a guest.</Text>
      <TextInput label="E-mail" inputMode="email" autoComplete="off" required data-autofocus {...form.text('email')} />
      <MailWarning />
      <GroupPicker label="Group" required groupFilter={{ manageable: true }} {...form.pick('groupId')} />
      {groupId &&
        roles.map(({ role, within }, at) => (
          <RoleFields
            key={at}
            optional
            tenantId={tenantId}
            role={{ ...form.text(`role${at}`), value: role }}
            place={{ ...form.pick(`within${at}`), value: within }}
            clearRole={() => form.set(`role${at}`, '')}
          />
        ))}
      {roles.at(-1)?.role && (
        <Button variant="subtle" size="compact-sm" mr="auto" onClick={() => setRoleCount(roleCount + 1)}>
          Add another role
        </Button>
      )}
    </DialogForm>
  );
}
