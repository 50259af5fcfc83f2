import { Notification, Stack } from '@mantine/core';
import { Failure } from '../api/client';
import { refresh } from '../api/data';
import { createList } from './store';

const colours = { success: 'green', warning: 'yellow', failure: 'red' };
const toasts = createList<{ text: string; colour: string }>();

export function toast(text: string, kind: keyof typeof colours = 'success') {
  toasts.clear();
  setTimeout(toasts.add({ text, colour: colours[kind] }), kind === 'success' ? 4000 : 10_000);
}

/** Runs an action that needs no form, refetches, and shows the outcome as a toast. */
export async function runWithToast(action: () => Promise<unknown>, successMessage?: string) {
  try {
    await action();
    await refresh();
    if (successMessage) toast(successMessage);
  } catch (thrown) {
    toast(Failure.from(thrown).message, 'failure');
    await refresh();
  }
}

export function Toasts() {
  return (
    <Stack className="toasts" gap="xs" role="status">
      {toasts.useItems().map(({ id, text, colour }) => (
        <Notification key={id} color={colour} title={text} withCloseButton={false} withBorder role="none" />
      ))}
    </Stack>
  );
}
