import { Anchor, TextInput } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'wouter';
import { mutate } from '../api/client';
import { ConfirmAddress, RequestPasswordReset, ResendVerification, SetPasswordByLink } from '../api/operations.generated';
import { Submit } from '../ui/buttons';
import { Form } from '../ui/forms';
import { useParams } from '../ui/searchParams';
import { useForm } from '../ui/useForm';
import { AuthLayout, backToSignIn, continueButton } from './AuthLayout';
import { NewPassword } from './Passwords';

// The pages that ask for a mailed link, and those that such a link opens.

const newLink = (href: string) => (
  <Anchor component={Link} href={href}>
    Ask for a new link
  </Anchor>
);

function RequestLinkForm({ title, label, send }: { title: string; label: string; send: (account: string) => Promise<unknown> }) {
  const form = useForm({ account: '' });
  const [sent, setSent] = useState(false);
  if (sent)
    return (
      <AuthLayout
        title="Check your mail"
        description="If there is such an account, a link is on its way to its address."
        footer={backToSignIn}
      />
    );
  return (
    <AuthLayout title={title} description="We will send you a link by mail." footer={backToSignIn}>
      <Form
        form={form}
        submit={() => send(form.values.account)}
        onDone={() => setSent(true)}
        buttons={<Submit busy={form.busy}>Send the link</Submit>}
      >
        <TextInput
          label={label}
          autoComplete="username"
          autoCapitalize="none"
          autoFocus
          required
          withAsterisk={false}
          {...form.text('account')}
        />
      </Form>
    </AuthLayout>
  );
}

export function ForgotPassword() {
  return (
    <RequestLinkForm title="Forgot your password?" label="Login or e-mail" send={(login) => mutate(RequestPasswordReset, { login })} />
  );
}

/** Acts only on a click, since mail scanners open every link. */
export function VerifyEmail() {
  const { token } = useParams();
  const form = useForm({});
  const [done, setDone] = useState(false);
  if (!token)
    return <RequestLinkForm title="Confirm your e-mail address" label="E-mail" send={(email) => mutate(ResendVerification, { email })} />;
  if (done) {
    return (
      <AuthLayout title="Your address is confirmed" description="If a new account needs approval, you will get a mail once it has it.">
        {continueButton}
      </AuthLayout>
    );
  }
  return (
    <AuthLayout
      title="Confirm your e-mail address"
      description="One click tells us that this mailbox is yours."
      footer={form.failure && newLink('/verify-email')}
    >
      <Form
        form={form}
        submit={() => mutate(ConfirmAddress, { token })}
        onDone={() => setDone(true)}
        buttons={<Submit busy={form.busy}>Confirm</Submit>}
      />
    </AuthLayout>
  );
}

export function ResetPassword() {
  const { token } = useParams();
  const form = useForm({ newPassword: '' });
  const [done, setDone] = useState(false);
  if (!token) return <ForgotPassword />;
  if (done) {
    return (
      <AuthLayout title="Your password is set" description="You can now sign in with it.">
        {continueButton}
      </AuthLayout>
    );
  }
  return (
    <AuthLayout title="Choose a password" footer={form.formError && newLink('/reset-password')}>
      <Form
        form={form}
        submit={() => mutate(SetPasswordByLink, { token, ...form.values })}
        onDone={() => setDone(true)}
        buttons={<Submit busy={form.busy}>Set password</Submit>}
      >
        <NewPassword autoFocus {...form.text('newPassword')} />
      </Form>
    </AuthLayout>
  );
}
