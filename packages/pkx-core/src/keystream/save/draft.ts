// A save key has two records for each position, both under the keystream of the second save slot:
//   first   second
//   zero    zero     never seen
//   set     zero     one state
//   set     set      two states
//   zero    set      unlocked: the second record is the keystream
// XORing the slot difference onto the first slot puts it under that keystream too. Old-style keys have it all zero.

import { copyBytes, type RecordOf } from '@savekit/bytes';
import { GAMES, type GameLayout, GENERATIONS, POSITION_WORDS, positionIn } from '../games';
import { SAVE_FIELDS, type SaveKey } from '../keys/key';
import type { Knowledge } from '../position/learn';
import { type Content, PositionReader } from '../position/reader';
import { withSlip } from '../position/region';
import { isZero, type Words, wordsOf } from '../words';

/** `unlocked`: read for certain. `partial`: two states are known, which can give a ghost. `locked`: gives nothing. */
export type PositionState = 'unlocked' | 'partial' | 'locked';

type Fields = RecordOf<typeof SAVE_FIELDS>;

interface Runs {
  readonly first: Words;
  readonly second: Words;
  readonly difference: Words;
}

function runsOf(bytes: Uint8Array): Runs {
  const words = wordsOf(bytes.subarray(SAVE_FIELDS.size));
  const run = (index: number): Words => words.subarray((index * words.length) / 3, ((index + 1) * words.length) / 3);
  return { first: run(0), second: run(1), difference: run(2) };
}

function isSet(run: Words, position: number): boolean {
  return !isZero(run, position * POSITION_WORDS, POSITION_WORDS);
}

/** A save key being read and taught. The key that it starts from is copied at the first change, unless `isOwned`. */
export class SaveKeyDraft {
  readonly layout: GameLayout;
  readonly positions: number;
  #key: SaveKey;
  #isOwned: boolean;
  #runs: Runs;
  #fields: Fields;
  #reader: PositionReader | undefined;

  constructor(key: SaveKey, isOwned = false) {
    this.#key = key;
    this.#isOwned = isOwned;
    this.#runs = runsOf(key.bytes);
    this.#fields = SAVE_FIELDS.read(key.bytes);
    const layout = GAMES.find((game) => game.boxOffset === this.#fields.boxOffset);
    if (!layout) throw new TypeError('this is not a save key made by readKey or breakSaveKey');
    this.layout = layout;
    this.positions = GENERATIONS[key.generation].positions;
  }

  /** The key as it stands: the original object if nothing has changed. */
  get key(): SaveKey {
    return this.#key;
  }

  get fields(): Readonly<Fields> {
    return this.#fields;
  }

  get reader(): PositionReader {
    this.#reader ??= new PositionReader(this.#fields.blank, this.#fields);
    return this.#reader;
  }

  /** The XOR of the two slots' keystreams. */
  get slotDifference(): Words {
    return this.#runs.difference;
  }

  get isNewStyle(): boolean {
    return !isZero(this.#runs.difference);
  }

  setFields(fields: Partial<Fields>): void {
    this.#own();
    SAVE_FIELDS.write(this.#key.bytes, 0, fields);
    this.#fields = SAVE_FIELDS.read(this.#key.bytes);
    if (fields.blank || fields.slipBits) this.#reader = undefined;
  }

  /** Records that this save holds a blank of another region. A slip of 0 is none. */
  addSlip(slip: number): void {
    const slips = withSlip(this.#fields, slip);
    if (slips !== this.#fields) this.setFields(slips);
  }

  /** Sets the slot difference, from `position` on. */
  setSlotDifference(difference: Words, position = 0): void {
    this.#own();
    this.#runs.difference.set(difference, position * POSITION_WORDS);
  }

  /** Views of what is known of a position. */
  knowledge(position: number): Knowledge {
    const { first, second } = this.#runs;
    const states = isSet(second, position) ? [positionIn(second, position)] : [];
    if (isSet(first, position)) return { states: [positionIn(first, position), ...states] };
    return { keystream: states[0], states: [] };
  }

  setKnowledge(position: number, { keystream, states }: Knowledge): void {
    this.#own();
    const [first, second] = keystream ? [undefined, keystream] : states;
    const at = position * POSITION_WORDS;
    if (first) this.#runs.first.set(first, at);
    else this.#runs.first.fill(0, at, at + POSITION_WORDS);
    if (second) this.#runs.second.set(second, at);
  }

  /** Records the first state of every position at once. */
  setFirstStates(boxes: Words): void {
    this.#own();
    this.#runs.first.set(boxes);
  }

  /** What an unlocked position holds in a state. */
  read(position: number, state: Words): Content {
    return this.reader.read(state, this.#runs.second, position * POSITION_WORDS);
  }

  /** Whether a state is a position's first record. For most it is, and this test makes no objects. */
  hasRecorded(position: number, state: Words): boolean {
    const { first } = this.#runs;
    for (let at = 0; at < POSITION_WORDS; at++) {
      if (first[position * POSITION_WORDS + at] !== state[at]) return false;
    }
    return true;
  }

  stateOf(position: number): PositionState {
    if (!isSet(this.#runs.second, position)) return 'locked';
    return isSet(this.#runs.first, position) ? 'partial' : 'unlocked';
  }

  #own(): void {
    if (this.#isOwned) return;
    this.#key = { ...this.#key, bytes: copyBytes(this.#key.bytes) };
    this.#runs = runsOf(this.#key.bytes);
    this.#isOwned = true;
  }
}
