import { Checkbox, TextInput, Title } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { System, UpdateSystem, type SystemQuery } from '../api/operations.generated';
import { useViewer } from '../session';
import { EditForm } from '../ui/forms';
import { Page, Panel } from '../ui/layout';
import { GroupPicker, ProfileSelect } from '../ui/pickers';
import { QueryResult } from '../ui/states';
import { blanksAsNull, useForm } from '../ui/useForm';
import { UnlockAddressButton } from './AddressLock';

export function SystemSettings() {
  return (
    <Page title="Settings" description="These apply to the whole installation." actions={<UnlockAddressButton />}>
      <Panel>
        <QueryResult query={useData(System, {})}>{({ systemSettings }) => <SettingsForm settings={systemSettings} />}</QueryResult>
      </Panel>
    </Page>
  );
}

function SettingsForm({ settings }: { settings: SystemQuery['systemSettings'] }) {
  const viewer = useViewer();
  const form = useForm({
    siteName: settings.siteName,
    registrationOpen: settings.registrationOpen,
    requireEmailVerification: !!settings.requireEmailVerification,
    requireApproval: !!settings.requireApproval,
    viewKeys: !!settings.viewKeys,
    basePasswordStrength: String(settings.basePasswordStrength),
    defaultGroupId: settings.defaultGroup?.id ?? '',
    defaultProfileId: settings.defaultProfile?.id ?? '',
  });
  const save = () => {
    const { basePasswordStrength: base, ...rest } = form.changed;
    return mutate(UpdateSystem, { input: { ...blanksAsNull(rest), basePasswordStrength: base ? Number(base) : undefined } });
  };
  const lock = lockReason(viewer, 'CHOOSE_DEFAULTS');
  const noEffect =
    form.values.requireApproval &&
    !settings.approversHaveEmail &&
    'Nobody who may approve a registration has an e-mail address, so nobody is told that one waits. Give an administrator an address.';
  return (
    <EditForm form={form} save={save} lock={lockReason(viewer, 'EDIT_SYSTEM')} noEffect={noEffect}>
      <Title order={2}>General</Title>
      <div className="fields">
        <TextInput label="Site name" required {...form.text('siteName', { hint: 'Shown here, and in mail.' })} />
        <TextInput
          label="Password strictness"
          type="number"
          required
          {...form.text('basePasswordStrength', { hint: 'The points taken off every password’s score.' })}
        />
        <Checkbox
          label="View keys count"
          {...form.check('viewKeys', { hint: 'A key without any part lets its holder view a resource.' })}
        />
      </div>
      <Title order={2} mt="sm">
        New accounts
      </Title>
      <div className="fields">
        <GroupPicker
          label="Default group"
          required={!lock}
          {...form.pick('defaultGroupId', { lock, hint: 'For accounts that come without one.' })}
        />
        <ProfileSelect
          label="Default profile"
          emptyLabel="None"
          {...form.text('defaultProfileId', { lock, hint: 'For those who register, or come through a provider.' })}
        />
      </div>
      <Checkbox label="Anybody can register" {...form.check('registrationOpen')} />
      <Checkbox label="They must confirm their e-mail address" {...form.check('requireEmailVerification')} />
      <Checkbox label="An administrator must approve them" {...form.check('requireApproval')} />
    </EditForm>
  );
}
