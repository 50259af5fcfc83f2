import { Badge, Button, Checkbox, PasswordInput, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import {
  Credentials,
  LinkIdentity,
  RevokeSession,
  SendReset,
  SetPassword,
  UnlinkIdentity,
  UnlockUser,
  type AccountFragment,
  type CredentialsQuery,
  type SignInMethod,
} from '../api/operations.generated';
import { NewPassword, usePasswordChange } from '../auth/Passwords';
import { useSignInOptions } from '../auth/signInOptions';
import { signOut } from '../auth/signOut';
import { useSite, useViewer } from '../session';
import { promptReauthentication } from '../shell/Reauthenticate';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { useSendLink } from '../ui/mail';
import { LockNote, MutedText, QueryResult } from '../ui/states';
import { DateTime, LastUse } from '../ui/time';
import { runWithToast } from '../ui/toasts';
import { useForm } from '../ui/useForm';
import { Factors } from './Factors';

type UserCredentials = NonNullable<CredentialsQuery['user']>;
interface SectionProps {
  user: AccountFragment;
  own: boolean;
}

/** The ways in which a user signs in. The server leaves out those that the viewer may not list. */
export function Security({ user }: { user: AccountFragment }) {
  const sectionProps = { user, own: useViewer().user.id === user.id };
  return (
    <QueryResult query={useData(Credentials, { id: user.id })}>
      {({ user: credentials }) => (
        <>
          {credentials?.lockedUntil && <Lockout {...sectionProps} until={credentials.lockedUntil} />}
          <Password {...sectionProps} />
          {credentials?.secondFactors && (
            <Factors {...sectionProps} factors={credentials.secondFactors} codesLeft={credentials.recoveryCodesLeft ?? 0} />
          )}
          {credentials?.identities && <Identities {...sectionProps} identities={credentials.identities} />}
          {credentials?.sessions && <Sessions {...sectionProps} sessions={credentials.sessions} identities={credentials.identities} />}
        </>
      )}
    </QueryResult>
  );
}

function Lockout({ user, own, until }: SectionProps & { until: string }) {
  const unlock = () => runWithToast(() => mutate(UnlockUser, { id: user.id }), 'The lock is lifted.');
  return (
    <Section
      title="Locked by failed sign-ins"
      description="A browser that has signed in to the account before is counted apart, and may still get in."
      actions={
        !own && (
          <ActionButton lock={lockReason(user, 'MANAGE_SECOND_FACTORS')} onClick={unlock}>
            Lift the lock
          </ActionButton>
        )
      }
    >
      <MutedText>
        It ends by itself: <DateTime at={until} />
      </MutedText>
    </Section>
  );
}

function Password({ user, own }: SectionProps) {
  const replacing = useViewer().hasPassword && own;
  const lock = lockReason(user, 'SET_PASSWORD');
  const title = replacing ? 'Change password' : 'Set a password';
  const sendLink = useSendLink();
  return (
    <Section
      title="Password"
      description={own ? 'A new password ends your other sessions.' : 'A new password ends their sessions and API tokens.'}
      actions={
        <>
          {!own && (
            <ActionButton lock={lockReason(user, 'SEND_RESET')} onClick={() => sendLink(() => mutate(SendReset, { userId: user.id }))}>
              Mail a reset link
            </ActionButton>
          )}
          <ActionButton
            lock={lock}
            onClick={() => openDialog(title, replacing ? <ChangePasswordForm /> : <SetPasswordForm user={user} own={own} />)}
          >
            {title}
          </ActionButton>
        </>
      }
    >
      {lock && <LockNote>{lock}</LockNote>}
      {user.mustChangePassword && <MutedText>It has to be replaced at the next sign-in.</MutedText>}
    </Section>
  );
}

function ChangePasswordForm() {
  return <DialogForm {...usePasswordChange()} submitLabel="Change password" successMessage="Your password is changed." />;
}

function SetPasswordForm({ user, own }: SectionProps) {
  const form = useForm({ password: '', mustChange: !own });
  return (
    <DialogForm
      form={form}
      submitLabel="Set password"
      successMessage="The password is set."
      submit={() => mutate(SetPassword, { userId: user.id, ...form.values })}
    >
      <NewPassword login={user.login} clearance={user.clearance.level} data-autofocus {...form.text('password')} />
      {!own && <Checkbox label="They must choose a new one when they sign in" {...form.check('mustChange')} />}
    </DialogForm>
  );
}

function Identities({ user, own, identities }: SectionProps & { identities: NonNullable<UserCredentials['identities']> }) {
  const { options } = useSignInOptions(own ? (user.email ?? '') : '');
  const providers = [...new Map([...options.providers, ...useSite().providers].map((each) => [each.key, each])).values()];
  if (providers.length + identities.length === 0) return null;
  const lock = lockReason(user, 'MANAGE_IDENTITIES');
  const link = async ({ key, name, startUrl }: (typeof providers)[number]) => {
    if (!startUrl) {
      openDialog(`Link ${name}`, <LinkIdentityForm provider={key} />);
      return;
    }
    // The OIDC redirect leaves this page, so reauthenticate first.
    const stale = user.locks.some(({ action, rule }) => action === 'MANAGE_IDENTITIES' && rule === 'FRESH_SIGN_IN');
    if (!stale || (await promptReauthentication())) location.assign(`${startUrl}?link=true&return=/account/security`);
  };
  return (
    <Section
      title="Linked accounts"
      description="Accounts elsewhere that sign in here."
      actions={
        own &&
        providers.map((provider) => (
          <ActionButton key={provider.key} lock={lock} onClick={() => link(provider)}>
            Link {provider.name}
          </ActionButton>
        ))
      }
    >
      <Rows empty="No account is linked.">
        {identities.map(({ id, provider, providerName, subject, createdAt, lastUsedAt }) => {
          const name = providerName ?? provider;
          const unlink = () =>
            confirm(`Unlink ${name}?`, 'It will no longer sign in here, and the groups and roles that it gave are taken back.', {
              submitLabel: 'Unlink',
              submit: () => mutate(UnlinkIdentity, { id }),
            });
          return (
            <Row
              key={id}
              end={
                <RowAction rowLabel={name} lock={lock} onClick={unlink}>
                  Unlink
                </RowAction>
              }
            >
              {name}
              <MutedText>
                {subject} · linked <DateTime at={createdAt} />
                {lastUsedAt && (
                  <>
                    {' '}
                    · <LastUse at={lastUsedAt} />
                  </>
                )}
                {providerName === null && ' · its provider is gone'}
              </MutedText>
            </Row>
          );
        })}
      </Rows>
    </Section>
  );
}

function LinkIdentityForm({ provider }: { provider: string }) {
  const form = useForm({ login: '', password: '' });
  return (
    <DialogForm
      form={form}
      submitLabel="Link"
      successMessage="The account is linked."
      submit={() => mutate(LinkIdentity, { provider, ...form.values })}
    >
      <TextInput label="Your login there" required data-autofocus {...form.text('login')} />
      <PasswordInput label="Your password there" autoComplete="off" required {...form.text('password')} />
    </DialogForm>
  );
}

// The first match counts, since browsers also name those that they descend from.
const browsers = { Edg: 'Edge', OPR: 'Opera', Firefox: 'Firefox', Chrome: 'Chrome', Safari: 'Safari' };
const systems = {
  Android: 'Android',
  iPhone: 'iPhone',
  iPad: 'iPad',
  Windows: 'Windows',
  'Mac OS': 'macOS',
  CrOS: 'ChromeOS',
  Linux: 'Linux',
};

function describeUserAgent(userAgent: string | null) {
  const [browser, system] = [browsers, systems].map((names) => Object.entries(names).find(([mark]) => userAgent?.includes(mark))?.[1]);
  return browser && system ? `${browser} on ${system}` : (userAgent ?? 'An unnamed program');
}

const methods: Record<SignInMethod, string> = {
  PASSWORD: 'with a password',
  PASSKEY: 'with a passkey',
  PROVIDER: 'through a provider',
  IMPERSONATION: 'by an administrator who acts as the user',
};

type SessionsProps = SectionProps & Pick<UserCredentials, 'identities'> & { sessions: NonNullable<UserCredentials['sessions']> };

function Sessions({ user, own, sessions, identities }: SessionsProps) {
  const describeOpening = (method: SignInMethod, provider: string | null) => {
    const name = identities?.find((identity) => identity.provider === provider)?.providerName;
    return name ? `through ${name}` : methods[method];
  };
  const lock = lockReason(user, 'REVOKE_SESSION');
  const everywhere = () =>
    confirm('Sign out everywhere?', 'This ends all your sessions, this one too. API tokens stay.', {
      submitLabel: 'Sign out',
      submit: () => signOut(true),
    });
  return (
    <Section
      title="Sessions"
      actions={
        own &&
        !lock && (
          <Button variant="default" onClick={everywhere}>
            Sign out everywhere
          </Button>
        )
      }
    >
      <Rows empty="Not signed in anywhere.">
        {sessions.map(({ id, current, createdAt, expiresAt, address, userAgent, method, provider }) => (
          <Row
            key={id}
            end={
              current ? (
                <Badge color="green">This session</Badge>
              ) : (
                <RowAction
                  rowLabel={describeUserAgent(userAgent)}
                  lock={lock}
                  onClick={() => runWithToast(() => mutate(RevokeSession, { id }), 'The session has ended.')}
                >
                  End
                </RowAction>
              )
            }
          >
            {describeUserAgent(userAgent)}
            <MutedText>
              {address}
              {method && ` · opened ${describeOpening(method, provider)}`} · since <DateTime at={createdAt} /> · until{' '}
              <DateTime at={expiresAt} />
            </MutedText>
          </Row>
        ))}
      </Rows>
    </Section>
  );
}
