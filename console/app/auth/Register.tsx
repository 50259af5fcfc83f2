import { Anchor, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'wouter';
import { change } from '../api/client';
import { RegisterAccount } from '../api/operations.generated';
import { useSite } from '../session';
import { Form, Submit } from '../ui/forms';
import { useForm } from '../ui/useForm';
import { backToSignIn, Doorway, onward } from './AuthLayout';
import { useCaptcha } from './Captcha';
import { NewPassword } from './Passwords';

export function Register() {
  const [sent, setSent] = useState(false);
  if (!useSite().registrationOpen)
    return <Doorway title="Registration is closed" about="Ask an administrator for an account." below={backToSignIn} />;
  if (!sent) return <Registration onDone={() => setSent(true)} />;
  return (
    <Doorway
      title="Check your mail"
      about="We have written to you. The mail says whether anything is left to do before you can sign in."
      below={
        <Anchor component={Link} href="/verify-email">
          Nothing arrived?
        </Anchor>
      }
    >
      {onward}
    </Doorway>
  );
}

function Registration({ onDone }: { onDone: () => void }) {
  const form = useForm({ login: '', email: '', password: '', firstName: '', lastName: '' });
  const captcha = useCaptcha();
  const submit = () => captcha.spend((answer) => change(RegisterAccount, { input: { ...form.values, captcha: answer } }));
  return (
    <Doorway title="Create an account" below={backToSignIn}>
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
    </Doorway>
  );
}
