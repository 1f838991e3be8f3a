import { expect, test } from 'vitest';
import { addSaves, BLOCK_SIZE, convertCard, listCard, readCard, removeSaves } from '../index';
import { fragmentedCard, hashesOf, idOf, makeSave } from '../samples.testing';

test('a listing reads little, and follows comments across a break in a chain', () => {
  // The save takes blocks 7, 62, 63 and 5.
  const save = makeSave('wrapped', 4, { commentOffset: BLOCK_SIZE - 4 });
  save.data.set(Buffer.from('Crossing\0'), BLOCK_SIZE - 4);
  const image = addSaves(removeSaves(fragmentedCard(), [idOf('split')]), [save]);
  let blocksRead = 0;
  const read = (offset, length) => {
    blocksRead += length / BLOCK_SIZE;
    return image.slice(offset, offset + length);
  };
  const { saves } = listCard({ size: image.length, read });
  expect(saves.map(({ comments }) => comments[0])).toEqual(['Crossing', 'filler 0/54']);
  expect(blocksRead).toBeLessThan(15);
});

test('a source may reuse one buffer', () => {
  const image = fragmentedCard();
  const buffer = new Uint8Array(image.length);
  const read = (offset, length) => {
    buffer.set(image.subarray(offset, offset + length));
    return buffer.subarray(0, length);
  };
  const source = { size: image.length, read };
  expect(hashesOf(readCard(source).saves)).toEqual(hashesOf(readCard(image).saves));
  expect(Buffer.compare(convertCard(source), convertCard(image))).toBe(0);
});
