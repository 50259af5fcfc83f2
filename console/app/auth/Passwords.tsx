import { Anchor, PasswordInput, Progress, Stack, type PasswordInputProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { ChangePassword, Strength } from '../api/operations.generated';
import { Submit } from '../ui/buttons';
import { Form } from '../ui/forms';
import { MutedText } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { useForm, type FormState } from '../ui/useForm';
import { AuthLayout } from './AuthLayout';
import { signOut } from './signOut';

type NewPasswordProps = PasswordInputProps & {
  value: string;
  login?: string;
  clearance?: number;
  /** From a mailed link, whose account the password is for. */ token?: string;
};

/** A field for a new password, with the server's strength rating. */
export function NewPassword({ login, clearance, token, ...props }: NewPasswordProps) {
  const [password] = useDebouncedValue(props.value, 200);
  const strength = useData(Strength, password && password === props.value ? { password, login, clearance, token } : null).data
    ?.passwordStrength;
  const fraction = strength ? Math.max(0.08, Math.min(strength.acceptable ? 1 : 0.4, strength.score / (strength.required + 14))) : 0;
  return (
    <Stack gap={6}>
      <PasswordInput label="New password" autoComplete="new-password" required {...props} />
      <Progress
        size="sm"
        value={strength?.acceptable ? Math.max(fraction, 0.5) * 100 : fraction * 100}
        color={strength?.acceptable ? 'green' : 'red'}
        aria-label="Password strength"
      />
      <div aria-live="polite">
        <MutedText>
          {strength
            ? strength.acceptable
              ? 'Strong enough.'
              : ['Too weak.', ...strength.advice].join(' ')
            : 'A few unrelated words make a good password.'}
        </MutedText>
      </div>
    </Stack>
  );
}

type PasswordChangeForm = FormState<{ currentPassword: string; newPassword: string }>;

/** The fields and the call for replacing one's own password. */
export function usePasswordChange(): { form: PasswordChangeForm; submit: () => Promise<unknown>; children: ReactNode } {
  const form = useForm({ currentPassword: '', newPassword: '' });
  return {
    form,
    submit: () => mutate(ChangePassword, form.values),
    children: (
      <>
        <PasswordInput label="Current password" autoComplete="current-password" required data-autofocus {...form.text('currentPassword')} />
        <NewPassword {...form.text('newPassword')} />
      </>
    ),
  };
}

export function PasswordChangeRequired() {
  const fields = usePasswordChange();
  return (
    <AuthLayout
      title="Choose a new password"
      description="Your password has to be replaced before you can go on."
      footer={
        <Anchor component="button" onClick={() => void runWithToast(signOut)}>
          Sign out
        </Anchor>
      }
    >
      <Form {...fields} buttons={<Submit busy={fields.form.busy}>Change password</Submit>} />
    </AuthLayout>
  );
}
