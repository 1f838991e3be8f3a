// A save made of keyed blocks. A block is deciphered when it is first asked for, and the rest never are.

import { copyBytes, SavekitError } from '@savekit/bytes';
import { type BlockId, type Container, describeBlock, type Game, missingPart } from '../container';
import { hashSeal, sealedContainer } from '../seals';
import { type BlockPlace, indexBlocks, TYPE } from './block-index';
import { applyCipher, HASH_SIZE, hashFile } from './cipher';

/** What tells one game of keyed blocks from the others. */
export interface KeyedLayout {
  readonly game: Game;
  /** The blocks that every save of the game has, with the least size of each. */
  readonly required: readonly (readonly [key: number, size: number])[];
  /** Each later revision with a block that it added, newest first. */
  readonly revisions: readonly (readonly [revision: string, key: number])[];
}

interface OpenBlock {
  readonly place: BlockPlace;
  readonly body: Uint8Array;
  /** What callers see. A flag has no bytes of its own, so it shows as one byte, 0 or 1. */
  readonly data: Uint8Array;
}

const isFlag = ({ type }: BlockPlace): boolean => type === TYPE.false || type === TYPE.true;
const sizeOf = (place?: BlockPlace): number => (place ? place.end - place.bodyAt - place.headerSize : 0);

function decipher(file: Uint8Array, place: BlockPlace): OpenBlock {
  const body = copyBytes(file, place.bodyAt, place.end);
  applyCipher(body, place.key, place.bodyAt);
  const data = isFlag(place) ? Uint8Array.of(place.type - TYPE.false) : body.subarray(place.headerSize);
  return { place, body, data };
}

function encipher(file: Uint8Array, { place, body, data }: OpenBlock): void {
  if (isFlag(place)) {
    if (data[0] > 1) {
      throw new SavekitError('out-of-range', `block ${describeBlock(place.key)} is a flag, 0 or 1, not ${data[0]}`);
    }
    body[0] = TYPE.false + data[0];
  }
  applyCipher(body, place.key, place.bodyAt);
  file.set(body, place.bodyAt);
}

/** Opens `bytes` if they are a save of this layout. Sizes vary with a save's history, so only its blocks tell. */
export function openKeyedBlocks(layout: KeyedLayout, bytes: Uint8Array): Container | undefined {
  const index = indexBlocks(bytes);
  const placeOf = (key: BlockId): BlockPlace | undefined => index?.places.find((place) => place.key === key);
  if (!index || layout.required.some(([key, size]) => sizeOf(placeOf(key)) < size)) return undefined;

  const file = copyBytes(bytes);
  const opened = new Map<BlockId, OpenBlock>();
  return sealedContainer({
    game: layout.game,
    revision: layout.revisions.find(([, key]) => placeOf(key))?.[0] ?? '1.0',
    file,
    findBlock(id) {
      const place = opened.has(id) ? undefined : placeOf(id);
      if (place) opened.set(id, decipher(file, place));
      return opened.get(id)?.data;
    },
    seals: [hashSeal(() => hashFile(file), file.subarray(-HASH_SIZE))],
    findings: index.gaps.map((offset) => ({ ...missingPart(`the block at offset ${offset}`), offset })),
    beforeSealing() {
      for (const block of opened.values()) encipher(file, block);
    },
  });
}
