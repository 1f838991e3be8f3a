import { closeSync, openSync } from 'node:fs';
import type { CardSource } from '@ps2/memcard';
import { SavekitError } from '@savekit/bytes';
import { readInto, withFileErrors, withOpenFile } from '@savekit/cli-kit';

/** The size of a 128 MB card with ECC. */
export const MAX_IMAGE_BYTES: number = 132 * 2 ** 20;

/** An image on disk, read only where it is asked for. */
export class ImageFile implements CardSource {
  readonly size: number;
  readonly #path: string;
  #descriptor: number | undefined;
  #buffer = new Uint8Array(0);

  constructor(path: string) {
    this.#path = path;
    this.size = withOpenFile(path, MAX_IMAGE_BYTES, (_, size) => size);
  }

  read(offset: number, length: number): Uint8Array {
    if (this.#buffer.length < length) this.#buffer = new Uint8Array(length);
    const bytes = withFileErrors('read', this.#path, () => {
      this.#descriptor ??= openSync(this.#path, 'r');
      return readInto(this.#descriptor, this.#buffer.subarray(0, length), offset);
    });
    if (bytes.length === length) return bytes;
    throw new SavekitError('file-changed', 'another program changed it while it was being read', {
      path: this.#path,
      hint: 'close the emulator that has it open, and try again',
    });
  }

  /** Lets go of the file, which Windows cannot replace while it is open. */
  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

/** Runs `work` on an image on disk, and closes it. */
export function withImageFile<T>(path: string, work: (image: CardSource) => T): T {
  const file = new ImageFile(path);
  try {
    return work(file);
  } finally {
    file.close();
  }
}
