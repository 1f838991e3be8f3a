import { SavekitError } from '@savekit/bytes';
import { readCbs } from '../cbs/cbs';
import { readMax } from '../max/max';
import { readPsu } from '../psu/psu';
import { readPsv } from '../psv/psv';
import type { Ps2Save } from '../save/save';
import { readXps } from '../xps/xps';
import { detectSave } from './detect';
import type { ReadSaveOptions } from './errors';

const READERS = { psu: readPsu, max: readMax, cbs: readCbs, xps: readXps, psv: readPsv };

/** Reads a PSU, MAX, CBS, XPS/SPS or PSV, told by content, verifying any checksum. File data may be views of `bytes`. */
export function readSave(bytes: Uint8Array, options: ReadSaveOptions = {}): Ps2Save {
  const format = detectSave(bytes);
  if (format) return READERS[format](bytes, options);
  const message =
    bytes.length === 0 ? 'the file is empty' : 'this is not a PS2 save: not PSU, MAX, CBS, XPS, SPS or PSV';
  throw new SavekitError('unknown-format', message, {
    offset: 0,
    hint: 'check that this is the file you meant; if it is a ZIP or the like, extract it first',
  });
}
