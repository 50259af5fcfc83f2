import { Checkbox, Text } from '@mantine/core';
import { mutate, runQuery } from '../api/client';
import { useData } from '../api/data';
import { stringifyJson } from '../api/json';
import { lockReason } from '../api/locks';
import { AccountOf, DeleteUser, PersonalData, ResetFeeds, type AccountFragment } from '../api/operations.generated';
import { reloadApp } from '../auth/signOut';
import { useViewer } from '../session';
import { ActionButton } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { download } from '../ui/download';
import { DialogForm } from '../ui/forms';
import { Page, Section, Tabs } from '../ui/layout';
import { QueryResult } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { useForm } from '../ui/useForm';
import { Details } from './Details';
import { Security } from './Security';
import { Tokens } from './Tokens';
import { SettingsOfUser } from './UserSettings';

export function Account({ tab }: { tab?: string }) {
  const { id, login } = useViewer().user;
  return (
    <Page title="My account" description={`Signed in as ${login}.`}>
      <QueryResult query={useData(AccountOf, { id })}>
        {({ user }) =>
          user && (
            <Tabs
              base="/account"
              current={tab}
              tabs={[
                { path: '', label: 'Profile', body: <Details user={user} /> },
                { path: 'security', label: 'Security', body: <Security user={user} /> },
                { path: 'tokens', label: 'API tokens', body: <Tokens user={user} /> },
                { path: 'settings', label: 'Settings', body: <SettingsOfUser user={user} /> },
                { path: 'data', label: 'My data', body: <OwnData user={user} /> },
              ]}
            />
          )
        }
      </QueryResult>
    </Page>
  );
}

async function downloadOwnData() {
  const { viewer } = await runQuery(PersonalData, {});
  download('my-data.json', new Blob([stringifyJson(viewer.personalData, 2)], { type: 'application/json' }));
}

function OwnData({ user }: { user: AccountFragment }) {
  const resetFeeds = () =>
    confirm('Reset your feed addresses?', 'Feed readers that use the old addresses will stop working.', {
      submitLabel: 'Reset',
      submit: () => mutate(ResetFeeds, { userId: user.id }),
      successMessage: 'The old addresses no longer work.',
    });
  return (
    <>
      <Section
        title="A copy of your data"
        description="Everything that is stored about you, but secrets, as a JSON file."
        actions={<ActionButton onClick={() => runWithToast(downloadOwnData)}>Download</ActionButton>}
      />
      <Section
        title="Feed addresses"
        description="The addresses of your groups’ feeds hold a secret of yours. Reset them if one has got out."
        actions={
          <ActionButton lock={lockReason(user, 'RESET_FEEDS')} onClick={resetFeeds}>
            Reset
          </ActionButton>
        }
      />
      <Section
        title="Delete your account"
        description={lockReason(user, 'DELETE') ?? 'You are signed out everywhere, and your API tokens end.'}
        actions={
          <ActionButton
            lock={lockReason(user, 'DELETE')}
            onClick={() => openDialog('Delete your account?', <DeleteAccountForm user={user} />)}
          >
            Delete account
          </ActionButton>
        }
      />
    </>
  );
}

function DeleteAccountForm({ user }: { user: AccountFragment }) {
  const form = useForm({ permanent: false });
  return (
    <DialogForm
      form={form}
      submitLabel="Delete my account"
      danger
      submit={() => mutate(DeleteUser, { id: user.id, ...form.values }).then(() => reloadApp())}
    >
      <Text size="sm">An administrator can restore your account, unless you also erase it.</Text>
      <Checkbox label="Erase my data for good" {...form.check('permanent', { lock: lockReason(user, 'ERASE') })} />
    </DialogForm>
  );
}
