import { Anchor, PasswordInput, Progress, Stack, type PasswordInputProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { change } from '../api/client';
import { useData } from '../api/data';
import { ChangePassword, Strength } from '../api/operations.generated';
import { Form, Submit } from '../ui/forms';
import { Quiet } from '../ui/states';
import { perform } from '../ui/toasts';
import { useForm, type FormState } from '../ui/useForm';
import { Doorway } from './AuthLayout';
import { signOut } from './signOut';

type NewPasswordProps = PasswordInputProps & { value: string; login?: string; clearance?: number };

/** A field for a new password, with the server's opinion of it. */
export function NewPassword({ login, clearance, ...props }: NewPasswordProps) {
  const [password] = useDebouncedValue(props.value, 200);
  const strength = useData(Strength, password && props.value ? { password, login, clearance } : null).data?.passwordStrength;
  const share = strength ? Math.max(0.08, Math.min(strength.acceptable ? 1 : 0.4, strength.score / (strength.required + 14))) : 0;
  return (
    <Stack gap={6}>
      <PasswordInput label="New password" autoComplete="new-password" required {...props} />
      <Progress
        size="sm"
        value={strength?.acceptable ? Math.max(share, 0.5) * 100 : share * 100}
        color={strength?.acceptable ? 'green' : 'red'}
        aria-label="Password strength"
      />
      <div aria-live="polite">
        <Quiet>
          {strength
            ? strength.acceptable
              ? 'Strong enough.'
              : ['Too weak.', ...strength.advice].join(' ')
            : 'A few unrelated words make a good password.'}
        </Quiet>
      </div>
    </Stack>
  );
}

type Change = FormState<{ currentPassword: string; newPassword: string }>;

/** The fields and the call for replacing one's own password. */
export function usePasswordChange(): { form: Change; submit: () => Promise<unknown>; children: ReactNode } {
  const form = useForm({ currentPassword: '', newPassword: '' });
  return {
    form,
    submit: () => change(ChangePassword, form.values),
    children: (
      <>
        <PasswordInput label="Current password" autoComplete="current-password" required data-autofocus {...form.text('currentPassword')} />
        <NewPassword {...form.text('newPassword')} />
      </>
    ),
  };
}

export function PasswordDue() {
  const fields = usePasswordChange();
  return (
    <Doorway
      title="Choose a new password"
      about="Your password has to be replaced before you can go on."
      below={
        <Anchor component="button" onClick={() => void perform(signOut)}>
          Sign out
        </Anchor>
      }
    >
      <Form {...fields} buttons={<Submit busy={fields.form.busy}>Change password</Submit>} />
    </Doorway>
  );
}
