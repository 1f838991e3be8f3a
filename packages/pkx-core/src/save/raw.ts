// Direct access to a save's bytes, for whatever has no function of its own.

import {
  assertInteger,
  bit,
  copyBytes,
  type Field,
  raw,
  SavekitError,
  u8,
  u16,
  u16be,
  u32,
  u32be,
} from '@savekit/bytes';
import { type BlockId, blockOf, describeBlock } from './container';
import type { OpenedSave } from './detect';

/** Reads plain bytes by block and offset. Numbers are unsigned, in the console's byte order. */
export interface RawReader {
  /** The size of a block, or undefined if the save has none of that id. */
  getSize(block: BlockId): number | undefined;
  getBytes(block: BlockId, offset: number, size: number): Uint8Array<ArrayBuffer>;
  /** `index` is from 0, the lowest bit of the byte, to 7. */
  getBit(block: BlockId, offset: number, index: number): boolean;
  getU8(block: BlockId, offset: number): number;
  getU16(block: BlockId, offset: number): number;
  getU32(block: BlockId, offset: number): number;
  /** Text in the game's encoding. `length` is the size of its field in characters, the terminator included. */
  getString(block: BlockId, offset: number, length: number): string;
}

/** Writes plain bytes by block and offset. Ciphers and seals are seen to when the edit ends. */
export interface RawEditor extends RawReader {
  setBytes(block: BlockId, offset: number, bytes: Uint8Array): void;
  setBit(block: BlockId, offset: number, index: number, value: boolean): void;
  setU8(block: BlockId, offset: number, value: number): void;
  setU16(block: BlockId, offset: number, value: number): void;
  setU32(block: BlockId, offset: number, value: number): void;
  /** Writes the text and its terminator, and zeroes the rest of the field. */
  setString(block: BlockId, offset: number, length: number, text: string): void;
}

const LARGEST_SIZE = 2 ** 31 - 1;

/** The fields of one save that depend on its game or on a checked argument. All are at offset 0. */
function fieldsOf({ descriptor, container }: OpenedSave) {
  return {
    u16: descriptor.bigEndian ? u16be(0) : u16(0),
    u32: descriptor.bigEndian ? u32be(0) : u32(0),
    bytes(size: number): Field<Uint8Array> {
      assertInteger('the size', size, 0, LARGEST_SIZE);
      return raw(0, size);
    },
    bit(index: number): Field<boolean> {
      assertInteger('the bit index', index, 0, 7);
      return bit(0, index);
    },
    string(length: number): Field<string> {
      assertInteger('the length', length, 1, LARGEST_SIZE);
      return descriptor.text(container, 0, length);
    },
  };
}

/** Runs `work` on a block, once sure that `size` bytes lie at `offset`. */
function within<T>(
  { container }: OpenedSave,
  id: BlockId,
  offset: number,
  size: number,
  work: (block: Uint8Array) => T,
): T {
  const block = blockOf(container, id);
  if (!Number.isInteger(offset) || offset < 0 || offset + size > block.length) {
    const message = `block ${describeBlock(id)} has ${block.length} bytes, so ${size} at offset ${offset} are out of bounds`;
    throw new SavekitError('out-of-range', message);
  }
  if (id === 'file') container.sync?.();
  const result = work(block);
  if (id === 'file') container.sync?.();
  return result;
}

/** Raw reads of a save. */
export function rawReader(save: OpenedSave): RawReader {
  const fields = fieldsOf(save);
  const get = <T>(id: BlockId, offset: number, field: Field<T>): T =>
    within(save, id, offset, field.size, (block) => field.read(block, offset));
  return {
    getSize: (block) => save.container.findBlock(block)?.length,
    getBytes: (block, offset, size) => copyBytes(get(block, offset, fields.bytes(size))),
    getBit: (block, offset, index) => get(block, offset, fields.bit(index)),
    getU8: (block, offset) => get(block, offset, u8(0)),
    getU16: (block, offset) => get(block, offset, fields.u16),
    getU32: (block, offset) => get(block, offset, fields.u32),
    getString: (block, offset, length) => get(block, offset, fields.string(length)),
  };
}

/** Raw reads and writes of a save. */
export function rawEditor(save: OpenedSave): RawEditor {
  const fields = fieldsOf(save);
  const set = <T>(id: BlockId, offset: number, field: Field<T>, value: T): void =>
    within(save, id, offset, field.size, (block) => field.write(block, offset, value, 'the value'));
  return {
    ...rawReader(save),
    setBytes: (block, offset, bytes) => set(block, offset, fields.bytes(bytes.length), bytes),
    setBit: (block, offset, index, value) => set(block, offset, fields.bit(index), value),
    setU8: (block, offset, value) => set(block, offset, u8(0), value),
    setU16: (block, offset, value) => set(block, offset, fields.u16, value),
    setU32: (block, offset, value) => set(block, offset, fields.u32, value),
    setString: (block, offset, length, text) => set(block, offset, fields.string(length), text),
  };
}
