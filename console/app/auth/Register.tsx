import { Anchor, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'wouter';
import { mutate } from '../api/client';
import { RegisterAccount } from '../api/operations.generated';
import { useSite } from '../session';
import { Submit } from '../ui/buttons';
import { Form } from '../ui/forms';
import { useMailProblem } from '../ui/mail';
import { useForm } from '../ui/useForm';
import { AuthLayout, backToSignIn, continueButton } from './AuthLayout';
import { useCaptcha } from './Captcha';
import { NewPassword } from './Passwords';

export function Register() {
  const [sent, setSent] = useState(false);
  const mailProblem = useMailProblem();
  if (!useSite().registrationOpen)
    return <AuthLayout title="Registration is closed" description="Ask an administrator for an account." footer={backToSignIn} />;
  if (!sent) return <Registration onDone={() => setSent(true)} />;
  return (
    <AuthLayout
      title="Check your mail"
      description={
        mailProblem
          ? `${mailProblem} Ask an administrator.`
          : 'We have written to you. The mail says whether anything is left to do before you can sign in.'
      }
      footer={
        <Anchor component={Link} href="/verify-email">
          Nothing arrived?
        </Anchor>
      }
    >
      {continueButton}
    </AuthLayout>
  );
}

function Registration({ onDone }: { onDone: () => void }) {
  const form = useForm({ login: '', email: '', password: '', firstName: '', lastName: '' });
  const captcha = useCaptcha();
  const submit = () => captcha.withAnswer((answer) => mutate(RegisterAccount, { input: { ...form.values, captcha: answer } }));
  return (
    <AuthLayout title="Create an account" footer={backToSignIn}>
      <Form form={form} submit={submit} onDone={onDone} buttons={<Submit busy={form.busy}>Create account</Submit>}>
        <SimpleGrid cols={2}>
          <TextInput label="First name" autoComplete="given-name" autoFocus {...form.text('firstName')} />
          <TextInput label="Last name" autoComplete="family-name" {...form.text('lastName')} />
        </SimpleGrid>
        <TextInput label="E-mail" type="email" autoComplete="email" required {...form.text('email')} />
        <TextInput label="Login" autoComplete="username" autoCapitalize="none" required {...form.text('login')} />
        <NewPassword label="Password" login={form.values.login} {...form.text('password')} />
        {captcha.widget}
      </Form>
    </AuthLayout>
  );
}
