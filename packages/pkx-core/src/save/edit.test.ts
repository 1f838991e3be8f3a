import { misaligned } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GAME_GROUPS } from '../data/index';
import { encryptPokemon, readPokemon, resizePokemon } from '../entity/index';
import { BLANK_TRAINER, blankSave } from './blank.testing';
import { differences } from './corpus.testing';
import { codeOf, filledSave, stranger } from './filled.testing';
import { beginSaveEdit, editSave, openSave, readSave } from './index';

const refusal = (game, edit) => codeOf(() => editSave(filledSave(game), edit));
const TODAY = { year: 2024, month: 5, day: 6 };

describe.each(GAME_GROUPS)('%s', (game) => {
  test("each of the trainer's values reads back, and changes no other", () => {
    const { draft } = beginSaveEdit(blankSave(game));
    const values = {
      name: fc.stringMatching(/^[A-Za-z0-9]{1,7}$/),
      tid: fc.nat(0xffff),
      sid: fc.nat(0xffff),
      gender: fc.nat(1),
      money: fc.nat(draft.limits.money),
      bp: fc.nat(9999),
      hours: fc.nat(999),
      minutes: fc.nat(59),
      seconds: fc.nat(59),
      language: fc.constantFrom(1, 2, 3, 4, 5, 7, 8),
      country: fc.nat(255),
      subregion: fc.nat(255),
      consoleRegion: fc.nat(6),
    };
    const stored = Object.entries(values).filter(([key]) => key in draft.getTrainer());
    fc.assert(
      fc.property(fc.record(Object.fromEntries(stored), { requiredKeys: [] }), (edit) => {
        const before = draft.getTrainer();
        draft.setTrainer(edit);
        expect(draft.getTrainer()).toEqual({ ...before, ...edit });
      }),
      { numRuns: 30 },
    );
  });

  test('a Gen 3 Pokémon is converted on its way in, and registered', () => {
    const bytes = editSave(
      blankSave(game),
      (draft) => draft.setPartySlot(4, encryptPokemon(resizePokemon(stranger('pk3'), 'box')), { allowLoss: true }),
      { today: TODAY },
    );
    const { format, party, findings } = readSave(bytes);
    expect(party).toMatchObject([{ slot: 0, format, species: 25, level: 30, otName: 'Alex' }]);
    expect(party[0].party).toMatchObject({ level: 30, hp: party[0].stats.hp, stats: party[0].stats });
    expect(openSave(bytes).getPokedex().caught).toEqual([25]);
    expect(findings).toEqual([]);
  });
});

describe('the trainer', () => {
  test.each([
    ['e', { money: 1_000_000 }, 'out-of-range'],
    ['xy', { money: -1 }, 'out-of-range'],
    ['xy', { minutes: 60 }, 'out-of-range'],
    ['xy', { tid: 65_536 }, 'out-of-range'],
    ['xy', { language: 9 }, 'out-of-range'],
    ['xy', { name: '' }, 'out-of-range'],
    ['dp', { name: 'Maximilian' }, 'too-long'],
    ['rs', { name: '한' }, 'unencodable-text'],
    ['rs', { bp: 1 }, 'field-unavailable'],
    ['swsh', { mony: 1 }, 'field-unavailable'],
    ['rs', { language: 1 }, 'read-only'],
    ['xy', { game: 25 }, 'read-only'],
  ])('%s refuses %o', (game, edit, code) => {
    expect(refusal(game, (draft) => draft.setTrainer(edit))).toBe(code);
  });

  test.each([
    ['lgpe', (raw) => raw.getU8(6, 0) >> 4],
    ['swsh', (raw) => raw.getU32(0x0bfdeba1, 0)],
    ['pla', (raw) => raw.getU32(0x0bfdeba1, 0)],
  ])("%s's language reaches its settings too", (game, setting) => {
    const bytes = editSave(blankSave(game), (draft) => draft.setTrainer({ language: 7 }));
    expect(setting(openSave(bytes).raw)).toBe(6);
  });
});

