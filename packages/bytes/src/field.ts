import { beforeNul, copyBytes, viewOf } from './array';
import { SavekitError } from './error';

/** One value at a fixed place in a record. Fields do no bounds checks; `layout` does that once a record. */
export interface Field<T> {
  readonly offset: number;
  readonly size: number;
  /** Reads the value from the record that starts at `base`. */
  read(bytes: Uint8Array, base: number): T;
  /** Writes the value, or throws an error about `name` if it does not fit. Nothing is cut or wrapped. */
  write(bytes: Uint8Array, base: number, value: T, name: string): void;
}

/** Throws `out-of-range` unless `value` is a whole number from `min` to `max`. */
export function assertInteger(name: string, value: unknown, min: number, max: number): asserts value is number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return;
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new SavekitError('out-of-range', `${name} must be a whole number from ${min} to ${max}, not ${shown}`, {
    key: name,
  });
}

type Read<T> = Field<T>['read'];

function integer(offset: number, size: number, kind: 'le' | 'be', signed: boolean, read: Read<number>): Field<number> {
  const min = signed ? -(2 ** (size * 8 - 1)) : 0;
  const max = min + 2 ** (size * 8) - 1;
  return {
    offset,
    size,
    read,
    write(bytes, base, value, name) {
      assertInteger(name, value, min, max);
      for (let index = 0; index < size; index++) {
        bytes[base + offset + (kind === 'le' ? index : size - 1 - index)] = value >>> (index * 8);
      }
    },
  };
}

/** The little-endian 16-bit number at `at`, for loops too hot for a field. */
export function readU16(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

/** The little-endian 32-bit number at `at`, for loops too hot for a field. */
export function readU32(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}

/** The big-endian 16-bit number at `at`, for loops too hot for a field. */
export function readU16be(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 8) | bytes[at + 1];
}

/** The big-endian 32-bit number at `at`, for loops too hot for a field. */
export function readU32be(bytes: Uint8Array, at: number): number {
  return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
}

/** An unsigned byte. */
export function u8(offset: number): Field<number> {
  return integer(offset, 1, 'le', false, (bytes, base) => bytes[base + offset]);
}

/** An unsigned little-endian 16-bit number. */
export function u16(offset: number): Field<number> {
  return integer(offset, 2, 'le', false, (bytes, base) => readU16(bytes, base + offset));
}

/** An unsigned little-endian 32-bit number. */
export function u32(offset: number): Field<number> {
  return integer(offset, 4, 'le', false, (bytes, base) => readU32(bytes, base + offset));
}

/** A signed little-endian 16-bit number. */
export function i16(offset: number): Field<number> {
  return integer(offset, 2, 'le', true, (bytes, base) => (readU16(bytes, base + offset) << 16) >> 16);
}

/** An unsigned big-endian 16-bit number. */
export function u16be(offset: number): Field<number> {
  return integer(offset, 2, 'be', false, (bytes, base) => readU16be(bytes, base + offset));
}

/** An unsigned big-endian 32-bit number. */
export function u32be(offset: number): Field<number> {
  return integer(offset, 4, 'be', false, (bytes, base) => readU32be(bytes, base + offset));
}

/** A signed big-endian 16-bit number. */
export function i16be(offset: number): Field<number> {
  return integer(offset, 2, 'be', true, (bytes, base) => (readU16be(bytes, base + offset) << 16) >> 16);
}

/** A signed big-endian 32-bit number. */
export function i32be(offset: number): Field<number> {
  return integer(offset, 4, 'be', true, (bytes, base) => readU32be(bytes, base + offset) | 0);
}

/** A little-endian 32-bit float. */
export function f32(offset: number): Field<number> {
  return {
    offset,
    size: 4,
    read: (bytes, base) => viewOf(bytes).getFloat32(base + offset, true),
    write(bytes, base, value, name) {
      if (typeof value !== 'number' || Number.isFinite(value) !== Number.isFinite(Math.fround(value))) {
        throw new SavekitError('out-of-range', `${name} must fit a 32-bit float, not ${String(value)}`, { key: name });
      }
      const view = viewOf(bytes);
      // Rewriting a NaN could change its bits.
      if (!Object.is(view.getFloat32(base + offset, true), value)) view.setFloat32(base + offset, value, true);
    },
  };
}

