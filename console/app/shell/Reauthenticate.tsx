import { PasswordInput, Text, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { OwnFactors, Reauthenticate } from '../api/operations.generated';
import { signInWithPasskey } from '../auth/passkeys';
import { PasskeyButton } from '../auth/SignIn';
import { signOut } from '../auth/signOut';
import { useViewer } from '../session';
import { openDialog, useClose } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { QueryResult } from '../ui/states';
import { blanksAsNull, useForm } from '../ui/useForm';

/** Resolves to whether the user has reauthenticated. */
export function promptReauthentication() {
  return new Promise<boolean>((resolve) => {
    let confirmed = false;
    openDialog('Confirm that it is you', <ReauthenticateForm onConfirmed={() => (confirmed = true)} />, () => resolve(confirmed));
  });
}

function ReauthenticateForm({ onConfirmed }: { onConfirmed: () => void }) {
  const { hasPassword } = useViewer();
  const form = useForm({ password: '', code: '' });
  const close = useClose();
  const withPasskey = async () => {
    if (await form.attempt(() => signInWithPasskey().then(onConfirmed))) close();
  };
  return (
    <QueryResult query={useData(OwnFactors, {})}>
      {({ viewer }) => {
        const factors = viewer.user?.secondFactors ?? [];
        if (!hasPassword && factors.length === 0) {
          return (
            <DialogForm form={form} submitLabel="Sign out" submit={() => signOut()}>
              <Text size="sm">This takes a recent sign-in. Sign out, sign in again, and then try once more.</Text>
            </DialogForm>
          );
        }
        return (
          <DialogForm form={form} submitLabel="Confirm" submit={() => mutate(Reauthenticate, blanksAsNull(form.values)).then(onConfirmed)}>
            <Text size="sm">It has been a while since you signed in, and this change is a sensitive one.</Text>
            {hasPassword && (
              <PasswordInput label="Your password" autoComplete="current-password" required autoFocus {...form.text('password')} />
            )}
            {factors.length > 0 && (
              <TextInput label="Code from your app, or a recovery code" autoComplete="one-time-code" required {...form.text('code')} />
            )}
            {factors.some(({ kind }) => kind === 'PASSKEY') && <PasskeyButton onClick={() => void withPasskey()} />}
          </DialogForm>
        );
      }}
    </QueryResult>
  );
}
