import { concatBytes, readU32 } from '@savekit/bytes';
import { hasCorpus, misaligned } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detectFile } from '../detect/file';
import { ENTITIES } from '../entity/corpus.testing';
import { createPokemon, encryptPokemon, resizePokemon } from '../entity/index';
import { differences } from '../save/corpus.testing';
import { createBank, editBank, readBank } from './index';

const TAGS = { pk4: 0, pk5: 1, pk6: 2, pk7: 3, pb7: 4, pk8: 5, pk3: 6 };
const make = (format, species = 25) => createPokemon(format, species, { name: 'Robin', tid: 1, sid: 2 });
const boxed = (format, species) => resizePokemon(make(format, species), 'box', { format });
const failure = (code) => expect.objectContaining({ code });
const words = (...values) => new Uint8Array(Uint32Array.from(values).buffer);

/** A bank of one box, laid out apart from the code under test. `entries` are `[tag, bytes]`. */
function bankOf(version, entries) {
  const entrySize = version === 3 ? 336 : 264;
  const body = new Uint8Array(30 * entrySize).fill(0xff);
  for (const [index, [tag, bytes]] of entries.entries()) body.set(concatBytes([words(tag), bytes]), index * entrySize);
  return concatBytes([Buffer.from('PKSMBANK'), version === 1 ? words(1) : words(version, 1), body]);
}

test('a new bank has 50 empty boxes', () => {
  const bytes = createBank();
  expect([detectFile(bytes), bytes.length]).toEqual(['bank', 16 + 50 * 30 * 336]);
  expect(readBank(bytes)).toEqual({
    version: 3,
    boxCount: 50,
    slotsPerBox: 30,
    boxes: [],
    unreadable: [],
    findings: [],
  });
});

test('each format is stored decrypted, at box size, under its tag', () => {
  const bytes = editBank(createBank({ boxCount: 1 }), (draft) => {
    for (const format of Object.keys(TAGS)) {
      draft.setBoxSlot(0, draft.findFreeSlot().slot, encryptPokemon(make(format), { format }), { format });
    }
  });
  const entries = Object.entries(TAGS).map(([format, tag]) => [tag, boxed(format)]);
  expect(bytes).toEqual(bankOf(3, entries));
});

test.each([1, 2])('a bank of version %i is read, and written as version 3', (version) => {
  const entries = ['pk4', 'pk7', 'pb7'].map((format) => [TAGS[format], boxed(format)]);
  const old = misaligned(bankOf(version, entries));
  expect(readBank(old)).toMatchObject({ version, boxCount: 1, boxes: entries.map(([, bytes]) => ({ bytes })) });
  expect(editBank(old, () => {})).toEqual(bankOf(3, entries));
});

test("a Let's Go Pokémon stored without its stats gets them back", () => {
  const [{ bytes }] = readBank(bankOf(3, [[TAGS.pb7, boxed('pb7').subarray(0, 232)]])).boxes;
  expect(bytes).toEqual(boxed('pb7'));
});

test('slots that cannot be read are reported, kept, and never offered as free', () => {
  const damaged = boxed('pk6').with(0x20, 99);
  const entries = [
    [7, new Uint8Array(69).fill(1)],
    [TAGS.pk6, damaged],
    [TAGS.pk5, boxed('pk5')],
  ];
  const bytes = concatBytes([bankOf(3, entries), words(0xc0ffee)]);
  expect(readBank(bytes)).toMatchObject({
    boxes: [{ slot: 2, format: 'pk5' }],
    unreadable: [
      { box: 0, slot: 0 },
      { box: 0, slot: 1 },
    ],
    findings: [
      { code: 'unsupported-format', path: 'box 1 slot 1', message: expect.stringContaining('Gen 1') },
      { code: 'bad-checksum', path: 'box 1 slot 2' },
    ],
  });
  expect(editBank(bytes, (draft) => expect(draft.findFreeSlot()).toEqual({ box: 0, slot: 3 }))).toEqual(bytes);
});

