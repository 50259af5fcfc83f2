import { Badge, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import {
  DeleteRole,
  ProtectionDefaults,
  ProtectRole,
  RoleOf,
  SetRolePermissions,
  UpdateRole,
  type RoleDetailsFragment,
} from '../api/operations.generated';
import { useHistoryTab } from '../audit/Log';
import { useViewer } from '../session';
import { useScope } from '../tenants/scope';
import { ActionMenu } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { EditForm } from '../ui/forms';
import { ItemLoader, Page, Section, Tabs } from '../ui/layout';
import { GroupLink, roleHref, roleKeyOf } from '../ui/names';
import { leaveDeleted, navigate } from '../ui/navigation';
import { Empty } from '../ui/states';
import { useForm } from '../ui/useForm';
import { PermissionEditor } from './PermissionEditor';
import { ProtectionForm } from './Protections';

export function RolePage({ id, tab }: { id: string; tab?: string }) {
  const key = roleKeyOf(id);
  const { branchId } = useScope();
  const { areas } = useViewer();
  const query = useData(RoleOf, { key });
  const history = useHistoryTab(query.data?.role?.id ?? '');
  return (
    <ItemLoader query={query} pick={(data) => data.role} noun="role">
      {(role) => {
        const remove = () =>
          confirm(`Delete ${role.name}?`, 'Everybody who has it loses it. This cannot be undone.', {
            submitLabel: 'Delete',
            submit: () => mutate(DeleteRole, { key }).then(() => leaveDeleted('/roles')),
            successMessage: 'The role is deleted.',
          });
        const place = role.owner?.id ?? branchId;
        const holders = new URLSearchParams({ role: key, ...(place && { within: place }) });
        const permissions = (
          <Section title="Permissions">
            {role.permissions ? (
              <PermissionEditor
                grants={role.permissions}
                within={role.owner?.id}
                lock={lockReason(role, 'SET_PERMISSIONS')}
                save={(permissions) => mutate(SetRolePermissions, { key, permissions })}
              />
            ) : (
              <Empty>What this role gives is not yours to see.</Empty>
            )}
          </Section>
        );
        return (
          <Page
            title={role.name}
            breadcrumbs={areas.includes('ROLES') ? [['Roles', '/roles']] : undefined}
            description={
              <>
                {role.description ?? key}
                {role.owner && (
                  <>
                    {' '}
                    · owned by <GroupLink group={role.owner} />
                  </>
                )}
              </>
            }
            badges={role.builtIn && <Badge color="gray">Built in</Badge>}
            actions={
              <ActionMenu
                choices={[
                  areas.includes('USERS') && { label: 'List who has it', run: () => navigate(`/users?${holders.toString()}`) },
                  { label: 'Delete', lock: lockReason(role, 'DELETE'), danger: true, run: remove },
                ]}
              />
            }
          >
            <Tabs
              base={roleHref(key)}
              current={tab}
              tabs={[
                { path: '', label: 'Permissions', body: permissions },
                { path: 'settings', label: 'Settings', body: <Settings role={role} /> },
                history,
              ]}
            />
          </Page>
        );
      }}
    </ItemLoader>
  );
}

function Settings({ role }: { role: RoleDetailsFragment }) {
  const { key, name, description, version } = role;
  const form = useForm({ name, description: description ?? '' }, version);
  const defaults = useData(ProtectionDefaults, {}).data?.protectionSettings;
  return (
    <>
      <Section title="Details">
        <EditForm
          form={form}
          lock={lockReason(role, 'EDIT')}
          save={() => mutate(UpdateRole, { key, input: form.changed, ifVersion: form.version })}
        >
          <div className="fields">
            <TextInput label="Name" required {...form.text('name')} />
            <TextInput label="Description" {...form.text('description')} />
          </div>
        </EditForm>
      </Section>
      {role.protections && (
        <Section title="Protections" description="Changes that only those with a bypass can make to this role’s holders.">
          <ProtectionForm
            label="Protected from"
            stored={role.protections}
            bypassed={defaults?.defaultBypasses}
            lock={lockReason(role, 'PROTECT')}
            save={(protections) => mutate(ProtectRole, { key, protections })}
          />
        </Section>
      )}
    </>
  );
}
