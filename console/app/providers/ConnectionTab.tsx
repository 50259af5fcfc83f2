import { Anchor, NativeSelect } from '@mantine/core';
import { mutate } from '../api/client';
import { UpdateProvider } from '../api/operations.generated';
import { CopyField } from '../ui/CopyField';
import { EditForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { filterBy } from '../ui/lists';
import { useParams } from '../ui/searchParams';
import { useForm } from '../ui/useForm';
import { connectionInput, connectionOf } from './connection';
import { ConnectionFields } from './ConnectionFields';
import type { ProviderProps } from './owner';
import { guessPreset, presetOptions, presets } from './presets';
import { Steps } from './Steps';

export function ConnectionTab({ provider, lock }: ProviderProps) {
  const { id, kind, oidc, saml, startUrl } = provider;
  const choices = presets.filter((preset) => preset.kind === kind);
  const chosen = useParams().for;
  const preset = choices.find(({ key }) => key === chosen) ?? guessPreset(provider);
  const form = useForm(connectionOf(provider), provider.version);
  const save = () => mutate(UpdateProvider, { id, input: connectionInput(kind, form.values), ifVersion: form.version });
  return (
    <>
      <Section
        title="At the provider"
        actions={<NativeSelect aria-label="Instructions for" data={presetOptions(choices)} {...filterBy('for', preset.key)} />}
      >
        <Steps steps={preset.steps} />
        {oidc && <CopyField label="Redirect address" value={oidc.redirectUrl} />}
        {saml && (
          <>
            <CopyField label="Entity id" value={saml.entityId}>
              It is also the address of{' '}
              <Anchor href={saml.entityId} download="metadata.xml" underline="always">
                this site’s metadata
              </Anchor>
              , for a provider that takes that.
            </CopyField>
            <CopyField label="Reply address" value={saml.acsUrl}>
              Also called the assertion consumer service, or ACS.
            </CopyField>
          </>
        )}
        {startUrl && (
          <CopyField label="Sign-in link" value={startUrl}>
            Optional, for a bookmark or a tile in your portal. It goes straight to the provider.
          </CopyField>
        )}
      </Section>
      <Section title="Settings">
        <EditForm form={form} save={save} lock={lock}>
          <ConnectionFields form={form} preset={preset} stored />
        </EditForm>
      </Section>
    </>
  );
}