test('a bank that is cut off is read as far as it goes, and not edited', () => {
  const bytes = bankOf(3, [[TAGS.pk7, boxed('pk7')]]).subarray(0, 500);
  expect(readBank(bytes)).toMatchObject({ boxes: [{ slot: 0 }], findings: [{ code: 'truncated', severity: 'error' }] });
  expect(() => editBank(bytes, () => {})).toThrow(failure('truncated'));
});

test('resizing keeps every Pokémon', () => {
  const grown = editBank(bankOf(3, [[TAGS.pk7, boxed('pk7')]]), (draft) => {
    draft.resize(3);
    draft.movePokemon({ box: 0, slot: 0 }, { box: 1, slot: 29 });
    draft.resize(2);
  });
  expect([readU32(grown, 12), grown.length]).toEqual([2, 16 + 60 * 336]);
  expect(() => editBank(grown, (draft) => draft.resize(1))).toThrow(failure('box-not-empty'));
});

test.each([
  ['unknown-format', () => readBank(new Uint8Array(100))],
  ['truncated', () => readBank(Buffer.from('PKSMBANK\x03'))],
  ['unsupported-version', () => readBank(bankOf(4, []))],
  ['damaged', () => readBank(bankOf(3, []).with(15, 0xff))],
  ['out-of-range', () => createBank({ boxCount: 501 })],
  ['out-of-range', () => editBank(bankOf(3, []), (draft) => draft.clearBoxSlot(0, 30))],
  ['unsupported-format', () => editBank(bankOf(3, []), (draft) => draft.setBoxSlot(0, 0, make('pa8')))],
])('bad input is refused as %s', (code, act) => {
  expect(act).toThrow(failure(code));
});

test('a change made after the edit has returned is refused, not lost', () => {
  const drafts = [];
  editBank(createBank({ boxCount: 1 }), (draft) => drafts.push(draft));
  const [late] = drafts;
  expect(() => late.setBoxSlot(0, 0, make('pk7'))).toThrow(failure('draft-closed'));
  expect(() => late.resize(2)).toThrow(failure('draft-closed'));
});

test('any edits leave the bank as they would a plain list', () => {
  const pokemon = Object.keys(TAGS).map((format) => ({ format, bytes: boxed(format) }));
  const step = fc.tuple(fc.nat(29), fc.oneof(fc.nat(29), fc.constantFrom(undefined, ...pokemon)));
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const model = [];
      const bytes = editBank(createBank({ boxCount: 1 }), (draft) => {
        for (const [slot, what] of steps) {
          if (typeof what === 'number') {
            draft.movePokemon({ box: 0, slot }, { box: 0, slot: what });
            [model[slot], model[what]] = [model[what], model[slot]];
            continue;
          }
          if (what) draft.setBoxSlot(0, slot, what.bytes, what);
          else draft.clearBoxSlot(0, slot);
          model[slot] = what;
        }
      });
      expect(readBank(bytes).boxes).toMatchObject(model.flatMap((held, slot) => (held ? { slot, ...held } : [])));
    }),
    { numRuns: 30 },
  );
});

test('any bytes in a slot are read or reported, and survive an edit', () => {
  fc.assert(
    fc.property(fc.nat(9), fc.uint8Array({ minLength: 1, maxLength: 332 }), (tag, data) => {
      const bytes = bankOf(3, [[tag, data]]);
      const { boxes, findings } = readBank(bytes);
      expect(boxes.length + findings.length).toBe(1);
      expect(
        differences(
          bytes,
          editBank(bytes, (draft) => draft.clearBoxSlot(0, 1)),
        ),
      ).toEqual([]);
    }),
  );
});

describe.skipIf(!hasCorpus)('real Pokémon', () => {
  test('a bank of mixed generations gives each one back', () => {
    const entities = ENTITIES.filter(({ format }) => format in TAGS);
    const bytes = editBank(createBank({ boxCount: 10 }), (draft) => {
      for (const { bytes, format } of entities) {
        const { box, slot } = draft.findFreeSlot();
        draft.setBoxSlot(box, slot, bytes, { format });
      }
    });
    const summary = ({ format, species, pid, nickname }) => ({ format, species, pid, nickname });
    expect(readBank(bytes).boxes.map(summary)).toEqual(entities.map(({ pokemon }) => summary(pokemon)));
  });
});
