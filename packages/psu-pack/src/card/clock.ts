import { type ClockTime, clockFromUnix } from '@savekit/bytes';
import { CONSOLE_UTC_OFFSET } from '@savekit/ps2-internal';

/** What the console's clock, which keeps Japan time, shows now. */
export function consoleNow(): ClockTime {
  return clockFromUnix(Date.now() / 1000, CONSOLE_UTC_OFFSET);
}
