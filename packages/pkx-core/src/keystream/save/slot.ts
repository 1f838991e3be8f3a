import { POSITION_WORDS } from '../games';
import { sameWords, type Words } from '../words';

/** One save slot's boxes, shown a position at a time under the second slot's keystream. */
export class SlotView {
  readonly #boxes: Words;
  readonly #difference: Words | undefined;
  readonly #hidden: readonly number[];
  readonly #state = new Int32Array(POSITION_WORDS);

  /** `difference` is the key's slot difference, for the first slot. `hidden` are positions that the key cannot yet read. */
  constructor(boxes: Words, difference: Words | undefined, hidden: readonly number[]) {
    this.#boxes = boxes;
    this.#difference = difference;
    this.#hidden = hidden;
  }

  shows(position: number): boolean {
    return this.#hidden.length === 0 || !this.#hidden.includes(position);
  }

  /** A position's state, in memory that the next call reuses. A converted copy of all the boxes is slow to allocate. */
  stateAt(position: number): Words {
    const state = this.#state;
    const boxes = this.#boxes;
    const difference = this.#difference;
    const start = position * POSITION_WORDS;
    if (difference) for (let at = 0; at < state.length; at++) state[at] = boxes[start + at] ^ difference[start + at];
    else for (let at = 0; at < state.length; at++) state[at] = boxes[start + at];
    return state;
  }

  agreesWith(other: SlotView, position: number): boolean {
    return sameWords(this.stateAt(position), other.stateAt(position));
  }
}
