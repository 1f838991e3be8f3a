import { SavekitError } from './error';
import type { Field } from './field';

/** The table of fields that describes a record of type `T`. */
export type Fields<T> = { readonly [Key in keyof T]: Field<T[Key]> };

/** A fixed-size record, described once for reader and writer alike. */
export interface Layout<T> {
  /** What errors call the record, such as "the MAX header". */
  readonly name: string;
  readonly size: number;
  readonly fields: Fields<T>;
  /** Reads every field of the record at `at`, or throws `truncated` if it is not all there. */
  read(bytes: Uint8Array, at?: number): T;
  /** Writes the given fields into the record at `at`, in place. All other bytes stay as they are. */
  write(bytes: Uint8Array, at: number, values: Partial<T>): void;
  /** A new record holding the given fields, and zeros elsewhere. */
  create(values: Partial<T>): Uint8Array<ArrayBuffer>;
}

/** The type of the record that a layout reads. */
export type RecordOf<L> = L extends Layout<infer T> ? T : never;

/** Throws `truncated` unless `size` bytes exist at `at`. `what` names them in the message. */
export function assertWithin(bytes: Uint8Array, at: number, size: number, what: string): void {
  if (at >= 0 && size >= 0 && at + size <= bytes.length) return;
  throw new SavekitError(
    'truncated',
    `the data is cut off: ${what} needs ${size} bytes at offset ${at}, but it ends at ${bytes.length}`,
    { offset: at, hint: 'the file is incomplete or damaged; copy or download it again' },
  );
}

function keysOf<T>(fields: Fields<T>): (keyof T & string)[] {
  return Object.keys(fields) as (keyof T & string)[];
}

/** Several fields as one, whose offsets count from `offset`. Keys absent from a written value are left alone. */
export function struct<T>(offset: number, fields: Fields<T>): Field<T> {
  const keys = keysOf(fields);
  return {
    offset,
    size: Math.max(...keys.map((key) => fields[key].offset + fields[key].size)),
    read(bytes, base) {
      const record = {} as T;
      for (const key of keys) record[key] = fields[key].read(bytes, base + offset);
      return record;
    },
    write(bytes, base, record, name) {
      for (const key of keys) {
        const value = record[key];
        if (value !== undefined) fields[key].write(bytes, base + offset, value, name ? `${name}.${key}` : key);
      }
    },
  };
}

/** Describes a record of `size` bytes by its table of fields. */
export function layout<T>(name: string, size: number, fields: Fields<T>): Layout<T> {
  const record = struct(0, fields);
  if (record.size > size) throw new RangeError(`the fields of ${name} end at ${record.size}, past its ${size} bytes`);
  const write: Layout<T>['write'] = (bytes, at, values) => {
    assertWithin(bytes, at, size, name);
    record.write(bytes, at, values as T, '');
  };
  return {
    name,
    size,
    fields,
    write,
    read(bytes, at = 0) {
      assertWithin(bytes, at, size, name);
      return record.read(bytes, at);
    },
    create(values) {
      const bytes = new Uint8Array(size);
      write(bytes, 0, values);
      return bytes;
    },
  };
}
