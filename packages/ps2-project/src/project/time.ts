import { type ClockTime, clockFromUnix, SavekitError } from '@savekit/bytes';
import { CONSOLE_UTC_OFFSET } from '@savekit/ps2-internal';
import type { ConfigTable } from '../psu-toml/tables';
import { readTimestamp } from '../psu-toml/timestamp';
import { sasClockTime } from '../sas/plan';
import type { FolderEntry } from './folder';

/** Where a save's time can come from, besides psu.toml and the files. */
export interface TimeOptions {
  /** Overrides `timestamp` in psu.toml, and is written the same way. */
  readonly timestamp?: string | undefined;
  /** Unix seconds to use when there is no timestamp, in place of the newest input's time. */
  readonly sourceDateEpoch?: number | undefined;
  /** The present in Unix seconds, which a timestamp of "now" needs. */
  readonly now?: number | undefined;
}

/** The one time that a packed save and all its files get. */
export function chooseTime(config: ConfigTable, inputs: readonly FolderEntry[], options: TimeOptions): ClockTime {
  const typed = options.timestamp ?? config.timestamp;
  if (typed === undefined) {
    const newest = inputs.reduce((latest, { modified }) => Math.max(latest, modified), 0);
    return clockFromUnix(options.sourceDateEpoch ?? newest, CONSOLE_UTC_OFFSET);
  }
  const timestamp = readTimestamp(typed);
  if (timestamp === 'sas') return sasClockTime(config.name);
  if (timestamp !== 'now') return timestamp;
  if (options.now !== undefined) return clockFromUnix(options.now, CONSOLE_UTC_OFFSET);
  const hint = 'pass the present as the now option, in Unix seconds';
  throw new SavekitError('no-clock', 'the timestamp is "now", and this library reads no clock', { hint });
}
