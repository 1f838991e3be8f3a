import { type PokemonSet, Sets } from '@pkmn/sets';
import { generationOf, groupOfFormat, speciesInfo } from '../data/index';
import type { Pokemon, Stats } from '../entity/index';
import { names } from '../names/languages/en';
import type { NameList } from '../names/name-list';
import { showdownSpecies } from './species';

const HIDDEN_POWER = 237;
const PERFECT_IV = 31;
const GENDERLESS = 255;
const ALWAYS_FEMALE = 254;

/** Showdown's spelling, which keeps to ASCII. A name that we lack is left out. */
function spell(list: NameList, id: number): string {
  return list.has(id) ? list.name(id).replaceAll('’', "'").replaceAll('é', 'e') : '';
}

function itemOf({ heldItem }: Pokemon, generation: number): string {
  const name = spell(names.items(generation), heldItem);
  return name === 'Leek' && generation < 8 ? 'Stick' : name;
}

/** Showdown has no Hyper Training: it takes the IVs that count in battle. */
function ivsInBattle({ ivs, hyperTraining }: Pokemon): Stats {
  const trained = (Object.keys(ivs) as (keyof Stats)[]).filter((stat) => hyperTraining?.[stat]);
  return { ...ivs, ...Object.fromEntries(trained.map((stat) => [stat, PERFECT_IV])) };
}

function movesOf({ moves, hiddenPower }: Pokemon): string[] {
  const type = names.types.name(hiddenPower.type);
  return moves.map((move) => (move === HIDDEN_POWER ? `Hidden Power [${type}]` : spell(names.moves, move)));
}

function toSet(pokemon: Pokemon): Partial<PokemonSet> {
  const group = groupOfFormat(pokemon.format);
  const ratio = speciesInfo(group, pokemon.species, pokemon.form)?.genderRatio;
  const hasOneGender = ratio === 0 || ratio === ALWAYS_FEMALE || ratio === GENDERLESS;
  return {
    // A line end or a bar in a nickname would end the set.
    name: pokemon.isNicknamed && !pokemon.isEgg ? pokemon.nickname.replace(/[\p{Cc}|]/gu, ' ').trim() : '',
    species: showdownSpecies(pokemon.species, pokemon.form, group) ?? String(pokemon.species),
    gender: hasOneGender ? '' : ['M', 'F'][pokemon.gender],
    item: itemOf(pokemon, generationOf(group)),
    ability: spell(names.abilities, pokemon.ability),
    level: pokemon.level,
    shiny: pokemon.shiny,
    happiness: pokemon.friendship,
    gigantamax: pokemon.canGigantamax ?? false,
    dynamaxLevel: pokemon.format === 'pk8' ? (pokemon.dynamaxLevel ?? undefined) : undefined,
    // In Let's Go, Showdown's EVs are the awakening values.
    evs: pokemon.awakeningValues ?? pokemon.evs,
    nature: spell(names.natures, pokemon.mintedNature ?? pokemon.nature),
    ivs: ivsInBattle(pokemon),
    moves: movesOf(pokemon),
  };
}

/** A Pokémon as Pokémon Showdown text, which is always English. It ends in a blank line, so texts join into a team. */
export function writeShowdown(pokemon: Pokemon): string {
  return Sets.exportSet(toSet(pokemon)).replace(/ +$/gm, '');
}
