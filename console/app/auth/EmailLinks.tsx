import { Anchor, TextInput } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'wouter';
import { change } from '../api/client';
import { ConfirmAddress, RequestPasswordReset, ResendVerification, SetPasswordByLink } from '../api/operations.generated';
import { Form, Submit } from '../ui/forms';
import { useParams } from '../ui/searchParams';
import { useForm } from '../ui/useForm';
import { backToSignIn, Doorway, onward } from './AuthLayout';
import { NewPassword } from './Passwords';

// The pages that ask for a mailed link, and those that such a link opens.

const newLink = (href: string) => (
  <Anchor component={Link} href={href}>
    Ask for a new link
  </Anchor>
);

function AskForLink({ title, label, send }: { title: string; label: string; send: (account: string) => Promise<unknown> }) {
  const form = useForm({ account: '' });
  const [sent, setSent] = useState(false);
  if (sent)
    return (
      <Doorway title="Check your mail" about="If there is such an account, a link is on its way to its address." below={backToSignIn} />
    );
  return (
    <Doorway title={title} about="We will send you a link by mail." below={backToSignIn}>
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
    </Doorway>
  );
}

export function ForgotPassword() {
  return <AskForLink title="Forgot your password?" label="Login or e-mail" send={(login) => change(RequestPasswordReset, { login })} />;
}

/** Acts only on a click, since mail scanners open every link. */
export function VerifyEmail() {
  const { token } = useParams();
  const form = useForm({});
  const [done, setDone] = useState(false);
  if (!token)
    return <AskForLink title="Confirm your e-mail address" label="E-mail" send={(email) => change(ResendVerification, { email })} />;
  if (done) {
    return (
      <Doorway title="Your address is confirmed" about="If a new account needs approval, you will get a mail once it has it.">
        {onward}
      </Doorway>
    );
  }
  return (
    <Doorway
      title="Confirm your e-mail address"
      about="One click tells us that this mailbox is yours."
      below={form.failure && newLink('/verify-email')}
    >
      <Form
        form={form}
        submit={() => change(ConfirmAddress, { token })}
        onDone={() => setDone(true)}
        buttons={<Submit busy={form.busy}>Confirm</Submit>}
      />
    </Doorway>
  );
}

export function ResetPassword() {
  const { token } = useParams();
  const form = useForm({ newPassword: '' });
  const [done, setDone] = useState(false);
  if (!token) return <ForgotPassword />;
  if (done) {
    return (
      <Doorway title="Your password is set" about="You can now sign in with it.">
        {onward}
      </Doorway>
    );
  }
  return (
    <Doorway title="Choose a password" below={form.problem && newLink('/reset-password')}>
      <Form
        form={form}
        submit={() => change(SetPasswordByLink, { token, ...form.values })}
        onDone={() => setDone(true)}
        buttons={<Submit busy={form.busy}>Set password</Submit>}
      >
        <NewPassword autoFocus {...form.text('newPassword')} />
      </Form>
    </Doorway>
  );
}