/** `width` bits of an unsigned field, from bit `first` (0 is the lowest). The other bits survive a write. */
export function bits(word: Field<number>, first: number, width: number): Field<number> {
  const max = 2 ** width - 1;
  return {
    offset: word.offset,
    size: word.size,
    read: (bytes, base) => ((word.read(bytes, base) >>> first) & max) >>> 0,
    write(bytes, base, value, name) {
      assertInteger(name, value, 0, max);
      word.write(bytes, base, ((word.read(bytes, base) & ~(max << first)) | (value << first)) >>> 0, name);
    },
  };
}

/** One bit as a boolean, counted from the lowest bit of the byte at `offset` on into the following bytes. */
export function bit(offset: number, index: number): Field<boolean> {
  const at = offset + (index >> 3);
  const mask = 1 << (index & 7);
  return {
    offset: at,
    size: 1,
    read: (bytes, base) => (bytes[base + at] & mask) !== 0,
    write(bytes, base, value, name) {
      if (typeof value !== 'boolean') {
        throw new SavekitError('out-of-range', `${name} must be true or false, not ${String(value)}`, { key: name });
      }
      bytes[base + at] = value ? bytes[base + at] | mask : bytes[base + at] & ~mask;
    },
  };
}

/** `size` bytes as they are, read as a copy. A shorter value is padded with zeros. */
export function raw(offset: number, size: number): Field<Uint8Array> {
  return {
    offset,
    size,
    read: (bytes, base) => copyBytes(bytes, base + offset, base + offset + size),
    write(bytes, base, value, name) {
      if (value.length > size) {
        throw new SavekitError('too-long', `${name} takes ${value.length} bytes, but only ${size} fit`, { key: name });
      }
      bytes.set(value, base + offset);
      bytes.fill(0, base + offset + value.length, base + offset + size);
    },
  };
}

/** A field seen through a conversion, such as a stored year offset or an enumeration. */
export function mapped<Stored, T>(
  field: Field<Stored>,
  decode: (stored: Stored) => T,
  encode: (value: T, name: string) => Stored,
): Field<T> {
  return {
    offset: field.offset,
    size: field.size,
    read: (bytes, base) => decode(field.read(bytes, base)),
    write: (bytes, base, value, name) => field.write(bytes, base, encode(value, name), name),
  };
}

/** A text encoding. `encode` throws an error about `name` for a character that it lacks. */
export interface TextCodec {
  decode(bytes: Uint8Array): string;
  encode(text: string, name?: string): Uint8Array<ArrayBuffer>;
}

/** Text of up to `size` bytes, ended by a NUL if shorter. Writing the text already there keeps what follows its NUL. */
export function text(offset: number, size: number, codec: TextCodec): Field<string> {
  const stored = raw(offset, size);
  const read: Read<string> = (bytes, base) =>
    codec.decode(beforeNul(bytes.subarray(base + offset, base + offset + size)));
  return {
    offset,
    size,
    read,
    write(bytes, base, value, name) {
      if (value === read(bytes, base)) return;
      if (value.includes('\0')) throw new SavekitError('unencodable-text', `${name} cannot hold a NUL`, { key: name });
      stored.write(bytes, base, codec.encode(value, name), name);
    },
  };
}

/** `count` values like `first`, each `stride` bytes after the one before. */
export function repeat<T>(first: Field<T>, count: number, stride: number = first.size): Field<T[]> {
  return {
    offset: first.offset,
    size: stride * (count - 1) + first.size,
    read(bytes, base) {
      const values: T[] = [];
      for (let index = 0; index < count; index++) values.push(first.read(bytes, base + index * stride));
      return values;
    },
    write(bytes, base, values, name) {
      if (values.length !== count) {
        throw new SavekitError('wrong-length', `${name} must have ${count} entries, not ${values.length}`, {
          key: name,
        });
      }
      for (let index = 0; index < count; index++) {
        first.write(bytes, base + index * stride, values[index], `${name}[${index}]`);
      }
    },
  };
}
