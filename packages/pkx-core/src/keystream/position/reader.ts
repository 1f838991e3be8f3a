// A keystream learned from an empty position is only known up to which empty content was there, and keys written by
// other tools may have guessed wrong. So nothing is read one way: each reading is weighed against its twin, the same
// bytes under the other guess.

import { BOX_ENTITY_SIZE, POSITION_WORDS } from '../games';
import { isZero, type Words, wordsOf, xor } from '../words';
import { encryptedZeros } from './blank';
import { Candidate } from './candidate';
import { hasSoundFields, hasSpecies } from './entity';
import { isPlausible } from './plausible';
import { type KnownSlips, NO_SLIPS, RegionSlips } from './region';
import { Slab } from './slab';

/** How two ciphertexts give a Pokémon. */
export interface Match {
  /** The Pokémon, enciphered, is the XOR of the two and this. */
  readonly mask: Words;
  /** False if the twin reading could be the true one. */
  readonly sure: boolean;
  readonly isPlausible: boolean;
  /** True if it would look more usual had the empty one been a blank of some unknown region. */
  readonly isSuspect?: boolean;
}

/** A Pokémon recovered from under a keystream. */
export interface Reading {
  /** The decrypted entity. */
  readonly entity: Uint8Array;
  readonly sure: boolean;
}

/** What a position holds: a Pokémon, nothing, or bytes that make no sense. */
export type Content = Reading | 'empty' | 'unreadable';

type Masks = readonly [Words, Words];

function differBy(a: Words, b: Words, start: number, mask: Words): boolean {
  for (let at = 0; at < POSITION_WORDS; at++) {
    if ((a[at] ^ b[start + at]) !== mask[at]) return false;
  }
  return true;
}

/** Reads positions of one game, given its enciphered blank (all zero if unknown) and its known region slips. */
export class PositionReader {
  /** The two empty contents. */
  readonly empties: readonly [zeros: Words, blank: Words];
  /** Undefined if the blank is unknown. */
  readonly regions: RegionSlips | undefined;
  /** What a keystream may be off by: nothing, or one empty content taken for the other. */
  readonly #errors: readonly [none: Words, swap: Words];
  readonly #masks: readonly Words[];
  readonly #candidate: Candidate;
  readonly #slab = new Slab();

  constructor(blank: Uint8Array, slips: KnownSlips = NO_SLIPS) {
    const zeros = wordsOf(encryptedZeros(BOX_ENTITY_SIZE));
    const knowsBlank = !isZero(wordsOf(blank));
    this.empties = [zeros, knowsBlank ? wordsOf(blank) : zeros];
    this.#errors = [new Int32Array(POSITION_WORDS), xor(...this.empties)];
    this.regions = knowsBlank ? new RegionSlips(this.empties[1], slips) : undefined;
    this.#masks = [...this.#errors, ...this.empties];
    this.#candidate = new Candidate(this.#errors[1]);
  }

  /** Whether two ciphertexts show the same thing. Key files mix empty contents into them, so those do not count. */
  isSameState(a: Words, b: Words, start = 0): boolean {
    if (a[0] !== b[start]) return false;
    for (const mask of this.#masks) {
      if (differBy(a, b, start, mask)) return true;
    }
    return false;
  }

  /** What `state` holds under `keystream`. The keystream is read from word `start`, so it may be a key's whole run. */
  read(state: Words, keystream: Words, start = 0): Content {
    if (this.isSameState(state, keystream, start)) return 'empty';
    const reading = this.#readingOf(this.#weigh(state, keystream, start, this.#errors, true));
    if (reading) return reading;
    // Save editors leave other empty contents behind, with a trainer's name in them.
    if (this.#candidate.isIntact()) return 'empty';
    this.#candidate.flip();
    if (this.#candidate.isIntact()) return 'empty';
    return this.#readingOf(this.#weigh(state, keystream, start, this.empties, false)) ?? 'unreadable';
  }

  /** Whether one of two ciphertexts holds a Pokémon and the other is empty, and if so how. */
  matchPair(a: Words, b: Words): Match | undefined {
    // With one encryption constant, these are two versions of one thing, and their difference can pass the checksum.
    if (a[0] === b[0]) return undefined;
    const match = this.#weigh(a, b, 0, this.empties, false) ?? this.#weigh(a, b, 0, this.#errors, false);
    return match && this.regions?.isSuspect(this.#candidate.bytes) ? { ...match, isSuspect: true } : match;
  }

  /** The Pokémon that one of two ciphertexts holds, if the other is empty. */
  readPair(a: Words, b: Words): Reading | undefined {
    return this.#readingOf(this.matchPair(a, b));
  }

  /** The keystream under which the empty one of a matched pair is empty. */
  keystreamOf(empty: Words, { mask }: Match): Words {
    return xor(empty, mask, this.#slab.words());
  }

  #readingOf(match: Match | undefined): Reading | undefined {
    if (!match) return undefined;
    const entity = this.#slab.bytes();
    entity.set(this.#candidate.bytes);
    return { entity, sure: match.sure };
  }

  /**
   * Decides between the readings of `a ^ b`, and leaves the winner in the candidate.
   * `expectsFirst` says that the first mask is the one that the key stands for.
   */
  #weigh(a: Words, b: Words, start: number, masks: Masks, expectsFirst: boolean): Match | undefined {
    const match = this.#weighTwins(a, b, start, masks, expectsFirst);
    if (!this.regions?.areKnown) return match;
    if (match) return this.#weighRegions(this.regions, match);
    for (const mask of masks) {
      const { bytes } = this.#candidate;
      const couldBe = hasSpecies(bytes) && hasSoundFields(bytes) && isPlausible(bytes);
      const found = couldBe && this.#weighRegions(this.regions, { mask, sure: true, isPlausible: true });
      if (found) return found;
      this.#candidate.flip();
    }
    return undefined;
  }

  /** Weighs the reading in the candidate against those that a blank of another region would give. */
  #weighRegions(regions: RegionSlips, match: Match): Match | undefined {
    const choice = regions.choose(this.#candidate.bytes);
    if (!choice) return undefined;
    regions.undo(this.#candidate.bytes, choice.slip);
    return { ...match, mask: xor(match.mask, regions.maskOf(choice.slip)), sure: match.sure && choice.sure };
  }

  /** Weighs the readings under the two masks. If neither passes, the candidate is left with the first. */
  #weighTwins(a: Words, b: Words, start: number, masks: Masks, expectsFirst: boolean): Match | undefined {
    const candidate = this.#candidate;
    candidate.load(a, b, start, masks[1]);
    const twinFits = isPlausible(candidate.bytes);
    candidate.flip();
    const firstPasses = candidate.isPokemon();
    const firstFits = isPlausible(candidate.bytes);
    // The usual case, in which the twin's checksum could change nothing.
    if (firstPasses && firstFits && !twinFits) return { mask: masks[0], sure: true, isPlausible: true };
    const twinPasses = candidate.isTwinPokemon();
    if (!firstPasses && !twinPasses) return undefined;
    if (!this.regions) return { mask: masks[0], sure: firstFits, isPlausible: firstFits };
    // Where only one passes, the checksum decides, unless it is likelier that damage broke the true reading.
    if (firstPasses && !(twinPasses && twinFits && !firstFits)) {
      const sure = twinPasses ? firstFits && !twinFits : firstFits || !twinFits;
      return { mask: masks[0], sure, isPlausible: firstFits };
    }
    candidate.flip();
    const sure = expectsFirst ? twinFits && !firstFits : twinFits || !firstFits;
    return { mask: masks[1], sure, isPlausible: twinFits };
  }
}
