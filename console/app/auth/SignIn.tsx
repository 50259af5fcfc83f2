import { Anchor, Button, Checkbox, Divider, Group, NativeSelect, PasswordInput, TextInput } from '@mantine/core';
import { IconFingerprint } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { mutate } from '../api/client';
import { AnswerChallenge, ResendVerification, SignInWithPassword } from '../api/operations.generated';
import { useSite } from '../session';
import { ActionButton, Submit } from '../ui/buttons';
import { Form } from '../ui/forms';
import { Warning } from '../ui/states';
import { useSendLink } from '../ui/mail';
import { useForm } from '../ui/useForm';
import { AuthLayout } from './AuthLayout';
import { signInWithPasskey } from './passkeys';
import type { SessionEnd } from './useSession';

const currentUrl = () => location.pathname + location.search;

const endReasons: Record<SessionEnd['reason'], string> = {
  EXPIRED: 'Your session has run out of time.',
  REVOKED: 'Your session was ended from elsewhere, by you or by an administrator.',
  PASSWORD_CHANGED: 'Your session has ended because the account’s password was changed.',
  BANNED: 'Your session has ended because an administrator has locked the account.',
  DELETED: 'Your session has ended because the account was deleted.',
  IMPERSONATION_ENDED: 'You no longer act as somebody else.',
  UNKNOWN: 'Your session has ended.',
};

interface SignInProps {
  ended?: SessionEnd;
  login?: string;
  description?: string;
  /** Takes the place of the link to registration. */
  footer?: ReactNode;
}

/** Rendered in place of the requested page, which opens after signing in. */
export function SignIn({ ended, login = '', description, footer }: SignInProps) {
  const { providers, registrationOpen, passkeysAvailable } = useSite();
  // A provider sends the browser back with a challenge if a second factor is due.
  const [challenge, setChallenge] = useState(() => new URLSearchParams(location.hash.slice(1)).get('challenge'));
  const [remember, setRemember] = useState(false);
  const sendLink = useSendLink();
  const form = useForm({ login: ended?.kept?.user.login ?? login, password: '', provider: '' });
  useEffect(() => history.replaceState(history.state, '', currentUrl()), []);

  if (challenge) return <SecondFactorForm challenge={challenge} remember={remember} onBack={() => setChallenge(null)} />;

  const directories = providers.filter((provider) => !provider.startUrl).map(({ key, name }) => ({ value: key, label: name }));
  const submit = async () => {
    const input = { ...form.values, provider: form.values.provider || null, remember, cookie: true };
    setChallenge((await mutate(SignInWithPassword, { input })).signIn?.challenge ?? null);
  };
  const resend = () => sendLink(() => mutate(ResendVerification, { email: form.values.login }));
  return (
    // A plain link, since the server may give that page its own CSP for the captcha.
    <AuthLayout
      title="Sign in"
      description={description}
      footer={footer ?? (registrationOpen && <Anchor href="/register">Create an account</Anchor>)}
    >
      {ended && (
        <Warning>
          {endReasons[ended.reason]}
          {ended.kept && ` Sign in again as ${ended.kept.user.login} to go on with what you were typing.`}
        </Warning>
      )}
      <Form
        form={form}
        submit={submit}
        buttons={
          <>
            {form.failure?.details.status === 'PENDING_VERIFICATION' && <ActionButton onClick={resend}>Send the link again</ActionButton>}
            <Submit busy={form.busy}>Sign in</Submit>
          </>
        }
      >
        {directories.length > 0 && (
          <NativeSelect label="Account" data={[{ value: '', label: 'This site' }, ...directories]} {...form.text('provider')} />
        )}
        <TextInput
          label="Login or e-mail"
          autoComplete="username"
          autoCapitalize="none"
          autoFocus
          required
          withAsterisk={false}
          {...form.text('login')}
        />
        <PasswordInput label="Password" autoComplete="current-password" required withAsterisk={false} {...form.text('password')} />
        <Group justify="space-between" gap="xs">
          <Checkbox label="Stay signed in" checked={remember} onChange={(event) => setRemember(event.currentTarget.checked)} />
          {ended?.kept ? (
            <Anchor href="/forgot-password" target="_blank">
              Forgot your password?
            </Anchor>
          ) : (
            <Anchor component={Link} href="/forgot-password">
              Forgot your password?
            </Anchor>
          )}
        </Group>
      </Form>
      {(passkeysAvailable || providers.some(({ startUrl }) => startUrl)) && <Divider label="or" />}
      {passkeysAvailable && <PasskeyButton onClick={() => void form.attempt(() => signInWithPasskey(remember))} />}
      {providers.map(
        ({ key, name, startUrl }) =>
          startUrl && (
            <Button
              key={key}
              variant="default"
              component="a"
              // Leaving this page would lose what was typed. It notices the new session when it is shown again.
              target={ended?.kept && '_blank'}
              href={`${startUrl}?${new URLSearchParams({ return: currentUrl(), remember: String(remember) }).toString()}`}
            >
              Continue with {name}
            </Button>
          ),
      )}
    </AuthLayout>
  );
}

export function PasskeyButton({ onClick }: { onClick: () => void }) {
  return (
    <Button variant="default" leftSection={<IconFingerprint size={18} aria-hidden />} onClick={onClick}>
      Use a passkey
    </Button>
  );
}

function SecondFactorForm({ challenge, remember, onBack }: { challenge: string; remember: boolean; onBack: () => void }) {
  const { passkeysAvailable } = useSite();
  const form = useForm({ code: '' });
  return (
    <AuthLayout
      title="One more step"
      description="Enter the code from your authenticator app, or one of your recovery codes."
      footer={
        <Anchor component="button" onClick={onBack}>
          Back to sign-in
        </Anchor>
      }
    >
      <Form
        form={form}
        submit={() => mutate(AnswerChallenge, { challenge, ...form.values })}
        buttons={<Submit busy={form.busy}>Continue</Submit>}
      >
        <TextInput label="Code" autoComplete="one-time-code" autoFocus required withAsterisk={false} {...form.text('code')} />
      </Form>
      {passkeysAvailable && (
        <>
          <Divider label="or" />
          <PasskeyButton onClick={() => void form.attempt(() => signInWithPasskey(remember))} />
        </>
      )}
    </AuthLayout>
  );
}
