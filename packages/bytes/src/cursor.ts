import { readU32 } from './field';
import { assertWithin, type Layout } from './layout';

/** Reads records that follow one another, throwing `truncated` rather than running past the end. */
export class Cursor {
  readonly #bytes: Uint8Array;
  /** Where the next read starts. */
  offset: number;

  constructor(bytes: Uint8Array, offset = 0) {
    this.#bytes = bytes;
    this.offset = offset;
  }

  /** How many bytes are still unread. */
  get remaining(): number {
    return Math.max(0, this.#bytes.length - this.offset);
  }

  /** The next `size` bytes, as a view of the input. `what` names them if they are missing. */
  take(size: number, what: string): Uint8Array {
    assertWithin(this.#bytes, this.offset, size, what);
    this.offset += size;
    return this.#bytes.subarray(this.offset - size, this.offset);
  }

  /** The next little-endian 32-bit number. */
  u32(what: string): number {
    return readU32(this.take(4, what), 0);
  }

  /** The next record. */
  read<T>(record: Layout<T>): T {
    return record.read(this.take(record.size, record.name));
  }
}
