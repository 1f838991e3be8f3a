import { readCorpus, readCorpusJson, sha256 } from '@savekit/test-kit';
import { expect } from 'vitest';
import { seal } from './card/checksum';
import { BLOCK_TABLE, DIRECTORY } from './card/copies';
import { readFrame } from './card/frame';
import { addSaves, BLOCK_SIZE, formatCard, type GcSave, readComments, removeSaves, saveId } from './index';

export const TIME = { year: 2004, month: 3, day: 22, hour: 12, minute: 30, second: 5 };

/** A save whose every block differs, so that blocks in the wrong order show. */
export function makeSave(name: string, blocks = 1, fields: Partial<GcSave> = {}): GcSave {
  const data = new Uint8Array(blocks * BLOCK_SIZE);
  for (let block = 0; block < blocks; block++) {
    data.set(new TextEncoder().encode(`${name} ${block}/${blocks}`), block * BLOCK_SIZE);
  }
  return {
    gameCode: 'GSKE',
    makerCode: '01',
    name,
    encoding: 'windows-1252',
    modified: TIME,
    permissions: 4,
    copyCount: 0,
    bannerFlags: 0,
    iconFormats: 0,
    iconDelays: 0,
    imageOffset: null,
    commentOffset: 0,
    data,
    ...fields,
  };
}

export const idOf = (name: string): string => saveId(makeSave(name));

/** A 59-block card holding these saves from block 5 on. */
export const cardWith = (...saves: GcSave[]): Uint8Array => addSaves(formatCard({ blocks: 59, time: TIME }), saves);

/** A card whose save "split" lies in blocks 62, 63, 5 and 6. */
export function fragmentedCard(): Uint8Array {
  const packed = cardWith(makeSave('gone', 3), makeSave('filler', 54));
  return addSaves(removeSaves(packed, [idOf('gone')]), [makeSave('split', 4)]);
}

/** A copy of a card whose live directory or block table is changed, under a good checksum. */
export function tampered(image: Uint8Array, part: 'directory' | 'table', change: (view: DataView) => void): Uint8Array {
  const copy = image.slice();
  const { bytes } = readFrame(copy)[part].live;
  change(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  seal(bytes, part === 'table' ? BLOCK_TABLE : DIRECTORY);
  return copy;
}

/** A copy of a card with one bit flipped near the end of each of these system blocks' checksummed bytes. */
export function withBadBlocks(image: Uint8Array, ...blocks: number[]): Uint8Array {
  const copy = image.slice();
  for (const block of blocks) copy[block === 0 ? 0x1f0 : block * BLOCK_SIZE + 0x1ff0] ^= 1;
  return copy;
}

/** Bytes compare far faster as hashes. */
export const hashesOf = (saves: readonly GcSave[]) => saves.map((save) => [saveId(save), sha256(save.data)]);

export const EXPECTED = readCorpusJson<{ file: string; kind: string; saves: object[] }[]>('gamecube/expected.json', []);

export const real = (file: string): Uint8Array => readCorpus(`gamecube/${file}`);

/** A save as the corpus describes it. */
export function describeSave(save: GcSave) {
  const { gameCode, makerCode, name, data } = save;
  const blocks = data.length / BLOCK_SIZE;
  return { gameCode, makerCode, name, blocks, comments: readComments(save), sha256: sha256(data) };
}

export const withCode = (code: string) => expect.objectContaining({ code });
