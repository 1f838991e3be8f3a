import type { Names, Pokemon, Stats } from '@pkx/core';
import { formatTable } from '@savekit/cli-kit';
import { type Fact, formatFacts, paragraphs, phrase } from './facts';
import { formatDate, genderName, languageName, MARKINGS, namesOf, STATS } from './named';

type Named = ReturnType<typeof namesOf>;

const STAT_HEADINGS = ['HP', 'Atk', 'Def', 'SpA', 'SpD', 'Spe'];
const ABILITY_SLOTS = ['first', 'second', 'hidden'];
const NO_GENDER = 2;

const hex = (value: number): string => `0x${value.toString(16).toUpperCase().padStart(8, '0')}`;

/** The species with its form, and the nickname if it has one. */
function title(pokemon: Pokemon, named: Named): string {
  const form = named.form && named.form !== named.species && `(${named.form})`;
  const nickname = pokemon.isNicknamed && !pokemon.isEgg && `"${pokemon.nickname}"`;
  return phrase([named.species, form, nickname, pokemon.isEgg && 'egg'], ' ');
}

function battleFacts(pokemon: Pokemon, named: Named): Fact[] {
  const isMinted = named.mintedNature !== '' && named.mintedNature !== named.nature;
  const moves = named.moves.map((name, index) => name && `${name} (${pokemon.pp[index]} PP)`);
  return [
    ['Level', `${pokemon.level} (${pokemon.exp} exp)`],
    ['Gender', pokemon.gender !== NO_GENDER && genderName(pokemon.gender)],
    ['Nature', phrase([named.nature, isMinted && `minted to ${named.mintedNature}`])],
    ['Ability', `${named.ability} (${ABILITY_SLOTS[pokemon.abilitySlot]})`],
    ['Item', named.heldItem],
    ['Moves', phrase(moves)],
    ['Relearn', phrase(named.relearnMoves)],
    ['Hidden Power', `${named.hiddenPower} ${pokemon.hiddenPower.power}`],
    ['Dynamax level', pokemon.dynamaxLevel || undefined],
    [pokemon.isEgg ? 'Hatch cycles' : 'Friendship', pokemon.friendship],
  ];
}

function historyFacts(pokemon: Pokemon, named: Named): Fact[] {
  const { handler, encryptionConstant } = pokemon;
  const ids = `ID ${pokemon.displayTid} (TID ${pokemon.tid}, SID ${pokemon.sid})`;
  return [
    ['Trainer', phrase([pokemon.otName, genderName(pokemon.otGender), ids])],
    ['Handler', handler?.name && phrase([handler.name, handler.isCurrent && 'current'])],
    ['Origin', phrase([named.originalGame, languageName(pokemon.language), pokemon.fateful && 'fateful encounter'])],
    ['Met', phrase([named.metLocation, `level ${pokemon.metLevel}`, formatDate(pokemon.metDate), named.ball])],
    ['Egg', named.eggLocation && phrase([named.eggLocation, formatDate(pokemon.eggDate)])],
    ['PID', `${hex(pokemon.pid)} (TSV ${pokemon.tsv}, ESV ${pokemon.esv})`],
    ['Encryption', encryptionConstant !== null && hex(encryptionConstant)],
  ];
}

function shadowState({ isShadow, heartGauge }: NonNullable<Pokemon['shadow']>): string | false {
  if (!isShadow) return 'purified';
  return heartGauge !== null && `heart gauge ${heartGauge}`;
}

function decorationFacts(pokemon: Pokemon, named: Named): Fact[] {
  const { pokerus, shadow, contest, markings } = pokemon;
  const conditions = Object.entries(contest ?? {}).map(([name, value]) => value > 0 && `${name} ${value}`);
  return [
    ['Ribbons', phrase(named.ribbons)],
    ['Markings', phrase(MARKINGS.filter((_, index) => markings[index]))],
    ['Contest', phrase(conditions)],
    ['Pokérus', pokerus.strain > 0 && (pokerus.days > 0 ? `infected, ${pokerus.days} days left` : 'cured')],
    ['Shadow', shadow && shadow.id > 0 && phrase([`number ${shadow.id}`, shadowState(shadow)])],
  ];
}

function statTable({ stats, ivs, evs, awakeningValues, effortLevels, hyperTraining }: Pokemon): string[] {
  const row = (label: string, values: Stats | null) => (values ? [[label, ...STATS.map((stat) => values[stat])]] : []);
  const trained = STATS.map((stat) => (hyperTraining?.[stat] ? 'yes' : ''));
  const rows = [
    ['', ...STAT_HEADINGS],
    ...row('Stats', stats),
    ...row('IVs', ivs),
    ...(trained.includes('yes') ? [['Hyper trained', ...trained]] : []),
    ...row('EVs', evs),
    ...row('Awakening', awakeningValues),
    ...row('Effort levels', effortLevels),
  ];
  return formatTable(rows, [1, 2, 3, 4, 5, 6]);
}

/** Everything about one Pokémon that a player would look for. */
export function describePokemon(
  pokemon: Pokemon,
  names: Names,
  notes: readonly (string | false | undefined)[],
): string[] {
  const named = namesOf(pokemon, names);
  const traits = [
    pokemon.shiny && 'shiny',
    pokemon.isAlpha && 'alpha',
    pokemon.canGigantamax && 'Gigantamax',
    pokemon.shadow?.isShadow && 'shadow',
  ];
  const heading = phrase([`#${pokemon.species} ${title(pokemon, named)}`, ...traits, pokemon.format, ...notes]);
  const facts = [battleFacts, historyFacts, decorationFacts].flatMap((factsOf) => factsOf(pokemon, named));
  return paragraphs([heading], formatFacts(facts), statTable(pokemon));
}

/** A party or team, a line for each member. */
export function describeTeam(members: readonly (Pokemon & { slot: number })[], names: Names): string[] {
  const rowOf = (pokemon: Pokemon & { slot: number }): (string | number)[] => {
    const named = namesOf(pokemon, names);
    const name = title(pokemon, named) + (pokemon.shiny ? '*' : '');
    return [pokemon.slot + 1, name, `Lv ${pokemon.level}`, named.nature, named.heldItem, phrase(named.moves)];
  };
  return formatTable(members.map(rowOf));
}
