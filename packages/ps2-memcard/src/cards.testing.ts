// Saves and cards for tests, and ways to damage a card that do not go through the library.

import { FILE_MODE, FOLDER_MODE, type Ps2File, type Ps2Save } from '@ps2/filetypes';
import { viewOf } from '@savekit/bytes';
import { addSaves, checkCard, formatCard, readCard } from './index';

export const TIME = { year: 2004, month: 3, day: 2, hour: 1, minute: 0, second: 59 };
const LATER = { ...TIME, year: 2011 };

export function noise(length: number, seed: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let state = Math.imul(seed + 1, 0x9e3779b1);
  for (let at = 0; at < length; at++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    bytes[at] = state >>> 24;
  }
  return bytes;
}

export function makeFile(name: string, size: number, seed = size): Ps2File {
  return { name, mode: FILE_MODE, created: TIME, modified: LATER, data: noise(size, seed) };
}

/** A save whose files are f0, f1 and so on, of these sizes. */
export function makeSave(name: string, sizes: number[], seed = name.charCodeAt(name.length - 1)): Ps2Save {
  const files = sizes.map((size, index) => makeFile(`f${index}`, size, seed * 100 + index));
  return { name, mode: FOLDER_MODE, created: TIME, modified: LATER, files };
}

export function cardWith(saves: Ps2Save[], ecc = false): Uint8Array {
  return addSaves(formatCard({ ecc, time: TIME }), saves);
}

/** Saves with their data as text, which `toEqual` compares far faster than arrays. */
export function comparable(saves: readonly Ps2Save[]): unknown[] {
  return saves.map((save) => ({
    ...save,
    files: save.files.map((file) => ({ ...file, data: Buffer.from(file.data).toString('latin1') })),
    folders: comparable(save.folders ?? []),
  }));
}

export const savesOn = (image: Uint8Array) => comparable(readCard(image).saves);
export const namesOn = (image: Uint8Array) => readCard(image).saves.map(({ name }) => name);
export const codesOf = (image: Uint8Array) => checkCard(image).map(({ code }) => code);
export const isSame = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0;

export const IN_USE = 0x80000000;
export const LAST = 0xffffffff;
export const FREE = 0x7fffffff;

/** Raw access to an 8 MB card. It never renews an ECC. */
export function surgeon(image: Uint8Array) {
  const stride = image.length / 16384;
  const view = viewOf(image);
  const word = (at: number) => view.getUint32(at, true);
  const setWord = (at: number, value: number) => view.setUint32(at, value, true);
  const fatAt = (cluster: number) => (18 + (cluster >> 7)) * stride + (cluster & 127) * 4;
  const dataAt = (cluster: number, page = 0) => (82 + cluster * 2 + page) * stride;
  const chainFrom = (first: number): number[] => {
    const chain = [first];
    for (let next = word(fatAt(first)); next !== LAST; next = word(fatAt(next - IN_USE))) chain.push(next - IN_USE);
    return chain;
  };
  /** The offset of an entry, given the slot at each level. */
  const entryAt = (...slots: number[]): number => {
    const folder = slots.length === 1 ? 0 : word(entryAt(...slots.slice(0, -1)) + 0x10);
    const slot = slots[slots.length - 1];
    return dataAt(chainFrom(folder)[slot >> 1], slot & 1);
  };
  return {
    stride,
    word,
    setWord,
    dataAt,
    entryAt,
    chainOf: (...slots: number[]) => chainFrom(slots.length > 0 ? word(entryAt(...slots) + 0x10) : 0),
    setFat: (cluster: number, value: number) => setWord(fatAt(cluster), value),
  };
}
