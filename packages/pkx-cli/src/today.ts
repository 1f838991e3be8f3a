import type { GameDate } from '@pkx/core';

/** The date on the user's own calendar, which is the one that their console would record. */
export function today(): GameDate {
  const now = new Date();
  return { year: now.getFullYear(), month: now.getMonth() + 1, day: now.getDate() };
}
