import { NativeSelect, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { DeleteResource, MoveResource, ResourceOf, UpdateResource, type LockedAction } from '../api/operations.generated';
import { useHistoryTab } from '../audit/Log';
import { clearances } from '../labels';
import { ActionButton, ActionMenu } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm, EditForm } from '../ui/forms';
import { ItemLoader, Page, Section, Tabs } from '../ui/layout';
import { leaveDeleted, navigate } from '../ui/navigation';
import { GroupPicker, PersonPicker, ResourcePicker } from '../ui/pickers';
import { blanksAsNull, requireSelection, useForm } from '../ui/useForm';
import { Keys } from './Keys';
import { NewResource, ResourceTree } from './Resources';
import { Sharing } from './Sharing';
import type { ResourceProps } from './types';

export function ResourcePage({ id, tab }: { id: string; tab?: string }) {
  const history = useHistoryTab(id);
  return (
    <ItemLoader query={useData(ResourceOf, { id })} pick={({ node }) => node?.__typename === 'Resource' && node} noun="resource">
      {(resource) => {
        const { key, title, parent } = resource;
        const breadcrumbs: [string, string][] = [['Resources', '/resources']];
        if (parent) breadcrumbs.push([parent.title, `/resources/${parent.id}`]);
        const remove = () =>
          confirm(`Delete ${title}?`, 'It is deleted with everything below it. This cannot be undone.', {
            submitLabel: 'Delete',
            submit: () => mutate(DeleteResource, { key }).then(() => leaveDeleted('/resources')),
            successMessage: 'The resource is deleted.',
          });
        const actions = (
          <ActionMenu
            choices={[
              {
                label: 'Check who may view it',
                run: () => navigate(`/access/resource?${new URLSearchParams({ target: key }).toString()}`),
              },
              {
                label: 'Move',
                lock: lockReason(resource, 'DELETE') ?? lockReason(resource, 'SHARE'),
                run: () => openDialog(`Move ${title}`, <MoveResourceForm resource={resource} />),
              },
              { label: 'Delete', lock: lockReason(resource, 'DELETE'), danger: true, run: remove },
            ]}
          />
        );
        return (
          <Page title={title} breadcrumbs={breadcrumbs} description={`${key} · ${resource.type.key}`} actions={actions}>
            <Tabs
              base={`/resources/${id}`}
              current={tab}
              tabs={[
                { path: '', label: 'Details', body: <Details resource={resource} /> },
                { path: 'sharing', label: 'Sharing', body: <Sharing resource={resource} /> },
                { path: 'keys', label: 'Keys', body: <Keys resource={resource} /> },
                history,
              ]}
            />
          </Page>
        );
      }}
    </ItemLoader>
  );
}

function Details({ resource }: ResourceProps) {
  const { key, title, url, clearance, owner, within, withinInherited, version } = resource;
  const form = useForm(
    { title, url: url ?? '', clearance: String(clearance), ownerId: owner?.userId ?? '', within: (!withinInherited && within?.id) || '' },
    version,
  );
  const save = () => {
    const { clearance, ...rest } = form.changed;
    return mutate(UpdateResource, {
      key,
      input: { ...blanksAsNull(rest), clearance: clearance ? Number(clearance) : undefined },
      ifVersion: form.version,
    });
  };
  const formLock = lockReason(resource, 'CONFIGURE') && lockReason(resource, 'CHANGE_OWNER') && lockReason(resource, 'EDIT');
  const lock = (action: LockedAction) => (formLock ? undefined : lockReason(resource, action));
  const text = { lock: lock('EDIT') };
  const leavesGroup = within &&
    form.changed.within !== undefined && {
      title: `Take it out of ${within.name}?`,
      text: 'Roles within that group may no longer count for it, and a tenant’s border may no longer keep others out.',
      submitLabel: 'Change the group',
    };
  const loss = owner &&
    form.changed.ownerId === '' && {
      title: 'Leave it without an owner?',
      text: `${owner.displayName} loses all that owning it allows, and perhaps the sight of it.`,
      submitLabel: 'Remove the owner',
    };
  const types = resource.creatableTypes.map((type) => type.key);
  return (
    <>
      <Section title="Details">
        <EditForm form={form} save={save} lock={formLock} loss={loss || leavesGroup}>
          <div className="fields">
            <TextInput label="Title" required {...form.text('title', text)} />
            <TextInput label="Address" {...form.text('url', text)} />
            <NativeSelect
              label="Clearance"
              data={clearances}
              {...form.text('clearance', { lock: lock('CONFIGURE'), hint: 'What viewing it takes.' })}
            />
            <PersonPicker
              label="Owner"
              includeReachable
              placeholder="Nobody that you know"
              pinnedOptions={owner ? [{ value: owner.userId, label: owner.displayName }] : []}
              {...form.pick('ownerId', { lock: lock('CHANGE_OWNER') })}
            />
            <GroupPicker
              label="Within"
              placeholder={withinInherited && within ? `${within.name}, as its parent` : 'No group'}
              // Placing a resource takes what changing its owner takes.
              {...form.pick('within', {
                lock: lock('CHANGE_OWNER'),
                hint: 'Roles within this group count for it, and so does a tenant’s border.',
              })}
            />
          </div>
        </EditForm>
      </Section>
      <Section
        title="Below it"
        actions={
          types.length > 0 && (
            <ActionButton onClick={() => openDialog('New resource', <NewResource parent={key} types={types} />)}>New resource</ActionButton>
          )
        }
      >
        <ResourceTree parentKey={key} />
      </Section>
    </>
  );
}

function MoveResourceForm({ resource }: ResourceProps) {
  const form = useForm({ parent: '' });
  return (
    <DialogForm
      form={form}
      submitLabel="Move"
      successMessage="The resource is moved."
      submit={() => mutate(MoveResource, { key: resource.key, parent: requireSelection(form.values.parent, 'parent') })}
    >
      <ResourcePicker label="Below" required data-autofocus {...form.pick('parent', { hint: 'The keys issued there will count on it.' })} />
    </DialogForm>
  );
}
