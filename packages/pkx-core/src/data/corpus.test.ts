// The games worked out the levels, stats and abilities in these records from their own tables.

import { hasCorpus, readCorpus, readCorpusJson } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { readPokemon } from '../entity/index';
import { names } from '../names/languages/en';
import { defaultNickname } from '../names/species-name';
import { readSave } from '../save/index';
import { generationOf, hasSpecies, movePp, speciesInfo } from './index';

const ENTRIES = readCorpusJson('pokemon/expected.json', []);
const filesOf = (kind) =>
  ENTRIES.filter((entry) => entry.kind === kind).map(({ file }) => [file, readCorpus(`pokemon/${file}`)]);

describe.skipIf(!hasCorpus)('the tables, against real Pokémon', () => {
  const saves = filesOf('save').map(([, bytes]) => readSave(bytes));
  const singles = filesOf('entity').map(([fileName, bytes]) => readPokemon(bytes, { fileName }));
  const party = [...singles, ...saves.flatMap((save) => save.party)].filter((pokemon) => pokemon.party?.level);
  const stored = saves.flatMap((save) => [...save.party, ...save.boxes].map((one) => ({ ...one, group: save.game })));
  const exceptions = (list, holds) =>
    [...new Set(list.filter((one) => !holds(one)).map((one) => `${one.group ?? one.format} ${one.species}`))].sort();

  test('give the level and stats that the games stored in parties', () => {
    const agrees = ({ party: own, level, stats }) =>
      own.level === level && Object.keys(stats).every((stat) => stats[stat] === own.stats[stat]);
    expect(party.length).toBeGreaterThan(200);
    // Three have gained EVs since their last level, and are one point behind. Two were edited by other tools.
    expect(exceptions(party, agrees)).toEqual(['pb7 3', 'pk3 135', 'pk3 3', 'pk4 108', 'pk4 154']);
  });

  test('have every stored species and form in its game', () => {
    expect(stored.length).toBeGreaterThan(12_000);
    expect(exceptions(stored, ({ group, species, form }) => hasSpecies(group, species, form))).toEqual([]);
  });

  test('have the stored abilities', () => {
    const isOwn = ({ group, species, form, ability }) => speciesInfo(group, species, form).abilities.includes(ability);
    // Two keep the ability of an earlier generation, and the Shaymin has Solar Power, which none can have.
    expect(exceptions(stored, isOwn)).toEqual(['dp 492', 'sm 550', 'sm 94']);
  });

  test('give the PP, names and places of nearly all, in saves that other tools have edited', () => {
    const share = (holds) => stored.filter(holds).length / stored.length;
    const fitsPp = ({ group, moves, pp, ppUps }) =>
      moves.every((move, at) => !move || pp[at] <= movePp(group, move, ppUps[at]));
    const isNamedAsUsual = ({ isNicknamed, isEgg, nickname, species, language, group }) =>
      isNicknamed ||
      isEgg ||
      [4, generationOf(group)].some((generation) => nickname === defaultNickname(species, language, generation));
    expect(share(fitsPp)).toBeGreaterThan(0.999);
    expect(share(isNamedAsUsual)).toBeGreaterThan(0.999);
    expect(share((one) => names.metLocations(one).has(one.metLocation))).toBeGreaterThan(0.99);
  });

  test('name every item in the bags', () => {
    const unnamed = saves.flatMap(({ game, items }) =>
      Object.values(items)
        .flat()
        .filter(({ id }) => !names.items(game).has(id)),
    );
    expect(unnamed).toEqual([]);
  });
});
