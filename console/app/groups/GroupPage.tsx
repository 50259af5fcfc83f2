import { Badge, Checkbox, NativeSelect, Text, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { DeleteGroup, GroupOf, MoveGroup, RestoreGroup, RestoreTenant, UpdateGroup, type LockedAction } from '../api/operations.generated';
import { useHistoryTab } from '../audit/Log';
import { joinPolicies, optionsOf } from '../labels';
import { useViewer } from '../session';
import { deleteTenant, eraseTenant } from '../tenants/deletion';
import { Invitations } from '../tenants/Invitations';
import { NewTenant } from '../tenants/NewTenant';
import { useFollowTenant, useScope } from '../tenants/scope';
import { TenantBadge } from '../tenants/TenantBadge';
import { TenantMark, TenantTab } from '../tenants/TenantTab';
import { ActionButton, ActionMenu } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm, EditForm } from '../ui/forms';
import { ItemLoader, Page, Section, Tabs } from '../ui/layout';
import { leaveDeleted, navigate } from '../ui/navigation';
import { GroupPicker } from '../ui/pickers';
import { runWithToast } from '../ui/toasts';
import { requireSelection, useForm } from '../ui/useForm';
import { GroupRoles } from './GroupRoles';
import { GroupTree, NewGroup } from './Groups';
import { Managers } from './Managers';
import { Members, Requests } from './Members';
import type { GroupProps } from './types';

export function GroupPage({ id, tab }: { id: string; tab?: string }) {
  const { areas } = useViewer();
  const { outsideTenants } = useScope();
  const top: [string, string] = areas.includes('GROUPS') ? ['Groups', '/groups'] : ['My groups', '/my-groups'];
  const history = useHistoryTab(id);
  const query = useData(GroupOf, { id });
  useFollowTenant(query.data?.group);
  return (
    <ItemLoader query={query} pick={(data) => data.group} noun="group">
      {(group) => (
        <Page
          title={group.name}
          breadcrumbs={[top, ...group.ancestors.map((ancestor): [string, string] => [ancestor.name, `/groups/${ancestor.id}`])]}
          description={group.description}
          badges={
            <>
              {group.deletedAt ? <Badge color="gray">Deleted</Badge> : group.isDefault && <Badge>Default</Badge>}
              <TenantBadge group={group} />
            </>
          }
          actions={<GroupActions group={group} />}
        >
          <Tabs
            base={`/groups/${id}`}
            current={tab}
            tabs={[
              { path: '', label: 'Members', body: <Members group={group} /> },
              {
                path: 'requests',
                label: group.requests.totalCount ? `Requests (${group.requests.totalCount})` : 'Requests',
                body: <Requests group={group} />,
              },
              areas.includes('USERS') && {
                path: 'invitations',
                label: 'Invitations',
                body: <Invitations groupId={id} lock={lockReason(group, 'INVITE_BY_EMAIL')} />,
              },
              { path: 'subgroups', label: 'Subgroups', body: <Subgroups group={group} /> },
              { path: 'managers', label: 'Managers', body: <Managers group={group} /> },
              { path: 'roles', label: 'Roles', body: <GroupRoles group={group} /> },
              {
                path: 'settings',
                label: 'Settings',
                body: (
                  <>
                    <Settings group={group} />
                    {outsideTenants && !group.tenant && <TenantMark group={group} />}
                  </>
                ),
              },
              group.isTenant && { path: 'tenant', label: 'Tenant', body: <TenantTab group={group} /> },
              history,
            ]}
          />
        </Page>
      )}
    </ItemLoader>
  );
}

