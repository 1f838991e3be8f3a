import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addSaves, formatCard, readSaves } from '@gcn/memcard';
import { createBank, editBank, editSave, encryptPokemon, openSave, readBank, readPokemon, readSave } from '@pkx/core';
import { scratchFolder } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { makeSave, TIME } from '../../../../gcn-memcard/src/samples.testing';
import { itemCard } from '../../../../pkx-core/src/gift/cards.testing';
import { filledSave, stranger } from '../../../../pkx-core/src/save/filled.testing';
import { blankGameCubeSave } from '../../../../pkx-core/src/save/gamecube/samples.testing';
import {
  chooseFiles,
  downloadFrom,
  dropFiles,
  expectAccessible,
  hasBrowser,
  longPress,
  openWorkbench,
  PHONE,
  pressGamepad,
  save,
} from '../page.testing';

const HTML = '<img src=x>';

/** Serves files, opens one of them, and gives short ways to its controls. */
async function open(files, name, options = {}) {
  const folder = scratchFolder(files);
  const page = await openWorkbench(folder, { screen: 'pokemon', path: name && `disk/${name}`, ...options });
  const field = (label) => page.getByLabel(label, { exact: true });
  return {
    page,
    field,
    path: (file) => join(folder, file),
    onDisk: (file) => readFileSync(join(folder, file)),
    button: (label) => page.getByRole('button', { name: label, exact: true }),
    slot: (text, list = 'Box slots') => page.getByRole('listbox', { name: list, exact: true }).getByLabel(text),
    tab: (title) => page.getByRole('tab', { name: title, exact: true }).click(),
    alert: (text) => page.getByRole('alert').filter({ hasText: text }).waitFor(),
    async enter(label, text) {
      await field(label).fill(text);
      await field(label).press('Enter');
    },
  };
}

const placesOf = (slots) => slots.map(({ box, slot, species }) => [box, slot, species]);

