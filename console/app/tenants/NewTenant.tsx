import { TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { CreateTenant, GroupList } from '../api/operations.generated';
import { useViewer } from '../session';
import { DialogForm } from '../ui/forms';
import { MailWarning } from '../ui/mail';
import { navigate } from '../ui/navigation';
import { GroupPicker, ProfileSelect } from '../ui/pickers';
import { Loading } from '../ui/states';
import { blanksAsNull, useForm } from '../ui/useForm';
import { useScope } from './scope';

export function NewTenant({ parentId }: { parentId?: string }) {
  const { branchId } = useScope();
  const known = parentId ?? branchId;
  // Customers are usually kept side by side.
  const sibling = useData(GroupList, known ? null : { filter: { isTenant: true, manageable: true }, first: 1 });
  if (sibling.loading) return <Loading />;
  return <NewTenantForm parentId={known ?? sibling.data?.groups?.nodes[0]?.ancestors.at(-1)?.id ?? ''} />;
}

function NewTenantForm({ parentId }: { parentId: string }) {
  const canCreateRoot = useViewer().canCreate.includes('ROOT_GROUP');
  const form = useForm({ name: '', parentId, profileId: '', administratorEmail: '' });
  const { name, administratorEmail } = form.values;
  const submit = async () => {
    const group = (await mutate(CreateTenant, { input: { ...blanksAsNull(form.values), name } })).createTenant?.group;
    if (group) navigate(`/groups/${group.id}${administratorEmail && '/invitations'}`);
  };
  return (
    <DialogForm form={form} submitLabel="Create tenant" submit={submit} successMessage="The tenant is created.">
      <TextInput label="Name" required autoFocus data-autofocus {...form.text('name')} />
      <GroupPicker
        label="Below"
        required={!canCreateRoot}
        groupFilter={{ manageable: true, isTenant: false }}
        {...form.pick('parentId', { hint: canCreateRoot && 'Leave it empty for the top of the tree.' })}
      />
      <ProfileSelect
        label="Profile"
        emptyLabel="None"
        disableUnassignable
        {...form.text('profileId', { hint: 'The modules that it has bought.' })}
      />
      <TextInput
        label="Administrator’s e-mail"
        inputMode="email"
        autoComplete="off"
        {...form.text('administratorEmail', { hint: 'They are invited to administer the tenant. You can also invite them later.' })}
      />
      {administratorEmail && <MailWarning />}
    </DialogForm>
  );
}
