// What dumping tools and emulators put around a save. A header is set aside and put back; whatever
// follows the save stays in the container's copy, which never looks at it.

import { hasMagic } from '@savekit/bytes';

/** How a save is wrapped: a tool's header or footer, or a dump longer than the chip. */
export type Wrapper = 'action-replay' | 'no$gba' | 'gameshark' | 'desmume' | 'rtc-footer' | 'padded';

/** A header that may precede a save. */
export interface Header {
  readonly wrapper?: Wrapper;
  readonly size: number;
}

const DESMUME = { magic: '|-DESMUME SAVE-|', size: 0x7a };
const LONGEST_CLOCK = 0x40;
const CHIP_SIZES: Record<number, number> = { 3: 0x20000, 4: 0x80000, 5: 0x80000 };

/** The short Action Replay header has no magic, and shows only in the file's length. */
const HEADERS: readonly (Header & { fits(bytes: Uint8Array): boolean })[] = [
  { size: 0, fits: () => true },
  { wrapper: 'action-replay', size: 0xa4, fits: (bytes) => bytes.length % 0x10000 === 0xa4 },
  { wrapper: 'action-replay', size: 0x1f4, fits: (bytes) => hasMagic(bytes, 'ARDS') },
  { wrapper: 'no$gba', size: 0x4c, fits: (bytes) => hasMagic(bytes, 'NocashGbaBackupMediaSavDataFile') },
  {
    wrapper: 'gameshark',
    size: 0x430,
    fits: (bytes) => hasMagic(bytes, 'ADVSAVEG') || hasMagic(bytes, 'xV4\x12', 0x42c),
  },
];

/** The headers that the file might have, starting with none at all. */
export function possibleHeaders(bytes: Uint8Array): Header[] {
  return HEADERS.filter((header) => header.fits(bytes));
}

/** A view of the file without DeSmuME's footer, if it has one. */
export function withoutFooter(bytes: Uint8Array): Uint8Array {
  const hasFooter = hasMagic(bytes, DESMUME.magic, bytes.length - DESMUME.magic.length);
  return hasFooter ? bytes.subarray(0, -DESMUME.size) : bytes;
}

/** Names what follows a cartridge's save, if anything does. */
export function describeTail(bytes: Uint8Array, generation: number): Wrapper | undefined {
  if (withoutFooter(bytes) !== bytes) return 'desmume';
  const chipSize = CHIP_SIZES[generation];
  const extra = bytes.length % (chipSize / 2);
  if (generation === 3 && extra > 0 && extra <= LONGEST_CLOCK) return 'rtc-footer';
  return bytes.length > chipSize ? 'padded' : undefined;
}
