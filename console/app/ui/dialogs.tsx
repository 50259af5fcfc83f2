import { Button, Code, CopyButton, Group, Modal, Stack, Text } from '@mantine/core';
import { createContext, use, useEffect, type ReactNode } from 'react';
import { Form, Submit } from './forms';
import { createList } from './store';
import { toast } from './toasts';
import { useForm, type FormState, type Values } from './useForm';

const dialogs = createList<{ title: string; body: ReactNode; close: () => void }>();
const CloseContext = createContext(() => {});

/** The element to focus when the dialog closes. A menu item is unmounted by then, so use its menu's button. */
function focusReturnTarget() {
  const menuButton = document.activeElement?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return menuButton ? document.getElementById(menuButton) : (document.activeElement as HTMLElement | null);
}

/** Opens a dialog that outlives whatever opened it. */
export function openDialog(title: string, body: ReactNode, onClose?: () => void) {
  const from = focusReturnTarget();
  const remove = dialogs.add({
    title,
    body,
    close: () => {
      remove();
      onClose?.();
      setTimeout(() => {
        if (from?.isConnected && from.closest('[role=dialog]')) from.focus();
        else if (!document.querySelector('[role=dialog]')) (from?.isConnected ? from : document.querySelector('main'))?.focus();
      });
    },
  });
}

export function Dialogs() {
  const open = dialogs.useItems();
  useEffect(() => {
    addEventListener('popstate', dialogs.clear);
    return () => {
      removeEventListener('popstate', dialogs.clear);
      dialogs.clear();
    };
  }, []);
  return open.map(({ id, title, body, close }, index) => {
    const onTop = index === open.length - 1;
    return (
      <Modal.Root
        key={id}
        opened
        onClose={close}
        zIndex={200 + index * 2}
        size="32rem"
        trapFocus={onTop}
        closeOnEscape={onTop}
        closeOnClickOutside={false}
        returnFocus={false}
        transitionProps={{ duration: 0 }}
      >
        <Modal.Overlay />
        <Modal.Content>
          <Modal.Header role="none">
            <Modal.Title fw={650}>{title}</Modal.Title>
            <Modal.CloseButton aria-label="Close" />
          </Modal.Header>
          <Modal.Body>
            <CloseContext value={close}>{body}</CloseContext>
          </Modal.Body>
        </Modal.Content>
      </Modal.Root>
    );
  });
}

export const useClose = () => use(CloseContext);

interface SubmitOptions {
  submitLabel: string;
  danger?: boolean;
  submit: () => Promise<unknown>;
  /** Shown as a toast. */
  successMessage?: string;
}

export function DialogForm<V extends Values>({
  form,
  submitLabel,
  danger,
  submit,
  successMessage,
  children,
}: SubmitOptions & { form: FormState<V>; children: ReactNode }) {
  const close = useClose();
  return (
    <Form
      form={form}
      submit={submit}
      onDone={() => {
        close();
        if (successMessage) toast(successMessage);
      }}
      buttons={
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={close}>
            Cancel
          </Button>
          <Submit busy={form.busy} danger={danger}>
            {submitLabel}
          </Submit>
        </Group>
      }
    >
      {children}
    </Form>
  );
}

function Confirmation({ text, ...options }: SubmitOptions & { text: string }) {
  return (
    <DialogForm form={useForm({})} {...options}>
      <Text size="sm">{text}</Text>
    </DialogForm>
  );
}

/** Asks before a change that is hard to undo. */
export function confirm(title: string, text: string, options: SubmitOptions) {
  openDialog(title, <Confirmation text={text} danger {...options} />);
}

export function DoneButton() {
  return <Button onClick={useClose()}>Done</Button>;
}

/** Shows a secret that the server returns only once. */
export function showSecret(title: string, text: string, secret: string) {
  openDialog(
    title,
    <Stack>
      <Text size="sm">{text}</Text>
      <Code block className="pre-wrap" fz="sm">
        {secret}
      </Code>
      <Group justify="end" gap="xs">
        <CopyButton value={secret}>
          {({ copied, copy }) => (
            <Button variant="default" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
        <DoneButton />
      </Group>
    </Stack>,
  );
}
