import { readU32, roundUp } from '@savekit/bytes';
import { readCorpus, readCorpusJson } from '@savekit/test-kit';
import { GEN4_LAYOUTS } from './gen4/games';
import { GEN5_LAYOUTS } from './gen5/games';

/** The corpus's saves, each with the values that PKHeX reads from it. */
export const SAVES = readCorpusJson('pokemon/expected.json', [])
  .filter((entry) => entry.kind === 'save')
  .map((entry) => ({ ...entry, name: entry.file.slice('saves/'.length, -'.gz'.length) }));

const unpacked = new Map();

/** A copy of the corpus save whose name starts with `prefix`. */
export function realSave(prefix: string): Uint8Array {
  const { file } = SAVES.find(({ name }) => name.startsWith(prefix));
  if (!unpacked.has(file)) unpacked.set(file, readCorpus(`pokemon/${file}`));
  return unpacked.get(file).slice();
}

/** The offsets at which two files differ. */
export function differences(a: Uint8Array, b: Uint8Array): number[] {
  const offsets = [];
  if (Buffer.compare(a, b) === 0) return offsets;
  for (let at = 0; at < Math.max(a.length, b.length); at++) {
    if (a[at] !== b[at]) offsets.push(at);
  }
  return offsets;
}

const range = (start: number, length: number, step = 1) => Array.from({ length }, (_, index) => start + index * step);
const words = (offsets: number[]) => offsets.flatMap((at) => [at, at + 1]);

function gen3Seals(bytes) {
  const written = range(0, 30, 0x1000).filter((at) => readU32(bytes, at + 0xff8) === 0x08012025);
  return words(written.map((at) => at + (at < 0x1c000 ? 0xff6 : 0xff4)));
}

function gen4Seals(bytes, game) {
  const { general, storage, extras } = GEN4_LAYOUTS.find((layout) => layout.game === game);
  const header = bytes.length % 0x1000 === 0xa4 ? 0xa4 : 0;
  const endsOf = (spans) => [0, 0x40000].flatMap((half) => spans.map(([at, size]) => header + half + at + size));
  const hasMagic = (back) => (end) => readU32(bytes, end - back) === 0x20060623;
  const ends = [...endsOf([general, storage]).filter(hasMagic(8)), ...endsOf(extras).filter(hasMagic(16))];
  return words(ends.map((end) => end - 2));
}

function gen5Seals(game) {
  const { blockSizes, tableAt, footerAt } = GEN5_LAYOUTS.find((layout) => layout.game === game);
  const offsets = [footerAt + 14, ...range(tableAt, blockSizes.length, 2)];
  let at = 0;
  for (const size of blockSizes) {
    offsets.push(at + size + 2);
    at += roundUp(size + 4, 0x100);
  }
  return words([...offsets, ...offsets.map((offset) => offset + tableAt + 0x100)]);
}

const tableSeals = (tableAt, count) => words(range(tableAt + 0x1a, count, 8));

/** The offset of every byte of every seal in a save, worked out apart from the code under test. */
export function sealOffsets(bytes: Uint8Array, game: string): number[] {
  if (['rs', 'e', 'frlg'].includes(game)) return gen3Seals(bytes);
  if (['dp', 'pt', 'hgss'].includes(game)) return gen4Seals(bytes, game);
  if (['bw', 'b2w2'].includes(game)) return gen5Seals(game);
  return {
    xy: tableSeals(0x65400, 55),
    oras: tableSeals(0x75e00, 58),
    sm: [...tableSeals(0x6bc00, 37), ...range(0x6bb00, 0x80)],
    usum: [...tableSeals(0x6ca00, 39), ...range(0x6c100, 0x80)],
    lgpe: tableSeals(0xb8600, 21),
    bdsp: range(0xe9818, 16),
    swsh: range(bytes.length - 32, 32),
    pla: range(bytes.length - 32, 32),
  }[game];
}
