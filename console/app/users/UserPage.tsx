import { Alert, Text, TextInput } from '@mantine/core';
import { navigate } from 'wouter/use-browser-location';
import { Details } from '../account/Details';
import { Security } from '../account/Security';
import { Tokens } from '../account/Tokens';
import { SettingsOfUser } from '../account/UserSettings';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import {
  AccountOf,
  ApproveUser,
  BanUser,
  DeleteUser,
  Impersonate,
  RejectUser,
  RestoreUser,
  SetSuperAdmin,
  UnbanUser,
  type AccountFragment,
} from '../api/operations.generated';
import { useHistoryTab } from '../audit/Log';
import { startOver } from '../auth/signOut';
import { useViewer } from '../session';
import { Action, ActionMenu } from '../ui/buttons';
import { confirm, DialogForm, openDialog } from '../ui/dialogs';
import { Facts, Found, Page, Panel, Tabs } from '../ui/layout';
import { PersonLink } from '../ui/names';
import { GroupPicker } from '../ui/pickers';
import { When } from '../ui/time';
import { perform } from '../ui/toasts';
import { blanksAsNull, useForm } from '../ui/useForm';
import { ModuleAccess } from './ModuleAccess';
import { Rights } from './Rights';
import { Places } from './UserGroups';
import { UserProtections } from './UserProtections';
import { UserBadges } from './Users';

export function UserPage({ id, tab }: { id: string; tab?: string }) {
  const { areas } = useViewer();
  const history = useHistoryTab(id);
  return (
    <Found query={useData(AccountOf, { id })} pick={(data) => data.user} what="user">
      {(user) => (
        <Page
          title={user.displayName}
          above={areas.includes('USERS') ? [['Users', '/users']] : undefined}
          about={user.login}
          badges={<UserBadges user={user} />}
          actions={<UserActions user={user} />}
        >
          {user.banReason && (
            <Alert color="red" role="note" title="Why they are banned">
              {user.banReason}
            </Alert>
          )}
          <Tabs
            base={`/users/${id}`}
            current={tab}
            tabs={[
              { path: '', label: 'Profile', body: <Overview user={user} /> },
              { path: 'groups', label: 'Groups', body: <Places user={user} /> },
              { path: 'rights', label: 'Rights', body: <Rights user={user} /> },
              { path: 'modules', label: 'Modules', body: <ModuleAccess user={user} /> },
              { path: 'settings', label: 'Settings', body: <SettingsOfUser user={user} /> },
              { path: 'security', label: 'Security', body: <Security user={user} /> },
              { path: 'tokens', label: 'API tokens', body: <Tokens user={user} /> },
              { path: 'protections', label: 'Protections', body: <UserProtections user={user} /> },
              history,
            ]}
          />
        </Page>
      )}
    </Found>
  );
}

function Overview({ user }: { user: AccountFragment }) {
  return (
    <>
      <Details user={user} />
      <Panel>
        <Facts
          facts={{
            Created: <When at={user.createdAt} />,
            'Created by': user.createdBy && <PersonLink person={user.createdBy} />,
            'Last sign-in': <When at={user.lastSignInAt} />,
            'Last seen': <When at={user.lastSeenAt} />,
          }}
        />
      </Panel>
    </>
  );
}

function UserActions({ user }: { user: AccountFragment }) {
  const { id, displayName: name, status, superAdmin } = user;
  const statusLock = lockOn(user, 'CHANGE_STATUS');
  const remove = (permanent: boolean) => () => change(DeleteUser, { id, permanent }).then(() => navigate('/users'));
  const erase = {
    label: 'Erase for good',
    lock: lockOn(user, 'ERASE'),
    danger: true,
    run: () =>
      confirm(`Erase ${name}?`, 'Their data is erased, in the log too. This cannot be undone.', {
        verb: 'Erase',
        submit: remove(true),
        done: 'The user is erased.',
      }),
  };
  if (user.deletedAt) {
    return (
      <>
        <Action variant="filled" lock={lockOn(user, 'RESTORE')} onClick={() => openDialog(`Restore ${name}`, <Restoring id={id} />)}>
          Restore
        </Action>
        <ActionMenu choices={[erase]} />
      </>
    );
  }
  const reject = () =>
    confirm(`Turn ${name} down?`, 'They are told by mail, and the account goes to the recycle bin.', {
      verb: 'Turn down',
      submit: () => change(RejectUser, { id }),
    });
  const flagTitle = superAdmin ? 'End being super-admin' : 'Make super-admin';
  return (
    <>
      {status === 'PENDING_APPROVAL' && (
        <>
          <Action variant="filled" lock={statusLock} onClick={() => perform(() => change(ApproveUser, { id }), 'Approved.')}>
            Approve
          </Action>
          <Action lock={statusLock} onClick={reject}>
            Turn down
          </Action>
        </>
      )}
      <ActionMenu
        choices={[
          { label: 'Check what they may do', run: () => navigate(`/access?as=${id}`) },
          {
            label: 'Act as this user',
            lock: lockOn(user, 'IMPERSONATE'),
            run: () => openDialog(`Act as ${name}`, <Impersonating userId={id} />),
          },
          {
            label: flagTitle,
            lock: lockOn(user, 'SET_SUPER_ADMIN'),
            run: () =>
              confirm(`${flagTitle}?`, 'A super-admin passes every permission and scope rule.', {
                verb: 'Confirm',
                submit: () => change(SetSuperAdmin, { userId: id, value: !superAdmin }),
              }),
          },
          status === 'BANNED'
            ? { label: 'Unban', lock: statusLock, run: () => perform(() => change(UnbanUser, { id }), 'The ban is lifted.') }
            : { label: 'Ban', lock: statusLock, danger: true, run: () => openDialog(`Ban ${name}?`, <Banning id={id} />) },
          {
            label: 'Delete',
            lock: lockOn(user, 'DELETE'),
            danger: true,
            run: () =>
              confirm(`Delete ${name}?`, 'The account goes to the recycle bin, from where it can be restored.', {
                verb: 'Delete',
                submit: remove(false),
                done: 'The user is in the recycle bin.',
              }),
          },
          erase,
        ]}
      />
    </>
  );
}

function Banning({ id }: { id: string }) {
  const form = useForm({ reason: '' });
  return (
    <DialogForm form={form} verb="Ban" danger submit={() => change(BanUser, { id, ...blanksAsNull(form.values) })}>
      <Text size="sm">They are signed out, and their API tokens end.</Text>
      <TextInput label="Reason" data-autofocus {...form.text('reason', { hint: 'For other administrators.' })} />
    </DialogForm>
  );
}

function Restoring({ id }: { id: string }) {
  const form = useForm({ groupId: '' });
  return (
    <DialogForm
      form={form}
      verb="Restore"
      done="The user is restored."
      submit={() => change(RestoreUser, { id, ...blanksAsNull(form.values) })}
    >
      <GroupPicker
        label="Also add them to"
        among={{ manageable: true }}
        {...form.pick('groupId', { hint: 'Needed only if all their groups are deleted.' })}
      />
    </DialogForm>
  );
}

function Impersonating({ userId }: { userId: string }) {
  const form = useForm({ reason: '' });
  return (
    <DialogForm form={form} verb="Act as them" submit={() => change(Impersonate, { userId, ...form.values }).then(startOver)}>
      <Text size="sm">You see and do what they can, for an hour at most. Afterwards you sign in again as yourself.</Text>
      <TextInput label="Reason" required data-autofocus {...form.text('reason', { hint: 'It goes into the log.' })} />
    </DialogForm>
  );
}
