import { Badge, Checkbox, NativeSelect, Title } from '@mantine/core';
import { useData } from '../api/data';
import type { LockReason } from '../api/locks';
import { Catalogue, type AccessLevel, type CatalogueQuery, type PermissionInput } from '../api/operations.generated';
import { levels, optionsOf } from '../labels';
import type { Question } from '../ui/confirm';
import { EditForm } from '../ui/forms';
import { Row, Rows } from '../ui/lists';
import { LockNote, MutedText, QueryResult } from '../ui/states';
import { useForm } from '../ui/useForm';

type Grants = { key: string; level: AccessLevel | null }[];

export function LevelBadge({ level }: { level: AccessLevel }) {
  return <Badge>{levels[level]}</Badge>;
}

/** A permission's description, with its key below. */
export function PermissionName({ permission: { key, description } }: { permission: { key: string; description?: string | null } }) {
  return (
    <>
      {description ?? key}
      {description && <MutedText>{key}</MutedText>}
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
  lock: LockReason;
  /** The group that owns the role. Only what can be given there is then listed. */
  within?: string;
  /** Asked before saving, if that gives anything. */
  beforeGiving?: Question;
  save: (changes: PermissionInput[]) => Promise<unknown>;
}

/** Edits what a role or a user is given. Only what `viewer.grantable` lists is offered. */
export function PermissionEditor(props: EditorProps) {
  return (
    <QueryResult query={useData(Catalogue, { within: props.within })}>
      {(catalogue) => <Editor {...props} catalogue={catalogue} />}
    </QueryResult>
  );
}

const levelOptions = optionsOf(levels);
const rank = (level?: AccessLevel | null) => levelOptions.findIndex(({ value }) => value === level);

function Editor({ grants, lock, within, beforeGiving, save, catalogue }: EditorProps & { catalogue: CatalogueQuery }) {
  const granted = new Map(grants.map(({ key, level }) => [key, level]));
  const grantable = new Map(catalogue.viewer.grantable.map(({ key, level }) => [key, level]));
  const stored = (catalogue.permissions ?? []).map(
    ({ key, kind }) => [key, kind === 'FLAG' ? granted.has(key) : (granted.get(key) ?? 'NONE')] as const,
  );
  const form = useForm<Record<string, string | boolean>>(Object.fromEntries(stored));
  const changes = Object.entries(form.changed).map(([key, value]) =>
    typeof value === 'boolean' ? { key, allowed: value } : { key, level: value as AccessLevel },
  );
  const gives = changes.some((change) => change.allowed ?? rank(change.level) > Math.max(0, rank(granted.get(change.key))));
  const listed = catalogue.permissions?.filter(({ key }) => !within || grantable.has(key) || granted.has(key)) ?? null;
  return (
    <EditForm form={form} lock={lock} save={() => save(changes)} loss={gives && beforeGiving}>
      {byModule({ ...catalogue, permissions: listed }).map((module) => (
        <div key={module.key}>
          <Title order={3} className="shaded">
            {module.name}
          </Title>
          <Rows empty="">
            {module.permissions.map(({ key, kind, description }) => {
              const notGrantable = !grantable.has(key) || rank(granted.get(key)) > rank(grantable.get(key));
              const value = form.values[key];
              const shared = { 'aria-label': key, disabled: notGrantable, error: form.errorAt(key) };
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
                        data={levelOptions.map((option) => ({ ...option, disabled: rank(option.value) > rank(grantable.get(key)) }))}
                        value={String(value)}
                        onChange={(event) => form.set(key, event.currentTarget.value)}
                      />
                    )
                  }
                >
                  <PermissionName permission={{ key, description }} />
                  {notGrantable && !lock && <LockNote>You can give and take only what you hold yourself, without an end date.</LockNote>}
                </Row>
              );
            })}
          </Rows>
        </div>
      ))}
    </EditForm>
  );
}