describe('injecting', () => {
  const injected = (game, pokemon, options) =>
    openSave(editSave(blankSave(game), (draft) => draft.setBoxSlot(0, 0, pokemon, options), { today: TODAY }));

  test('trade edits are made only on request', () => {
    const handlerAfter = (options) => readPokemon(injected('oras', stranger('pk6'), options).getBoxSlot(0, 0)).handler;
    expect(handlerAfter({})).toMatchObject({ isCurrent: false });
    expect(handlerAfter({ trade: true })).toMatchObject({ isCurrent: true, name: BLANK_TRAINER.name, gender: 1 });
  });

  test('the Pokédex can be left alone', () => {
    expect(injected('pt', stranger('pk4'), { pokedex: false }).getPokedex().caught).toEqual([]);
  });

  test("a Pokémon of the save's own format is stored byte for byte", () => {
    const pokemon = resizePokemon(stranger('pk5'), 'box', { format: 'pk5' });
    expect(injected('bw', pokemon).getBoxSlot(0, 0)).toEqual(pokemon);
  });

  test('a conversion down needs leave, and says what it dropped', () => {
    expect(refusal('e', (draft) => draft.addPokemon(stranger('pk7')))).toBe('lossy-conversion');
    const { draft } = beginSaveEdit(filledSave('e'));
    const { dropped, ...place } = draft.addPokemon(stranger('pk7'), { allowLoss: true });
    expect(place).toEqual({ box: 0, slot: 3 });
    expect(dropped).not.toEqual([]);
  });

  test.each([
    ['sm', 'pk7', 807, {}, 'species-unavailable'],
    ['dp', 'pk4', 479, { form: 1 }, 'species-unavailable'],
    ['xy', 'pk6', 25, { moves: [620] }, 'move-unavailable'],
    ['dp', 'pk4', 25, { heldItem: 500 }, 'item-unavailable'],
  ])('%s refuses a %s of species %i with %o, which only later games have', (game, format, species, edit, code) => {
    expect(refusal(game, (draft) => draft.addPokemon(stranger(format, species, edit), { format }))).toBe(code);
  });

  test('an edit in place is held to the same limits', () => {
    expect(refusal('sm', (draft) => draft.editBoxSlot(0, 0, { species: 807 }))).toBe('species-unavailable');
    expect(refusal('sm', (draft) => draft.editBoxSlot(9, 9, { level: 5 }))).toBe('empty-slot');
  });

  test('full boxes refuse one more', () => {
    const pokemon = stranger('pk3');
    const { draft } = beginSaveEdit(blankSave('rs'));
    for (let index = 0; index < draft.limits.slots; index++) draft.addPokemon(pokemon, { format: 'pk3' });
    expect(codeOf(() => draft.addPokemon(pokemon))).toBe('boxes-full');
  });
});

describe('a draft', () => {
  test.each([
    (draft) => draft.getBoxSlot(14, 0),
    (draft) => draft.clearBoxSlot(0, 30),
    (draft) => draft.getBoxSlot(0, 0.5),
    (draft) => draft.setPartySlot(6, stranger('pk3')),
    (draft) => draft.movePokemon({ party: 0 }, { box: -1, slot: 0 }),
    (draft) => draft.setBoxName(14, 'Mine'),
  ])('refuses a place that the game lacks: %s', (edit) => {
    expect(refusal('e', edit)).toBe('out-of-range');
  });

  test('will not leave the party with nobody to battle, unless forced', () => {
    const clearAll = (draft) => [2, 1, 0].map(draft.clearPartySlot);
    expect(refusal('xy', clearAll)).toBe('empty-party');
    expect(readSave(editSave(filledSave('xy'), clearAll, { force: true })).party).toEqual([]);
  });

  test('refuses an async edit, whose changes would be lost', () => {
    expect(refusal('e', async () => {})).toBe('draft-closed');
  });

  test('changes neither its input nor, later, its result', () => {
    const input = misaligned(filledSave('xy'));
    const { draft, finish } = beginSaveEdit(input);
    draft.setTrainer({ money: 1 });
    const result = finish();
    draft.setTrainer({ money: 2 });
    expect(differences(input, filledSave('xy'))).toEqual([]);
    expect(readSave(result)).toMatchObject({ trainer: { money: 1 }, findings: [] });
  });

  test('has box names within the limits of the game', () => {
    const renamed = editSave(filledSave('pt'), (draft) => draft.setBoxName(17, 'Legends!'));
    expect(readSave(renamed).boxNames.slice(16)).toEqual(['Box 17', 'Legends!']);
    expect(refusal('pt', (draft) => draft.setBoxName(0, 'Legendary'))).toBe('too-long');
    expect(refusal('lgpe', (draft) => draft.setBoxName(0, 'Mine'))).toBe('field-unavailable');
  });

  test('reaches the bag', () => {
    const bytes = editSave(blankSave('e'), (draft) => {
      draft.setPouch('balls', [{ id: 4, count: 10 }]);
      draft.setItemCount(1, 2);
      draft.addItem(4, 5);
    });
    expect(readSave(bytes).items.balls).toEqual([
      { id: 4, count: 15 },
      { id: 1, count: 2 },
    ]);
  });
});

test('a save is plain data, and its findings are of the bytes as they were read', () => {
  const bytes = filledSave('swsh');
  const save = readSave(bytes);
  bytes.fill(0);
  expect(JSON.parse(JSON.stringify(save))).toEqual({ ...save, findings: [] });
});

test('limits are those of the game', () => {
  const { limits } = openSave(blankSave('oras'));
  expect(limits).toMatchObject({ boxes: 31, slots: 930, giftSlots: 24, species: 721, move: 621, item: 775 });
  expect(limits).toMatchObject({ ability: 191, ball: 25, party: 6, pouches: { berries: expect.any(Number) } });
  expect([limits.forms(201), limits.forms(25), limits.forms(722)]).toEqual([28, 7, 0]);
});

test.each([
  ['xy', true, true],
  ['lgpe', true, false],
  ['bdsp', false, true],
])('the limits of %s say whether it takes gifts and names boxes', (game, takesGifts, hasBoxNames) => {
  expect(openSave(blankSave(game)).limits).toMatchObject({ takesGifts, hasBoxNames });
});

test('a boxed Pokémon serves as its own place', () => {
  const bytes = filledSave('xy');
  const [first] = readSave(bytes).boxes;
  const moved = editSave(bytes, (draft) => draft.movePokemon(first, { box: 5, slot: 5 }));
  expect(readSave(moved).boxes.at(-1)).toMatchObject({ box: 5, slot: 5, species: first.species });
});
