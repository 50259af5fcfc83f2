import { Button, Checkbox } from '@mantine/core';
import { Link } from 'wouter';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason, type LockReason } from '../api/locks';
import { ProtectionDefaults, UpdateProtectionDefaults, type Protection, type ProtectionDefaultsQuery } from '../api/operations.generated';
import { optionsOf, protections } from '../labels';
import { useViewer } from '../session';
import { EditForm } from '../ui/forms';
import { Page, Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { roleHref } from '../ui/names';
import { Checkboxes } from '../ui/pickers';
import { MutedText, QueryResult } from '../ui/states';
import { useForm } from '../ui/useForm';

interface ProtectionFormProps {
  label: string;
  stored: Protection[];
  fromRoles?: Protection[];
  /** The protections that user administrators pass by default. */
  bypassed?: Protection[];
  lock: LockReason;
  save: (chosen: Protection[]) => Promise<unknown>;
}

export const describeProtections = (list: Protection[]) => list.map((each) => `“${protections[each]}”`).join(', ');

function whyIneffective(chosen: Protection[], bypassed: Protection[]) {
  const passed = chosen.filter((each) => bypassed.includes(each));
  return (
    passed.length > 0 &&
    `User administrators bypass ${describeProtections(passed)}, unless they have a list of their own. ` +
      'To bind them, narrow the default bypasses on the page Protections.'
  );
}

export function ProtectionForm({ label, stored, fromRoles = [], bypassed = [], lock, save }: ProtectionFormProps) {
  const form = useForm({ chosen: stored });
  const options = optionsOf(protections).map((option) => ({
    ...option,
    note: fromRoles.includes(option.value) ? 'A role gives this already.' : undefined,
  }));
  return (
    <EditForm form={form} lock={lock} noEffect={whyIneffective(form.values.chosen, bypassed)} save={() => save(form.values.chosen)}>
      <Checkboxes label={label} options={options} {...form.multi('chosen')} />
    </EditForm>
  );
}

export function Protections() {
  const listsUsers = useViewer().areas.includes('USERS');
  return (
    <Page
      title="Protections"
      description="A protection shields an account from a kind of change. A bypass lets an administrator make it all the same."
    >
      <QueryResult query={useData(ProtectionDefaults, {})}>
        {({ protectionSettings, roles }) => (
          <>
            {protectionSettings && <Defaults settings={protectionSettings} />}
            <Section
              title="Where they apply"
              description="Set them on a user’s page, or in a role’s settings."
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
                      <TextLink href={`${roleHref(role.key)}/settings`}>{role.name}</TextLink>
                      <MutedText>{role.protections?.map((each) => protections[each]).join(' · ')}</MutedText>
                    </Row>
                  ))}
              </Rows>
            </Section>
          </>
        )}
      </QueryResult>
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
        lock={lockReason(useViewer(), 'EDIT_PROTECTION_SETTINGS')}
        noEffect={whyIneffective(form.values.defaultProtections, form.values.defaultBypasses)}
        save={() => mutate(UpdateProtectionDefaults, { input: form.changed })}
      >
        <Checkboxes
          label="Default protections"
          options={options}
          {...form.multi('defaultProtections', { hint: 'What an account gets when it is protected with the defaults.' })}
        />
        <Checkbox label="Give them to every new account" {...form.check('autoProtect')} />
        <Checkboxes
          label="Default bypasses"
          options={options}
          {...form.multi('defaultBypasses', {
            hint: 'What user administrators pass, unless they have a list of their own. While all are ticked, no protection binds them.',
          })}
        />
      </EditForm>
    </Section>
  );
}
