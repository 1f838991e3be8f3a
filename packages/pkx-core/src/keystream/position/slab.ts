import { BOX_ENTITY_SIZE, POSITION_WORDS } from '../games';
import type { Words } from '../words';

const SLAB_SIZE = 64 * BOX_ENTITY_SIZE;

/** Hands out room for one entity at a time from larger buffers. A buffer for each would cost more than decrypting. */
export class Slab {
  #buffer = new ArrayBuffer(0);
  #used = SLAB_SIZE;

  bytes(): Uint8Array {
    const at = this.#reserve();
    return new Uint8Array(this.#buffer, at, BOX_ENTITY_SIZE);
  }

  words(): Words {
    const at = this.#reserve();
    return new Int32Array(this.#buffer, at, POSITION_WORDS);
  }

  #reserve(): number {
    if (this.#used === SLAB_SIZE) {
      this.#buffer = new ArrayBuffer(SLAB_SIZE);
      this.#used = 0;
    }
    this.#used += BOX_ENTITY_SIZE;
    return this.#used - BOX_ENTITY_SIZE;
  }
}
