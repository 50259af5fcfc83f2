import { Checkbox, NativeSelect, Stack } from '@mantine/core';
import { mutate } from '../api/client';
import type { LockReason } from '../api/locks';
import { SetSignInPolicy, type PolicyFragment, type TenantSignInFragment } from '../api/operations.generated';
import { optionsOf, secondFactorPolicies } from '../labels';
import { useViewer } from '../session';
import type { Question } from '../ui/confirm';
import { EditForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { discardGuarded } from '../ui/leaveGuard';
import { useForm } from '../ui/useForm';

interface PolicyProps {
  policy: PolicyFragment;
  /** Undefined for the site's. */
  tenant?: TenantSignInFragment;
  lock: LockReason;
}

/** Says what a change does, to others and to whoever makes it. */
function useQuestion({ secondFactor, providerOnly }: Partial<PolicyFragment>, tenant?: TenantSignInFragment): Question {
  const { user, tenants } = useViewer();
  const where = tenant ? `at ${tenant.name}` : 'on the site';
  const belongs = !tenant || tenants.some(({ id }) => id === tenant.id);
  const atHome = user.tenant?.id === tenant?.id && !user.superAdmin;
  const who = secondFactor === 'EVERYBODY' ? `Everybody ${where}${tenant ? ', guests included,' : ''}` : `Every administrator ${where}`;
  const effects = [
    secondFactor === 'OPTIONAL' && `This policy no longer asks anybody ${where} for a second factor. Those who have one keep it.`,
    secondFactor &&
      secondFactor !== 'OPTIONAL' &&
      `${who} who has no second factor can do nothing else until they have set one up, even if they are signed in now.` +
        (belongs ? ' That goes for you too.' : ''),
    providerOnly === false && 'Passwords, passkeys and reset links work again, also for people whom the provider no longer lets in.',
    providerOnly &&
      `Passwords, passkeys and reset links stop working for ${tenant ? `the people of ${tenant.name}` : 'people outside tenants'}, and the sessions opened with them end now.` +
        (atHome ? ' That may end yours, so be sure that the provider lets you in.' : ''),
    providerOnly &&
      tenant?.domains?.every(({ proved }) => !proved) &&
      'No domain is proved, so the sign-in page cannot send anybody to the provider. People will need its sign-in link.',
  ].filter((effect) => typeof effect === 'string');
  return {
    title: 'Change the sign-in policy?',
    text: (
      <Stack gap="xs">
        {effects.map((effect) => (
          <div key={effect}>{effect}</div>
        ))}
      </Stack>
    ),
    submitLabel: 'Change the policy',
  };
}

export function Policy({ policy, tenant, lock }: PolicyProps) {
  const form = useForm({ secondFactor: policy.secondFactor, providerOnly: policy.providerOnly });
  const question = useQuestion(form.changed, tenant);
  const save = async () => {
    await mutate(SetSignInPolicy, { tenantId: tenant?.id, input: form.changed });
    // If that has ended the session, the sign-in page must not take these edits for unsaved ones.
    if (form.changed.providerOnly) discardGuarded();
  };
  return (
    <Section title="Policy" description="The site and each tenant have one. The strictest that applies to an account counts.">
      <EditForm form={form} save={save} lock={lock} loss={form.dirty && question}>
        <NativeSelect
          label="Who must have a second factor"
          maw="24rem"
          data={optionsOf(secondFactorPolicies)}
          {...form.text('secondFactor', { hint: 'An authenticator app or a passkey, unless their provider asks for one itself.' })}
        />
        <Checkbox
          label="Only through a provider"
          {...form.check('providerOnly', {
            hint: `No passwords, passkeys or reset links${tenant ? '' : ', but for tenants and super-admins'}. A provider must have signed somebody in first.`,
          })}
        />
      </EditForm>
    </Section>
  );
}
