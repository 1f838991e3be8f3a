// Several kinds of file share a size, so the order of the questions matters: those with a magic number or a
// checksum come before those that are known by size alone.

import { SavekitError } from '@savekit/bytes';
import { isBank } from '../bank/file';
import { checkPokemon, detectPokemon, type ReadPokemonOptions } from '../entity/index';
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

function explainSmallFile(bytes: Uint8Array, options: ReadPokemonOptions): SavekitError {
  const card = explainOtherCard(bytes);
  if (card) return card;
  const [finding] = checkPokemon(bytes, options);
  if (finding && (finding.code !== 'unknown-format' || options.format)) {
    return new SavekitError(finding.code, finding.message, { hint: finding.hint });
  }
  const message = bytes.length === 0 ? 'it is empty' : `its ${bytes.length} bytes are no Pokémon, wonder card or save`;
  return new SavekitError('unknown-format', message, {
    hint: 'Gen 3 to 8 are supported; export or copy the file again',
  });
}

/** Tells by content which reader a file is for. With `format`, a small file is taken as a Pokémon of that format. */
export function detectFile(bytes: Uint8Array, options: ReadPokemonOptions = {}): FileKind | undefined {
  if (isBank(bytes)) return 'bank';
  if (bytes.length < SMALL_FILE) {
    if (!options.format && detectGift(bytes, options)) return 'gift';
    return detectPokemon(bytes, options) && 'entity';
  }
  if (detectSave(bytes)) return 'save';
  // A blank dump or a save state can have the size of a backup.
  if (explainUnknown(bytes).code !== 'unknown-format') return undefined;
  if (detectBackup(bytes)) return 'backup';
  return bytes.length !== DS_SAVE_SIZE && detectKey(bytes) ? 'key' : undefined;
}

/** The error for a file that `detectFile` does not know. It names the likely cause, such as a save state or a Gen 1 game. */
export function explainUnknownFile(bytes: Uint8Array, options: ReadPokemonOptions = {}): SavekitError {
  return bytes.length < SMALL_FILE ? explainSmallFile(bytes, options) : explainUnknown(bytes);
}
