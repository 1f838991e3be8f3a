import { SavekitError } from '@savekit/bytes';
import { writeCbs } from '../cbs/cbs';
import { writeMax } from '../max/max';
import { writePsu } from '../psu/psu';
import type { Ps2Save } from '../save/save';
import { writeXps } from '../xps/xps';
import type { WritableSaveFormat } from './detect';

const WRITERS = { psu: writePsu, max: writeMax, cbs: writeCbs, xps: writeXps };

/** Writes a save as an archive. `checkConversion` tells what the format cannot keep of it. */
export function writeSave(save: Ps2Save, format: WritableSaveFormat): Uint8Array<ArrayBuffer> {
  if (Object.hasOwn(WRITERS, format)) return WRITERS[format](save);
  throw new SavekitError('out-of-range', `"${format}" is not an archive format that can be written`, {
    key: 'format',
    hint: `give one of ${Object.keys(WRITERS).join(', ')}; PSV is read-only, since signing one needs a console key`,
  });
}
