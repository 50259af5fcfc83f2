import { ExactNumber, stringifyJson } from '../api/json';

/** One line of what a log entry did to a field. */
export interface Difference {
  kind: 'added' | 'removed' | 'changed';
  /** The name under which the value stands, which says how to read it. */
  name: string;
  /** The item of a list that has changed within, and the parts that lead from there to the value. */
  item?: { name: string; value: unknown };
  path: string[];
  before: unknown;
  after: unknown;
}

type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber);
}

/** The field that says which item an object is, such as the role of an assignment. */
export function identifyingField(item: Fields) {
  // A provider or a domain.
  if ('mappings' in item || 'proved' in item) return 'name';
  return ['key', 'role', 'group', 'holder', 'module', 'from'].find((name) => name in item && !('id' in item));
}

const same = (one: unknown, other: unknown) => stringifyJson(one ?? null) === stringifyJson(other ?? null);

function identity(item: unknown) {
  // The same role can be held within several groups.
  return stringifyJson(isObject(item) ? [item[identifyingField(item) ?? 'id'] ?? item, item.within ?? null] : item);
}

function ofLists(name: string, before: unknown[], after: unknown[]): Difference[] {
  const [old, kept] = [new Map(before.map((item) => [identity(item), item])), new Set(after.map(identity))];
  return [
    ...after.flatMap((item): Difference[] =>
      old.has(identity(item))
        ? differences(name, old.get(identity(item)), item)
        : [{ kind: 'added', name, path: [], before: null, after: item }],
    ),
    ...before
      .filter((item) => !kept.has(identity(item)))
      .map((item): Difference => ({ kind: 'removed', name, path: [], before: item, after: null })),
  ];
}

/** These hold users' own JSON, whose keys and values mean nothing to the console. */
export const freeForm = ['attributes', 'values', 'defaultSettings', 'scim'];

function itemOf(name: string, identifier: string, item: Fields) {
  return { name, value: identifier === 'name' ? item.name : { [identifier]: item[identifier], within: item.within ?? null } };
}

function ofObjects(name: string, before: Fields, after: Fields): Difference[] {
  const parts = Object.keys({ ...before, ...after }).filter((part) => !same(before[part], after[part]));
  if (freeForm.includes(name))
    return parts.map((part) => ({ kind: 'changed', name, path: [part], before: before[part], after: after[part] }));
  const identifier = identifyingField(after);
  const item = identifier ? itemOf(name, identifier, after) : undefined;
  return parts.flatMap((part) =>
    differences(part, before[part], after[part]).map((line) => ({
      ...line,
      item,
      path: freeForm.includes(part) ? line.path : [part, ...line.path],
    })),
  );
}

/** Compares a field's two values, and leaves out all that has stayed. */
export function differences(name: string, before: unknown, after: unknown): Difference[] {
  if (same(before, after)) return [];
  const [old, next] = [before ?? undefined, after ?? undefined];
  const both = (test: (value: unknown) => boolean) => [old, next].every((value) => value === undefined || test(value));
  const changed: Difference[] = [{ kind: 'changed', name, path: [], before, after }];
  // For bypasses, no list means the default one, so it must not be read as an empty one.
  if (name === 'bypasses' && !(old && next)) return changed;
  if (both(Array.isArray)) return ofLists(name, (old ?? []) as unknown[], (next ?? []) as unknown[]);
  if (!both(isObject)) return changed;
  if (freeForm.includes(name) || (old && next)) return ofObjects(name, (old ?? {}) as Fields, (next ?? {}) as Fields);
  return [{ kind: next ? 'added' : 'removed', name, path: [], before, after }];
}
