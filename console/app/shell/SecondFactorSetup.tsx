import { Anchor, Divider, Text } from '@mantine/core';
import { addApp, addPasskey } from '../account/Factors';
import { mutate } from '../api/client';
import { useData, usePolling } from '../api/data';
import { HostsRequiringFactor, LeaveGroup } from '../api/operations.generated';
import { AuthLayout } from '../auth/AuthLayout';
import { ImpersonationBanner } from '../auth/Impersonation';
import { signOut } from '../auth/signOut';
import { useSite, useViewer } from '../session';
import { ActionButton } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { QueryResult } from '../ui/states';
import { runWithToast } from '../ui/toasts';

/** Takes the place of every page while a sign-in policy asks for a second factor that the account lacks. */
export function SecondFactorSetup() {
  const { user, impersonating } = useViewer();
  const { passkeysAvailable } = useSite();
  // No subscription works in this state, and the policy may be relaxed meanwhile.
  usePolling(60_000);
  if (impersonating) {
    return (
      <>
        <header>
          <ImpersonationBanner />
        </header>
        <AuthLayout
          title="A second factor is due"
          description={`To act as ${user.displayName}, go back to your own account and set up a second factor there.`}
        />
      </>
    );
  }
  return (
    <AuthLayout
      title="Set up a second factor"
      description={`A sign-in policy asks for one, and ${user.login} has none yet. You can go on once it is set up.`}
      footer={
        <Anchor component="button" onClick={() => void runWithToast(signOut)}>
          Sign out
        </Anchor>
      }
    >
      <Text size="sm">
        An authenticator app on your phone shows a code to enter at each sign-in.
        {passkeysAvailable && ' A passkey uses your fingerprint, face, PIN or security key.'} You also get recovery codes, in case you lose
        it.
      </Text>
      <ActionButton variant="filled" onClick={() => runWithToast(addApp)}>
        Use an authenticator app
      </ActionButton>
      {passkeysAvailable && <ActionButton onClick={addPasskey}>Use a passkey</ActionButton>}
      <Hosts />
    </AuthLayout>
  );
}

function Hosts() {
  return (
    <QueryResult query={useData(HostsRequiringFactor, {})}>
      {({ viewer: { hostsRequiringSecondFactor: hosts, user } }) =>
        hosts.length > 0 && (
          <>
            <Divider label="or" />
            {hosts.map(({ id, name }) => {
              const submit = async () => {
                for (const { kind, group } of user?.memberships ?? []) {
                  if (kind === 'GUEST' && group.tenant?.id === id) await mutate(LeaveGroup, { groupId: group.id });
                }
              };
              const leave = () =>
                confirm(`Leave ${name}?`, 'You lose your groups and roles there, and need a new invitation to come back.', {
                  submitLabel: 'Leave',
                  submit,
                  successMessage: `You have left ${name}.`,
                });
              return (
                <Text key={id} size="sm">
                  {name}, where you are a guest, asks for it.{' '}
                  <Anchor component="button" underline="always" ta="start" onClick={leave}>
                    Leave {name}
                  </Anchor>
                </Text>
              );
            })}
          </>
        )
      }
    </QueryResult>
  );
}
