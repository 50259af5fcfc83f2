import { Checkbox, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { UpdateProvider } from '../api/operations.generated';
import { EditForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { GroupPicker } from '../ui/pickers';
import { useForm } from '../ui/useForm';
import { splitList } from './connection';
import { Mappings } from './Mappings';
import type { ProviderProps } from './owner';

/** Whom a provider lets in, and what they get. */
export function AccountsTab({ provider, lock }: ProviderProps) {
  const { id, tenant, createUsers, asksSecondFactor, trustEmail } = provider;
  const form = useForm(
    {
      createUsers,
      asksSecondFactor,
      trustEmail,
      landingGroupId: provider.landingGroup?.id ?? '',
      trustedDomains: provider.trustedDomains.join(', '),
      allowedDomains: provider.allowedDomains.join(', '),
    },
    provider.version,
  );
  const { changed, values } = form;
  const input = { ...changed, trustedDomains: splitList(values.trustedDomains), allowedDomains: splitList(values.allowedDomains) };
  return (
    <>
      <Section title="Accounts">
        <EditForm form={form} lock={lock} save={() => mutate(UpdateProvider, { id, input, ifVersion: form.version })}>
          <Checkbox
            label="Create an account at the first sign-in"
            {...form.check('createUsers', {
              hint: 'Without this, only people who have an account get in, such as those that SCIM has made.',
            })}
          />
          <GroupPicker
            label="Landing group"
            maw="24rem"
            clearable={false}
            groupFilter={{ within: tenant?.id }}
            {...form.pick('landingGroupId', { hint: 'For its new accounts, and those left without a group.' })}
          />
          <Checkbox
            label="It asks for a second factor itself"
            {...form.check('asksSecondFactor', {
              hint: `Its people then need none here to meet ${tenant ? 'this tenant’s' : 'a'} policy. Tick it only if the provider enforces one.`,
            })}
          />
          {!tenant && (
            <>
              <Checkbox
                label="Trust the addresses that it has verified"
                {...form.check('trustEmail', { hint: 'It can then sign in to an existing account that has such an address.' })}
              />
              <div className="fields">
                <TextInput
                  label="Trusted domains"
                  placeholder="None"
                  {...form.text('trustedDomains', { hint: 'It is trusted with every address in these, verified or not.' })}
                />
                <TextInput
                  label="Allowed domains"
                  placeholder="All"
                  {...form.text('allowedDomains', { hint: 'It signs in only people with an address in these.' })}
                />
              </div>
            </>
          )}
        </EditForm>
      </Section>
      <Mappings provider={provider} lock={lock} />
    </>
  );
}
