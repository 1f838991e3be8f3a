import { BOX_ENTITY_SIZE, POSITION_WORDS } from '../games';
import type { Words } from '../words';

const FIRST_SIZE = 32 * BOX_ENTITY_SIZE;

/** Hands out room for one entity at a time from larger buffers. A buffer for each would cost more than decrypting. */
export class Slab {
  #buffer = new ArrayBuffer(0);
  #used = 0;

  bytes(): Uint8Array {
    const at = this.#reserve();
    return new Uint8Array(this.#buffer, at, BOX_ENTITY_SIZE);
  }

  words(): Words {
    const at = this.#reserve();
    return new Int32Array(this.#buffer, at, POSITION_WORDS);
  }

  #reserve(): number {
    if (this.#used === this.#buffer.byteLength) {
      this.#buffer = new ArrayBuffer(2 * this.#used || FIRST_SIZE);
      this.#used = 0;
    }
    this.#used += BOX_ENTITY_SIZE;
    return this.#used - BOX_ENTITY_SIZE;
  }
}
