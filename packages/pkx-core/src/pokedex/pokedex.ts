import type { Pokemon } from '../entity/index';
import type { Container, Game } from '../save/container';
import { openBdspPokedex } from './bdsp';
import { FORMS } from './forms';
import { openGen3Pokedex } from './gen3';
import { openGen4Pokedex } from './gen4';
import { openGen5Pokedex } from './gen5';
import { openGen7Pokedex } from './gen7';
import { openPlaPokedex } from './pla';
import type { OpenPokedex } from './sighting';
import { openSwshPokedex } from './swsh';

/** The species that a player has seen and has obtained, by national number in rising order. */
export interface Pokedex {
  readonly seen: number[];
  readonly caught: number[];
}

const GEN5 = { species: '1-649', rowSize: 0x54, lastWithLanguages: 493 };
const GEN6 = { offset: 0x15000, species: '1-721', rowSize: 0x60, lastWithLanguages: 721 };

const POKEDEXES: { readonly [Key in Game]?: (save: Container) => OpenPokedex | undefined } = {
  rs: (save) => openGen3Pokedex(save, [0x938, 0x3a8c]),
  e: (save) => openGen3Pokedex(save, [0x988, 0x3b24]),
  frlg: (save) => openGen3Pokedex(save, [0x5f8, 0x3a18]),
  dp: (save) => openGen4Pokedex(save, { offset: 0x12dc, languages: 0x129 }),
  pt: (save) => openGen4Pokedex(save, { offset: 0x1328, languages: 0x128, laterForms: 0x31c }),
  hgss: (save) => openGen4Pokedex(save, { offset: 0x12b8, languages: 0x144, laterForms: 0x338, isJohto: true }),
  bw: (save) => openGen5Pokedex(save, { ...GEN5, offset: 0x21600, forms: FORMS.bw, formRowSize: 9, spinda: 0x4d0 }),
  b2w2: (save) =>
    openGen5Pokedex(save, { ...GEN5, offset: 0x21400, forms: FORMS.b2w2, formRowSize: 11, spinda: 0x4d8 }),
  xy: (save) => openGen5Pokedex(save, { ...GEN6, forms: FORMS.xy, formRowSize: 24, spinda: 0x648, transferred: 0x64c }),
  oras: (save) => openGen5Pokedex(save, { ...GEN6, forms: FORMS.oras, formRowSize: 38, spinda: 0x680 }),
  sm: (save) => openGen7Pokedex(save, { offset: 0x2a00, species: '1-802', forms: FORMS.sm }),
  usum: (save) => openGen7Pokedex(save, { offset: 0x2c00, species: '1-807', forms: FORMS.usum }),
  lgpe: (save) => openGen7Pokedex(save, { offset: 0x2a00, species: '1-151 808-809', forms: FORMS.lgpe }),
  swsh: openSwshPokedex,
  bdsp: openBdspPokedex,
  pla: openPlaPokedex,
};

/** What a save's Pokédex has recorded. */
export function readPokedex(save: Container): Pokedex {
  const dex = POKEDEXES[save.game]?.(save);
  return { seen: dex?.species.filter(dex.isSeen) ?? [], caught: dex?.species.filter(dex.isCaught) ?? [] };
}

/**
 * Records a Pokémon in the save's format as obtained, with its gender, form and language.
 * `entity` is its decrypted bytes. Eggs, and species that the game has no entry for, change nothing.
 */
export function registerInPokedex(save: Container, pokemon: Pokemon, entity: Uint8Array): void {
  const dex = POKEDEXES[save.game]?.(save);
  if (!pokemon.isEgg && dex?.species.includes(pokemon.species)) dex.register(pokemon, entity);
}
