import { NativeSelect, TextInput } from '@mantine/core';
import { navigate } from 'wouter/use-browser-location';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import { DeleteResource, MoveResource, ResourceOf, UpdateResource, type LockedAction } from '../api/operations.generated';
import { useHistoryTab } from '../audit/Log';
import { clearances } from '../labels';
import { Action, ActionMenu } from '../ui/buttons';
import { confirm, DialogForm, openDialog } from '../ui/dialogs';
import { EditForm } from '../ui/forms';
import { Found, Page, Section, Tabs } from '../ui/layout';
import { PersonPicker, ResourcePicker } from '../ui/pickers';
import { blanksAsNull, chosen, useForm } from '../ui/useForm';
import { Keys } from './Keys';
import { NewResource, ResourceTree } from './Resources';
import { Sharing } from './Sharing';
import type { OfResource } from './types';

export function ResourcePage({ id, tab }: { id: string; tab?: string }) {
  const history = useHistoryTab(id);
  return (
    <Found query={useData(ResourceOf, { id })} pick={({ node }) => node?.__typename === 'Resource' && node} what="resource">
      {(resource) => {
        const { key, title, parent } = resource;
        const above: [string, string][] = [['Resources', '/resources']];
        if (parent) above.push([parent.title, `/resources/${parent.id}`]);
        const remove = () =>
          confirm(`Delete ${title}?`, 'It is deleted with everything below it. This cannot be undone.', {
            verb: 'Delete',
            submit: () => change(DeleteResource, { key }).then(() => navigate('/resources')),
            done: 'The resource is deleted.',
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
                lock: lockOn(resource, 'DELETE') ?? lockOn(resource, 'SHARE'),
                run: () => openDialog(`Move ${title}`, <Moving resource={resource} />),
              },
              { label: 'Delete', lock: lockOn(resource, 'DELETE'), danger: true, run: remove },
            ]}
          />
        );
        return (
          <Page title={title} above={above} about={`${key} · ${resource.type.key}`} actions={actions}>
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
    </Found>
  );
}

function Details({ resource }: OfResource) {
  const { key, title, url, clearance, owner, version } = resource;
  const form = useForm({ title, url: url ?? '', clearance: String(clearance), ownerId: owner?.userId ?? '' }, version);
  const save = () => {
    const { clearance, ...rest } = form.changed;
    return change(UpdateResource, {
      key,
      input: { ...blanksAsNull(rest), clearance: clearance ? Number(clearance) : undefined },
      ifVersion: form.version,
    });
  };
  const whole = lockOn(resource, 'CONFIGURE') && lockOn(resource, 'CHANGE_OWNER') && lockOn(resource, 'EDIT');
  const lock = (action: LockedAction) => (whole ? undefined : lockOn(resource, action));
  const text = { lock: lock('EDIT') };
  const types = resource.creatableTypes.map((type) => type.key);
  return (
    <>
      <Section title="Details">
        <EditForm form={form} save={save} lock={whole}>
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
              inReach
              placeholder="Nobody that you know"
              fixed={owner ? [{ value: owner.userId, label: owner.displayName }] : []}
              {...form.pick('ownerId', { lock: lock('CHANGE_OWNER') })}
            />
          </div>
        </EditForm>
      </Section>
      <Section
        title="Below it"
        actions={
          types.length > 0 && (
            <Action onClick={() => openDialog('New resource', <NewResource parent={key} types={types} />)}>New resource</Action>
          )
        }
      >
        <ResourceTree below={key} />
      </Section>
    </>
  );
}

function Moving({ resource }: OfResource) {
  const form = useForm({ parent: '' });
  return (
    <DialogForm
      form={form}
      verb="Move"
      done="The resource is moved."
      submit={() => change(MoveResource, { key: resource.key, parent: chosen(form.values.parent, 'parent') })}
    >
      <ResourcePicker label="Below" required data-autofocus {...form.pick('parent', { hint: 'The keys issued there will count on it.' })} />
    </DialogForm>
  );
}
