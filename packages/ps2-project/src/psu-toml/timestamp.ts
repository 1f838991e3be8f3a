import { type ClockTime, clockFromUnix, clockToUnix, isRealClockTime, SavekitError } from '@savekit/bytes';
import { CONSOLE_UTC_OFFSET } from '@savekit/ps2-internal';

/** A fixed time, the time of packing, or the time that the Save Application System plans for the save's name. */
export type Timestamp = ClockTime | 'now' | 'sas';

// These match upper case. The i flag beside a dot would have all of Unicode case-folded at start-up.
const DATE = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})(?:(?:T|\s+)(.+))?$/;
const TIME = /^(\d{1,2}):(\d{2})(?::(\d{2})(?:[.,]\d+)?)?\s*(AM|PM)?\s*(Z|UTC|GMT|[+-]\d{2}(?::?[0-5]\d)?)?$/;
const YEAR_NOT_FIRST = /^\d{1,2}[-/.]\d{1,2}[-/.]\d{2,4}\b/;

function refuse(typed: string, cause: string, hint: string): SavekitError {
  return new SavekitError('bad-timestamp', `timestamp "${typed}" ${cause}`, { hint });
}

function secondsAheadOfUtc(zone: string): number {
  const [, sign, hours = '0', minutes = '0'] = /^([+-])(\d{2}):?(\d{2})?$/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60);
}

function hourOfDay(hour: number, half: string | undefined): number {
  if (half === undefined) return hour;
  return hour >= 1 && hour <= 12 ? (hour % 12) + (half === 'PM' ? 12 : 0) : -1;
}

/** Reads a `timestamp`. A time is kept as typed; one with a zone is an instant, and becomes Japan time. */
export function readTimestamp(typed: string): Timestamp {
  const text = typed.trim();
  const word = text.toLowerCase();
  if (word === 'now' || word === 'sas') return word;

  const date = DATE.exec(text.toUpperCase());
  const time = date && TIME.exec(date[5] ?? '00:00');
  if (!date || !time) {
    const cause = YEAR_NOT_FIRST.test(text) ? 'is ambiguous, since it does not start with the year' : 'is not a date';
    throw refuse(typed, cause, 'write it as "YYYY-MM-DD HH:MM:SS", such as "2024-10-31 10:30:00", or "now" or "sas"');
  }
  const [, hour, minute, second = '0', half, zone] = time;
  const clock: ClockTime = {
    year: Number(date[1]),
    month: Number(date[3]),
    day: Number(date[4]),
    hour: hourOfDay(Number(hour), half),
    minute: Number(minute),
    second: Number(second),
  };
  const offset = zone ? secondsAheadOfUtc(zone) : 0;
  if (clock.year === 0 || !isRealClockTime(clock) || Math.abs(offset) >= 24 * 3600) {
    throw refuse(typed, 'is not on the calendar', 'write a date and time that exist, as "YYYY-MM-DD HH:MM:SS"');
  }
  return zone ? clockFromUnix(clockToUnix(clock, offset), CONSOLE_UTC_OFFSET) : clock;
}
