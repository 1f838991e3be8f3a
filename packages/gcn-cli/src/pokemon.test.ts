// The Pokémon games' saves inside GameCube files, where the two libraries meet.

import { BLOCK_SIZE } from '@gcn/memcard';
import { createPokemon } from '@pkx/core';
import { runCommand, runExamples } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { blankGameCubeSave } from '../../pkx-core/src/save/gamecube/samples.testing';
import { cardWith, makeSave, workspace } from './commands.testing';

// Colosseum takes blocks 6 to 53, and its newest copy the last 15 of them.
const CARD = cardWith(makeSave('other'), makeSave('pokemon_colosseum', 48, { data: blankGameCubeSave('colosseum') }));

test("the manual's example edits a Colosseum save on a card", () => {
  expect(runExamples('docs/gamecube.md', { 'card.raw': CARD })).toEqual(['5000\n']);
});

test('pkx imports, edits and exports on a card, and changes only the newest copy of the save', () => {
  const pikachu = createPokemon('pk3', 25, { name: 'WES', tid: 1, sid: 2 });
  const { folder, read, list } = workspace({ 'card.raw': CARD, 'in.pk3': pikachu });
  const pkx = (...args) => runCommand('pkx', args, { cwd: folder });
  pkx('import', 'card.raw', 'in.pk3');
  pkx('edit', 'card.raw', '--slot', '1:1', 'level=50');
  pkx('export', 'card.raw', '-o', 'out');
  const exported = JSON.parse(pkx('show', `out/${list('out')[0]}`, '--json').stdout);
  expect(exported.pokemon).toMatchObject({ format: 'ck3', species: 25, level: 50 });

  const edited = read('card.raw');
  const differs = (byte, at) => byte !== CARD[at];
  const changed = [edited.findIndex(differs), edited.findLastIndex(differs)];
  expect(changed.map((at) => Math.floor(at / BLOCK_SIZE))).toEqual([39, 53]);
});
