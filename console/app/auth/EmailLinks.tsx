import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import {
  ConfirmAddress,
  LinkOf,
  RequestPasswordReset,
  ResendVerification,
  SetPasswordByLink,
  type LinkOfQuery,
} from '../api/operations.generated';
import { Submit } from '../ui/buttons';
import { Form } from '../ui/forms';
import { useMailProblem } from '../ui/mail';
import { useParams } from '../ui/searchParams';
import { LoadError, Loading } from '../ui/states';
import { useForm } from '../ui/useForm';
import { AuthLayout, backToSignIn, continueButton } from './AuthLayout';
import { NewPassword } from './Passwords';

// The pages that ask for a mailed link, and those that such a link opens.

function RequestLinkForm({ title, label, send }: { title: string; label: string; send: (account: string) => Promise<unknown> }) {
  const form = useForm({ account: '' });
  const [sent, setSent] = useState(false);
  const mailProblem = useMailProblem();
  if (sent)
    return (
      <AuthLayout
        title="Check your mail"
        description={
          mailProblem ? `${mailProblem} Ask an administrator.` : 'If there is such an account, a link is on its way to its address.'
        }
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

/** Checks a link before its form is shown. `renewAt` is where to ask for another. */
function LiveLink({ token, kinds, renewAt, children }: LiveLinkProps) {
  const { data, failure } = useData(LinkOf, { token });
  if (failure && !data)
    return (
      <AuthLayout title="Not available">
        <LoadError failure={failure} />
      </AuthLayout>
    );
  if (!data) return <Loading />;
  if (data.mailedLink && kinds.includes(data.mailedLink.kind)) return children(data.mailedLink);
  return (
    <AuthLayout
      title="This link no longer works"
      description="It has expired, was used or withdrawn, or is not complete."
      footer={backToSignIn}
    >
      <Button component={Link} href={renewAt}>
        Ask for a new link
      </Button>
    </AuthLayout>
  );
}

type MailedLink = NonNullable<LinkOfQuery['mailedLink']>;

interface LiveLinkProps {
  token: string;
  kinds: MailedLink['kind'][];
  renewAt: string;
  children: (link: MailedLink) => ReactNode;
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
    <LiveLink token={token} kinds={['VERIFICATION', 'EMAIL_CHANGE']} renewAt="/verify-email">
      {({ login }) => (
        <AuthLayout title="Confirm your e-mail address" description={`One click tells us that this mailbox belongs to ${login}.`}>
          <Form
            form={form}
            submit={() => mutate(ConfirmAddress, { token }).then(() => setDone(true))}
            buttons={<Submit busy={form.busy}>Confirm</Submit>}
          />
        </AuthLayout>
      )}
    </LiveLink>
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
    <LiveLink token={token} kinds={['RESET', 'INVITATION']} renewAt="/reset-password">
      {({ kind, login }) => (
        <AuthLayout
          title="Choose a password"
          description={
            `It is for ${login}.` + (kind === 'RESET' ? ' Setting it signs the account out everywhere, and ends its API tokens.' : '')
          }
        >
          <Form
            form={form}
            submit={() => mutate(SetPasswordByLink, { token, ...form.values }).then(() => setDone(true))}
            buttons={<Submit busy={form.busy}>Set password</Submit>}
          >
            <NewPassword autoFocus token={token} {...form.text('newPassword')} />
          </Form>
        </AuthLayout>
      )}
    </LiveLink>
  );
}
