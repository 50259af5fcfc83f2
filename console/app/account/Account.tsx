import { Checkbox, Text } from '@mantine/core';
import { ask, change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import { AccountOf, DeleteUser, PersonalData, ResetFeeds, type AccountFragment } from '../api/operations.generated';
import { startOver } from '../auth/signOut';
import { useViewer } from '../session';
import { Action } from '../ui/buttons';
import { confirm, DialogForm, openDialog } from '../ui/dialogs';
import { download } from '../ui/download';
import { Page, Section, Tabs } from '../ui/layout';
import { Loaded } from '../ui/states';
import { perform } from '../ui/toasts';
import { useForm } from '../ui/useForm';
import { Details } from './Details';
import { Security } from './Security';
import { Tokens } from './Tokens';
import { SettingsOfUser } from './UserSettings';

export function Account({ tab }: { tab?: string }) {
  const { id, login } = useViewer().user;
  return (
    <Page title="My account" about={`Signed in as ${login}.`}>
      <Loaded query={useData(AccountOf, { id })}>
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
      </Loaded>
    </Page>
  );
}

async function downloadOwnData() {
  const { viewer } = await ask(PersonalData, {});
  download('my-data.json', new Blob([JSON.stringify(viewer.personalData, null, 2)], { type: 'application/json' }));
}

function OwnData({ user }: { user: AccountFragment }) {
  const resetFeeds = () =>
    confirm('Reset your feed addresses?', 'Feed readers that use the old addresses will stop working.', {
      verb: 'Reset',
      submit: () => change(ResetFeeds, { userId: user.id }),
      done: 'The old addresses no longer work.',
    });
  return (
    <>
      <Section
        title="A copy of your data"
        about="Everything that is stored about you, but secrets, as a JSON file."
        actions={<Action onClick={() => perform(downloadOwnData)}>Download</Action>}
      />
      <Section
        title="Feed addresses"
        about="The addresses of your groups’ feeds hold a secret of yours. Reset them if one has got out."
        actions={
          <Action lock={lockOn(user, 'RESET_FEEDS')} onClick={resetFeeds}>
            Reset
          </Action>
        }
      />
      <Section
        title="Delete your account"
        about={lockOn(user, 'DELETE') ?? 'You are signed out everywhere, and your API tokens end.'}
        actions={
          <Action lock={lockOn(user, 'DELETE')} onClick={() => openDialog('Delete your account?', <Leaving user={user} />)}>
            Delete account
          </Action>
        }
      />
    </>
  );
}

function Leaving({ user }: { user: AccountFragment }) {
  const form = useForm({ permanent: false });
  return (
    <DialogForm
      form={form}
      verb="Delete my account"
      danger
      submit={() => change(DeleteUser, { id: user.id, ...form.values }).then(startOver)}
    >
      <Text size="sm">An administrator can restore your account, unless you also erase it.</Text>
      <Checkbox label="Erase my data for good" {...form.check('permanent', { lock: lockOn(user, 'ERASE') })} />
    </DialogForm>
  );
}
