// Gen 3 to 5 keep two copies of a save, so that one survives if the power fails while the other is
// written. These are the findings that their containers share.

import type { Finding } from '@savekit/bytes';

/** An emulator's footer is shorter than this. */
const LONGEST_FOOTER = 0x200;

/** The newest copy is damaged, so the other one is in use. */
export const USING_BACKUP: Finding = {
  severity: 'error',
  code: 'using-backup',
  path: '',
  message: 'the latest save is damaged, so this is the backup that the game would load instead',
  hint: 'a forced edit keeps the backup and overwrites the damaged save; a repair tries to mend the latest',
};

/** What to say of a dump of `length` bytes, from a chip of `chipSize` whose second copy ends at `needed`. */
export function checkDumpSize(length: number, chipSize: number, needed: number): Finding[] {
  if (length >= needed) return [];
  const isHalfSize = length >= chipSize / 2 && length < chipSize / 2 + LONGEST_FOOTER;
  return [
    {
      severity: isHalfSize ? 'warning' : 'error',
      code: isHalfSize ? 'half-size' : 'truncated',
      path: '',
      message: `the dump has ${length} of the chip's ${chipSize} bytes, so it holds one copy of the save, perhaps the older`,
      hint: `dump it again, or set the emulator's save size to ${chipSize / 1024} KiB`,
    },
  ];
}
