import { Center, Code, Text, TextInput } from '@mantine/core';
import { encode } from 'uqr';
import { change, present } from '../api/client';
import { lockOn } from '../api/locks';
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
import { counted } from '../labels';
import { Action, RowAction } from '../ui/buttons';
import { confirm, DialogForm, openDialog, showSecret } from '../ui/dialogs';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { Quiet } from '../ui/states';
import { LastUse, When } from '../ui/time';
import { perform } from '../ui/toasts';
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

async function addApp() {
  openDialog('Add an authenticator app', <NewApp {...present((await change(StartTotp, {})).startTotp)} />);
}

function replaceCodes() {
  const submit = async () => showCodes((await change(NewRecoveryCodes, {})).regenerateRecoveryCodes);
  confirm('Replace your recovery codes?', 'The old ones stop working.', { verb: 'Replace', submit });
}

export function Factors({ user, own, factors, codesLeft }: FactorsProps) {
  const lock = lockOn(user, 'MANAGE_SECOND_FACTORS');
  const removeAll = () =>
    confirm('Remove all second factors?', `${user.displayName} will sign in with a password alone.`, {
      verb: 'Remove all',
      submit: () => change(ResetFactors, { userId: user.id }),
    });
  const rows = factors.map(({ id, kind, name, createdAt, lastUsedAt }) => {
    const remove = () =>
      confirm(`Remove ${name}?`, 'It will no longer work for signing in.', { verb: 'Remove', submit: () => change(RemoveFactor, { id }) });
    return (
      <Row
        key={id}
        end={
          <RowAction on={name} lock={lock} onClick={remove}>
            Remove
          </RowAction>
        }
      >
        {name}
        <Quiet>
          {kind === 'PASSKEY' ? 'Passkey' : 'App'} · added <When at={createdAt} /> · <LastUse at={lastUsedAt} />
        </Quiet>
      </Row>
    );
  });
  if (rows.length > 0) {
    rows.push(
      <Row
        key="codes"
        end={
          own && (
            <RowAction on="recovery codes" lock={lock} onClick={replaceCodes}>
              Replace
            </RowAction>
          )
        }
      >
        Recovery codes
        <Quiet>{counted(codesLeft, 'code')} left</Quiet>
      </Row>,
    );
  }
  return (
    <Section
      title="Second factors"
      about="With one of these, a password alone does not sign in."
      actions={
        own ? (
          <>
            <Action lock={lock} onClick={() => openDialog('Add a passkey', <NewPasskey />)}>
              Add a passkey
            </Action>
            <Action lock={lock} onClick={() => perform(addApp)}>
              Add an app
            </Action>
          </>
        ) : (
          factors.length > 0 && (
            <Action lock={lock} onClick={removeAll}>
              Remove all
            </Action>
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
    const { challenge, options } = present((await change(StartPasskey, {})).startPasskeyRegistration);
    const response = await credentialFrom(() =>
      navigator.credentials.create({
        publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options as PublicKeyCredentialCreationOptionsJSON),
      }),
    );
    showCodes((await change(FinishPasskey, { challenge, response, ...form.values })).finishPasskeyRegistration);
  };
  return (
    <DialogForm form={form} verb="Add passkey" submit={submit} done="The passkey is added.">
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
  const submit = async () => showCodes((await change(ConfirmTotp, { challenge, ...form.values })).confirmTotp);
  return (
    <DialogForm form={form} verb="Add app" submit={submit} done="The app is added.">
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
