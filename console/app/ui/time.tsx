import { Badge, TextInput, type TextInputProps } from '@mantine/core';
import type { Question } from './confirm';
import { useTimeZone } from './timeZone';

/** An instant, in the user's time zone. */
export function DateTime({ at }: { at: string | null }) {
  const zone = useTimeZone();
  return at ? (
    <time dateTime={at} title={zone.name}>
      {zone.format(at)}
    </time>
  ) : (
    'Never'
  );
}

export function LastUse({ at }: { at: string | null }) {
  return at ? (
    <>
      last used <DateTime at={at} />
    </>
  ) : (
    'never used'
  );
}

export const hasPassed = (at: string | null) => at !== null && new Date(at) <= new Date();

export function Expiry({ at }: { at: string | null }) {
  if (!at) return null;
  const expired = hasPassed(at);
  return (
    <Badge color={expired ? 'gray' : 'yellow'}>
      {expired ? 'Ended' : 'Until'} <DateTime at={at} />
    </Badge>
  );
}

/** A field for an end. Read it with `toExpiry` of `useTimeZone`. */
export function ExpiryInput(props: TextInputProps) {
  const zone = useTimeZone();
  return (
    <TextInput
      type="datetime-local"
      label="Ends"
      max="9999-12-31T23:59"
      {...props}
      description={props.description ?? `In the time zone ${zone.name}. Leave it empty for no end.`}
    />
  );
}

/** The question before something that somebody has is given again, which replaces its end. `next` is from an `ExpiryInput`. */
export function useEndReplacement(present: { expiresAt: string | null } | undefined, next: string): Question | undefined {
  const zone = useTimeZone();
  if (!present || hasPassed(present.expiresAt) || zone.toLocalInput(present.expiresAt) === next) return undefined;
  const describe = (end: string | null) => (end ? `until ${zone.format(end)}` : 'with no end');
  return {
    title: 'Change the end?',
    text: `They have it already, ${describe(present.expiresAt)}. They will have it ${describe(zone.toInstant(next))}.`,
    submitLabel: 'Change the end',
  };
}
