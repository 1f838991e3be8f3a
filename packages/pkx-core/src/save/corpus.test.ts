import { hasCorpus, misaligned, readCorpus } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { pokemonSizes } from '../entity/index';
import { differences, realSave, SAVES, sealOffsets } from './corpus.testing';
import { codeOf, stranger } from './filled.testing';
import { checkSave, editSave, openSave, readSave, repairSave } from './index';

/** The bytes that an edit changed, apart from the seals. */
function changedData(before, after, game) {
  const seals = new Set(sealOffsets(before, game));
  return differences(before, after).filter((at) => !seals.has(at));
}

describe.skipIf(!hasCorpus)('real saves', () => {
  describe.each(SAVES)('$name', (expected) => {
    const { name, game } = expected;

    test('gives the values that PKHeX reads', () => {
      const save = readSave(misaligned(realSave(name)));
      expect(save).toMatchObject({
        game,
        trainer: expected.trainer,
        boxCount: expected.boxCount,
        party: expected.party,
      });
      expect(save.boxes).toHaveLength(expected.stored);
      expect(save.boxes.reduce((sum, { species }) => sum + species, 0)).toBe(expected.speciesSum);
      for (const sample of expected.boxes) {
        expect(save.boxes.find(({ box, slot }) => box === sample.box && slot === sample.slot)).toMatchObject(sample);
      }
      const items = Object.values(save.items).flat();
      for (const item of Object.values(expected.items ?? {}).flat()) expect(items).toContainEqual(item);
      expect(save.findings.map(({ code }) => code)).toEqual(name === 'rs-ruby-64k.sav' ? ['half-size'] : []);
    });

    test('comes through an empty edit unchanged', () => {
      const bytes = realSave(name);
      const edited = editSave(bytes, () => {});
      expect(differences(edited, bytes)).toEqual([]);
    });

    test("gets the game's own seals back after they are wiped", () => {
      const wiped = realSave(name);
      for (const at of sealOffsets(wiped, game)) wiped[at] = 0;
      expect(codeOf(() => editSave(wiped, () => {}))).toBe('damaged-save');
      expect(differences(repairSave(wiped).bytes, realSave(name))).toEqual([]);
    });

    test('an edit changes only its own bytes and the seals', () => {
      const bytes = realSave(name);
      const { format } = openSave(bytes);
      const edited = editSave(bytes, (draft) => {
        draft.setTrainer({ money: 123_456 });
        draft.setBoxSlot(0, 1, stranger(format), { pokedex: false });
      });
      const changed = changedData(bytes, edited, game);
      const slotSize = pokemonSizes(format)[['pk8', 'pb8'].includes(format) ? 'party' : 'box'];
      const boxFlagsSize = game === 'hgss' ? 3 : 0;
      const runs = changed.filter((at, index) => at - (changed[index - 1] ?? -Infinity) > slotSize);
      expect(runs).toHaveLength(game === 'hgss' ? 3 : 2);
      expect(changed.length).toBeLessThanOrEqual(4 + slotSize + boxFlagsSize);
      expect(differences(bytes, realSave(name))).toEqual([]);

      const save = readSave(edited);
      expect(save.trainer.money).toBe(123_456);
      expect(save.boxes.find(({ box, slot }) => box === 0 && slot === 1)).toMatchObject({
        species: 25,
        otName: 'Alex',
      });
      expect(save.findings.filter(({ code }) => code !== 'half-size')).toEqual([]);
    });
  });

  test.each([
    ['rs-sapphire-rtc', { wrapper: 'rtc-footer' }],
    ['dp-pearl-action', { wrapper: 'action-replay' }],
    ['dp-diamond-1mib', { wrapper: 'padded' }],
    ['hgss-desmume', { wrapper: 'desmume' }],
    ['swsh-shield-v1.0', { revision: '1.0' }],
    ['swsh-shield-v1.2', { revision: '1.2' }],
    ['swsh-shield-v1.3', { revision: '1.3' }],
    ['pla-v1.0', { revision: '1.0' }],
    ['pla-v1.1', { revision: '1.1' }],
    ['bdsp-diamond.', { revision: '1.1' }],
  ])('%s is %o', (name, identity) => {
    expect(openSave(realSave(name))).toMatchObject(identity);
  });

  test.each([
    ['e-emerald-japanese', 13, 'ボックス１４'],
    ['rs-sapphire-french', 13, 'DOUBLON'],
    ['dp-pearl-action', 17, 'LEGENDRY'],
    ['hgss-desmume', 17, 'BOX 18'],
    ['b2w2-white2', 23, 'BOX 24'],
    ['xy-x', 30, 'BOX 31'],
    ['usum-ultra-sun', 31, 'Extra Box'],
    ['swsh-shield-v1.3', 31, 'Box 32'],
    ['bdsp-diamond.', 39, 'Box 40'],
    ['pla-v1.0', 31, 'Pasture 32'],
  ])('the last box of %s has its name', (name, box, boxName) => {
    expect(openSave(realSave(name)).getBoxName(box)).toBe(boxName);
  });

  test.each(['xy', 'oras', 'sm', 'usum'])('a %s main that holds only boxes is shown, and is beyond repair', (game) => {
    const bytes = readCorpus(`keystream/${game}/later.main.gz`);
    expect(readSave(bytes)).toMatchObject({ game, party: [] });
    expect(readSave(bytes).boxes.length).toBeGreaterThan(5);
    expect(checkSave(bytes).map(({ code }) => code)).toEqual(['missing-part']);
    expect(codeOf(() => repairSave(bytes))).toBe('beyond-repair');
  });
});
