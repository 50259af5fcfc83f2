import { Button, Checkbox } from '@mantine/core';
import { Link } from 'wouter';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn, type Lock } from '../api/locks';
import { ProtectionDefaults, UpdateProtectionDefaults, type Protection, type ProtectionDefaultsQuery } from '../api/operations.generated';
import { optionsOf, protections } from '../labels';
import { useViewer } from '../session';
import { EditForm } from '../ui/forms';
import { Page, Section, To } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { Checkboxes } from '../ui/pickers';
import { Loaded, Quiet } from '../ui/states';
import { useForm } from '../ui/useForm';

interface ProtectionFormProps {
  label: string;
  stored: Protection[];
  fromRoles?: Protection[];
  lock: Lock;
  save: (chosen: Protection[]) => Promise<unknown>;
}

export function ProtectionForm({ label, stored, fromRoles = [], lock, save }: ProtectionFormProps) {
  const form = useForm({ chosen: stored });
  const options = optionsOf(protections).map((option) => ({
    ...option,
    note: fromRoles.includes(option.value) ? 'A role gives this already.' : undefined,
  }));
  return (
    <EditForm form={form} lock={lock} save={() => save(form.values.chosen)}>
      <Checkboxes label={label} options={options} {...form.several('chosen')} />
    </EditForm>
  );
}

export function Protections() {
  const listsUsers = useViewer().areas.includes('USERS');
  return (
    <Page
      title="Protections"
      about="A protection shields an account from a kind of change. A bypass lets an administrator make it all the same."
    >
      <Loaded query={useData(ProtectionDefaults, {})}>
        {({ protectionSettings, roles }) => (
          <>
            {protectionSettings && <Defaults settings={protectionSettings} />}
            <Section
              title="Where they apply"
              about="Set them on a user’s page, or in a role’s settings."
              actions={
                listsUsers && (
                  <>
                    <Button variant="default" component={Link} href="/users?kind=protected">
                      Protected users
                    </Button>
                    <Button variant="default" component={Link} href="/users?kind=ownBypasses">
                      Users with their own bypasses
                    </Button>
                  </>
                )
              }
            >
              <Rows empty="No role gives a protection.">
                {(roles ?? [])
                  .filter((role) => role.protections?.length)
                  .map((role) => (
                    <Row key={role.key}>
                      <To href={`/roles/${role.key}/settings`}>{role.name}</To>
                      <Quiet>{role.protections?.map((each) => protections[each]).join(' · ')}</Quiet>
                    </Row>
                  ))}
              </Rows>
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Defaults({ settings }: { settings: NonNullable<ProtectionDefaultsQuery['protectionSettings']> }) {
  const form = useForm({ ...settings });
  const options = optionsOf(protections);
  return (
    <Section title="Defaults">
      <EditForm
        form={form}
        lock={lockOn(useViewer(), 'EDIT_PROTECTION_SETTINGS')}
        save={() => change(UpdateProtectionDefaults, { input: form.changed })}
      >
        <Checkboxes
          label="Default protections"
          options={options}
          {...form.several('defaultProtections', { hint: 'What an account gets when it is protected with the defaults.' })}
        />
        <Checkbox label="Give them to every new account" {...form.check('autoProtect')} />
        <Checkboxes
          label="Default bypasses"
          options={options}
          {...form.several('defaultBypasses', {
            hint: 'What user administrators pass, unless they have a list of their own. While all are ticked, no protection binds them.',
          })}
        />
      </EditForm>
    </Section>
  );
}