describe.skipIf(!hasBrowser)('the Pokémon screen', () => {
  test('edits a Pokémon, the trainer, the bag and the wonder cards', async () => {
    const files = {
      main: filledSave('usum'),
      'gift.wc7': itemCard('wc7', { title: HTML }),
      'old.pgf': itemCard('pgf'),
    };
    const { page, path, onDisk, field, button, slot, tab, alert, enter } = await open(files, 'main');
    await slot('slot 1: Vaporeon').click();
    await enter('Level', '101');
    await alert('Level must be a whole number from 1 to 100');
    await enter('Level', '50');
    await enter('Nickname', HTML);
    await field('Shiny').check();
    await slot(`slot 1: ${HTML} Lv 50, Vaporeon, shiny`).getByText(HTML).waitFor();
    await enter('Held item', 'no such thing');
    await alert('Nothing here is called');
    await field('Language of names').selectOption('fr');
    await slot('slot 2: Voltali').waitFor();
    await field('Species').fill('LEVIAT');
    await expectAccessible(page);
    await page.getByRole('option', { name: 'Léviator', exact: true }).click();
    await field('Language of names').selectOption('en');
    await slot('slot 2: Jolteon').waitFor();
    await enter('Held item', 'leftov');
    for (const [title, label, text] of [
      ['Stats', 'Speed IV', '7'],
      ['Moves', 'Move 2', 'surf'],
      ['Origin', 'Met on', '2021-03-04'],
      ['More', 'Add a ribbon or mark', 'effort'],
    ]) {
      await tab(title);
      await enter(label, text);
      await expectAccessible(page);
    }

    await tab('Trainer');
    await enter('Money', '-1');
    await alert('Money must be');
    await enter('Money', '4321');
    await enter('Hours', '77');
    await button('Undo').click();
    await expectAccessible(page);
    await tab('Bag');
    await enter('Add an item', 'oran berry');
    await enter('Oran Berry', '12');
    await enter('Add an item', 'lum berry');
    await button('Remove Lum Berry').click();
    await expectAccessible(page);
    await tab('Wonder cards');
    await chooseFiles(button('Choose files'), [path('old.pgf')]);
    await alert('old.pgf');
    await chooseFiles(button('Choose files'), [path('gift.wc7')]);
    await page.getByRole('heading', { name: HTML }).waitFor();
    await expectAccessible(page);
    expect(await page.locator('main img').count()).toBe(0);

    await save(page);
    const saved = readSave(onDisk('main'));
    expect(saved.boxes[0]).toMatchObject({
      species: 130,
      nickname: HTML,
      level: 50,
      shiny: true,
      heldItem: 234,
      ivs: { spe: 7 },
      moves: [33, 57, 0, 0],
      metDate: { year: 2021, month: 3, day: 4 },
      ribbons: ['effort'],
    });
    expect(saved.trainer).toEqual({ ...readSave(files.main).trainer, money: 4321 });
    expect([saved.items.berries, saved.findings]).toEqual([[{ id: 155, count: 12 }], []]);
    expect(openSave(onDisk('main')).getGifts()).toMatchObject([{ title: HTML }]);
  });

  test('moves by mouse, keyboard and gamepad; creates, imports, exports and deletes', async () => {
    const files = { 'game.sav': filledSave('pt'), 'a.pk4': stranger('pk4', 41), 'b.txt': 'hello' };
    const { page, path, onDisk, button, slot, alert, enter } = await open(files, 'game.sav');
    await slot('slot 1: Vaporeon').dragTo(slot('slot 8: empty'));
    await slot('slot 8: Vaporeon').waitFor();
    await slot('slot 2: Jolteon').focus();
    for (const key of ['Space', 'PageDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await slot('Box 2, slot 3: Jolteon').waitFor();
    await pressGamepad(page, 'L', 'X', 'right', 'A');
    await slot('Box 1, slot 4: Flareon').dragTo(slot('slot 6: empty', 'Party'));
    await slot('slot 4: Flareon', 'Party').waitFor();

    await slot('slot 1: empty').click();
    await enter('Create a Pokémon', 'gible');
    const exported = await downloadFrom(page, () => button('Export').click());
    expect([exported.name, readPokemon(exported.bytes).species]).toEqual(['443-Gible.pk4', 443]);
    await button('Copy').click();
    await slot('slot 30: empty').click();
    await dropFiles(slot('slot 30: Gible'), [path('a.pk4'), path('b.txt')]);
    await alert('b.txt');
    await slot('slot 5: empty').click();
    await chooseFiles(button('Import files'), [path('a.pk4')]);
    await slot('slot 5: Zubat').waitFor();
    await slot('Eevee', 'Party').press('Delete');
    await button('Rename').click();
    await enter('Box name', 'Keepers');

    await save(page);
    const { boxes, party, boxNames } = readSave(onDisk('game.sav'));
    expect(placesOf(boxes)).toEqual([
      [0, 0, 443],
      [0, 4, 41],
      [0, 7, 134],
      [0, 29, 443],
      [1, 2, 135],
    ]);
    expect([party.map(({ species }) => species), boxNames[0]]).toEqual([[25, 26, 136], 'Keepers']);
  });

  test('moves to and from a bank, and says first what a conversion drops', async () => {
    const bank = editBank(createBank({ boxCount: 2 }), (draft) => {
      draft.setBoxSlot(0, 0, stranger('pk3', 35, { heldItem: 200 }), { format: 'pk3' });
      draft.setBoxSlot(0, 1, stranger('pk7', 722), { format: 'pk7' });
    });
    const { page, onDisk, button, slot, alert } = await open({ main: filledSave('xy'), 'old/my.bnk': bank }, 'main');
    const banked = (text) => slot(text, 'Bank box slots');
    await button('Open a bank').click();
    await slot('old/my.bnk', 'Banks found').waitFor();
    await expectAccessible(page);
    await slot('old/my.bnk', 'Banks found').click();
    await banked('Rowlet').dragTo(slot('slot 9: empty'));
    await alert('722');
    for (const answer of ['Cancel', 'Convert']) {
      await banked('Clefairy').dragTo(slot('Vaporeon'));
      await page.getByText(/Clefairy goes from PK3 to PK6, and loses: held item \(Leftovers\)/).waitFor();
      await button(answer).click();
    }
    await banked('slot 1: Vaporeon').waitFor();
    await button('Close the bank').click();
    await alert('unsaved');
    await expectAccessible(page);
    await save(page);
    expect(readBank(onDisk('old/my.bnk')).boxes[0]).toMatchObject({ format: 'pk6', species: 134 });
    expect(readSave(onDisk('main')).boxes[0]).toMatchObject({ species: 35, heldItem: 0 });

    await button('Close the bank').click();
    await button('Open a bank').click();
    await slot('old/my.bnk', 'Banks found').waitFor();
    await button('Create bank').click();
    await slot('Jolteon').dragTo(banked('slot 3: empty'));
    await save(page);
    expect(placesOf(readBank(onDisk('bank.bnk')).boxes)).toEqual([[0, 2, 135]]);
    expect(readSave(onDisk('main')).boxes.map(({ species }) => species)).toEqual([35, 136]);
  });

  test('a new bank beside a save that is served alone is downloaded', async () => {
    const path = join(scratchFolder({ main: filledSave('xy') }), 'main');
    const page = await openWorkbench(path, { screen: 'pokemon', path: 'disk/main' });
    for (const name of ['Open a bank', 'Create bank']) await page.getByRole('button', { name }).click();
    await page.getByLabel('slot 2: Jolteon').dragTo(page.getByLabel('Bank box slots').getByLabel('slot 1: empty'));
    const bank = await downloadFrom(page, () => save(page));
    expect([bank.name, placesOf(readBank(bank.bytes).boxes)]).toEqual(['bank.bnk', [[0, 0, 135]]]);
    expect(readSave(readFileSync(path)).boxes.map(({ species }) => species)).toEqual([134, 136]);
  });

  test('a damaged save takes no edit until it is repaired', async () => {
    const damaged = filledSave('xy');
    damaged[0x14020] ^= 1;
    const { page, onDisk, button, alert, enter } = await open({ main: damaged }, 'main');
    await page.getByRole('heading', { name: 'This save is damaged' }).waitFor();
    await enter('Level', '9');
    await alert('then repair it, with the button');
    expect(await button('Save').isDisabled()).toBe(true);
    await expectAccessible(page);
    await button('Repair the save').click();
    await enter('Level', '10');
    await save(page);
    expect(readSave(onDisk('main'))).toMatchObject({ findings: [], party: [{ level: 10 }, {}, {}] });
  });

  test('on a phone, edits one of two saves inside a GameCube card by touch', async () => {
    const colosseum = editSave(blankGameCubeSave('colosseum'), (draft) => draft.addPokemon(stranger('ck3')));
    const saves = [makeSave('xd', 1, { data: blankGameCubeSave('xd') }), makeSave('colosseum', 1, { data: colosseum })];
    const card = addSaves(formatCard({ blocks: 251, time: TIME }), saves);
    const { page, onDisk, field, button, slot } = await open({ 'card.raw': card }, 'card.raw', PHONE);
    await field('Save on this card').selectOption({ index: 1 });
    await slot('Pikachu').tap();
    await button('Move').tap();
    await slot('slot 6: empty').tap();
    await longPress(slot('slot 6: Pikachu'));
    await slot('slot 7: empty').tap();
    await slot('slot 7: Pikachu').waitFor();
    await expectAccessible(page);
    await save(page);
    const [xd, edited] = readSaves(onDisk('card.raw')).saves;
    expect(placesOf(readSave(edited.data).boxes)).toEqual([[0, 6, 25]]);
    expect(Buffer.compare(xd.data, saves[0].data)).toBe(0);
  });

  test('a dropped Pokémon is edited, converted and downloaded', async () => {
    const { page, path, field, button, enter } = await open({ 'a.ek5': encryptPokemon(stranger('pk5')) }, '');
    await chooseFiles(button('Choose a file'), [path('a.ek5')]);
    await enter('Nature', 'jolly');
    await expectAccessible(page);
    await field('Format to export').selectOption('pk7');
    await button('Export').click();
    const converted = await downloadFrom(page, () => button('Convert').click());
    expect(readPokemon(converted.bytes, { fileName: converted.name })).toMatchObject({ format: 'pk7', nature: 13 });
    const saved = await downloadFrom(page, () => save(page));
    expect([saved.name, readPokemon(saved.bytes).nature]).toEqual(['a.ek5', 13]);
  });
});
