import { groupOfFormat, LANGUAGE_IDS, type NameList, type Names, type Pokemon } from '@pkx/core';

/** BDSP's number for "no place". It is 0 in the other games. */
const NOWHERE = 0xffff;

/** The stats in the order of the summary screen. */
export const STATS = ['hp', 'atk', 'def', 'spa', 'spd', 'spe'] as const;

/** The markings in their stored order. */
export const MARKINGS = ['circle', 'triangle', 'square', 'heart', 'star', 'diamond'] as const;

/** The name of something that is there. 0 means that nothing is, unless it has a name. */
function nameIfAny(list: NameList, id: number | null): string {
  return id === null || id === NOWHERE || (id === 0 && !list.has(0)) ? '' : list.name(id);
}

/** The names of a Pokémon's numbered fields. A name that we lack is its number; nothing at all is empty. */
export function namesOf(pokemon: Pokemon, names: Names) {
  const group = groupOfFormat(pokemon.format);
  return {
    species: names.species.name(pokemon.species),
    form: nameIfAny(names.forms(pokemon.species, group), pokemon.form),
    nature: names.natures.name(pokemon.nature),
    mintedNature: pokemon.mintedNature === null ? '' : names.natures.name(pokemon.mintedNature),
    ability: nameIfAny(names.abilities, pokemon.ability),
    heldItem: nameIfAny(names.items(group), pokemon.heldItem),
    ball: nameIfAny(names.balls, pokemon.ball),
    moves: pokemon.moves.map((move) => nameIfAny(names.moves, move)),
    relearnMoves: (pokemon.relearnMoves ?? []).map((move) => nameIfAny(names.moves, move)),
    hiddenPower: names.types.name(pokemon.hiddenPower.type),
    originalGame: names.games.name(pokemon.originalGame),
    metLocation: nameIfAny(names.metLocations(pokemon), pokemon.metLocation),
    eggLocation: nameIfAny(names.eggLocations(pokemon), pokemon.eggLocation || null),
    ribbons: pokemon.ribbons.map(names.ribbon),
  };
}

/** A gender as a word. */
export const genderName = (gender: number): string => ['male', 'female'][gender] ?? 'none';

/** A date as `2024-05-17`, or nothing. */
export function formatDate(date: Pokemon['metDate']): string {
  return date ? [date.year, date.month, date.day].map((part) => String(part).padStart(2, '0')).join('-') : '';
}

/** The code of a stored language number. */
export const languageName = (id: number): string =>
  Object.entries(LANGUAGE_IDS).find(([, known]) => known === id)?.[0] ?? String(id);
