import { PasswordInput, Stack, Textarea, TextInput } from '@mantine/core';
import { useState } from 'react';
import { FileField } from '../ui/FileField';
import type { FormState } from '../ui/useForm';
import { fields, type Connection, type Field } from './connection';
import type { Preset } from './presets';

interface FieldsProps {
  form: FormState<Connection>;
  preset: Preset;
  /** Whether the provider exists, and so has its secret already. */
  stored?: boolean;
}

const verbatim = { autoCapitalize: 'none', spellCheck: false };

export function ConnectionFields({ form, preset, stored }: FieldsProps) {
  const { main, more } = fields[preset.kind];
  const [open, setOpen] = useState(false);
  const hidesError = [...more.map(({ name }) => name), 'caCertificate'].some((name) => form.errorAt(name));
  const input = ({ name, label, hint, fallback, required, secret }: Field) =>
    secret ? (
      <PasswordInput
        key={name}
        label={label}
        // Keeps the browser from filling in the administrator's own password.
        autoComplete="new-password"
        required={required && !stored}
        {...form.text(name, { hint: stored && 'It is never shown. Leave it empty to keep it.' })}
      />
    ) : (
      <TextInput
        key={name}
        label={label}
        required={required}
        placeholder={preset.examples?.[name] ?? fallback}
        autoComplete="off"
        {...verbatim}
        {...form.text(name, { hint })}
      />
    );
  return (
    <>
      <TextInput label="Name" required {...form.text('name', { hint: 'People see it on the sign-in page.' })} />
      {main.map(input)}
      {stored && preset.kind === 'SAML' && <Metadata form={form} />}
      {(stored || preset.kind !== 'SAML') && (
        <details open={open || hidesError} onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>More settings</summary>
          <Stack mt="sm">
            <div className="fields">{more.map(input)}</div>
            <Textarea
              label="Certificate authority"
              rows={3}
              {...verbatim}
              {...form.text('caCertificate', { hint: 'In PEM form. Only if its TLS certificate comes from an authority of your own.' })}
            />
          </Stack>
        </details>
      )}
    </>
  );
}

/** The server's own limit on a request. */
const maxMetadataBytes = 1 << 20;

/** The metadata is either fetched or given, so filling in one empties the other. */
function Metadata({ form }: Pick<FieldsProps, 'form'>) {
  const [chosen, setChosen] = useState<{ file: File; text?: string }>();
  const give = (source: Partial<Pick<Connection, 'metadataUrl' | 'metadata'>>) => {
    form.set('metadataUrl', source.metadataUrl ?? '');
    form.set('metadata', source.metadata ?? '');
  };
  const read = async (file: File) => {
    const text = file.size > maxMetadataBytes ? undefined : await file.text().catch(() => undefined);
    setChosen({ file, text });
    if (text) give({ metadata: text });
  };
  return (
    <>
      <TextInput
        label="Metadata address"
        inputMode="url"
        {...verbatim}
        {...form.text('metadataUrl', { hint: 'The best way, since new certificates then arrive by themselves.' })}
        onChange={(event) => give({ metadataUrl: event.currentTarget.value })}
      />
      <FileField
        label="Or a metadata file"
        accept=".xml,text/xml,application/xml,application/samlmetadata+xml"
        description="Its text goes into the field below."
        error={chosen && !chosen.text ? `${chosen.file.name} is empty, unreadable or too large to be metadata.` : undefined}
        file={chosen?.text === form.values.metadata ? chosen.file : undefined}
        onChoose={(file) => void read(file)}
      />
      <Textarea
        label="Or the metadata itself"
        rows={4}
        {...verbatim}
        {...form.text('metadata')}
        onChange={(event) => give({ metadata: event.currentTarget.value })}
      />
    </>
  );
}
