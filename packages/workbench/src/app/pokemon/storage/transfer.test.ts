import { createBank, editBank, readBank, readSave } from '@pkx/core';
import { computed } from '@preact/signals';
import { expect, test } from 'vitest';
import { codeOf, filledSave, stranger } from '../../../../../pkx-core/src/save/filled.testing';
import { OpenFile } from '../../session/session';
import { holdBank } from './bank';
import { bareSave, saveStorage } from './save';
import { planImport, planMove, restingSpot } from './transfer';

function holdSave(game) {
  const file = new OpenFile('main', filledSave(game));
  return { file, storage: computed(() => saveStorage(bareSave(file.bytes.value))) };
}

const bankOf = (bytes = createBank({ boxCount: 1 })) => holdBank(new OpenFile('bank', bytes));
const at = (holder, slot) => ({ holder, place: { box: 0, slot } });

test('a format that banks lack is converted on its way in, and reported', () => {
  const { changes, arrivals } = planMove(at(holdSave('pla'), 0), at(bankOf(), 4));
  expect(arrivals).toMatchObject([{ pokemon: { format: 'pa8' }, format: 'pk8' }]);
  expect(readBank(changes[0][1]).boxes).toMatchObject([{ slot: 4, format: 'pk8', species: 134 }]);
  expect(readSave(changes[1][1]).boxes.map(({ species }) => species)).toEqual([135, 136]);
});

test('nothing is put over an unreadable slot, or copied over a Pokémon', () => {
  const bytes = editBank(createBank({ boxCount: 1 }), (draft) =>
    draft.setBoxSlot(0, 0, stranger('pk6'), { format: 'pk6' }),
  );
  bytes[0x40] ^= 1;
  const [save, bank] = [holdSave('xy'), bankOf(bytes)];
  expect(codeOf(() => planMove(at(save, 0), at(bank, 0)))).toBe('slot-taken');
  expect(codeOf(() => planMove({ ...at(save, 0), isCopy: true }, at(save, 1)))).toBe('slot-taken');
  const { changes } = planImport(at(bank, 0), [{ name: 'a.pk4', data: stranger('pk4') }]);
  expect(readBank(changes[0][1])).toMatchObject({ boxes: [{ slot: 1 }], findings: [{}] });
});

test('an import goes round to earlier slots, and is refused whole if they are too few', () => {
  const files = (count) => Array(count).fill({ name: 'a.pk4', data: stranger('pk4') });
  const { changes } = planImport(at(bankOf(), 29), files(2));
  expect(readBank(changes[0][1]).boxes.map(({ slot }) => slot)).toEqual([0, 29]);
  expect(codeOf(() => planImport(at(bankOf(), 0), files(31)))).toBe('boxes-full');
});

test("a Pokémon moved past the end of Let's Go's list is found at its end", () => {
  const save = holdSave('lgpe');
  const far = { holder: save, place: { box: 3, slot: 7 } };
  save.file.bytes.value = planMove(at(save, 3), far).changes[0][1];
  const { place } = restingSpot(far);
  expect([place, save.storage.value.at(place).pokemon.species]).toEqual([{ box: 0, slot: 5 }, 134]);
});
