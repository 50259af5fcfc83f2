import { Text } from '@mantine/core';
import { assertPresent, mutate } from '../api/client';
import { SetUpScim, StopScim } from '../api/operations.generated';
import { ActionButton } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { CopyField } from '../ui/CopyField';
import { Section, TextLink } from '../ui/layout';
import { showSecret } from '../ui/secret';
import { DateTime, LastUse } from '../ui/time';
import { runWithToast } from '../ui/toasts';
import type { ProviderProps } from './owner';
import { guessPreset } from './presets';
import { Steps } from './Steps';

const anyDirectory = [
  'In your directory’s provisioning, enter the SCIM address, and the token as a bearer token.',
  'Send the id that people sign in with as externalId, or else their e-mail address. They then have one account for both.',
];

export function ScimTab({ provider, lock }: ProviderProps) {
  const { id: providerId, scim, tenant } = provider;
  const description = 'Your directory creates, updates and deactivates accounts here. They sign in through this provider.';
  if (!tenant) {
    return (
      <Section title="SCIM" description={description}>
        <Text size="sm">
          For the site’s providers, open a service user among the <TextLink href="/users">users</TextLink>, and make an API token that names
          this provider.
        </Text>
      </Section>
    );
  }
  const setUp = async () => {
    const { url, token } = assertPresent((await mutate(SetUpScim, { providerId })).setUpScim);
    const text = 'Copy the token now: it is not shown again. It can deactivate everybody here, administrators included.';
    showSecret('The SCIM token', text, token, <CopyField label="SCIM address" value={url} />);
  };
  const replace = () =>
    confirm('Replace the token?', 'The old one stops working at once, so nothing is provisioned until your directory has the new one.', {
      submitLabel: 'Replace',
      submit: setUp,
    });
  const stop = () =>
    confirm('Stop SCIM?', 'The token stops working. The accounts stay, and people who leave are no longer deactivated here.', {
      submitLabel: 'Stop SCIM',
      submit: () => mutate(StopScim, { providerId }),
      successMessage: 'SCIM is stopped.',
    });
  return (
    <Section
      title="SCIM"
      description={description}
      actions={
        <>
          <ActionButton variant={scim ? 'default' : 'filled'} lock={lock} onClick={scim ? replace : () => runWithToast(setUp)}>
            {scim ? 'Replace the token' : 'Set up SCIM'}
          </ActionButton>
          {scim && (
            <ActionButton lock={lock} onClick={stop}>
              Stop SCIM
            </ActionButton>
          )}
        </>
      }
    >
      <Steps steps={guessPreset(provider).scimSteps ?? anyDirectory} />
      {scim && (
        <CopyField label="SCIM address" value={scim.url}>
          The token was made <DateTime at={scim.createdAt} /> · <LastUse at={scim.lastUsedAt} />
        </CopyField>
      )}
    </Section>
  );
}
