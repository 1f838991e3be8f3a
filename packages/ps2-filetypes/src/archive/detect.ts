// Tells archives apart by their first bytes. It imports no codec, so that asking costs nothing at start-up.

import { hasMagic } from '@savekit/bytes';
import { isPsu } from '../psu/psu';

/** The archive formats that can be written. An .sps file is `xps`. */
export type WritableSaveFormat = 'psu' | 'max' | 'cbs' | 'xps';

/** The archive formats that can be read. */
export type SaveFormat = WritableSaveFormat | 'psv';

/** The first bytes of each format that has any. */
export const MAGICS = {
  max: 'Ps2PowerSave',
  cbs: 'CFU\0',
  xps: '\x0d\0\0\0SharkPortSave',
  psv: '\0VSP',
} as const;

/** Which archive the bytes start as, or undefined. Only reading tells whether the rest is sound. */
export function detectSave(bytes: Uint8Array): SaveFormat | undefined {
  const formats = Object.keys(MAGICS) as (keyof typeof MAGICS)[];
  return formats.find((format) => hasMagic(bytes, MAGICS[format])) ?? (isPsu(bytes) ? 'psu' : undefined);
}
