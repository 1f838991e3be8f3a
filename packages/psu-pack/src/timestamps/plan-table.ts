import { join } from 'node:path';
import type { SasTime } from '@ps2/project';
import { clockFromUnix, formatClockTime } from '@savekit/bytes';
import { formatDelimited } from '@savekit/cli-kit';

/** `YYYY-MM-DD HH:MM:SS UTC`. */
export function formatUtc(unixSeconds: number): string {
  return `${formatClockTime(clockFromUnix(unixSeconds))} UTC`;
}

function formatLocal(unixSeconds: number, utcOffset: number, zone: string): string {
  const [year, month, day, time] = formatClockTime(clockFromUnix(unixSeconds, utcOffset)).split(/[- ]/);
  return `${month}/${day}/${year} ${time} ${zone}`;
}

function zoneName(): string {
  const parts = new Intl.DateTimeFormat('en-US', { timeZoneName: 'short' }).formatToParts();
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** The dry run's table, newest first, with the columns that sas_timestamps.py writes. */
export function formatPlan(plan: readonly SasTime[], root: string, utcOffset: number, separator: ',' | '\t'): string {
  const zone = zoneName();
  const columns: Record<string, (time: SasTime, index: number) => string | number> = {
    Order: (_, index) => index + 1,
    Category: (time) => time.category,
    CatIndex: (time) => time.categoryIndex,
    Slot: (time) => time.slot,
    OffsetSec: (time) => time.offsetSeconds,
    Name: (time) => time.name,
    EffectiveName: (time) => time.effectiveName,
    Payload: (time) => time.payload,
    LocalTime: (time) => formatLocal(time.unixSeconds, utcOffset, zone),
    UTC: (time) => formatUtc(time.unixSeconds),
    FullPath: (time) => join(root, time.name),
  };
  const newestFirst = plan.toSorted((a, b) => b.unixSeconds - a.unixSeconds);
  const rows = newestFirst.map((time, index) => Object.values(columns).map((cell) => cell(time, index)));
  return formatDelimited([Object.keys(columns), ...rows], separator);
}
