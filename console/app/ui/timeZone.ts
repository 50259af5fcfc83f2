import { use } from 'react';
import { Failure } from '../api/client';
import { ViewerContext } from '../session';

const day = 86_400_000;

/** Converts between the API's instants and the clocks of one time zone; the browser's if none is given. */
function createZone(timeZone?: string) {
  const readable = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  const offsets = new Intl.DateTimeFormat('en', { timeZoneName: 'longOffset', timeZone });
  const offsetAt = (instant: number) => {
    const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(offsets.format(instant)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  };
  /** From a `datetime-local` field to the API. */
  const toInstant = (local: string | undefined) => {
    const clock = Date.parse(`${local ?? ''}Z`);
    if (!local || Number.isNaN(clock)) return null;
    // Where the clocks change, a time that occurs twice is the first, and one that is skipped moves forward.
    const [before, after] = [offsetAt(clock - day), offsetAt(clock + day)];
    const offset = [before, after].find((each) => offsetAt(clock - each) === each) ?? before;
    return new Date(clock - offset).toISOString();
  };
  return {
    name: timeZone ?? readable.resolvedOptions().timeZone,
    format: (instant: string) => readable.format(new Date(instant)),
    toInstant,
    /** From the API to a `datetime-local` field. */
    toLocalInput: (instant: string | null) =>
      instant ? new Date(Date.parse(instant) + offsetAt(Date.parse(instant))).toISOString().slice(0, 16) : '',
    /** `toInstant` for the field `expiresAt`. It refuses a time that has passed, as what is given would never count. */
    toExpiry: (local: string | undefined) => {
      const instant = toInstant(local);
      if (instant && Date.parse(instant) <= Date.now())
        throw new Failure('That time has passed. Choose a later one, or none.', { field: 'expiresAt' });
      return instant;
    },
  };
}

const zones = new Map<string | undefined, ReturnType<typeof createZone>>();

function zoneNamed(name?: string): ReturnType<typeof createZone> {
  try {
    const zone = zones.get(name) ?? createZone(name);
    zones.set(name, zone);
    return zone;
  } catch {
    // The server may know a zone that this browser does not.
    return createZone();
  }
}

/** The time zone in the user's account, or else the browser's. Every time is shown and read in it. */
export const useTimeZone = () => zoneNamed(use(ViewerContext)?.user.timeZone ?? undefined);
