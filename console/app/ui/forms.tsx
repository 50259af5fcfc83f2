import { Alert, Button, Group, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { LockReason } from '../api/locks';
import { ErrorAlert, LockNote } from './states';
import { toast } from './toasts';
import type { FormState, Values } from './useForm';

interface FormProps<V extends Values> {
  form: FormState<V>;
  submit: () => Promise<unknown>;
  onDone?: () => void;
  children?: ReactNode;
  buttons: ReactNode;
}

/** Submits a form. On failure, focuses the invalid field or scrolls to the error. */
export function Form<V extends Values>({ form, submit, onDone, children, buttons }: FormProps<V>) {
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
        if (!form.busy) void form.attempt(submit).then((done) => done && onDone?.());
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

/** A submit button. It is never `disabled`, which would drop the keyboard's focus. */
export function Submit({ busy, pristine, danger, children }: { busy: boolean; pristine?: boolean; danger?: boolean; children: string }) {
  const inactive = busy || pristine;
  return (
    <Button
      type={inactive ? 'button' : 'submit'}
      color={danger ? 'red' : undefined}
      data-disabled={inactive || undefined}
      aria-disabled={inactive}
    >
      {children}
    </Button>
  );
}

interface EditFormProps<V extends Values> {
  form: FormState<V>;
  save: () => Promise<unknown>;
  /** Locks the whole form. */
  lock?: LockReason;
  children: ReactNode;
}

/** A form that edits a stored item. */
export function EditForm<V extends Values>({ form, save, lock, children }: EditFormProps<V>) {
  useEffect(() => {
    if (!form.dirty) return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [form.dirty]);

  return (
    <Form
      form={form}
      submit={() => form.throwIfStale().then(save)}
      onDone={() => toast('Saved.')}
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
    </Form>
  );
}
