import { useLayoutEffect, useRef, useState, type ChangeEvent, type ReactNode } from 'react';
import { Failure } from '../api/client';
import { refresh } from '../api/data';
import type { LockReason } from '../api/locks';
import { LockNote } from './states';

type Value = string | boolean | string[];
export type Values = Record<string, Value>;
type KeyOf<V, Type> = { [Key in keyof V]: V[Key] extends Type ? Key : never }[keyof V] & string;

interface Draft<V> {
  edits: Partial<V>;
  /** What was stored when the first edit was made. */
  base?: { values: V; version?: number };
}

interface FieldOptions {
  lock?: LockReason;
  hint?: ReactNode;
}

const serialize = (value?: Value) => JSON.stringify(Array.isArray(value) ? value.toSorted() : value);
const same = (one?: Value, other?: Value) => serialize(one) === serialize(other);
const staleEdit = new Failure('Somebody else changed this while you were editing.', { rule: 'STALE_VERSION' });

export type FormState<V extends Values> = ReturnType<typeof useForm<V>>;

/**
 * Holds what was typed as edits over the stored values, so that a refetch
 * loses none of it. Name each value after its API field, so that errors show at the right input.
 */
export function useForm<V extends Values>(stored: V, version?: number) {
  const [{ edits, base }, setDraft] = useState<Draft<V>>({ edits: {} });
  const [failure, setFailure] = useState<Failure>();
  const [busy, setBusy] = useState(false);
  const latest = useRef(stored);
  useLayoutEffect(() => {
    latest.current = stored;
  });

  const values: V = { ...stored, ...edits };
  const changedNames = Object.keys(edits).filter((name) => !same(edits[name], stored[name]));
  const conflicts = (name: string, now: V) => name in edits && !same(now[name], base?.values[name]) && !same(now[name], edits[name]);
  const stale = failure?.details.rule === 'STALE_VERSION';
  const invalidField = stale ? undefined : Object.keys(stored).find((name) => name === failure?.details.field);

  function set<Key extends keyof V>(name: Key, value: V[Key]) {
    setDraft((last) => ({ edits: { ...last.edits, [name]: value }, base: last.base ?? { values: stored, version } }));
    if (name === invalidField) setFailure(undefined);
  }

  function errorAt(name: string) {
    if (name === invalidField) return failure?.message;
    if (!stale || !conflicts(name, stored)) return undefined;
    return typeof stored[name] === 'string' ? `Somebody else has made this “${stored[name]}”.` : 'Somebody else has changed this.';
  }

  const field = (name: string, { lock, hint }: FieldOptions = {}) => ({
    name,
    error: errorAt(name),
    disabled: lock !== undefined,
    description: lock ? <LockNote>{lock}</LockNote> : hint,
  });

  return {
    values,
    changed: Object.fromEntries(changedNames.map((name) => [name, edits[name]])) as Partial<V>,
    dirty: changedNames.length > 0,
    /** For `ifVersion`. */
    version: base?.version ?? version,
    busy,
    stale,
    failure,
    /** The failure's message, unless a field shows it. */
    formError: stale || invalidField ? undefined : failure?.message,
    set,
    errorAt,

    text: (name: KeyOf<V, string>, options?: FieldOptions) => ({
      ...field(name, options),
      // Mantine's password field does not set this itself.
      'aria-invalid': errorAt(name) !== undefined,
      value: values[name] as string,
      onChange: (event: ChangeEvent<{ value: string }>) => set(name, event.currentTarget.value as V[typeof name]),
    }),
    pick: (name: KeyOf<V, string>, options?: FieldOptions) => ({
      ...field(name, options),
      value: values[name] as string,
      onChange: (value: string) => set(name, value as V[typeof name]),
    }),
    check: (name: KeyOf<V, boolean>, options?: FieldOptions) => ({
      ...field(name, options),
      checked: values[name] as boolean,
      onChange: (event: ChangeEvent<{ checked: boolean }>) => set(name, event.currentTarget.checked as V[typeof name]),
    }),
    multi: (name: KeyOf<V, string[]>, options?: FieldOptions) => ({
      ...field(name, options),
      value: values[name] as string[],
      onChange: (value: string[]) => set(name, value as V[typeof name]),
    }),

    discard: () => {
      setDraft({ edits: {} });
      setFailure(undefined);
    },
    /** Keeps the edits, and bases them on the latest stored values. */
    rebase: () => {
      setDraft({ edits, base: { values: stored, version } });
      setFailure(undefined);
    },
    /** Detects conflicting edits on the client, for items that have no `ifVersion`. */
    throwIfStale: async () => {
      if (version !== undefined) return;
      await refresh();
      if (changedNames.some((name) => conflicts(name, latest.current))) throw staleEdit;
    },
    /** Resolves to whether the action succeeded. Either way, queries have been refetched by then. */
    attempt: async (action: () => Promise<unknown>) => {
      setBusy(true);
      setFailure(undefined);
      const failed = await Promise.resolve()
        .then(action)
        .then(
          () => undefined,
          (thrown: unknown) => Failure.from(thrown),
        );
      await refresh();
      setBusy(false);
      setFailure(failed);
      // Keep edits made while the request was in flight.
      if (!failed) {
        setDraft((last) => ({
          edits: Object.fromEntries(Object.entries(last.edits).filter(([name]) => last.edits[name] !== edits[name])) as Partial<V>,
        }));
      }
      return !failed;
    },
  };
}

/** In the API, null clears a field. */
export function blanksAsNull<V extends Record<string, unknown>>(values: V) {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value === '' ? null : value])) as {
    [Key in keyof V]: V[Key] | null;
  };
}

/** Shows a failure about one of the API's fields at a field with another name. */
export function mapErrorToField(field: string, ...apiFields: string[]) {
  return (thrown: unknown): never => {
    const { message, details } = Failure.from(thrown);
    throw new Failure(message, apiFields.includes(details.field ?? '') ? { ...details, field } : details);
  };
}

/** Throws a field error if nothing is selected. */
export function requireSelection(value: string, field: string) {
  if (!value) throw new Failure('Choose one from the list.', { field });
  return value;
}

export function nullsAsBlank<V extends Record<string, string | null>>(values: V) {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value ?? ''])) as Record<keyof V, string>;
}

/** What to add and to remove, to get from one list to another. */
export function difference(from: string[], to = from) {
  return { add: to.filter((item) => !from.includes(item)), remove: from.filter((item) => !to.includes(item)) };
}
