import { SAVE_LIMITS } from '@ps2/filetypes';
import type { FolderEntry } from '@ps2/project';
import type { Allocate } from '../project/disk-folder';

/** One block that holds each project's files in turn. Left to the garbage collector, dozens of projects would pile up. */
export class ReusedMemory {
  #block = new Uint8Array(0);

  /** Hands the block to the next project. What the one before read into it is overwritten. */
  allocatorFor(entries: readonly FolderEntry[]): Allocate {
    const total = entries.reduce((sum, { size }) => sum + size, 0);
    const wanted = Math.min(total, SAVE_LIMITS.bytes);
    // Pages that no file is read into cost nothing, so be generous rather than grow again.
    if (wanted > this.#block.length) this.#block = new Uint8Array(Math.min(wanted * 4, SAVE_LIMITS.bytes));
    let used = 0;
    return (size) => {
      if (used + size > this.#block.length) return new Uint8Array(size);
      used += size;
      return this.#block.subarray(used - size, used);
    };
  }
}
