import { Group, NativeSelect, TextInput } from '@mantine/core';
import { useId } from 'react';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { parseJson, type ExactNumber } from '../api/json';
import { lockReason } from '../api/locks';
import {
  Attributes,
  CancelEmailChange,
  SetAttributes,
  UpdateUser,
  type AccountFragment,
  type AttributesQuery,
} from '../api/operations.generated';
import { useViewer } from '../session';
import { ActionButton } from '../ui/buttons';
import { EditForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { LoadError, Warning } from '../ui/states';
import { MailWarning } from '../ui/mail';
import { runWithToast } from '../ui/toasts';
import { blanksAsNull, nullsAsBlank, useForm } from '../ui/useForm';

type Attribute = NonNullable<AttributesQuery['modules']>[number]['attributes'][number];

const timeZones = Intl.supportedValuesOf('timeZone');

const emailHint = ({ email, emailVerified }: AccountFragment) => email && (emailVerified ? 'Confirmed.' : 'Not confirmed.');

function PendingEmail({ user }: { user: AccountFragment }) {
  const cancel = () =>
    runWithToast(() => mutate(CancelEmailChange, { userId: user.id }), 'The change is cancelled, and its link no longer works.');
  return (
    <Warning title="A new address is not confirmed yet">
      <Group gap="xs" justify="space-between">
        {user.pendingEmail} takes the present one’s place once the link sent there is opened.
        <ActionButton size="xs" lock={lockReason(user, 'CANCEL_EMAIL_CHANGE')} onClick={cancel}>
          Cancel the change
        </ActionButton>
      </Group>
    </Warning>
  );
}

/** A user's personal data, for them and for their administrators. */
export function Details({ user }: { user: AccountFragment }) {
  const { login, email, firstName, lastName, phone, locale, timeZone } = user;
  const form = useForm(nullsAsBlank({ login, email, firstName, lastName, phone, locale, timeZone }), user.version);
  const own = useViewer().user.id === user.id;
  const zones = useId();
  const { data, failure } = useData(Attributes, {});
  const attributes = data?.modules?.flatMap((module) => module.attributes) ?? [];
  const [edit, changeLogin, changeEmail] = [lockReason(user, 'EDIT'), lockReason(user, 'CHANGE_LOGIN'), lockReason(user, 'CHANGE_EMAIL')];
  const formLock = changeLogin && changeEmail && edit;
  const fieldLock = (lock?: string) => (formLock ? undefined : lock);
  const loss = !!email &&
    form.changed.email?.trim() === '' && {
      title: 'Remove the e-mail address?',
      text: `${email} will no longer sign in, and the account gets no more mail. A forgotten password then takes an administrator.`,
      submitLabel: 'Remove the address',
    };
  const other = { lock: fieldLock(edit) };
  return (
    <>
      <Section title="Details">
        {user.pendingEmail && <PendingEmail user={user} />}
        {user.pendingEmail && <MailWarning />}
        <EditForm
          form={form}
          lock={formLock}
          loss={loss}
          noEffect={own && !!form.changed.email?.trim() && 'A new address counts once you have opened the link that is sent to it.'}
          save={() => mutate(UpdateUser, { id: user.id, input: blanksAsNull(form.changed), ifVersion: form.version })}
        >
          <div className="fields">
            <TextInput label="First name" autoComplete="off" {...form.text('firstName', other)} />
            <TextInput label="Last name" autoComplete="off" {...form.text('lastName', other)} />
            <TextInput label="Login" autoComplete="off" required {...form.text('login', { lock: fieldLock(changeLogin) })} />
            <TextInput
              label="E-mail"
              autoComplete="off"
              inputMode="email"
              {...form.text('email', { lock: fieldLock(changeEmail), hint: emailHint(user) })}
            />
            <TextInput label="Phone" type="tel" autoComplete="off" {...form.text('phone', other)} />
            <TextInput label="Language" {...form.text('locale', { ...other, hint: 'A tag such as en or pt-BR.' })} />
            <TextInput
              label="Time zone"
              list={zones}
              {...form.text('timeZone', { ...other, hint: 'Such as Europe/Oslo. Times are shown in it.' })}
            />
          </div>
          <datalist id={zones}>
            {timeZones.map((zone) => (
              <option key={zone} value={zone} />
            ))}
          </datalist>
        </EditForm>
      </Section>
      {failure && <LoadError failure={failure} />}
      {attributes.length > 0 && <AttributeForm user={user} attributes={attributes} />}
    </>
  );
}

function valueOf(type: Attribute['type'] | undefined, text = '') {
  if (text === '') return null;
  if (type === 'BOOLEAN') return text === 'true';
  if (type !== 'NUMBER') return text;
  // A number field also takes forms that JSON does not, such as 007 and .5.
  return parseJson(text.replace(/^(-?)0*(?=\d)/, '$1').replace(/^(-?)\./, '$10.'));
}

function AttributeForm({ user, attributes }: { user: AccountFragment; attributes: Attribute[] }) {
  const stored = user.attributes as Record<string, string | number | ExactNumber | boolean | undefined>;
  const form = useForm(Object.fromEntries(attributes.map(({ key }) => [key, String(stored[key] ?? '')])));
  const save = () => {
    const values = Object.entries(form.changed).map(([key, text]) => [
      key,
      valueOf(attributes.find((each) => each.key === key)?.type, text),
    ]);
    return mutate(SetAttributes, { userId: user.id, values: Object.fromEntries(values) });
  };
  const formLock = lockReason(user, 'EDIT');
  return (
    <Section title="Attributes" description="Fields that the portal’s modules add.">
      <EditForm form={form} save={save} lock={formLock}>
        <div className="fields">
          {attributes.map(({ key, label, type, choices, administrative }) => {
            const field = {
              label,
              ...form.text(key, { lock: administrative && !formLock ? lockReason(user, 'EDIT_ADMINISTRATIVE_ATTRIBUTES') : undefined }),
            };
            const unset = { value: '', label: 'Not set' };
            if (type === 'BOOLEAN')
              return <NativeSelect key={key} data={[unset, { value: 'true', label: 'Yes' }, { value: 'false', label: 'No' }]} {...field} />;
            if (type === 'CHOICE') return <NativeSelect key={key} data={[unset, ...(choices ?? [])]} {...field} />;
            return <TextInput key={key} type={type.toLowerCase()} step={type === 'NUMBER' ? 'any' : undefined} {...field} />;
          })}
        </div>
      </EditForm>
    </Section>
  );
}
