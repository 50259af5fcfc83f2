import { Badge, Button, Checkbox, PasswordInput, TextInput } from '@mantine/core';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import {
  Credentials,
  LinkIdentity,
  RevokeSession,
  SendReset,
  SetPassword,
  UnlinkIdentity,
  type AccountFragment,
  type CredentialsQuery,
} from '../api/operations.generated';
import { NewPassword, usePasswordChange } from '../auth/Passwords';
import { signOut } from '../auth/signOut';
import { useSite, useViewer } from '../session';
import { askForProof } from '../shell/Reauthenticate';
import { Action, RowAction } from '../ui/buttons';
import { confirm, DialogForm, openDialog } from '../ui/dialogs';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { Loaded, LockNote, Quiet } from '../ui/states';
import { When } from '../ui/time';
import { perform } from '../ui/toasts';
import { useForm } from '../ui/useForm';
import { Factors } from './Factors';

type Held = NonNullable<CredentialsQuery['user']>;
interface Whose {
  user: AccountFragment;
  own: boolean;
}

/** The ways in which a user signs in. The server leaves out those that the reader may not list. */
export function Security({ user }: { user: AccountFragment }) {
  const whose = { user, own: useViewer().user.id === user.id };
  return (
    <Loaded query={useData(Credentials, { id: user.id })}>
      {({ user: held }) => (
        <>
          <Password {...whose} />
          {held?.secondFactors && <Factors {...whose} factors={held.secondFactors} codesLeft={held.recoveryCodesLeft ?? 0} />}
          {held?.identities && <Identities {...whose} identities={held.identities} />}
          {held?.sessions && <Sessions {...whose} sessions={held.sessions} />}
        </>
      )}
    </Loaded>
  );
}

function Password({ user, own }: Whose) {
  const replacing = useViewer().hasPassword && own;
  const lock = lockOn(user, 'SET_PASSWORD');
  const title = replacing ? 'Change password' : 'Set a password';
  const sendLink = () => perform(() => change(SendReset, { userId: user.id }), 'A link is on its way.');
  return (
    <Section
      title="Password"
      about={own ? 'A new password ends your other sessions.' : 'A new password ends their sessions and API tokens.'}
      actions={
        <>
          {!own && (
            <Action lock={lockOn(user, 'SEND_RESET')} onClick={sendLink}>
              Mail a reset link
            </Action>
          )}
          <Action lock={lock} onClick={() => openDialog(title, replacing ? <Replacing /> : <Setting user={user} own={own} />)}>
            {title}
          </Action>
        </>
      }
    >
      {lock && <LockNote>{lock}</LockNote>}
      {user.mustChangePassword && <Quiet>It has to be replaced at the next sign-in.</Quiet>}
    </Section>
  );
}

function Replacing() {
  return <DialogForm {...usePasswordChange()} verb="Change password" done="Your password is changed." />;
}

function Setting({ user, own }: Whose) {
  const form = useForm({ password: '', mustChange: !own });
  return (
    <DialogForm
      form={form}
      verb="Set password"
      done="The password is set."
      submit={() => change(SetPassword, { userId: user.id, ...form.values })}
    >
      <NewPassword login={user.login} clearance={user.clearance.level} data-autofocus {...form.text('password')} />
      {!own && <Checkbox label="They must choose a new one when they sign in" {...form.check('mustChange')} />}
    </DialogForm>
  );
}

function Identities({ user, own, identities }: Whose & { identities: NonNullable<Held['identities']> }) {
  const { providers } = useSite();
  if (providers.length + identities.length === 0) return null;
  const lock = lockOn(user, 'MANAGE_IDENTITIES');
  const link = async ({ key, name, startUrl }: (typeof providers)[number]) => {
    if (!startUrl) {
      openDialog(`Link ${name}`, <Linking provider={key} />);
      return;
    }
    // The trip leaves this page, so it could not ask for a fresh sign-in on the way.
    const stale = user.locks.some(({ action, rule }) => action === 'MANAGE_IDENTITIES' && rule === 'FRESH_SIGN_IN');
    if (!stale || (await askForProof())) location.assign(`${startUrl}?link=true&return=/account/security`);
  };
  return (
    <Section
      title="Linked accounts"
      about="Accounts elsewhere that sign in here."
      actions={
        own &&
        providers.map((provider) => (
          <Action key={provider.key} lock={lock} onClick={() => link(provider)}>
            Link {provider.name}
          </Action>
        ))
      }
    >
      <Rows empty="No account is linked.">
        {identities.map(({ id, provider, subject, createdAt }) => {
          const name = providers.find(({ key }) => key === provider)?.name ?? provider;
          const unlink = () =>
            confirm(`Unlink ${name}?`, 'It will no longer sign in here, and the groups and roles that it gave are taken back.', {
              verb: 'Unlink',
              submit: () => change(UnlinkIdentity, { id }),
            });
          return (
            <Row
              key={id}
              end={
                <RowAction on={name} lock={lock} onClick={unlink}>
                  Unlink
                </RowAction>
              }
            >
              {name}
              <Quiet>
                {subject} · linked <When at={createdAt} />
              </Quiet>
            </Row>
          );
        })}
      </Rows>
    </Section>
  );
}

function Linking({ provider }: { provider: string }) {
  const form = useForm({ login: '', password: '' });
  return (
    <DialogForm form={form} verb="Link" done="The account is linked." submit={() => change(LinkIdentity, { provider, ...form.values })}>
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

function programOf(userAgent: string | null) {
  const [browser, system] = [browsers, systems].map((names) => Object.entries(names).find(([mark]) => userAgent?.includes(mark))?.[1]);
  return browser && system ? `${browser} on ${system}` : (userAgent ?? 'An unnamed program');
}

function Sessions({ user, own, sessions }: Whose & { sessions: NonNullable<Held['sessions']> }) {
  const lock = lockOn(user, 'REVOKE_SESSION');
  const everywhere = () =>
    confirm('Sign out everywhere?', 'This ends all your sessions, this one too. API tokens stay.', {
      verb: 'Sign out',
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
        {sessions.map(({ id, current, createdAt, expiresAt, address, userAgent }) => (
          <Row
            key={id}
            end={
              current ? (
                <Badge color="green">This session</Badge>
              ) : (
                <RowAction
                  on={programOf(userAgent)}
                  lock={lock}
                  onClick={() => perform(() => change(RevokeSession, { id }), 'The session has ended.')}
                >
                  End
                </RowAction>
              )
            }
          >
            {programOf(userAgent)}
            <Quiet>
              {address} · since <When at={createdAt} /> · until <When at={expiresAt} />
            </Quiet>
          </Row>
        ))}
      </Rows>
    </Section>
  );
}
