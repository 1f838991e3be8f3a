import { runExamples } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { blankGameCubeSave } from '../../pkx-core/src/save/gamecube/samples.testing';
import { cardWith, makeSave } from './commands.testing';

test("the manual's example edits a Colosseum save on a card", () => {
  const card = cardWith(makeSave('other'), makeSave('pokemon_colosseum', 48, { data: blankGameCubeSave('colosseum') }));
  expect(runExamples('docs/gamecube.md', { 'card.raw': card })).toEqual(['5000\n']);
});
