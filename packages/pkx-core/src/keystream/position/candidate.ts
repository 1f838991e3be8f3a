import { decryptBuffer, isSealed, recordBuffer, storedBlocks } from '../../entity/cipher';
import { FORMATS } from '../../entity/formats';
import { BOX_ENTITY_SIZE } from '../games';
import { type Words, wordsOf } from '../words';
import { BLOCK_SIZE, ENTITY, hasSoundFields, hasSpecies } from './entity';

const HEADER_WORDS = ENTITY.species / 4;
const BLOCK_WORDS = BLOCK_SIZE / 4;

/** One word that differs between a reading and its twin. */
interface Flip {
  /** Which stored block it is in, or -1 for the header. */
  readonly block: number;
  readonly word: number;
  readonly bits: number;
}

function flipsOf(difference: Words): Flip[] {
  const flips: Flip[] = [];
  for (const [at, bits] of difference.entries()) {
    if (bits === 0) continue;
    const block = Math.floor((at - HEADER_WORDS) / BLOCK_WORDS);
    flips.push({ block, word: block < 0 ? at : (at - HEADER_WORDS) % BLOCK_WORDS, bits });
  }
  return flips;
}

/** Working room for one decrypted entity, which can be turned into its twin and back without decrypting again. */
export class Candidate {
  readonly #stored = recordBuffer(BOX_ENTITY_SIZE);
  readonly #storedWords = wordsOf(this.#stored.bytes);
  readonly #record = recordBuffer(BOX_ENTITY_SIZE);
  readonly #words = wordsOf(this.#record.bytes);
  readonly #flips: readonly Flip[];
  /** The entity as it stands. */
  readonly bytes = this.#record.bytes;

  /** `difference` is the XOR of the two empty contents. */
  constructor(difference: Words) {
    this.#flips = flipsOf(difference);
  }

  /** Becomes the decryption of `a ^ b ^ mask`, where `b` is read from word `start`. */
  load(a: Words, b: Words, start: number, mask: Words): void {
    const stored = this.#storedWords;
    for (let at = 0; at < stored.length; at++) stored[at] = a[at] ^ b[start + at] ^ mask[at];
    decryptBuffer(FORMATS.pk6, this.#stored, BOX_ENTITY_SIZE, this.#record);
  }

  /** Becomes its twin. The cipher is an XOR, so the difference passes through it and only follows the blocks' order. */
  flip(): void {
    const blocks = storedBlocks(this.#record.view.getInt32(0, true));
    for (const { block, word, bits } of this.#flips) {
      const start = block < 0 ? 0 : HEADER_WORDS + blocks[block] * BLOCK_WORDS;
      this.#words[start + word] ^= bits;
    }
  }

  /** Whether it is a Pokémon or an empty place. */
  isIntact(): boolean {
    return hasSoundFields(this.bytes) && isSealed(FORMATS.pk6, this.#record.view);
  }

  isPokemon(): boolean {
    return hasSpecies(this.bytes) && this.isIntact();
  }

  isTwinPokemon(): boolean {
    this.flip();
    const isPokemon = this.isPokemon();
    this.flip();
    return isPokemon;
  }
}
