import { Center, Code, Text, TextInput } from '@mantine/core';
import { encode } from 'uqr';
import { assertPresent, mutate } from '../api/client';
import { lockReason } from '../api/locks';
import {
  ConfirmTotp,
  FinishPasskey,
  NewRecoveryCodes,
  RemoveFactor,
  ResetFactors,
  StartPasskey,
  StartTotp,
  type AccountFragment,
  type CredentialsQuery,
  type StartTotpMutation,
} from '../api/operations.generated';
import { credentialFrom } from '../auth/passkeys';
import { pluralize } from '../labels';
import { useSite } from '../session';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { showSecret } from '../ui/secret';
import { MutedText } from '../ui/states';
import { DateTime, LastUse } from '../ui/time';
import { runWithToast } from '../ui/toasts';
import { useForm } from '../ui/useForm';

interface FactorsProps {
  user: AccountFragment;
  own: boolean;
  factors: NonNullable<NonNullable<CredentialsQuery['user']>['secondFactors']>;
  codesLeft: number;
}

function showCodes(payload: { recoveryCodes: string[] | null } | null) {
  if (!payload?.recoveryCodes) return;
  showSecret(
    'Your recovery codes',
    'Keep these somewhere safe: they are shown only now. Each stands in for your second factor once.',
    payload.recoveryCodes.join('\n'),
  );
}

export const addPasskey = () => openDialog('Add a passkey', <NewPasskey />);

export async function addApp() {
  openDialog('Add an authenticator app', <NewApp {...assertPresent((await mutate(StartTotp, {})).startTotp)} />);
}

function replaceCodes() {
  const submit = async () => showCodes((await mutate(NewRecoveryCodes, {})).regenerateRecoveryCodes);
  confirm('Replace your recovery codes?', 'The old ones stop working.', { submitLabel: 'Replace', submit });
}

export function Factors({ user, own, factors, codesLeft }: FactorsProps) {
  const lock = lockReason(user, 'MANAGE_SECOND_FACTORS');
  const passkeyLock = useSite().passkeysAvailable ? lock : 'This site is not set up for passkeys.';
  const removeAll = () =>
    confirm('Remove all second factors?', `${user.displayName} will sign in with a password alone.`, {
      submitLabel: 'Remove all',
      submit: () => mutate(ResetFactors, { userId: user.id }),
    });
  const rows = factors.map(({ id, kind, name, createdAt, lastUsedAt }) => {
    const remove = () =>
      confirm(`Remove ${name}?`, 'It will no longer work for signing in.', {
        submitLabel: 'Remove',
        submit: () => mutate(RemoveFactor, { id }),
      });
    return (
      <Row
        key={id}
        end={
          <RowAction rowLabel={name} lock={lock} onClick={remove}>
            Remove
          </RowAction>
        }
      >
        {name}
        <MutedText>
          {kind === 'PASSKEY' ? 'Passkey' : 'App'} · added <DateTime at={createdAt} /> · <LastUse at={lastUsedAt} />
        </MutedText>
      </Row>
    );
  });
  if (rows.length > 0) {
    rows.push(
      <Row
        key="codes"
        end={
          own && (
            <RowAction rowLabel="recovery codes" lock={lock} onClick={replaceCodes}>
              Replace
            </RowAction>
          )
        }
      >
        Recovery codes
        <MutedText>{pluralize(codesLeft, 'code')} left</MutedText>
      </Row>,
    );
  }
  return (
    <Section
      title="Second factors"
      description="With one of these, a password alone does not sign in."
      actions={
        own ? (
          <>
            <ActionButton lock={passkeyLock} onClick={addPasskey}>
              Add a passkey
            </ActionButton>
            <ActionButton lock={lock} onClick={() => runWithToast(addApp)}>
              Add an app
            </ActionButton>
          </>
        ) : (
          factors.length > 0 && (
            <ActionButton lock={lock} onClick={removeAll}>
              Remove all
            </ActionButton>
          )
        )
      }
    >
      <Rows empty="There is no passkey or authenticator app.">{rows}</Rows>
    </Section>
  );
}

function NewPasskey() {
  const form = useForm({ name: '' });
  const submit = async () => {
    const { challenge, options } = assertPresent((await mutate(StartPasskey, {})).startPasskeyRegistration);
    const response = await credentialFrom(() =>
      navigator.credentials.create({
        publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options as PublicKeyCredentialCreationOptionsJSON),
      }),
    );
    showCodes((await mutate(FinishPasskey, { challenge, response, ...form.values })).finishPasskeyRegistration);
  };
  return (
    <DialogForm form={form} submitLabel="Add passkey" submit={submit} successMessage="The passkey is added.">
      <TextInput label="Name" required data-autofocus {...form.text('name', { hint: 'To know it by, such as “Work laptop”.' })} />
    </DialogForm>
  );
}

function QrCode({ text }: { text: string }) {
  const { size, data } = encode(text, { border: 3 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg role="img" aria-label="QR code" width={200} height={200} viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges">
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} />
    </svg>
  );
}

function NewApp({ challenge, secret, uri }: NonNullable<StartTotpMutation['startTotp']>) {
  const form = useForm({ code: '' });
  const submit = async () => showCodes((await mutate(ConfirmTotp, { challenge, ...form.values })).confirmTotp);
  return (
    <DialogForm form={form} submitLabel="Add app" submit={submit} successMessage="The app is added.">
      <Center>
        <QrCode text={uri} />
      </Center>
      <Text size="sm">
        Scan this with your app, or type in <Code>{secret}</Code>. It replaces any app that you have added before.
      </Text>
      <TextInput
        label="The code that the app shows"
        inputMode="numeric"
        autoComplete="one-time-code"
        required
        data-autofocus
        {...form.text('code')}
      />
    </DialogForm>
  );
}
