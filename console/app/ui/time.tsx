import { Badge, TextInput, type TextInputProps } from '@mantine/core';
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

export function Expiry({ at }: { at: string | null }) {
  if (!at) return null;
  const expired = new Date(at) <= new Date();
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
