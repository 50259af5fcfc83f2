import { Badge, Checkbox, NativeSelect, Title } from '@mantine/core';
import { useData } from '../api/data';
import type { Lock } from '../api/locks';
import { Catalogue, type AccessLevel, type CatalogueQuery, type PermissionInput } from '../api/operations.generated';
import { levels, optionsOf } from '../labels';
import { EditForm } from '../ui/forms';
import { Row, Rows } from '../ui/lists';
import { Loaded, LockNote, Quiet } from '../ui/states';
import { useForm } from '../ui/useForm';

type Grants = { key: string; level: AccessLevel | null }[];

export function LevelBadge({ level }: { level: AccessLevel }) {
  return <Badge>{levels[level]}</Badge>;
}

/** A permission in words, over the key that programs know it by. */
export function PermissionName({ permission: { key, description } }: { permission: { key: string; description?: string | null } }) {
  return (
    <>
      {description ?? key}
      {description && <Quiet>{key}</Quiet>}
    </>
  );
}

export function byModule({ permissions, modules }: CatalogueQuery) {
  const keys = [...new Set(permissions?.map(({ moduleKey }) => moduleKey))];
  return keys.map((key) => ({
    key,
    name: modules?.find((module) => module.key === key)?.name ?? key,
    permissions: permissions?.filter(({ moduleKey }) => moduleKey === key) ?? [],
  }));
}

interface EditorProps {
  grants: Grants;
  lock: Lock;
  save: (changes: PermissionInput[]) => Promise<unknown>;
}

/** Edits what a role or a user is given. Only what `viewer.grantable` lists is offered. */
export function PermissionEditor(props: EditorProps) {
  return <Loaded query={useData(Catalogue, {})}>{(catalogue) => <Editor {...props} catalogue={catalogue} />}</Loaded>;
}

const scale = optionsOf(levels);
const rank = (level?: AccessLevel | null) => scale.findIndex(({ value }) => value === level);

function Editor({ grants, lock, save, catalogue }: EditorProps & { catalogue: CatalogueQuery }) {
  const given = new Map(grants.map(({ key, level }) => [key, level]));
  const grantable = new Map(catalogue.viewer.grantable.map(({ key, level }) => [key, level]));
  const stored = (catalogue.permissions ?? []).map(
    ({ key, kind }) => [key, kind === 'FLAG' ? given.has(key) : (given.get(key) ?? 'NONE')] as const,
  );
  const form = useForm<Record<string, string | boolean>>(Object.fromEntries(stored));
  const changes = Object.entries(form.changed).map(([key, value]) =>
    typeof value === 'boolean' ? { key, allowed: value } : { key, level: value as AccessLevel },
  );
  return (
    <EditForm form={form} lock={lock} save={() => save(changes)}>
      {byModule(catalogue).map((module) => (
        <div key={module.key}>
          <Title order={3} className="band">
            {module.name}
          </Title>
          <Rows empty="">
            {module.permissions.map(({ key, kind, description }) => {
              const beyond = !grantable.has(key) || rank(given.get(key)) > rank(grantable.get(key));
              const value = form.values[key];
              const shared = { 'aria-label': key, disabled: beyond, error: form.errorAt(key) };
              return (
                <Row
                  key={key}
                  end={
                    kind === 'FLAG' ? (
                      <Checkbox {...shared} checked={value === true} onChange={() => form.set(key, !value)} />
                    ) : (
                      <NativeSelect
                        {...shared}
                        size="xs"
                        data={scale.map((option) => ({ ...option, disabled: rank(option.value) > rank(grantable.get(key)) }))}
                        value={String(value)}
                        onChange={(event) => form.set(key, event.currentTarget.value)}
                      />
                    )
                  }
                >
                  <PermissionName permission={{ key, description }} />
                  {beyond && !lock && <LockNote>You can give and take only what you hold yourself, without an end date.</LockNote>}
                </Row>
              );
            })}
          </Rows>
        </div>
      ))}
    </EditForm>
  );
}
