import { runExamples } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { itemCard } from './gift/cards.testing';
import { createPokemon } from './index';
import { blankSave } from './save/blank.testing';
import { editSave } from './save/index';

test("the README's examples print what they say", () => {
  const main = editSave(blankSave('usum'), (draft) => {
    draft.setPartySlot(0, createPokemon('pk7', 25, draft.getOriginalTrainer()));
  });
  expect(runExamples('packages/pkx-core/README.md', { main })).toEqual([
    'pk8 Pikachu Timid true 121\n',
    'usum 5000 Eevee\n',
  ]);
});

test("the manual's example prints what it says", () => {
  const files = { 'machop.pk4': createPokemon('pk4', 66, { name: 'Dawn', tid: 1, sid: 2 }, { heldItem: 234 }) };
  expect(runExamples('docs/pokemon-entities.md', files)).toEqual(['MACHOP 5\nMachop 50 heldItem\n']);
});

test('so do those for banks and gifts', () => {
  const pikachu = createPokemon('pk7', 25, { name: 'Moon', tid: 1, sid: 2 });
  expect(runExamples('docs/pokemon-banks.md', { 'pikachu.pk7': pikachu })).toEqual(['0 0 pk7 Pikachu\n']);
  const files = { main: blankSave('usum'), 'gift.wc7': itemCard('wc7') };
  expect(runExamples('docs/pokemon-gifts.md', files)).toEqual(['A gift\n']);
});
