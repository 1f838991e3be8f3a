import { hasCorpus, misaligned, sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { convertPokemon, readPokemon } from '../../entity/index';
import { checkSave, detectSave, editSave, openSave, readSave } from '../index';
import { copyOf, realData, SCHEMES } from './samples.testing';

// The values are those that PKHeX.Core 26.1.22 reads. `stored` is the count, the sum of species and the sum of levels.
const SAMPLES = [
  {
    file: '01-GC6E-pokemon_colosseum.gci',
    game: 'colosseum',
    trainer: { name: 'RoC', tid: 57413, sid: 24795, gender: 0, language: 2, money: 9999999 },
    time: { hours: 18, minutes: 22, seconds: 59 },
    party: [197, 196, 248, 156, 159, 376],
    stored: [54, 12006, 2003],
    last: { box: 2, slot: 2, species: 250 },
  },
  {
    file: '01-GC6J-pokemon_colosseum.gci',
    game: 'colosseum',
    trainer: { name: 'Ｐｉｅｒｅ', tid: 26484, sid: 4270, gender: 0, language: 1, money: 165464 },
    time: { hours: 55, minutes: 3, seconds: 6 },
    party: [243, 195, 164, 185, 157, 297],
    stored: [45, 10244, 1743],
    last: { box: 1, slot: 20, species: 176 },
  },
  {
    file: '01-GXXE-PokemonXD.gci',
    game: 'xd',
    trainer: { name: 'RoC', tid: 31827, sid: 52374, gender: 0, language: 2, money: 629902 },
    time: { hours: 30, minutes: 42, seconds: 38 },
    party: [197, 196, 134, 135, 136, 133],
    stored: [123, 21570, 3163],
    last: { box: 7, slot: 27, species: 207 },
  },
  {
    file: 'pokemon-box-usa.gci',
    game: 'box',
    trainer: {},
    time: {},
    party: [],
    stored: [830, 161304, 82620],
    // PKHeX calls this box 27, slot 27: the right half of a box that is 12 wide.
    last: { box: 13, slot: 57, species: 333 },
  },
];

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Where each game keeps its seals in a deciphered copy. Box's are at the start of each sector. */
const WIPE = {
  colosseum: (copy) => copy.blocks.get('slot').fill(0, 0x0c, 0x10).fill(0, -20),
  xd: (copy) => [copy.blocks.get('slot').fill(0, 0x10, 0x20), copy.blocks.get('config').fill(0, 0x38, 0x3c)],
  box: (copy) => Array.from({ length: 23 }, (_, place) => copy.encipher().fill(0, place * 0x2000, place * 0x2000 + 4)),
};

describe.skipIf(!hasCorpus)('real GameCube saves', () => {
  test.each(SAMPLES)('$file reads as in PKHeX', ({ file, game, trainer, time, party, stored, last }) => {
    const data = misaligned(realData(file));
    const save = readSave(data);
    expect([detectSave(data), save.findings]).toEqual([game, []]);
    expect(save.trainer).toMatchObject({ ...trainer, ...time });
    expect(save.party.map(({ species }) => species)).toEqual(party);
    const { boxes } = save;
    expect([boxes.length, sum(boxes.map(({ species }) => species)), sum(boxes.map(({ level }) => level))]).toEqual(
      stored,
    );
    expect(boxes.at(-1)).toMatchObject(last);
  });

  test.each(SAMPLES)("wiping and remaking the seals of every copy in $file gives the game's own", ({ file, game }) => {
    const scheme = SCHEMES[game];
    for (let index = 0; index < scheme.copies; index++) {
      const stored = copyOf(scheme, realData(file), index);
      const copy = scheme.decipher(stored);
      WIPE[game](copy);
      expect(copy.seals.filter((seal) => seal.matches())).toEqual([]);
      for (const seal of copy.seals) seal.renew();
      expect(sha256(copy.encipher())).toBe(sha256(stored));
    }
  });

  test.each(SAMPLES)('an empty edit of every Pokémon changes no byte of $file', ({ file }) => {
    const data = realData(file);
    const { party, boxes } = readSave(data);
    const edited = editSave(data, (draft) => {
      for (const { slot } of party) draft.editPartySlot(slot, {});
      for (const { box, slot } of boxes) draft.editBoxSlot(box, slot, {});
    });
    expect(sha256(edited)).toBe(sha256(data));
  });

  test.each(SAMPLES.slice(0, 3))('the Pokémon of $file survive a visit to PK3', ({ file }) => {
    const save = openSave(realData(file));
    for (const { box, slot, shadow } of readSave(realData(file)).boxes) {
      if (shadow.isShadow) continue;
      const record = save.getBoxSlot(box, slot);
      const pk3 = convertPokemon(record, 'pk3', { format: save.format }).bytes;
      const back = convertPokemon(pk3, save.format, { format: 'pk3' }).bytes;
      const kept = ({ shadow, party, fateful, ...rest }) => rest;
      expect(kept(readPokemon(back))).toEqual(kept(readPokemon(record)));
    }
  });

  test("XD's table has all 83 Shadow Pokémon as purified", () => {
    const { boxes } = readSave(realData('01-GXXE-PokemonXD.gci'));
    const shadows = boxes.map(({ shadow }) => shadow).filter(({ id }) => id !== 0);
    expect(new Set(shadows.map(({ id }) => id)).size).toBe(83);
    expect(shadows.filter(({ isShadow, heartGauge }) => isShadow || heartGauge !== 0)).toEqual([]);
  });

  test.each([
    ['01-GC6E-pokemon_colosseum.gci', 'BOX1', { items: 17, keyItems: 16, balls: 4, tms: 11, berries: 1, cologne: 1 }],
    ['01-GXXE-PokemonXD.gci', 'BOX 1', { items: 30, keyItems: 9, balls: 5, tms: 8, cologne: 3, discs: 13, pc: 4 }],
  ])('%s has its box names and bag', (file, boxName, stacks) => {
    const { boxNames, items } = readSave(realData(file));
    expect(boxNames[0]).toBe(boxName);
    expect(Object.fromEntries(Object.entries(items).map(([name, held]) => [name, held.length]))).toMatchObject(stacks);
    const edited = editSave(realData(file), (draft) => draft.setItemCount(1, 7));
    expect([readSave(edited).items.balls.at(-1), checkSave(edited)]).toEqual([{ id: 1, count: 7 }, []]);
  });
});
