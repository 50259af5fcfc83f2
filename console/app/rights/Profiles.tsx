import { Badge, Button, TextInput } from '@mantine/core';
import { navigate } from 'wouter/use-browser-location';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import {
  CreateProfile,
  DeleteProfile,
  ModuleChoices,
  ProfileList,
  ProfileOf,
  ProfileSettings,
  RestoreProfile,
  SetProfileSettings,
  UpdateProfile,
  type ProfileDetailsFragment,
} from '../api/operations.generated';
import { useHistoryTab } from '../audit/Log';
import { useViewer } from '../session';
import { Action, ActionMenu } from '../ui/buttons';
import { confirm, DialogForm, openDialog } from '../ui/dialogs';
import { EditForm } from '../ui/forms';
import { BinTabs, Found, Page, Panel, Section, Tabs, To } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { Checkboxes } from '../ui/pickers';
import { useParams } from '../ui/searchParams';
import { Loaded, Quiet } from '../ui/states';
import { perform } from '../ui/toasts';
import { difference, useForm, type FormState } from '../ui/useForm';
import { ModuleSettings, SettingsForm } from './SettingsForm';

export function Profiles() {
  const deleted = !!useParams().bin;
  return (
    <Page
      title="Profiles"
      about="A profile gives its users a set of modules, and settings for them."
      actions={
        useViewer().canCreate.includes('PROFILE') && <Button onClick={() => openDialog('New profile', <NewProfile />)}>New profile</Button>
      }
    >
      <BinTabs base="/profiles" label="Profiles" inBin={deleted} />
      <Panel>
        <Loaded query={useData(ProfileList, { deleted })}>
          {({ profiles }) => (
            <Rows empty={deleted ? 'The recycle bin is empty.' : 'There are no profiles yet.'}>
              {(profiles ?? []).map(({ id, name, description, modules }) => (
                <Row
                  key={id}
                  end={modules.map((module, at) => (
                    <Badge key={at} color="gray">
                      {module.name}
                    </Badge>
                  ))}
                >
                  <To href={`/profiles/${id}`}>{name}</To>
                  <Quiet>{description}</Quiet>
                </Row>
              ))}
            </Rows>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}

function ProfileFields({ form }: { form: FormState<{ name: string; description: string; modules: string[] }> }) {
  return (
    <>
      <div className="fields">
        <TextInput label="Name" required data-autofocus {...form.text('name')} />
        <TextInput label="Description" {...form.text('description')} />
      </div>
      <Loaded query={useData(ModuleChoices, {})}>
        {({ modules }) => (
          <Checkboxes
            label="Modules"
            options={(modules ?? []).map(({ key, name }) => ({ value: key, label: name }))}
            {...form.several('modules')}
          />
        )}
      </Loaded>
    </>
  );
}

function NewProfile() {
  const form = useForm({ name: '', description: '', modules: [] as string[] });
  const submit = async () => {
    const profile = (await change(CreateProfile, { input: form.values })).createProfile?.profile;
    if (profile) navigate(`/profiles/${profile.id}`);
  };
  return (
    <DialogForm form={form} verb="Create profile" submit={submit} done="The profile is created.">
      <ProfileFields form={form} />
    </DialogForm>
  );
}

export function ProfilePage({ id, tab }: { id: string; tab?: string }) {
  const { areas } = useViewer();
  const history = useHistoryTab(id);
  return (
    <Found query={useData(ProfileOf, { id })} pick={(data) => data.profile} what="profile">
      {(profile) => {
        const remove = () =>
          confirm(`Delete ${profile.name}?`, 'Its users lose its modules until it is restored from the recycle bin.', {
            verb: 'Delete',
            submit: () => change(DeleteProfile, { id }).then(() => navigate('/profiles')),
            done: 'The profile is in the recycle bin.',
          });
        const settings = (
          <ModuleSettings modules={profile.modules} about="These take the place of the module’s defaults. Users can set their own.">
            {(module) => <Settings key={module} profile={profile} module={module} />}
          </ModuleSettings>
        );
        return (
          <Page
            title={profile.name}
            above={areas.includes('PROFILES') ? [['Profiles', '/profiles']] : undefined}
            about={profile.description}
            badges={profile.deletedAt && <Badge color="gray">Deleted</Badge>}
            actions={
              profile.deletedAt ? (
                <Action
                  variant="filled"
                  lock={lockOn(profile, 'RESTORE')}
                  onClick={() => perform(() => change(RestoreProfile, { id }), 'The profile is restored.')}
                >
                  Restore
                </Action>
              ) : (
                <ActionMenu
                  choices={[
                    areas.includes('USERS') && { label: 'List who has it', run: () => navigate(`/users?profile=${id}`) },
                    { label: 'Delete', lock: lockOn(profile, 'DELETE'), danger: true, run: remove },
                  ]}
                />
              )
            }
          >
            <Tabs
              base={`/profiles/${id}`}
              current={tab}
              tabs={[
                { path: '', label: 'Details', body: <Details profile={profile} /> },
                { path: 'settings', label: 'Settings', body: settings },
                history,
              ]}
            />
          </Page>
        );
      }}
    </Found>
  );
}

function Details({ profile }: { profile: ProfileDetailsFragment }) {
  const given = profile.modules.map(({ key }) => key);
  const form = useForm({ name: profile.name, description: profile.description ?? '', modules: given }, profile.version);
  const save = () => {
    const { modules, ...details } = form.changed;
    const { add, remove } = difference(given, modules);
    return change(UpdateProfile, {
      id: profile.id,
      input: { ...details, addModules: add, removeModules: remove },
      ifVersion: form.version,
    });
  };
  return (
    <Section title="Details">
      <EditForm form={form} save={save} lock={lockOn(profile, 'EDIT')}>
        <ProfileFields form={form} />
      </EditForm>
    </Section>
  );
}

function Settings({ profile, module }: { profile: ProfileDetailsFragment; module: string }) {
  return (
    <Loaded query={useData(ProfileSettings, { id: profile.id, module })}>
      {(data) => (
        <SettingsForm
          own={data.profile?.settings}
          inherited={profile.modules.find(({ key }) => key === module)?.defaultSettings}
          lock={lockOn(profile, 'EDIT')}
          save={(values) => change(SetProfileSettings, { profileId: profile.id, module, values })}
        />
      )}
    </Loaded>
  );
}
