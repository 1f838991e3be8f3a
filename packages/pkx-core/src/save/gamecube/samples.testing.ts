import { viewOf } from '@savekit/bytes';
import { readCorpus } from '@savekit/test-kit';
import { repairSave } from '../check';
import { BOX } from './box';
import { COLOSSEUM } from './colosseum';
import type { Scheme } from './container';
import { XD } from './xd';

export const SCHEMES = { colosseum: COLOSSEUM, xd: XD, box: BOX };

/** The data of a real .gci, without its 64-byte header. */
export const realData = (file: string): Uint8Array => readCorpus(`gamecube/${file}`).subarray(0x40);

/** A view of one stored copy. */
export function copyOf({ firstCopy, copySize }: Scheme, file: Uint8Array, index: number): Uint8Array {
  return file.subarray(firstCopy + index * copySize, firstCopy + (index + 1) * copySize);
}

/** The stored settings: the game, the region twice, and the language. */
const SETTINGS = { japan: [11, 3, 1, 1], america: [11, 3, 2, 2], germany: [11, 3, 3, 3] };
type Region = keyof typeof SETTINGS;

function fillXdSections(plain: Uint8Array, region: Region): void {
  const sizes = { 0: 0x88, 1: 0x978, 2: 0xbc50, 7: region === 'japan' ? 0x1e00 : 0x2400 };
  let offset = 0;
  for (const [index, size] of Object.entries(sizes)) {
    viewOf(plain).setUint16(0x20 + Number(index) * 2, size);
    viewOf(plain).setUint16(0x40 + Number(index) * 4, offset);
    offset += size;
  }
}

function blankOrreCopy(scheme: Scheme, stored: Uint8Array, counter: number, region: Region): void {
  const copy = scheme.decipher(stored);
  const plain = copy.blocks.get('slot').fill(0);
  plain.set([1, 1]);
  plain.set(SETTINGS[region], scheme === XD ? 0xa8 : 0x08);
  if (scheme === XD) fillXdSections(plain, region);
  copy.prepare(counter);
  for (const seal of copy.seals) seal.renew();
  stored.set(copy.encipher());
}

function blankBoxCopy(stored: Uint8Array, counter: number): void {
  for (let place = 0; place < 23; place++) {
    const sector = viewOf(stored.subarray(place * 0x2000));
    sector.setUint32(4, (place + 23 - counter) % 23);
    sector.setUint32(8, counter);
    sector.setUint32(0x1ffc, 0x08012025);
  }
}

/** A sealed save with nothing in it. Its last copy is the newest. */
export function blankGameCubeSave(game: keyof typeof SCHEMES, region: Region = 'america'): Uint8Array {
  const scheme = SCHEMES[game];
  const file = new Uint8Array(scheme.fileSize);
  file[0] = region === 'japan' ? 0x83 : 0x50;
  for (let index = 0; index < scheme.copies; index++) {
    if (scheme === BOX) blankBoxCopy(copyOf(scheme, file, index), index + 1);
    else blankOrreCopy(scheme, copyOf(scheme, file, index), index + 1, region);
  }
  return repairSave(file).bytes;
}

/** A blank save whose first `count` copies are as Colosseum and XD leave them until they save there. */
export function withUnusedCopies(game: 'colosseum' | 'xd', count: number): Uint8Array {
  const file = blankGameCubeSave(game);
  for (let index = 0; index < count; index++) copyOf(SCHEMES[game], file, index).fill(0xff, 0x2000).fill(0, 4, 0x2000);
  return file;
}
