import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMMON_SPECIES, filledSave, stranger } from '../filled.testing';
import { editSave, openSave, readSave } from '../index';

const place = fc.oneof(fc.record({ party: fc.nat(5) }), fc.record({ box: fc.constant(0), slot: fc.nat(8) }));
const steps = fc.array(fc.record({ verb: fc.constantFrom('set', 'clear', 'move'), from: place, to: place }), {
  minLength: 5,
  maxLength: 25,
});

/** Runs the steps on a draft and on a model. Each new Pokémon has a level of its own, to be known by. */
function play(game, script, model) {
  const edit = (draft) => {
    for (const [index, { verb, from, to }] of script.entries()) {
      if (verb === 'set') {
        const pokemon = stranger(draft.format, 25, { level: 40 + index });
        const options = { format: draft.format };
        if ('party' in to) draft.setPartySlot(to.party, pokemon, options);
        else draft.setBoxSlot(to.box, to.slot, pokemon, options);
        model.set(to, `25@${40 + index}`);
      } else if (verb === 'clear') {
        if ('party' in from) draft.clearPartySlot(from.party);
        else draft.clearBoxSlot(from.box, from.slot);
        model.clear(from);
      } else if (model.get(from)) {
        draft.movePokemon(from, to);
        model.move(from, to);
      }
    }
  };
  return readSave(editSave(filledSave(game), edit, { force: true }));
}

const nameOf = ({ species, level }) => `${species}@${level}`;
const starting = (from, to) => COMMON_SPECIES.slice(from, to).map((species) => `${species}@30`);

function separateModel() {
  const model = {
    party: starting(0, 3),
    box: starting(3, 6),
    get: (at) => ('party' in at ? model.party[at.party] : model.box[at.slot]),
    put(at, name) {
      if ('party' in at) model.party[at.party] = name;
      else model.box[at.slot] = name;
    },
    set(at, name) {
      model.put(at, name);
      model.party = model.party.filter(Boolean);
    },
    clear: (at) => model.set(at, undefined),
    move(from, to) {
      const [moved, displaced] = [model.get(from), model.get(to)];
      model.put(from, displaced);
      model.set(to, moved);
    },
  };
  return model;
}

test.each(['frlg', 'pt', 'bw', 'oras', 'swsh'])(
  '%s keeps its party packed, with fresh stats, and loses nobody',
  (game) => {
    fc.assert(
      fc.property(steps, (script) => {
        const model = separateModel();
        const { party, boxes, findings } = play(game, script, model);
        expect(party.map((member) => [member.slot, nameOf(member)])).toEqual([...model.party.entries()]);
        expect(boxes.map((boxed) => [boxed.slot, nameOf(boxed)])).toEqual(
          [...model.box.entries()].filter(([, is]) => is),
        );
        for (const member of party) expect(member.party).toMatchObject({ level: member.level, stats: member.stats });
        expect(findings).toEqual([]);
      }),
      { numRuns: 12 },
    );
  },
);

/** Let's Go: one list, and a party of objects that are in it. */
function listModel() {
  const list = starting(0, 6).map((name) => ({ name }));
  const model = {
    list,
    party: list.slice(0, 3),
    get: (at) => ('party' in at ? model.party[at.party] : list[at.slot]),
    set(at, name) {
      const entry = model.get(at) ?? {};
      if (!model.get(at)) list['party' in at ? [...list, undefined].findIndex((other) => !other) : at.slot] = entry;
      if ('party' in at && !model.get(at)) model.party.push(entry);
      entry.name = name;
    },
    clear(at) {
      const entry = model.get(at);
      if (entry) list[list.indexOf(entry)] = undefined;
      model.party = model.party.filter((member) => member !== entry);
    },
    move(from, to) {
      const [moved, displaced] = [model.get(from), model.get(to)];
      const seat = (entry, position) => {
        const old = model.party.indexOf(entry);
        if (old >= 0) model.party[old] = model.party[position];
        model.party[position] = entry;
      };
      if ('party' in to) seat(moved, to.party);
      else if ('party' in from && displaced && displaced !== moved) seat(displaced, from.party);
      else {
        if ('party' in from) model.party[from.party] = undefined;
        list[list.indexOf(moved)] = displaced;
        list[to.slot] = moved;
      }
      model.party = model.party.filter(Boolean);
    },
  };
  return model;
}

test("Let's Go keeps its list without gaps, and its party pointing at the same Pokémon", () => {
  fc.assert(
    fc.property(steps, (script) => {
      const model = listModel();
      const { party, boxes, findings } = play('lgpe', script, model);
      const names = (entries) => entries.filter(Boolean).map(({ name }) => name);
      expect(party.map(nameOf)).toEqual(names(model.party));
      expect(boxes.map((boxed) => [boxed.index, nameOf(boxed)])).toEqual([...names(model.list).entries()]);
      expect(findings).toEqual([]);
    }),
    { numRuns: 25 },
  );
});

test("Let's Go's partner is followed as the list closes up", () => {
  const partnerAfter = (cleared) => {
    const bytes = editSave(filledSave('lgpe'), (draft) => {
      draft.raw.setU16(8, 0x0c, 5);
      draft.clearBoxSlot(0, cleared);
    });
    return openSave(bytes).raw.getU16(8, 0x0c);
  };
  expect([partnerAfter(3), partnerAfter(5)]).toEqual([4, 1001]);
});

test('battle teams follow a member that moves, and drop one that is cleared', () => {
  const bytes = editSave(filledSave('usum'), (draft) => {
    for (const slot of [0, 1, 2]) draft.raw.setU16(13, 0x4c4 + 2 * slot, slot);
    draft.movePokemon({ box: 0, slot: 0 }, { box: 7, slot: 9 });
    draft.clearBoxSlot(0, 2);
  });
  const { raw } = openSave(bytes);
  expect([0, 1, 2].map((slot) => raw.getU16(13, 0x4c4 + 2 * slot))).toEqual([0x0709, 1, 0xffff]);
});
