// Long random histories, against a plain map. The sizes keep the card near full, so it fragments and overflows.

import { type Ps2Save, sizeOnCard } from '@ps2/filetypes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cardWith, codesOf, makeFile, makeSave, surgeon } from './cards.testing';
import { addSaves, editCard, readCard, removeSaves } from './index';

const name = fc.nat(13).map((number) => `SAVE${number}`);
const size = fc.constantFrom(0, 1, 512, 1023, 1024, 1025, 9000, 70_000, 400_000, 1_300_000);
const sizes = fc.array(size, { maxLength: 6 });
const kind = fc.constantFrom('add', 'add', 'replace', 'replace', 'remove', 'rename', 'file');
const step = fc.record({ kind, name, other: name, size, sizes, seed: fc.nat(1000) });

type Model = Map<string, Ps2Save>;

/** The change that a step makes to the card, and the error or the new map that it should give. */
function plan(model: Model, { kind, name, other, size, sizes, seed }) {
  const old = model.get(name);
  const after = new Map(model);
  if (kind === 'add' || kind === 'replace') {
    const save = makeSave(name, sizes, seed);
    const change = (image) => addSaves(image, [save], { replace: kind === 'replace' });
    return { change, after: after.set(name, save), error: old && kind === 'add' ? 'duplicate-name' : undefined };
  }
  if (!old) return { change: (image) => removeSaves(image, [name]), after, error: 'not-found' };
  if (kind === 'file') {
    const file = makeFile(`f${Math.min(seed % 6, old.files.length)}`, size, seed);
    const files = Object.assign([...old.files], { [file.name.slice(1)]: file });
    const change = (image) => editCard(image, (draft) => draft.addFile(name, file, { replace: true }));
    return { change, after: after.set(name, { ...old, files }) };
  }
  after.delete(name);
  if (kind === 'remove') return { change: (image) => removeSaves(image, [name]), after };
  const error = after.has(other) ? 'duplicate-name' : undefined;
  const change = (image) => editCard(image, (draft) => draft.rename(name, other));
  return { change, after: after.set(other, { ...old, name: other }), error };
}

/** The root keeps room for the most saves that it has ever held. */
function kilobytesFree(model: Model, mostSaves: number): number {
  const used = [...model.values()].reduce((total, save) => total + sizeOnCard(save) / 1024, 0);
  return 8000 - used - Math.ceil(mostSaves / 2);
}

function expectCardToMatch(image: Uint8Array, model: Model, mostSaves: number): void {
  expect(codesOf(image)).toEqual([]);
  const { saves, availableBytes } = readCard(image);
  expect(availableBytes / 1024).toBe(kilobytesFree(model, mostSaves));
  expect(saves.map((save) => save.name).sort()).toEqual([...model.keys()].sort());
  for (const save of saves) {
    const wanted = model.get(save.name).files;
    const described = save.files.map((file, index) => [file.name, Buffer.compare(file.data, wanted[index].data)]);
    expect(described).toEqual(wanted.map((file) => [file.name, 0]));
  }
}

function isFragmented(image: Uint8Array, model: Model): boolean {
  const { chainOf, word, entryAt } = surgeon(image);
  const hasFile =
    model.size > 0 && word(entryAt(2)) & 0x8000 && word(entryAt(2) + 4) > 2 && word(entryAt(2, 2) + 4) > 0;
  const chain = hasFile ? chainOf(2, 2) : [];
  return chain.some((cluster, index) => cluster !== chain[0] + index);
}

test.each([true, false])('the card matches a map after every step (ECC %s)', (ecc) => {
  const seen = new Set<string>();
  const history = fc.array(step, { minLength: 120, maxLength: 120 });
  fc.assert(
    fc.property(fc.noBias(history), (steps) => {
      let [image, model, mostSaves] = [cardWith([], ecc), new Map() as Model, 0];
      for (const each of steps) {
        const { change, after, error } = plan(model, each);
        const code = error ?? (kilobytesFree(after, Math.max(mostSaves, after.size)) < 0 ? 'card-full' : undefined);
        seen.add(code ?? each.kind);
        if (code) expect(() => change(image)).toThrow(expect.objectContaining({ code }));
        else [image, model, mostSaves] = [change(image), after, Math.max(mostSaves, after.size)];
        expectCardToMatch(image, model, mostSaves);
        if (isFragmented(image, model)) seen.add('fragmented');
      }
    }),
    { numRuns: 1, endOnFailure: true },
  );
  expect([...seen]).toEqual(expect.arrayContaining(['add', 'replace', 'remove', 'card-full', 'fragmented']));
});
