import { Badge, Checkbox, NativeSelect, Text, TextInput } from '@mantine/core';
import { navigate } from 'wouter/use-browser-location';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import { DeleteGroup, GroupOf, MoveGroup, RestoreGroup, UpdateGroup, type LockedAction } from '../api/operations.generated';
import { useHistoryTab } from '../audit/Log';
import { joinPolicies, optionsOf } from '../labels';
import { useViewer } from '../session';
import { Action, ActionMenu } from '../ui/buttons';
import { confirm, DialogForm, openDialog } from '../ui/dialogs';
import { EditForm } from '../ui/forms';
import { Found, Page, Section, Tabs } from '../ui/layout';
import { GroupPicker } from '../ui/pickers';
import { perform } from '../ui/toasts';
import { chosen, useForm } from '../ui/useForm';
import { GroupTree, NewGroup } from './Groups';
import { Managers } from './Managers';
import { Members, Requests } from './Members';
import type { OfGroup } from './types';

export function GroupPage({ id, tab }: { id: string; tab?: string }) {
  const top: [string, string] = useViewer().areas.includes('GROUPS') ? ['Groups', '/groups'] : ['My groups', '/my-groups'];
  const history = useHistoryTab(id);
  return (
    <Found query={useData(GroupOf, { id })} pick={(data) => data.group} what="group">
      {(group) => (
        <Page
          title={group.name}
          above={[top, ...group.ancestors.map((above): [string, string] => [above.name, `/groups/${above.id}`])]}
          about={group.description}
          badges={group.deletedAt ? <Badge color="gray">Deleted</Badge> : group.isDefault && <Badge>Default</Badge>}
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
              { path: 'subgroups', label: 'Subgroups', body: <Subgroups group={group} /> },
              { path: 'managers', label: 'Managers', body: <Managers group={group} /> },
              { path: 'settings', label: 'Settings', body: <Settings group={group} /> },
              history,
            ]}
          />
        </Page>
      )}
    </Found>
  );
}

function GroupActions({ group }: OfGroup) {
  const { id, name } = group;
  if (group.deletedAt) {
    return (
      <Action
        variant="filled"
        lock={lockOn(group, 'RESTORE')}
        onClick={() => perform(() => change(RestoreGroup, { id }), 'The group is restored.')}
      >
        Restore
      </Action>
    );
  }
  const moveToTop = () =>
    confirm(`Move ${name} to the top?`, 'Those who manage the groups above it lose it.', {
      verb: 'Move',
      danger: false,
      submit: () => change(MoveGroup, { id, toRoot: true }),
    });
  const remove = () =>
    confirm(`Delete ${name}?`, 'It goes to the recycle bin, with every group below it.', {
      verb: 'Delete',
      submit: () => change(DeleteGroup, { id }).then(() => navigate('/groups')),
      done: 'The group is in the recycle bin.',
    });
  return (
    <ActionMenu
      choices={[
        { label: 'Open its homepage', run: () => navigate(`/my-groups/${id}`) },
        { label: 'Move', lock: lockOn(group, 'MOVE'), run: () => openDialog(`Move ${name}`, <Moving id={id} />) },
        group.ancestors.length > 0 && { label: 'Move to the top', lock: lockOn(group, 'MOVE_TO_TOP'), run: moveToTop },
        { label: 'Delete', lock: lockOn(group, 'DELETE'), danger: true, run: remove },
      ]}
    />
  );
}

function Moving({ id }: { id: string }) {
  const form = useForm({ parentId: '' });
  return (
    <DialogForm
      form={form}
      verb="Move"
      done="The group is moved."
      submit={() => change(MoveGroup, { id, parentId: chosen(form.values.parentId, 'parentId') })}
    >
      <Text size="sm">Everything below it moves along, and comes under those who manage the new place.</Text>
      <GroupPicker label="Below" required among={{ manageable: true }} data-autofocus {...form.pick('parentId')} />
    </DialogForm>
  );
}

function Subgroups({ group }: OfGroup) {
  return (
    <Section
      title="Subgroups"
      actions={
        <Action lock={lockOn(group, 'CREATE_CHILD')} onClick={() => openDialog('New group', <NewGroup parentId={group.id} />)}>
          New subgroup
        </Action>
      }
    >
      <GroupTree below={group.id} />
    </Section>
  );
}

function Settings({ group }: OfGroup) {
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
  const whole = lockOn(group, 'EDIT');
  const lock = (action: LockedAction) => (whole ? undefined : lockOn(group, action));
  const save = () =>
    change(UpdateGroup, {
      id,
      input: form.changed,
      ifVersion: form.version,
    });
  return (
    <Section title="Settings">
      <EditForm form={form} save={save} lock={whole}>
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
