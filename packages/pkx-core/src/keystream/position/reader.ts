// A keystream learned from an empty position is only known up to which empty content was there, and keys written by
// other tools may have guessed wrong. So nothing is read one way: each reading is weighed against its twin, the same
// bytes under the other guess.

import { copyBytes } from '@savekit/bytes';
import { decryptInPlace } from '../../entity/cipher';
import { BOX_ENTITY_SIZE, POSITION_WORDS } from '../games';
import { bytesOf, isZero, type Words, wordsOf, xor } from '../words';
import { encryptedZeros } from './blank';
import { isIntact, isPokemon } from './entity';
import { isPlausible } from './plausible';

/** A Pokémon recovered from under a keystream. */
export interface Reading {
  /** The decrypted entity. */
  readonly entity: Uint8Array;
  /** False if the twin reading could be the true one. */
  readonly sure: boolean;
}

/** What a position holds: a Pokémon, nothing, or bytes that make no sense. */
export type Content = Reading | 'empty' | 'unreadable';

/** Room for one candidate entity, as words and as bytes. */
class Candidate {
  readonly #words = new Int32Array(POSITION_WORDS);
  readonly bytes = bytesOf(this.#words);

  decrypt(a: Words, b: Words, mask: Words): Uint8Array {
    const words = this.#words;
    for (let at = 0; at < POSITION_WORDS; at++) words[at] = a[at] ^ b[at] ^ mask[at];
    decryptInPlace('pk6', this.bytes, 0, BOX_ENTITY_SIZE);
    return this.bytes;
  }
}

function differBy(a: Words, b: Words, mask: Words): boolean {
  for (let at = 0; at < POSITION_WORDS; at++) {
    if ((a[at] ^ b[at]) !== mask[at]) return false;
  }
  return true;
}

/** Reads positions of one game, whose blank it is given enciphered (all zero if unknown). */
export class PositionReader {
  /** The two empty contents. */
  readonly empties: readonly [zeros: Words, blank: Words];
  /** What a keystream may be off by: nothing, or one empty content taken for the other. */
  readonly #slips: readonly [none: Words, swap: Words];
  readonly #masks: readonly Words[];
  readonly #knowsBlank: boolean;
  readonly #first = new Candidate();
  readonly #twin = new Candidate();

  constructor(blank: Uint8Array) {
    const zeros = wordsOf(encryptedZeros(BOX_ENTITY_SIZE));
    this.#knowsBlank = !isZero(wordsOf(blank));
    this.empties = [zeros, this.#knowsBlank ? wordsOf(blank) : zeros];
    this.#slips = [new Int32Array(POSITION_WORDS), xor(...this.empties)];
    this.#masks = [...this.#slips, ...this.empties];
  }

  /** Whether two ciphertexts show the same thing. Key files mix empty contents into them, so those do not count. */
  isSameState(a: Words, b: Words): boolean {
    if (a[0] !== b[0]) return false;
    for (const mask of this.#masks) {
      if (differBy(a, b, mask)) return true;
    }
    return false;
  }

  /** What `state` holds under `keystream`. */
  read(state: Words, keystream: Words): Content {
    if (this.isSameState(state, keystream)) return 'empty';
    const reading = this.#weigh(state, keystream, this.#slips, true);
    if (reading) return reading;
    // Save editors leave other empty contents behind, with a trainer's name in them.
    if (isIntact(this.#first.bytes) || isIntact(this.#twin.bytes)) return 'empty';
    return this.#weigh(state, keystream, this.empties, false) ?? 'unreadable';
  }

  /** The Pokémon that one of two ciphertexts holds, if the other is empty. */
  readPair(a: Words, b: Words): Reading | undefined {
    // With one encryption constant, these are two versions of one thing, and their difference can pass the checksum.
    if (a[0] === b[0]) return undefined;
    return this.#weigh(a, b, this.empties, false) ?? this.#weigh(a, b, this.#slips, false);
  }

  /** Decides between `a ^ b` under two masks. `expectsFirst` says that the first is the one the key stands for. */
  #weigh(a: Words, b: Words, masks: readonly [Words, Words], expectsFirst: boolean): Reading | undefined {
    const first = this.#first.decrypt(a, b, masks[0]);
    const twin = this.#twin.decrypt(a, b, masks[1]);
    const [firstPasses, twinPasses] = [isPokemon(first), isPokemon(twin)];
    if (!firstPasses && !twinPasses) return undefined;
    const [firstFits, twinFits] = [isPlausible(first), isPlausible(twin)];
    if (!this.#knowsBlank) return { entity: copyBytes(first), sure: firstFits };
    if (firstPasses && twinPasses) {
      return { entity: copyBytes(twinFits && !firstFits ? twin : first), sure: firstFits !== twinFits };
    }
    // The checksum decides, unless it is likelier that damage broke the true reading and the other passes by chance.
    if (firstPasses) return { entity: copyBytes(first), sure: firstFits || !twinFits };
    return { entity: copyBytes(twin), sure: expectsFirst ? twinFits && !firstFits : twinFits || !firstFits };
  }
}
