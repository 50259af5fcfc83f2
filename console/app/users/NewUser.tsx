import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { Failure, mutate } from '../api/client';
import { ChangeRoles, CreateUser } from '../api/operations.generated';
import { NewPassword } from '../auth/Passwords';
import { optionsOf } from '../labels';
import { useScope, useTenantOf } from '../tenants/scope';
import { DialogForm } from '../ui/forms';
import { MailWarning } from '../ui/mail';
import { NameOfId } from '../ui/names';
import { navigate } from '../ui/navigation';
import { GroupPicker, ProfileSelect, RoleSelect } from '../ui/pickers';
import { runWithToast } from '../ui/toasts';
import { blanksAsNull, requireSelection, useForm } from '../ui/useForm';

const signInMethods = {
  link: 'With a password that they choose by a mailed link',
  password: 'With a first password that I set',
  service: 'Never: it is a program, with API tokens',
};

export function NewUser({ groupId = '' }: { groupId?: string }) {
  const form = useForm({
    firstName: '',
    lastName: '',
    login: '',
    email: '',
    groupIds: groupId,
    roles: '',
    profileId: '',
    way: 'link',
    password: '',
  });
  const { way, login, groupIds, roles, password, ...details } = form.values;
  const { siteWide, placeFor } = useScope();
  const tenantId = useTenantOf(groupIds);
  // In a tenant, and from somebody who administers only within groups, a role is given within a group.
  const within = placeFor(tenantId) ?? (siteWide ? undefined : groupIds);
  const giveRole = (userId: string) =>
    mutate(ChangeRoles, { userId, add: [roles], within }).catch((thrown: unknown) => {
      throw new Failure(`The user is created, but without the role. ${Failure.from(thrown).message}`);
    });
  const submit = async () => {
    const input = {
      ...blanksAsNull(details),
      login,
      groupIds: [requireSelection(groupIds, 'groupIds')],
      roles: roles && !within ? [roles] : [],
      service: way === 'service',
      ...(way === 'password' && { password, mustChangePassword: true }),
    };
    const user = (await mutate(CreateUser, { input })).createUser?.user;
    if (!user) return;
    await runWithToast(async () => roles && within && giveRole(user.id), 'The user is created.');
    navigate(`/users/${user.id}`);
  };
  return (
    <DialogForm form={form} submitLabel="Create user" submit={submit}>
      <SimpleGrid cols={2}>
        <TextInput label="First name" autoComplete="off" data-autofocus {...form.text('firstName')} />
        <TextInput label="Last name" autoComplete="off" {...form.text('lastName')} />
      </SimpleGrid>
      <TextInput label="Login" autoComplete="off" autoCapitalize="none" required {...form.text('login')} />
      <TextInput label="E-mail" inputMode="email" autoComplete="off" required={way === 'link'} {...form.text('email')} />
      {way === 'link' && <MailWarning />}
      <GroupPicker label="Group" required groupFilter={{ manageable: true }} {...form.pick('groupIds')} />
      <SimpleGrid cols={siteWide ? 2 : 1}>
        <RoleSelect
          label="Role"
          emptyLabel="None"
          within={within}
          disableUnassignable
          {...form.text('roles', {
            hint: within && (
              <>
                Within <NameOfId id={within} />.
              </>
            ),
          })}
        />
        {siteWide && <ProfileSelect label="Profile" emptyLabel="None" disableUnassignable {...form.text('profileId')} />}
      </SimpleGrid>
      <NativeSelect label="They sign in" data={optionsOf(signInMethods)} {...form.text('way')} />
      {way === 'password' && (
        <NewPassword
          label="First password"
          login={login}
          clearance={1}
          {...form.text('password', { hint: 'They must replace it when they sign in.' })}
        />
      )}
    </DialogForm>
  );
}
