import { Alert, Text, TextInput } from '@mantine/core';
import { Details } from '../account/Details';
import { Security } from '../account/Security';
import { Tokens } from '../account/Tokens';
import { SettingsOfUser } from '../account/UserSettings';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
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
import { reloadApp } from '../auth/signOut';
import { useViewer } from '../session';
import { useFollowTenant } from '../tenants/scope';
import { ActionButton, ActionMenu } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { DescriptionList, ItemLoader, Page, Panel, Tabs } from '../ui/layout';
import { GroupLink, PersonLink } from '../ui/names';
import { leaveDeleted, navigate } from '../ui/navigation';
import { GroupPicker } from '../ui/pickers';
import { Warning } from '../ui/states';
import { DateTime } from '../ui/time';
import { runWithToast } from '../ui/toasts';
import { blanksAsNull, useForm } from '../ui/useForm';
import { ModuleAccess } from './ModuleAccess';
import { Rights } from './Rights';
import { UserGroups } from './UserGroups';
import { UserProtections } from './UserProtections';
import { UserBadges } from './Users';

export function UserPage({ id, tab }: { id: string; tab?: string }) {
  const { areas } = useViewer();
  const history = useHistoryTab(id);
  const query = useData(AccountOf, { id });
  useFollowTenant(query.data?.user);
  return (
    <ItemLoader query={query} pick={(data) => data.user} noun="user">
      {(user) => (
        <Page
          title={user.displayName}
          breadcrumbs={areas.includes('USERS') ? [['Users', '/users']] : undefined}
          description={
            <>
              {user.login}
              {user.tenant && (
                <>
                  {' '}
                  · at home in <GroupLink group={user.tenant} />
                </>
              )}
            </>
          }
          badges={<UserBadges user={user} />}
          actions={<UserActions user={user} />}
        >
          {user.banReason && (
            <Alert color="red" role="note" title="Why they are banned">
              {user.banReason}
            </Alert>
          )}
          {user.tenant?.suspended && <Warning>Their tenant is suspended.</Warning>}
          <Tabs
            base={`/users/${id}`}
            current={tab}
            tabs={[
              { path: '', label: 'Profile', body: <Overview user={user} /> },
              { path: 'groups', label: 'Groups', body: <UserGroups user={user} /> },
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
    </ItemLoader>
  );
}

function Overview({ user }: { user: AccountFragment }) {
  return (
    <>
      <Details user={user} />
      <Panel>
        <DescriptionList
          items={{
            Created: <DateTime at={user.createdAt} />,
            'Created by': user.createdBy && <PersonLink person={user.createdBy} />,
            'Last sign-in': <DateTime at={user.lastSignInAt} />,
            'Last seen': <DateTime at={user.lastSeenAt} />,
          }}
        />
      </Panel>
    </>
  );
}

function UserActions({ user }: { user: AccountFragment }) {
  const { id, displayName: name, status, superAdmin } = user;
  const statusLock = lockReason(user, 'CHANGE_STATUS');
  const remove = (permanent: boolean) => () => mutate(DeleteUser, { id, permanent }).then(() => leaveDeleted('/users'));
  const erase = {
    label: 'Erase for good',
    lock: lockReason(user, 'ERASE'),
    danger: true,
    run: () =>
      confirm(`Erase ${name}?`, 'Their data is erased, in the log too. This cannot be undone.', {
        submitLabel: 'Erase',
        submit: remove(true),
        successMessage: 'The user is erased.',
      }),
  };
  if (user.deletedAt) {
    return (
      <>
        <ActionButton
          variant="filled"
          lock={lockReason(user, 'RESTORE')}
          onClick={() => openDialog(`Restore ${name}`, <RestoreForm user={user} />)}
        >
          Restore
        </ActionButton>
        <ActionMenu choices={[erase]} />
      </>
    );
  }
  const reject = () =>
    confirm(`Turn ${name} down?`, 'They are told by mail, and the account goes to the recycle bin.', {
      submitLabel: 'Turn down',
      submit: () => mutate(RejectUser, { id }),
    });
  const flagTitle = superAdmin ? 'End being super-admin' : 'Make super-admin';
  return (
    <>
      {status === 'PENDING_APPROVAL' && (
        <>
          <ActionButton variant="filled" lock={statusLock} onClick={() => runWithToast(() => mutate(ApproveUser, { id }), 'Approved.')}>
            Approve
          </ActionButton>
          <ActionButton lock={statusLock} onClick={reject}>
            Turn down
          </ActionButton>
        </>
      )}
      <ActionMenu
        choices={[
          { label: 'Check what they may do', run: () => navigate(`/access?as=${id}`) },
          {
            label: 'Act as this user',
            lock: lockReason(user, 'IMPERSONATE'),
            run: () => openDialog(`Act as ${name}`, <ImpersonateForm user={user} />),
          },
          {
            label: flagTitle,
            lock: lockReason(user, 'SET_SUPER_ADMIN'),
            run: () =>
              confirm(`${flagTitle}?`, 'A super-admin passes every permission and scope rule.', {
                submitLabel: 'Confirm',
                submit: () => mutate(SetSuperAdmin, { userId: id, value: !superAdmin }),
              }),
          },
          status === 'BANNED'
            ? { label: 'Unban', lock: statusLock, run: () => runWithToast(() => mutate(UnbanUser, { id }), 'The ban is lifted.') }
            : { label: 'Ban', lock: statusLock, danger: true, run: () => openDialog(`Ban ${name}?`, <BanForm id={id} />) },
          {
            label: 'Delete',
            lock: lockReason(user, 'DELETE'),
            danger: true,
            run: () =>
              confirm(`Delete ${name}?`, 'The account goes to the recycle bin, from where it can be restored.', {
                submitLabel: 'Delete',
                submit: remove(false),
                successMessage: 'The user is in the recycle bin.',
              }),
          },
          erase,
        ]}
      />
    </>
  );
}

function BanForm({ id }: { id: string }) {
  const form = useForm({ reason: '' });
  return (
    <DialogForm form={form} submitLabel="Ban" danger submit={() => mutate(BanUser, { id, ...blanksAsNull(form.values) })}>
      <Text size="sm">They are signed out, and their API tokens end.</Text>
      <TextInput label="Reason" data-autofocus {...form.text('reason', { hint: 'For other administrators.' })} />
    </DialogForm>
  );
}

function RestoreForm({ user }: { user: AccountFragment }) {
  const form = useForm({ login: user.login, email: user.email ?? '', groupId: '' });
  return (
    <DialogForm
      form={form}
      submitLabel="Restore"
      successMessage="The user is restored."
      submit={() => mutate(RestoreUser, { id: user.id, ...form.changed, groupId: form.values.groupId || null })}
    >
      <TextInput label="Login" autoComplete="off" required {...form.text('login', { hint: 'Change it if somebody else has it now.' })} />
      <TextInput label="E-mail" autoComplete="off" inputMode="email" {...form.text('email')} />
      <GroupPicker
        label="Also add them to"
        groupFilter={{ manageable: true }}
        {...form.pick('groupId', { hint: 'Needed only if all their groups are deleted.' })}
      />
    </DialogForm>
  );
}

function ImpersonateForm({ user }: { user: AccountFragment }) {
  const form = useForm({ reason: '' });
  return (
    <DialogForm
      form={form}
      submitLabel="Act as them"
      submit={() => mutate(Impersonate, { userId: user.id, ...form.values }).then(() => reloadApp())}
    >
      <Text size="sm">You see and do what they can, for an hour at most. Afterwards you return to your own account.</Text>
      {user.mustChangePassword && <Warning>They must choose a new password first. Until then you can see and do nothing as them.</Warning>}
      <TextInput label="Reason" required data-autofocus {...form.text('reason', { hint: 'It goes into the log.' })} />
    </DialogForm>
  );
}