function GroupActions({ group }: GroupProps) {
  const { id, name } = group;
  const { outsideTenants } = useScope();
  // Only a suspended tenant is deleted and restored with its accounts.
  if (group.deletedAt && group.suspended) {
    const restore = () => runWithToast(() => mutate(RestoreTenant, { groupId: id }), 'The tenant is restored, and still suspended.');
    return (
      <>
        <ActionButton variant="filled" lock={lockReason(group, 'RESTORE_TENANT')} onClick={restore}>
          Restore
        </ActionButton>
        <ActionMenu choices={[eraseTenant(group)]} />
      </>
    );
  }
  if (group.deletedAt) {
    return (
      <ActionButton
        variant="filled"
        lock={lockReason(group, 'RESTORE')}
        onClick={() => runWithToast(() => mutate(RestoreGroup, { id }), 'The group is restored.')}
      >
        Restore
      </ActionButton>
    );
  }
  const moveToTop = () =>
    confirm(`Move ${name} to the top?`, 'Those who manage the groups above it lose it.', {
      submitLabel: 'Move',
      danger: false,
      submit: () => mutate(MoveGroup, { id, toRoot: true }),
    });
  const remove = () =>
    confirm(`Delete ${name}?`, 'It goes to the recycle bin, with every group below it.', {
      submitLabel: 'Delete',
      submit: () => mutate(DeleteGroup, { id }).then(() => leaveDeleted('/groups')),
      successMessage: 'The group is in the recycle bin.',
    });
  const homepage = { label: 'Open its homepage', run: () => navigate(`/my-groups/${id}`) };
  if (group.isTenant && !outsideTenants) return <ActionMenu choices={[homepage]} />;
  return (
    <ActionMenu
      choices={[
        homepage,
        { label: 'Move', lock: lockReason(group, 'MOVE'), run: () => openDialog(`Move ${name}`, <MoveGroupForm id={id} />) },
        group.ancestors.length > 0 &&
          (group.isTenant || !group.tenant) && { label: 'Move to the top', lock: lockReason(group, 'MOVE_TO_TOP'), run: moveToTop },
        group.isTenant ? deleteTenant(group) : { label: 'Delete', lock: lockReason(group, 'DELETE'), danger: true, run: remove },
        group.isTenant && eraseTenant(group),
      ]}
    />
  );
}

function MoveGroupForm({ id }: { id: string }) {
  const form = useForm({ parentId: '' });
  return (
    <DialogForm
      form={form}
      submitLabel="Move"
      successMessage="The group is moved."
      submit={() => mutate(MoveGroup, { id, parentId: requireSelection(form.values.parentId, 'parentId') })}
    >
      <Text size="sm">Everything below it moves along, and comes under those who manage the new place.</Text>
      <GroupPicker label="Below" required groupFilter={{ manageable: true }} data-autofocus {...form.pick('parentId')} />
    </DialogForm>
  );
}

function Subgroups({ group }: GroupProps) {
  return (
    <Section
      title="Subgroups"
      actions={
        <>
          {!lockReason(group, 'CREATE_TENANT') && (
            <ActionButton onClick={() => openDialog('New tenant', <NewTenant parentId={group.id} />)}>New tenant</ActionButton>
          )}
          <ActionButton lock={lockReason(group, 'CREATE_CHILD')} onClick={() => openDialog('New group', <NewGroup parentId={group.id} />)}>
            New subgroup
          </ActionButton>
        </>
      }
    >
      <GroupTree parentId={group.id} />
    </Section>
  );
}

function Settings({ group }: GroupProps) {
  const { id, name, description, joinPolicy, autoJoin, givesReach, homepagePublic, membersCanEdit, feedEnabled } = group;
  const form = useForm(
    {
      name,
      description: description ?? '',
      joinPolicy,
      autoJoin,
      givesReach,
      private: group.private,
      homepagePublic,
      membersCanEdit,
      feedEnabled,
    },
    group.version,
  );
  const formLock = lockReason(group, 'EDIT');
  const lock = (action: LockedAction) => (formLock ? undefined : lockReason(group, action));
  const save = () =>
    mutate(UpdateGroup, {
      id,
      input: form.changed,
      ifVersion: form.version,
    });
  return (
    <Section title="Settings">
      <EditForm form={form} save={save} lock={formLock}>
        <div className="fields">
          <TextInput label="Name" required {...form.text('name')} />
          <NativeSelect
            label="Joining"
            data={optionsOf(joinPolicies)}
            {...form.text('joinPolicy', { hint: 'How people get in by their own choice.' })}
          />
        </div>
        <TextInput label="Description" {...form.text('description')} />
        <div className="fields">
          <Checkbox
            label="Members can find each other"
            {...form.check('givesReach', { lock: lock('CHANGE_GIVES_REACH'), hint: 'They see each other’s names, and can share.' })}
          />
          <Checkbox
            label="Every new account joins"
            {...form.check('autoJoin', { lock: lock('CHANGE_AUTO_JOIN'), hint: 'Existing accounts stay as they are.' })}
          />
          <Checkbox label="Private" {...form.check('private', { hint: 'Its resources are for members only.' })} />
          <Checkbox
            label="Members can edit"
            {...form.check('membersCanEdit', { lock: lock('CHANGE_MEMBERS_CAN_EDIT'), hint: 'They may edit its resources.' })}
          />
          <Checkbox label="Public homepage" {...form.check('homepagePublic', { hint: 'Anybody sees the group, and its homepage.' })} />
          <Checkbox label="Feed" {...form.check('feedEnabled', { hint: 'Its homepage has an Atom feed.' })} />
        </div>
      </EditForm>
    </Section>
  );
}
