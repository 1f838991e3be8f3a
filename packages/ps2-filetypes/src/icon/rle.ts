// The texture's run-length encoding, in 16-bit words. A code below 8000 repeats the next word that many
// times; any other is followed by (10000 - code) words to copy.

import { isFilledWith, readU16, SavekitError, viewOf } from '@savekit/bytes';
import { TEXTURE_PIXELS } from './layout';

const FIRST_COPY_CODE = 0x8000;
const CODE_RANGE = 0x10000;
/** Some readers know only the codes from FF00, and no real file copies more. */
const LONGEST_COPY = 255;
/** Breaking a copy for a shorter run would save nothing. */
const SHORTEST_RUN = 3;

function damagedTexture(cause: string): SavekitError {
  return new SavekitError('damaged', `the icon's compressed texture ${cause}`, {
    hint: 'the icon is damaged; replace it, or make a new one with "psu-pack icon create"',
  });
}

/** Throws unless `packed` holds exactly one texture. The pixels go into `pixels`, if that is given. */
export function expandRle(packed: Uint8Array, pixels?: Uint16Array): void {
  let at = 0;
  let done = 0;
  while (done < TEXTURE_PIXELS) {
    const code = readU16(packed, at);
    const isRun = code < FIRST_COPY_CODE;
    const count = isRun ? code : CODE_RANGE - code;
    const start = at + 2;
    at = start + (isRun ? 2 : count * 2);
    if (at > packed.length) throw damagedTexture(`ends after ${done} of its ${TEXTURE_PIXELS} pixels`);
    if (done + count > TEXTURE_PIXELS) throw damagedTexture(`unpacks to more than ${TEXTURE_PIXELS} pixels`);
    if (pixels && isRun) pixels.fill(readU16(packed, start), done, done + count);
    else if (pixels) {
      for (let index = 0; index < count; index++) pixels[done + index] = readU16(packed, start + index * 2);
    }
    done += count;
  }
  if (!isFilledWith(packed.subarray(at), 0)) throw damagedTexture(`unpacks to more than ${TEXTURE_PIXELS} pixels`);
}

/** 16-bit words as little-endian bytes. */
export function wordsToBytes(words: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(words.length * 2);
  const view = viewOf(bytes);
  for (let index = 0; index < words.length; index++) view.setUint16(index * 2, words[index], true);
  return bytes;
}

/** Packs the pixels of a texture. */
export function compressRle(pixels: Uint16Array): Uint8Array {
  const words: number[] = [];
  const copy = (start: number, end: number): void => {
    for (let at = start; at < end; at += LONGEST_COPY) {
      const part = pixels.subarray(at, Math.min(end, at + LONGEST_COPY));
      words.push(CODE_RANGE - part.length, ...part);
    }
  };
  let written = 0;
  for (let start = 0, end = 0; start < pixels.length; start = end) {
    while (end < pixels.length && pixels[end] === pixels[start]) end++;
    const breaksCopy = written < start;
    if (end - start < (breaksCopy ? SHORTEST_RUN : SHORTEST_RUN - 1)) continue;
    copy(written, start);
    words.push(end - start, pixels[start]);
    written = end;
  }
  copy(written, pixels.length);
  return wordsToBytes(words);
}
