import { SavekitError } from '@savekit/bytes';
import { type GameGroup, type GroupLimits, groupLimits } from '../data/index';
import { CK3, XK3 } from './layouts/gamecube';
import { PK3 } from './layouts/gen3';
import { PK4, PK5 } from './layouts/gen4';
import { PB7, PK6, PK7 } from './layouts/gen6';
import { PA8, PB8, PK8 } from './layouts/gen8';
import { completeLayout, type Layout, type LayoutTable } from './layouts/layout';
import { POKEMON_FORMATS, type PokemonFormat } from './pokemon';

/** All that differs between formats. */
export interface FormatSpec {
  readonly id: PokemonFormat;
  readonly generation: number;
  /** The games whose species data and limits apply: the last to use the format. */
  readonly group: GameGroup;
  /** The highest numbers that any game with this format knows. */
  readonly limits: GroupLimits;
  readonly boxSize: number;
  readonly partySize: number;
  /** The size of each of the four shuffled blocks, or 0 if the format has no cipher and no checksum. */
  readonly blockSize: number;
  readonly layout: Layout;
}

const LAST_GAMECUBE_ITEM = 593;

function spec(
  id: PokemonFormat,
  generation: number,
  group: GameGroup,
  [boxSize, partySize, blockSize]: [number, number, number],
  table: LayoutTable,
): FormatSpec {
  const usual = groupLimits(generation === 3 ? 'e' : group);
  const limits = { ...usual, item: table.gameCube ? LAST_GAMECUBE_ITEM : usual.item };
  return { id, generation, group, limits, boxSize, partySize, blockSize, layout: completeLayout(table) };
}

/** Every format. Gen 3 goes by Ruby and Sapphire, because all its games store the stats of Deoxys's Normal Forme. */
export const FORMATS: Readonly<Record<PokemonFormat, FormatSpec>> = {
  pk3: spec('pk3', 3, 'rs', [80, 100, 12], PK3),
  ck3: spec('ck3', 3, 'rs', [312, 312, 0], CK3),
  xk3: spec('xk3', 3, 'rs', [196, 196, 0], XK3),
  pk4: spec('pk4', 4, 'hgss', [136, 236, 32], PK4),
  pk5: spec('pk5', 5, 'b2w2', [136, 220, 32], PK5),
  pk6: spec('pk6', 6, 'oras', [232, 260, 56], PK6),
  pk7: spec('pk7', 7, 'usum', [232, 260, 56], PK7),
  pb7: spec('pb7', 7, 'lgpe', [260, 260, 56], PB7),
  pk8: spec('pk8', 8, 'swsh', [328, 344, 80], PK8),
  pb8: spec('pb8', 8, 'bdsp', [328, 344, 80], PB8),
  pa8: spec('pa8', 8, 'pla', [360, 376, 88], PA8),
};

/** The size of the largest record. */
export const LARGEST_RECORD = 376;

/** The highest species number in any format. */
export const LAST_SPECIES: number = FORMATS.pa8.limits.species;

/** The format that a caller named. Throws `out-of-range` for any other name. */
export function formatNamed(format: PokemonFormat): FormatSpec {
  if (POKEMON_FORMATS.includes(format)) return FORMATS[format];
  throw new SavekitError('out-of-range', `${JSON.stringify(format)} is not a Pokémon format`, {
    key: 'format',
    hint: `use one of ${POKEMON_FORMATS.join(', ')}`,
  });
}

/** The size in bytes of a format's record in a box and in the party. */
export function pokemonSizes(format: PokemonFormat): { box: number; party: number } {
  const { boxSize, partySize } = formatNamed(format);
  return { box: boxSize, party: partySize };
}
