import { Badge, Button, Code, Textarea, TextInput } from '@mantine/core';
import { Failure, mutate } from '../api/client';
import { useData } from '../api/data';
import { parseJson, stringifyJson } from '../api/json';
import { lockReason } from '../api/locks';
import { DeleteModule, ModuleList, ModuleOf, RegisterModule, RestoreModule } from '../api/operations.generated';
import { humanize } from '../labels';
import { useViewer } from '../session';
import { ActionButton, ActionMenu } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { BinTabs, DescriptionList, ItemLoader, Page, Panel, Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { leaveDeleted, navigate } from '../ui/navigation';
import { useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { useForm } from '../ui/useForm';

export function Modules() {
  const deleted = !!useParams().bin;
  return (
    <Page
      title="Modules"
      description="The parts of the portal. Each declares its own permissions, attributes and settings."
      actions={
        useViewer().canCreate.includes('MODULE') && (
          <Button onClick={() => openDialog('Register a module', <ManifestForm />)}>Register a module</Button>
        )
      }
    >
      <BinTabs base="/modules" label="Modules" inBin={deleted} />
      <Panel>
        <QueryResult query={useData(ModuleList, { deleted })}>
          {({ modules }) => (
            <Rows empty="The recycle bin is empty.">
              {(modules ?? []).map(({ key, name, description, builtIn }) => (
                <Row key={key} end={builtIn && <Badge color="gray">Built in</Badge>}>
                  <TextLink href={`/modules/${key}`}>{name}</TextLink>
                  <MutedText>{description ?? key}</MutedText>
                </Row>
              ))}
            </Rows>
          )}
        </QueryResult>
      </Panel>
    </Page>
  );
}

function parseDeclarations(text: string) {
  try {
    const parsed = parseJson(text.trim() || '{}');
    if (parsed && typeof parsed === 'object' && !Array.isArray(parsed)) return parsed;
  } catch (thrown) {
    throw new Failure(`That is not JSON: ${Failure.from(thrown).message}`, { field: 'declarations' });
  }
  throw new Failure('It must be an object, in curly brackets.', { field: 'declarations' });
}

function ManifestForm({ module }: { module?: { key: string; name: string; description: string | null; url: string | null } }) {
  const form = useForm({
    key: module?.key ?? '',
    name: module?.name ?? '',
    description: module?.description ?? '',
    url: module?.url ?? '',
    declarations: '',
  });
  const submit = async () => {
    // A field that was left alone must not overwrite what is stored, or what the declarations say.
    const { key, name, declarations } = form.values;
    const { description, url } = form.changed;
    const input = {
      ...parseDeclarations(declarations),
      key,
      name,
      ...(description !== undefined && { description }),
      ...(url !== undefined && { url }),
    };
    const saved = (await mutate(RegisterModule, { input, onlyIfNew: !module })).registerModule?.module;
    if (saved && !module) navigate(`/modules/${saved.key}`);
  };
  return (
    <DialogForm form={form} submitLabel={module ? 'Save' : 'Register'} submit={submit} successMessage="Saved.">
      <TextInput label="Name" required data-autofocus {...form.text('name')} />
      {!module && (
        <TextInput
          label="Key"
          required
          autoCapitalize="none"
          {...form.text('key', { hint: 'The prefix of its permissions. It cannot change.' })}
        />
      )}
      <TextInput label="Description" {...form.text('description')} />
      <TextInput label="Address" {...form.text('url', { hint: 'Where it is served.' })} />
      <Textarea
        label="Declarations"
        rows={5}
        resize="vertical"
        spellCheck={false}
        placeholder={'{ "permissions": [{ "name": "publish", "kind": "FLAG" }] }'}
        {...form.text('declarations', {
          hint:
            'The rest of its manifest, as JSON: permissions, roles, attributes, resourceTypes, defaultSettings. ' +
            'Nothing declared before is dropped.',
        })}
      />
    </DialogForm>
  );
}

function DeclarationList({ title, items }: { title: string; items: { key: string; note?: string | null; kind: string }[] }) {
  return (
    <Section title={title}>
      <Rows empty="It declares none.">
        {items.map(({ key, note, kind }) => (
          <Row key={key} end={<Badge color="gray">{humanize(kind)}</Badge>}>
            {key}
            <MutedText>{note}</MutedText>
          </Row>
        ))}
      </Rows>
    </Section>
  );
}

export function ModulePage({ id: key }: { id: string }) {
  const { areas } = useViewer();
  return (
    <ItemLoader query={useData(ModuleOf, { key })} pick={(data) => data.module} noun="module">
      {(module) => {
        const remove = () =>
          confirm(
            `Delete ${module.name}?`,
            'Nobody can access it, and its permissions count for nothing, until it is restored from the recycle bin.',
            {
              submitLabel: 'Delete',
              submit: () => mutate(DeleteModule, { key }).then(() => leaveDeleted('/modules')),
              successMessage: 'The module is in the recycle bin.',
            },
          );
        const defaults = Object.entries(module.defaultSettings as object).map(
          ([name, value]) => [name, <Code>{stringifyJson(value)}</Code>] as const,
        );
        return (
          <Page
            title={module.name}
            breadcrumbs={areas.includes('MODULES') ? [['Modules', '/modules']] : undefined}
            description={module.description}
            badges={(module.deletedAt ?? module.builtIn) && <Badge color="gray">{module.builtIn ? 'Built in' : 'Deleted'}</Badge>}
            actions={
              module.deletedAt ? (
                <ActionButton
                  variant="filled"
                  lock={lockReason(module, 'RESTORE')}
                  onClick={() => runWithToast(() => mutate(RestoreModule, { key }), 'The module is restored.')}
                >
                  Restore
                </ActionButton>
              ) : (
                <ActionMenu
                  choices={[
                    {
                      label: 'Edit or upgrade',
                      lock: lockReason(module, 'EDIT'),
                      run: () => openDialog(`Upgrade ${module.name}`, <ManifestForm module={module} />),
                    },
                    { label: 'Delete', lock: lockReason(module, 'DELETE'), danger: true, run: remove },
                  ]}
                />
              )
            }
          >
            <Panel>
              <DescriptionList items={{ Key: key, Address: module.url }} />
            </Panel>
            <DeclarationList
              title="Permissions"
              items={module.permissions.map(({ key, kind, description }) => ({ key, kind, note: description }))}
            />
            <DeclarationList
              title="User attributes"
              items={module.attributes.map(({ key, type, label, choices, administrative }) => ({
                key,
                kind: type,
                note: [label, choices?.join(', '), administrative && 'set only by administrators'].filter(Boolean).join(' · '),
              }))}
            />
            {module.resourceTypes.length > 0 && <DeclarationList title="Resource types" items={module.resourceTypes} />}
            {defaults.length > 0 && (
              <Section title="Default settings" description="Profiles and users can override them.">
                <DescriptionList items={Object.fromEntries(defaults)} />
              </Section>
            )}
          </Page>
        );
      }}
    </ItemLoader>
  );
}
