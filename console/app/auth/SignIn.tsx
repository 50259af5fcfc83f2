import { Anchor, Button, Checkbox, Divider, Group, NativeSelect, PasswordInput, TextInput } from '@mantine/core';
import { IconFingerprint } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { Failure, mutate } from '../api/client';
import { AnswerChallenge, ResendVerification, SignInWithPassword, type OptionsFragment } from '../api/operations.generated';
import { useSite, type Site } from '../session';
import { ActionButton, Submit } from '../ui/buttons';
import { Form } from '../ui/forms';
import { Warning } from '../ui/states';
import { useSendLink } from '../ui/mail';
import { useForm } from '../ui/useForm';
import { AuthLayout } from './AuthLayout';
import { signInWithPasskey } from './passkeys';
import { useSignInOptions } from './signInOptions';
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

type Provider = OptionsFragment['providers'][number];

/** The provider whose button takes the place of the password, where neither this site nor an LDAP server takes one. */
function inPlaceOfPassword({ providers, password }: OptionsFragment) {
  return !password && providers.every(({ startUrl }) => startUrl) ? providers[0] : undefined;
}

/** The LDAP provider that takes the password unless another is chosen: a tenant's own, or any where passwords are off. */
function defaultDirectory({ providers, password }: OptionsFragment, site: Site) {
  return providers.find(({ key, startUrl }) => !startUrl && (!password || site.providers.every((each) => each.key !== key)))?.key ?? '';
}

/** Rendered in place of the requested page, which opens after signing in. */
export function SignIn({ ended, login = '', description, footer }: SignInProps) {
  const site = useSite();
  // A provider sends the browser back with a challenge if a second factor is due.
  const [challenge, setChallenge] = useState(() => new URLSearchParams(location.hash.slice(1)).get('challenge'));
  const [remember, setRemember] = useState(false);
  const [wantsPassword, setWantsPassword] = useState(false);
  const [chosenDirectory, setChosenDirectory] = useState<string>();
  const sendLink = useSendLink();
  // A form that has been sent goes back to this.
  const [startingLogin, setStartingLogin] = useState(ended?.kept?.user.login ?? login);
  const form = useForm({ login: startingLogin, password: '' });
  const { options, pending, current } = useSignInOptions(form.values.login);
  useEffect(() => history.replaceState(history.state, '', currentUrl()), []);

  if (challenge) return <SecondFactorForm challenge={challenge} remember={remember} onBack={() => setChallenge(null)} />;

  const directories = options.providers.filter(({ startUrl }) => !startUrl).map(({ key, name }) => ({ value: key, label: name }));
  const directoryAmong = (offered: OptionsFragment) =>
    chosenDirectory === '' || offered.providers.some(({ key }) => key === chosenDirectory)
      ? chosenDirectory
      : defaultDirectory(offered, site);
  // A password that has been typed or filled in is never taken away.
  const main = wantsPassword || form.values.password ? undefined : inPlaceOfPassword(options);
  const others = options.providers.filter((provider) => provider.startUrl && provider !== main);
  const startHref = ({ startUrl }: Provider) =>
    `${startUrl ?? ''}?${new URLSearchParams({ return: currentUrl(), remember: String(remember) }).toString()}`;
  const offersPasskey = site.passkeysAvailable && !main;
  // Leaving this page would lose what was typed. It notices the new session when it is shown again.
  const target = ended?.kept ? '_blank' : '_self';

  const submit = async () => {
    const offered = await current();
    if (main) {
      const provider = inPlaceOfPassword(offered);
      setStartingLogin(form.values.login);
      if (provider) open(startHref(provider), target);
      return;
    }
    const input = { ...form.values, provider: directoryAmong(offered) || null, remember, cookie: true };
    try {
      setChallenge((await mutate(SignInWithPassword, { input })).signIn?.challenge ?? null);
    } catch (thrown) {
      const { message, details } = Failure.from(thrown);
      if (details.rule !== 'PROVIDER_ONLY') throw thrown;
      form.set('password', '');
      setWantsPassword(false);
      setChosenDirectory(undefined);
      const hint = offered.password ? ' Enter your work e-mail address to find it, or use your organisation’s sign-in link.' : '';
      throw new Failure(message + hint, { rule: details.rule });
    }
  };
  const resend = () => sendLink(() => mutate(ResendVerification, { email: form.values.login }));
  return (
    // A plain link, since the server may give that page its own CSP for the captcha.
    <AuthLayout
      title="Sign in"
      description={description}
      footer={footer ?? (site.registrationOpen && <Anchor href="/register">Create an account</Anchor>)}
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
            <Submit busy={form.busy} ref={main && takeLostFocus}>
              {main ? `Continue with ${main.name}` : 'Sign in'}
            </Submit>
          </>
        }
      >
        <TextInput
          label="Login or e-mail"
          autoComplete="username"
          autoCapitalize="none"
          autoFocus
          required={!main}
          withAsterisk={false}
          aria-busy={pending}
          {...form.text('login')}
        />
        {!main && (
          <PasswordInput
            label="Password"
            autoComplete="current-password"
            autoFocus={wantsPassword}
            required
            withAsterisk={false}
            {...form.text('password')}
          />
        )}
        {directories.length > 0 && (
          <NativeSelect
            label="Account"
            data={[{ value: '', label: 'This site' }, ...directories]}
            value={directoryAmong(options)}
            onChange={(event) => setChosenDirectory(event.currentTarget.value)}
          />
        )}
        <Group justify="space-between" gap="xs">
          <Checkbox label="Stay signed in" checked={remember} onChange={(event) => setRemember(event.currentTarget.checked)} />
          {main ? (
            <Anchor component="button" type="button" onClick={() => setWantsPassword(true)}>
              Use a password
            </Anchor>
          ) : ended?.kept ? (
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
      {(offersPasskey || others.length > 0) && <Divider label="or" />}
      {others.map((provider) => (
        <Button key={provider.key} variant="default" component="a" target={target} href={startHref(provider)}>
          Continue with {provider.name}
        </Button>
      ))}
      {offersPasskey && <PasskeyButton onClick={() => void form.attempt(() => signInWithPasskey(remember))} />}
    </AuthLayout>
  );
}

/** The password field may have had the focus when it gave way to a provider's button. */
function takeLostFocus(button: HTMLButtonElement | null) {
  if (document.activeElement === document.body) button?.focus();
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
