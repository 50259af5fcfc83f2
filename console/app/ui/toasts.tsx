import { Notification, Stack } from '@mantine/core';
import { Failure } from '../api/client';
import { refresh } from '../api/data';
import { createList } from './store';

const toasts = createList<{ text: string; failed: boolean }>();

export function toast(text: string, failed = false) {
  toasts.clear();
  setTimeout(toasts.add({ text, failed }), failed ? 10_000 : 4000);
}

/** Runs an action that needs no form, refetches, and shows the outcome as a toast. */
export async function runWithToast(action: () => Promise<unknown>, successMessage?: string) {
  try {
    await action();
    await refresh();
    if (successMessage) toast(successMessage);
  } catch (thrown) {
    toast(Failure.from(thrown).message, true);
    await refresh();
  }
}

export function Toasts() {
  return (
    <Stack className="toasts" gap="xs" role="status">
      {toasts.useItems().map(({ id, text, failed }) => (
        <Notification key={id} color={failed ? 'red' : 'green'} title={text} withCloseButton={false} withBorder role="none" />
      ))}
    </Stack>
  );
}
