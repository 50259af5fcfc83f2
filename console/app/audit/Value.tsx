import { Stack, Text } from '@mantine/core';
import { ExactNumber } from '../api/json';
import { useName } from '../ui/names';

const isId = /^(user|group|role|profile|resource)_\d+$/;
/** Each name takes a request, so a long list shows its ids. */
const maxNameLookups = 20;

function Named({ id }: { id: string }) {
  const name = useName(id);
  return name ? `${name} (${id})` : id;
}

/** A logged value of any shape. */
export function Value({ value, named = true }: { value: unknown; named?: boolean }) {
  if (typeof value === 'string') return named && isId.test(value) ? <Named id={value} /> : <span className="pre-wrap">{value}</span>;
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number' || value instanceof ExactNumber) return String(value);
  const parts = Object.entries((value ?? {}) as Record<string, unknown>);
  if (parts.length === 0)
    return (
      <Text component="span" inherit c="dimmed">
        —
      </Text>
    );
  return (
    <Stack gap={Array.isArray(value) ? 4 : 0}>
      {parts.map(([name, part]) => (
        <div key={name}>
          {!Array.isArray(value) && (
            <Text component="span" inherit c="dimmed">
              {name}:{' '}
            </Text>
          )}
          <Value value={part} named={named && parts.length <= maxNameLookups} />
        </div>
      ))}
    </Stack>
  );
}
