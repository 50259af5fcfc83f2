import { Button, Group } from '@mantine/core';
import { mutate } from '../api/client';
import { StopImpersonating } from '../api/operations.generated';
import { useViewer } from '../session';
import { ActionButton } from '../ui/buttons';
import { confirmLeaving } from '../ui/leaveGuard';
import { runWithToast } from '../ui/toasts';
import { AuthLayout } from './AuthLayout';
import { reloadApp } from './signOut';

const stop = (returnTo: string) => mutate(StopImpersonating, {}).then(() => reloadApp(returnTo));

export function ImpersonationBanner() {
  const { user, impersonating, impersonator } = useViewer();
  if (!impersonating) return null;
  return (
    <Group bg="yellow.3" c="black" px="md" py={6} gap="xs" justify="center" role="status">
      <span>
        {impersonator ? `${impersonator.displayName}, you` : 'You'} are acting as <b>{user.displayName}</b>. The log names you both.
      </span>
      <Button size="compact-sm" color="dark" onClick={() => confirmLeaving(() => void runWithToast(() => stop(`/users/${user.id}`)))}>
        Back to your own account
      </Button>
    </Group>
  );
}

/** Shown in place of the form for a new password, which an impersonator may not send. */
export function ImpersonationBlocked() {
  const name = useViewer().user.displayName;
  return (
    <AuthLayout
      title="A new password is due"
      description={`${name} can do nothing until they have chosen a new password, and you cannot choose it while you act as them.`}
    />
  );
}

export function ImpersonationEnded() {
  return (
    <AuthLayout title="You no longer act as somebody else" description="The hour is over, or a change to either account has ended it.">
      {/* Without a session to return to, the sign-in page comes next. */}
      <ActionButton variant="filled" onClick={() => stop('/').catch(() => reloadApp())}>
        Back to your own account
      </ActionButton>
    </AuthLayout>
  );
}
