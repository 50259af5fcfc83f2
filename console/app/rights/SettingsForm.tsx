import { Group, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Failure } from '../api/client';
import { parseJson, stringifyJson } from '../api/json';
import type { LockReason } from '../api/locks';
import { ActionButton } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm, EditForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { navigate } from '../ui/navigation';
import { urlWithParams, useParams } from '../ui/searchParams';
import { Empty } from '../ui/states';
import { useForm } from '../ui/useForm';

interface ModuleSettingsProps {
  modules: { key: string; name: string; defaultSettings: unknown }[];
  description: string;
  children: (module: string) => ReactNode;
}

/** Shows the settings of the module named in the URL, or else of the first that has any. */
export function ModuleSettings({ modules, description, children }: ModuleSettingsProps) {
  const { module } = useParams();
  const shown =
    modules.find(({ key }) => key === module) ??
    modules.find(({ defaultSettings }) => Object.keys(objectOf(defaultSettings)).length) ??
    modules[0];
  return (
    <Section
      title="Module settings"
      description={description}
      actions={
        <NativeSelect
          aria-label="Module"
          data={modules.map(({ key, name }) => ({ value: key, label: name }))}
          value={shown?.key}
          onChange={(event) => navigate(urlWithParams({ module: event.currentTarget.value }), { replace: true })}
        />
      }
    >
      {shown ? children(shown.key) : <Empty>There are no modules.</Empty>}
    </Section>
  );
}

const objectOf = (settings: unknown) => (settings ?? {}) as Record<string, unknown>;
const toJsonText = (value: unknown) => (value === undefined ? '' : stringifyJson(value));
const valueHint = 'A number, true or false, "text in quotes", or any other JSON.';

function parseJsonField(text: string | undefined, field: string): unknown {
  try {
    return text?.trim() ? parseJson(text) : null;
  } catch {
    throw new Failure(`That cannot be read. Give ${valueHint.replace('A', 'a')}`, { field });
  }
}

interface SettingsFormProps {
  own: unknown;
  inherited: unknown;
  lock: LockReason;
  save: (values: Record<string, unknown>) => Promise<unknown>;
}

/** Edits one layer of settings. An empty field falls back on the layer below. */
export function SettingsForm({ lock, save, ...layers }: SettingsFormProps) {
  const [own, inherited] = [objectOf(layers.own), objectOf(layers.inherited)];
  const names = Object.keys({ ...inherited, ...own }).sort();
  const form = useForm(Object.fromEntries(names.map((name) => [name, toJsonText(own[name])])));
  return (
    <>
      {names.length === 0 ? (
        <Empty>This module has no settings yet.</Empty>
      ) : (
        <EditForm
          form={form}
          lock={lock}
          save={() => save(Object.fromEntries(Object.entries(form.changed).map(([name, text]) => [name, parseJsonField(text, name)])))}
        >
          <div className="fields">
            {names.map((name) => (
              <TextInput
                key={name}
                label={name}
                placeholder={name in own ? undefined : toJsonText(inherited[name])}
                {...form.text(name, { hint: name in own ? 'Set here. Empty it to inherit.' : 'Inherited.' })}
              />
            ))}
          </div>
        </EditForm>
      )}
      <Group>
        <ActionButton
          size="xs"
          lock={lock}
          onClick={() => openDialog('Add a setting', <NewSetting save={save} taken={Object.keys(own)} />)}
        >
          Add a setting
        </ActionButton>
      </Group>
    </>
  );
}

function NewSetting({ save, taken }: Pick<SettingsFormProps, 'save'> & { taken: string[] }) {
  const form = useForm({ name: '', values: '' });
  const submit = () => {
    const { name, values } = form.values;
    if (taken.includes(name)) throw new Failure('This setting has a value already. Change it in the list.', { field: 'name' });
    return save({ [name]: parseJsonField(values, 'values') });
  };
  return (
    <DialogForm form={form} submitLabel="Add" submit={submit}>
      <TextInput label="Name" required data-autofocus {...form.text('name')} />
      <TextInput label="Value" required {...form.text('values', { hint: valueHint })} />
    </DialogForm>
  );
}
