// Several kinds of file share a size, so the order of the questions matters: those with a magic number or a
// checksum come before those that are known by size alone.

import { SavekitError } from '@savekit/bytes';
import { isBank } from '../bank/index';
import { checkPokemon, detectPokemon, type FormatOptions } from '../entity/index';
import { detectGift, explainOtherCard } from '../gift/read';
import { detectBackup, detectKey } from '../keystream/index';
import { explainUnknown } from '../save/explain';
import { detectSave } from '../save/index';

/** What a file holds. A `backup` is an encrypted 3DS save, a battle video, a RAM dump or a box dump. */
export type FileKind = 'entity' | 'gift' | 'save' | 'bank' | 'backup' | 'key';

/** Only single Pokémon and wonder cards are smaller than this. */
const SMALL_FILE = 2048;
/** The oldest key files have no magic number, and the size of a DS save. */
const DS_SAVE_SIZE = 0x80000;

function explainSmallFile(bytes: Uint8Array, options: FormatOptions): SavekitError {
  const card = explainOtherCard(bytes);
  if (card) return card;
  const [finding] = checkPokemon(bytes, options);
  if (finding && (finding.code !== 'not-a-pokemon' || options.format)) {
    return new SavekitError(finding.code, finding.message, { hint: finding.hint });
  }
  const message = bytes.length === 0 ? 'it is empty' : `its ${bytes.length} bytes are no Pokémon, wonder card or save`;
  return new SavekitError('unknown-file', message, { hint: 'Gen 3 to 8 are supported; export or copy the file again' });
}

/**
 * Tells by content which reader a file is for, or throws an error that names the likely cause.
 * With `format`, a small file is taken as a Pokémon of that format.
 */
export function identifyFile(bytes: Uint8Array, options: FormatOptions = {}): FileKind {
  if (isBank(bytes)) return 'bank';
  if (bytes.length < SMALL_FILE) {
    if (!options.format && detectGift(bytes, options)) return 'gift';
    if (detectPokemon(bytes, options)) return 'entity';
    throw explainSmallFile(bytes, options);
  }
  if (detectSave(bytes)) return 'save';
  const explanation = explainUnknown(bytes);
  if (explanation.code !== 'not-a-save') throw explanation;
  if (detectBackup(bytes)) return 'backup';
  if (bytes.length !== DS_SAVE_SIZE && detectKey(bytes)) return 'key';
  throw explanation;
}
