import { Text } from '@mantine/core';
import { fetchFile, mutate } from '../api/client';
import { lockReason } from '../api/locks';
import { SetTenantProfile, SetTenantSuspended, UpdateGroup } from '../api/operations.generated';
import type { GroupProps } from '../groups/types';
import { signInHref } from '../providers/owner';
import { useViewer } from '../session';
import { ActionButton } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { download } from '../ui/download';
import { EditForm } from '../ui/forms';
import { Section, TextLink } from '../ui/layout';
import { WithNames } from '../ui/names';
import { navigate } from '../ui/navigation';
import { ProfileSelect } from '../ui/pickers';
import { LockNote } from '../ui/states';
import { runWithToast, toast } from '../ui/toasts';
import { useForm } from '../ui/useForm';
import { useScope } from './scope';

/** What a tenant has bought, its archive, and for the vendor its suspension and its mark. */
export function TenantTab({ group }: GroupProps) {
  const { outsideTenants } = useScope();
  const { areas } = useViewer();
  const save = async () => {
    toast('The file is being made.');
    download(`${group.name}.zip`, await fetchFile(`/export/tenants/${group.id}.zip`));
  };
  return (
    <>
      <Section title="Profile" description="All who belong to the tenant can open this profile’s modules.">
        {outsideTenants ? <ProfileForm group={group} /> : <Text size="sm">{group.profile?.name ?? 'None'}</Text>}
      </Section>
      {areas.includes('SIGN_IN') && (
        <Section title="Sign-in">
          <Text size="sm">
            <TextLink href={signInHref(group.id)}>Its providers, SCIM, domains and sign-in policy</TextLink>
          </Text>
        </Section>
      )}
      <Section
        title="Archive"
        description="Its users, guests, groups, roles and log, as far as you see them."
        actions={
          <ActionButton lock={lockReason(group, 'EXPORT_TENANT')} onClick={() => runWithToast(save, 'The file is ready.')}>
            Download
          </ActionButton>
        }
      >
        {outsideTenants && (
          <Text size="sm">Yours can show its people’s roles at other tenants, so let the customer download their own.</Text>
        )}
      </Section>
      {outsideTenants && (
        <>
          <Suspension group={group} />
          <TenantMark group={group} />
        </>
      )}
    </>
  );
}

function ProfileForm({ group }: GroupProps) {
  const form = useForm({ profileId: group.profile?.id ?? '' });
  const save = () => mutate(SetTenantProfile, { groupId: group.id, profileId: form.values.profileId || null });
  return (
    <EditForm form={form} save={save} lock={lockReason(group, 'SET_TENANT_PROFILE')}>
      <ProfileSelect aria-label="Its profile" emptyLabel="None" disableUnassignable maw="24rem" {...form.text('profileId')} />
    </EditForm>
  );
}

function Suspension({ group }: GroupProps) {
  const set = (value: boolean) => () => mutate(SetTenantSuspended, { groupId: group.id, value });
  const suspend = () =>
    confirm(`Suspend ${group.name}?`, 'Its accounts cannot be used, and its guests lose their access, until you resume it.', {
      submitLabel: 'Suspend',
      submit: set(true),
      successMessage: 'The tenant is suspended.',
    });
  return (
    <Section
      title="Suspension"
      description="Suspending shuts everybody out, and removes nothing. Only a suspended tenant can be deleted."
      actions={
        <ActionButton
          lock={lockReason(group, 'SUSPEND_TENANT')}
          onClick={group.suspended ? () => runWithToast(set(false), 'The tenant is resumed.') : suspend}
        >
          {group.suspended ? 'Resume' : 'Suspend'}
        </ActionButton>
      }
    />
  );
}

/** Marks a group as a tenant, or takes the mark off. */
export function TenantMark({ group }: GroupProps) {
  const { id, name, isTenant } = group;
  const lock = lockReason(group, 'CHANGE_IS_TENANT');
  const text = isTenant
    ? 'Its border goes: people from outside can then be given roles in it, and view its resources. It loses its profile.'
    : 'Its resources and modules are then only for those who belong to it, and no group can move in or out.';
  const change = () =>
    confirm(isTenant ? `Unmark ${name}?` : `Mark ${name} as a tenant?`, text, {
      submitLabel: isTenant ? 'Unmark' : 'Mark',
      danger: isTenant,
      submit: () =>
        mutate(UpdateGroup, { id, input: { isTenant: !isTenant } }).then(() =>
          navigate(`/groups/${id}/${isTenant ? 'settings' : 'tenant'}`),
        ),
    });
  return (
    <Section
      title="Tenant"
      description="A tenant is a customer, whose border holds whatever else is set."
      actions={
        <ActionButton lock={lock && 'See the reason below.'} onClick={change}>
          {isTenant ? 'Unmark as a tenant' : 'Mark as a tenant'}
        </ActionButton>
      }
    >
      {lock && (
        <LockNote>
          <WithNames>{lock}</WithNames>
        </LockNote>
      )}
    </Section>
  );
}
