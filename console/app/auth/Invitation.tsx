import { Anchor, Button, SimpleGrid, Text, TextInput } from '@mantine/core';
import { use, useState } from 'react';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { AcceptInvitation, InvitationOf, SignInWithPassword, type InvitationOfQuery } from '../api/operations.generated';
import { ViewerContext } from '../session';
import { ActionButton, Submit } from '../ui/buttons';
import { Form } from '../ui/forms';
import { navigate } from '../ui/navigation';
import { urlWithParams, useParams } from '../ui/searchParams';
import { LoadError, Loading, Warning } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { blanksAsNull, mapErrorToField, useForm } from '../ui/useForm';
import { AuthLayout, continueButton } from './AuthLayout';
import { NewPassword } from './Passwords';
import { SignIn } from './SignIn';
import { signOut } from './signOut';

type InvitationLink = NonNullable<InvitationOfQuery['invitationLink']>;

interface StepProps {
  token: string;
  link: InvitationLink;
  onAccepted: () => void;
}

const describe = ({ inviterName, email, groupName }: InvitationLink) => `${inviterName} has invited ${email} to ${groupName}.`;

/** The page that an invitation's link opens. It acts only on a click, since mail scanners open every link. */
export function Invitation() {
  const { token = '', account } = useParams();
  const viewer = use(ViewerContext);
  const [joined, setJoined] = useState<string>();
  const { data, failure } = useData(InvitationOf, joined === undefined ? { token } : null);
  if (joined !== undefined) {
    return (
      <AuthLayout title={`Welcome to ${joined}`} description={viewer ? 'You have accepted the invitation.' : 'Your account is ready.'}>
        {continueButton}
      </AuthLayout>
    );
  }
  if (!data) {
    return failure ? (
      <AuthLayout title="Not available">
        <LoadError failure={failure} />
      </AuthLayout>
    ) : (
      <Loading />
    );
  }
  const link = data.invitationLink;
  if (!link) {
    return (
      <AuthLayout
        title="This invitation no longer works"
        description="It was used, withdrawn or replaced, has expired, or is not complete."
      >
        <Text size="sm">
          If you have accepted it, continue to your account. Otherwise look for a newer mail, or ask whoever invited you to send it again.
        </Text>
        {continueButton}
      </AuthLayout>
    );
  }

  const step = { token, link, onAccepted: () => setJoined(link.groupName) };
  if (link.isSignedIn) return <Accept {...step} />;
  if (!link.hasAccount && !link.canCreateAccount) return <AwaitsAccount link={link} />;
  if (viewer) return <WrongAccount link={link} login={viewer.user.login} />;
  if (!link.hasAccount || (link.canCreateAccount && account === 'new')) return <NewAccount {...step} />;
  if (link.canCreateAccount && account !== 'existing') return <ChooseAccount link={link} />;
  return (
    <SignIn
      login={link.email}
      description={`${describe(link)} Sign in to that account to accept.`}
      footer={link.canCreateAccount && backToChoice}
    />
  );
}

const choose = (account?: 'new' | 'existing') => navigate(urlWithParams({ account }));

const backToChoice = (
  <Anchor component="button" onClick={() => choose()}>
    Back
  </Anchor>
);

function Accept({ token, link, onAccepted }: StepProps) {
  const form = useForm({});
  return (
    <AuthLayout title={`Join ${link.groupName}`} description={describe(link)} footer={<Anchor href="/">Not now</Anchor>}>
      <Form
        form={form}
        submit={() => mutate(AcceptInvitation, { token }).then(onAccepted)}
        buttons={<Submit busy={form.busy}>Accept</Submit>}
      />
    </AuthLayout>
  );
}

function WrongAccount({ link, login }: { link: InvitationLink; login: string }) {
  return (
    <AuthLayout
      title="This invitation is for another account"
      description={describe(link)}
      footer={<Anchor href="/">Stay signed in</Anchor>}
    >
      <Text size="sm">
        You are signed in as {login}. Sign out to {link.hasAccount ? 'accept it with that address' : 'create an account for that address'},
        or ask for an invitation to your own.
      </Text>
      <ActionButton variant="filled" onClick={() => runWithToast(() => signOut(false, urlWithParams({})))}>
        Sign out and continue
      </ActionButton>
    </AuthLayout>
  );
}

function AwaitsAccount({ link }: { link: InvitationLink }) {
  return (
    <AuthLayout title="You need an account first" description={describe(link)}>
      <Text size="sm">
        Your own organisation manages the accounts for this address, so it must make yours first. Sign in with your work address, or ask its
        administrator. Then open this link again.
      </Text>
      {continueButton}
    </AuthLayout>
  );
}

function ChooseAccount({ link }: { link: InvitationLink }) {
  return (
    <AuthLayout title={`Join ${link.groupName}`} description={describe(link)}>
      <Text size="sm">An account has this address, but never confirmed it. If that account is yours, sign in to it.</Text>
      <Button onClick={() => choose('existing')}>Sign in to that account</Button>
      <Button variant="default" onClick={() => choose('new')}>
        Create a new account
      </Button>
    </AuthLayout>
  );
}

function NewAccount({ token, link, onAccepted }: StepProps) {
  const form = useForm({ firstName: '', lastName: '', login: link.email, password: '' });
  const { login, password } = form.values;
  const submit = async () => {
    await mutate(AcceptInvitation, { token, account: blanksAsNull(form.values) }).catch(mapErrorToField('login', 'email'));
    // The account exists by now. If signing in fails, the sign-in page comes next and says why.
    await mutate(SignInWithPassword, { input: { login, password, cookie: true } }).catch(() => undefined);
    onAccepted();
  };
  return (
    <AuthLayout title={`Join ${link.groupName}`} description={describe(link)} footer={link.hasAccount && backToChoice}>
      <Form form={form} submit={submit} buttons={<Submit busy={form.busy}>Create account</Submit>}>
        {link.hasAccount && <Warning>The account that never confirmed this address will lose it.</Warning>}
        <SimpleGrid cols={2}>
          <TextInput label="First name" autoComplete="given-name" autoFocus {...form.text('firstName')} />
          <TextInput label="Last name" autoComplete="family-name" {...form.text('lastName')} />
        </SimpleGrid>
        <TextInput label="Login" autoComplete="username" autoCapitalize="none" required {...form.text('login')} />
        <NewPassword label="Password" login={login} clearance={1} {...form.text('password')} />
      </Form>
    </AuthLayout>
  );
}
