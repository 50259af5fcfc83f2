import { Alert, Button, Group, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { LockReason } from '../api/locks';
import { Submit } from './buttons';
import { confirmIf, type Question } from './confirm';
import { useClose } from './dialogs';
import { unsavedEdits, useLeaveGuard } from './leaveGuard';
import { ErrorAlert, LockNote, Warning } from './states';
import { toast } from './toasts';
import type { FormState, Values } from './useForm';

interface FormProps<V extends Values> {
  form: FormState<V>;
  submit: () => Promise<unknown>;
  onDone?: () => void;
  /** Asked before submitting, if these values would lose something. */
  loss?: Question | false | null;
  children?: ReactNode;
  buttons: ReactNode;
}

/** Submits a form. On failure, focuses the invalid field or scrolls to the error. */
export function Form<V extends Values>({ form, submit, onDone, loss, children, buttons }: FormProps<V>) {
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (!form.failure) return;
    const invalidField = form.stale ? null : element.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalidField) invalidField.focus();
    else element.current?.querySelector('[role=alert]')?.scrollIntoView({ block: 'center' });
  }, [form.failure, form.stale]);

  return (
    <form
      ref={element}
      aria-busy={form.busy}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (!form.busy) confirmIf(loss, () => form.attempt(submit).then((done) => done && onDone?.()));
      }}
    >
      <Stack>
        {children}
        {form.formError && <ErrorAlert>{form.formError}</ErrorAlert>}
        {form.stale && (
          <Alert color="yellow" title="Somebody else changed this while you were editing" icon={<IconAlertTriangle aria-hidden />}>
            Nothing was overwritten. The fields that you left alone now show their changes.
            <Group gap="xs" mt="xs">
              <Button size="xs" variant="default" onClick={form.rebase}>
                Keep my edits
              </Button>
              <Button size="xs" variant="default" onClick={form.discard}>
                Drop my edits
              </Button>
            </Group>
          </Alert>
        )}
        {buttons}
      </Stack>
    </form>
  );
}

interface EditFormProps<V extends Values> extends Pick<FormProps<V>, 'form' | 'loss' | 'children'> {
  save: () => Promise<unknown>;
  /** Locks the whole form. */
  lock?: LockReason;
  /** Why these values, or some of them, have no effect as things stand. */
  noEffect?: ReactNode;
}

/** A form that edits a stored item. Leaving it with edits asks first. */
export function EditForm<V extends Values>({ form, save, lock, loss, noEffect, children }: EditFormProps<V>) {
  useLeaveGuard(form.dirty, form.discard);
  return (
    <Form
      form={form}
      loss={loss}
      submit={() => form.throwIfStale().then(save)}
      onDone={() => (noEffect ? toast('Stored, but not all of it has an effect yet.', 'warning') : toast('Saved.'))}
      buttons={
        !lock && (
          <Group gap="xs" className="save-bar" data-dirty={form.dirty || undefined}>
            <Submit busy={form.busy} pristine={!form.dirty}>
              Save
            </Submit>
            {form.dirty && (
              <Button variant="default" onClick={form.discard}>
                Discard
              </Button>
            )}
          </Group>
        )
      }
    >
      {lock && <LockNote>{lock}</LockNote>}
      <Stack renderRoot={(props) => <fieldset {...props} disabled={lock !== undefined} />} className="fieldset-reset">
        {children}
      </Stack>
      {noEffect && <Warning title="No effect yet">{noEffect}</Warning>}
    </Form>
  );
}

interface DialogFormProps<V extends Values> extends Pick<FormProps<V>, 'form' | 'submit' | 'loss' | 'children'> {
  submitLabel: string;
  danger?: boolean;
  /** Shown as a toast. */
  successMessage?: string;
}

/** A form in a dialog, which closes once it is sent. With edits, anything but Cancel asks before closing it. */
export function DialogForm<V extends Values>({ submitLabel, danger, successMessage, ...props }: DialogFormProps<V>) {
  const { form } = props;
  const close = useClose();
  // While it is sent, `submit` may go on to another page.
  useLeaveGuard(form.dirty, close, form.busy ? null : unsavedEdits);
  return (
    <Form
      {...props}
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
    />
  );
}
