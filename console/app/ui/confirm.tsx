import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Submit } from './buttons';
import { openDialog, useClose } from './dialogs';
import { ErrorAlert } from './states';
import { toast } from './toasts';
import { useForm } from './useForm';

/** A question that comes before a loss. The text says what is lost, and to whom. */
export interface Question {
  title: string;
  text: ReactNode;
  submitLabel: string;
  cancelLabel?: string;
}

interface ConfirmOptions extends Pick<Question, 'submitLabel' | 'cancelLabel'> {
  danger?: boolean;
  /** If it returns a promise, the dialog waits for that, and shows its failure. */
  submit: () => unknown;
  /** Shown as a toast. */
  successMessage?: string;
}

/** Asks before a change that loses something, or is hard to undo. */
export function confirm(title: string, text: ReactNode, options: ConfirmOptions) {
  openDialog(title, <Confirmation text={text} {...options} />);
}

/** Runs an action at once, or after a question if there is one. For an action that loses something only at times. */
export function confirmIf(question: Question | false | null | undefined, action: () => unknown) {
  if (!question) return action();
  confirm(question.title, question.text, { ...question, submit: () => void action() });
}

function Confirmation({
  text,
  submitLabel,
  cancelLabel = 'Cancel',
  danger = true,
  submit,
  successMessage,
}: ConfirmOptions & { text: ReactNode }) {
  const form = useForm({});
  const close = useClose();
  const run = async () => {
    const result = submit();
    if (result instanceof Promise && !(await form.attempt(() => result))) return;
    close();
    if (successMessage) toast(successMessage);
  };
  return (
    <form
      aria-busy={form.busy}
      onSubmit={(event) => {
        event.preventDefault();
        if (!form.busy) void run();
      }}
    >
      <Stack>
        <Text component="div" size="sm">
          {text}
        </Text>
        {form.failure && <ErrorAlert>{form.failure.message}</ErrorAlert>}
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={close}>
            {cancelLabel}
          </Button>
          <Submit busy={form.busy} danger={danger}>
            {submitLabel}
          </Submit>
        </Group>
      </Stack>
    </form>
  );
}
