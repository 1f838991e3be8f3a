/** What a console's clock shows. It has no time zone, and the host's never touches it. */
export interface ClockTime {
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** What a clock `utcOffset` seconds ahead of UTC shows at a Unix time. */
export function clockFromUnix(seconds: number, utcOffset = 0): ClockTime {
  const date = new Date((Math.floor(seconds) + utcOffset) * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  };
}

/** The Unix time at which a clock `utcOffset` seconds ahead of UTC shows `time`. */
export function clockToUnix(time: ClockTime, utcOffset = 0): number {
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  const midnight = new Date(0).setUTCFullYear(time.year, time.month - 1, time.day) / 1000;
  return midnight + time.hour * 3600 + time.minute * 60 + time.second - utcOffset;
}

/** Whether `time` is on the calendar. Real files hold times that are not, such as all zeros. */
export function isRealClockTime(time: ClockTime): boolean {
  return formatClockTime(clockFromUnix(clockToUnix(time))) === formatClockTime(time);
}

/** `YYYY-MM-DD HH:MM:SS`. */
export function formatClockTime({ year, month, day, hour, minute, second }: ClockTime): string {
  const pad = (value: number, width = 2): string => String(value).padStart(width, '0');
  return `${pad(year, 4)}-${pad(month)}-${pad(day)} ${pad(hour)}:${pad(minute)}:${pad(second)}`;
}
