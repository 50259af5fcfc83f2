import { Badge, TextInput, type TextInputProps } from '@mantine/core';

const format = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function DateTime({ at }: { at: string | null }) {
  return at ? <time dateTime={at}>{format.format(new Date(at))}</time> : 'Never';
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

export function ExpiryInput(props: TextInputProps) {
  return (
    <TextInput
      type="datetime-local"
      label="Ends"
      max="9999-12-31T23:59"
      {...props}
      description={props.description ?? 'Leave it empty for no end.'}
    />
  );
}

/** From a `datetime-local` field to the API. */
export function toInstant(local: string | undefined) {
  return local && !Number.isNaN(Date.parse(local)) ? new Date(local).toISOString() : null;
}

/** From the API to a `datetime-local` field. */
export function toLocalInput(instant: string | null) {
  if (!instant) return '';
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}
