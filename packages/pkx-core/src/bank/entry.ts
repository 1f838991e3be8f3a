import { isFilledWith, SavekitError, u32 } from '@savekit/bytes';
import {
  decryptPokemon,
  type Pokemon,
  type PokemonFormat,
  pokemonSizes,
  type ReadPokemonOptions,
  readPokemon,
  resizePokemon,
} from '../entity/index';
import { paddedEntry } from './file';

const TAG = u32(0);
const EMPTY_TAG = 0xffffffff;

/** By tag: PKSM numbered the generations in the order that it came to support them. */
const TAGGED_FORMATS: readonly PokemonFormat[] = ['pk4', 'pk5', 'pk6', 'pk7', 'pb7', 'pk8', 'pk3'];
const GAME_BOY_GENERATIONS: Readonly<Record<number, number>> = { 7: 1, 8: 2 };
/** PKSM may store a Let's Go Pokémon without its stats, which that game keeps even in boxes. */
const SHORT_PB7_SIZE = 232;

/** Whether an entry holds nothing, not even something that we cannot read. */
export function isEmptyEntry(entry: Uint8Array): boolean {
  return TAG.read(entry, 0) === EMPTY_TAG || isFilledWith(entry, 0);
}

function formatOf(entry: Uint8Array): PokemonFormat {
  const tag = TAG.read(entry, 0);
  if (tag < TAGGED_FORMATS.length) return TAGGED_FORMATS[tag];
  const generation = GAME_BOY_GENERATIONS[tag];
  const what = generation ? `a Gen ${generation} Pokémon` : `something of an unknown kind (tag ${tag})`;
  throw new SavekitError('unsupported-format', `the slot holds ${what}, which Savekit cannot read`, {
    hint: 'edits to other slots leave it as it is',
  });
}

/** The Pokémon in an occupied entry. Throws if it is damaged or from another generation than 3 to 8. */
export function readEntry(entry: Uint8Array): Pokemon & { bytes: Uint8Array<ArrayBuffer> } {
  const format = formatOf(entry);
  const stored = entry.subarray(TAG.size, TAG.size + pokemonSizes(format).box);
  const isShortPb7 = format === 'pb7' && isFilledWith(stored.subarray(SHORT_PB7_SIZE), 0xff);
  const whole = isShortPb7 ? resizePokemon(stored.subarray(0, SHORT_PB7_SIZE), 'party', { format }) : stored;
  const bytes = decryptPokemon(whole, { format });
  return { ...readPokemon(bytes, { format }), bytes };
}

/** The entry for a Pokémon, which may be encrypted or at party size. */
export function createEntry(bytes: Uint8Array, options?: ReadPokemonOptions): Uint8Array {
  const { format } = readPokemon(bytes, options);
  const tag = TAGGED_FORMATS.indexOf(format);
  if (tag < 0) {
    throw new SavekitError('unsupported-format', `a PKSM bank cannot hold a ${format} Pokémon`, {
      hint: `convert it to one of ${TAGGED_FORMATS.toSorted().join(', ')}`,
    });
  }
  const entry = paddedEntry();
  TAG.write(entry, 0, tag, 'tag');
  entry.set(resizePokemon(decryptPokemon(bytes, { format }), 'box', { format }), TAG.size);
  return entry;
}
