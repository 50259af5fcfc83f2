import { Badge, Button, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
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
import { ActionButton, ActionMenu } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm, EditForm } from '../ui/forms';
import { BinTabs, ItemLoader, Page, Panel, Section, Tabs, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { leaveDeleted, navigate } from '../ui/navigation';
import { Checkboxes } from '../ui/pickers';
import { useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { difference, useForm, type FormState } from '../ui/useForm';
import { ModuleSettings, SettingsForm } from './SettingsForm';

export function Profiles() {
  const deleted = !!useParams().bin;
  return (
    <Page
      title="Profiles"
      description="A profile gives its users a set of modules, and settings for them."
      actions={
        useViewer().canCreate.includes('PROFILE') && <Button onClick={() => openDialog('New profile', <NewProfile />)}>New profile</Button>
      }
    >
      <BinTabs base="/profiles" label="Profiles" inBin={deleted} />
      <Panel>
        <QueryResult query={useData(ProfileList, { deleted })}>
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
                  <TextLink href={`/profiles/${id}`}>{name}</TextLink>
                  <MutedText>{description}</MutedText>
                </Row>
              ))}
            </Rows>
          )}
        </QueryResult>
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
      <QueryResult query={useData(ModuleChoices, {})}>
        {({ modules }) => (
          <Checkboxes
            label="Modules"
            options={(modules ?? []).map(({ key, name }) => ({ value: key, label: name }))}
            {...form.multi('modules')}
          />
        )}
      </QueryResult>
    </>
  );
}

function NewProfile() {
  const form = useForm({ name: '', description: '', modules: [] as string[] });
  const submit = async () => {
    const profile = (await mutate(CreateProfile, { input: form.values })).createProfile?.profile;
    if (profile) navigate(`/profiles/${profile.id}`);
  };
  return (
    <DialogForm form={form} submitLabel="Create profile" submit={submit} successMessage="The profile is created.">
      <ProfileFields form={form} />
    </DialogForm>
  );
}

export function ProfilePage({ id, tab }: { id: string; tab?: string }) {
  const { areas } = useViewer();
  const history = useHistoryTab(id);
  return (
    <ItemLoader query={useData(ProfileOf, { id })} pick={(data) => data.profile} noun="profile">
      {(profile) => {
        const remove = () =>
          confirm(`Delete ${profile.name}?`, 'Its users lose its modules until it is restored from the recycle bin.', {
            submitLabel: 'Delete',
            submit: () => mutate(DeleteProfile, { id }).then(() => leaveDeleted('/profiles')),
            successMessage: 'The profile is in the recycle bin.',
          });
        const settings = (
          <ModuleSettings modules={profile.modules} description="These take the place of the module’s defaults. Users can set their own.">
            {(module) => <Settings key={module} profile={profile} module={module} />}
          </ModuleSettings>
        );
        return (
          <Page
            title={profile.name}
            breadcrumbs={areas.includes('PROFILES') ? [['Profiles', '/profiles']] : undefined}
            description={profile.description}
            badges={profile.deletedAt && <Badge color="gray">Deleted</Badge>}
            actions={
              profile.deletedAt ? (
                <ActionButton
                  variant="filled"
                  lock={lockReason(profile, 'RESTORE')}
                  onClick={() => runWithToast(() => mutate(RestoreProfile, { id }), 'The profile is restored.')}
                >
                  Restore
                </ActionButton>
              ) : (
                <ActionMenu
                  choices={[
                    areas.includes('USERS') && { label: 'List who has it', run: () => navigate(`/users?profile=${id}`) },
                    { label: 'Delete', lock: lockReason(profile, 'DELETE'), danger: true, run: remove },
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
    </ItemLoader>
  );
}

function Details({ profile }: { profile: ProfileDetailsFragment }) {
  const given = profile.modules.map(({ key }) => key);
  const form = useForm({ name: profile.name, description: profile.description ?? '', modules: given }, profile.version);
  const save = () => {
    const { modules, ...details } = form.changed;
    const { add, remove } = difference(given, modules);
    return mutate(UpdateProfile, {
      id: profile.id,
      input: { ...details, addModules: add, removeModules: remove },
      ifVersion: form.version,
    });
  };
  return (
    <Section title="Details">
      <EditForm form={form} save={save} lock={lockReason(profile, 'EDIT')}>
        <ProfileFields form={form} />
      </EditForm>
    </Section>
  );
}

function Settings({ profile, module }: { profile: ProfileDetailsFragment; module: string }) {
  return (
    <QueryResult query={useData(ProfileSettings, { id: profile.id, module })}>
      {(data) => (
        <SettingsForm
          own={data.profile?.settings}
          inherited={profile.modules.find(({ key }) => key === module)?.defaultSettings}
          lock={lockReason(profile, 'EDIT')}
          save={(values) => mutate(SetProfileSettings, { profileId: profile.id, module, values })}
        />
      )}
    </QueryResult>
  );
}
