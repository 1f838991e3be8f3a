// A blank carries the console's country and region, so a player who changes those leaves older blanks behind. Taking
// one blank for another is a "slip": it alters the checksum and one word of the block stored last, the "tail", by so
// few bits that the checksum often still passes. Slips are named by the bits that they flip in the tail.

import { copyBytes, readU16, readU32, u16 } from '@savekit/bytes';
import { storedBlocks } from '../../entity/cipher';
import { BOX_ENTITY_SIZE } from '../games';
import { bytesOf, isZero, type Words, wordsOf, xor } from '../words';
import { BLOCK_D, BLOCK_SIZE, decrypted, ENTITY, hasSoundFields, hasSpecies } from './entity';
import { isPossibleTail } from './plausible';

const WORD = 0xffff;

/** The slips seen in a save. A key has room to name one, or else only the bits that several flip between them. */
export interface KnownSlips {
  readonly slipBits: number;
  readonly hasSeveralSlips: boolean;
}

/** What is known of a save with one blank. */
export const NO_SLIPS: KnownSlips = { slipBits: 0, hasSeveralSlips: false };

function covers({ slipBits, hasSeveralSlips }: KnownSlips, slip: number): boolean {
  return slip === 0 || (hasSeveralSlips ? (slip & ~slipBits) === 0 : slip === slipBits);
}

/** What is known once a slip has been seen: `known` itself if that is nothing new. */
export function withSlip(known: KnownSlips, slip: number): KnownSlips {
  return covers(known, slip) ? known : { slipBits: known.slipBits | slip, hasSeveralSlips: known.slipBits !== 0 };
}

/** Every slip that `known` allows. */
export function listSlips({ slipBits, hasSeveralSlips }: KnownSlips): number[] {
  const slips: number[] = [];
  for (let slip = slipBits; slip > 0; slip = hasSeveralSlips ? (slip - 1) & slipBits : 0) slips.push(slip);
  return slips;
}

/** A slip to undo, and whether any other could be the true one. */
export interface SlipChoice {
  readonly slip: number;
  readonly sure: boolean;
}

/** A slip under which one state gives a Pokémon with each of several others. */
export interface Suspicion {
  readonly slip: number;
  /** Whether undoing it makes all their tails usual, or mends one that no game would write. */
  readonly isLikely: boolean;
  /** Whether it makes all their tails usual, and without it one of them fails its checksum. */
  readonly isProved: boolean;
}

const lastBlock = (entity: Uint8Array): number => storedBlocks(readU32(entity, 0))[BLOCK_D];
const tailOffset = (block: number): number => ENTITY.location - (BLOCK_D - block) * BLOCK_SIZE;

function hasPossibleTail(entity: Uint8Array, slip = 0): boolean {
  const block = lastBlock(entity);
  return isPossibleTail(entity, block, readU16(entity, tailOffset(block)) ^ slip);
}

function flipWord(bytes: Uint8Array, at: number, bits: number): void {
  u16(at).write(bytes, 0, readU16(bytes, at) ^ bits, 'a word');
}

function sumOf(entity: Uint8Array): number {
  let sum = 0;
  for (let at = ENTITY.species; at < BOX_ENTITY_SIZE; at += 2) sum += readU16(entity, at);
  return sum;
}

/** The slip between two empty contents, given their XOR; 0 if they differ in more than that, or in nothing. */
export function slipIn(difference: Words): number {
  const rest = copyBytes(bytesOf(difference));
  const slip = readU16(rest, ENTITY.location);
  for (const at of [ENTITY.checksum, ENTITY.location]) rest.fill(0, at, at + 2);
  return isZero(wordsOf(rest)) ? slip : 0;
}

/** The slips of one game, given its enciphered blank and those seen in its save. */
export class RegionSlips {
  readonly #known: KnownSlips;
  readonly #choices: readonly number[];
  readonly #blank: Words;
  readonly #region: number;
  readonly #checksum: number;

  constructor(blank: Words, known: KnownSlips) {
    const entity = decrypted(bytesOf(blank));
    this.#known = known;
    this.#choices = [0, ...listSlips(known)];
    this.#blank = blank;
    this.#region = readU16(entity, ENTITY.location);
    this.#checksum = readU16(entity, ENTITY.checksum);
  }

  /** Whether the save is known to hold blanks of another region. */
  get areKnown(): boolean {
    return this.#known.slipBits !== 0;
  }

  /** A slip as it alters stored bytes. */
  maskOf(slip: number): Words {
    const mask = new Uint8Array(BOX_ENTITY_SIZE);
    this.undo(mask, slip);
    return wordsOf(mask);
  }

  /** Undoes a slip in a decrypted entity. */
  undo(entity: Uint8Array, slip: number): void {
    flipWord(entity, tailOffset(lastBlock(entity)), slip);
    flipWord(entity, ENTITY.checksum, this.#checksumBits(slip));
  }

  /** The best of no slip and the known ones, if a decrypted entity passes its checksum under any. */
  choose(entity: Uint8Array): SlipChoice | undefined {
    const sum = sumOf(entity);
    const passing = this.#choices.filter((slip) => this.#passes(entity, sum, slip));
    if (passing.length === 0) return undefined;
    if (passing.length === 1 && passing[0] === 0) return { slip: 0, sure: true };
    const possible = passing.filter((slip) => hasPossibleTail(entity, slip));
    const slip = possible.find((each) => each === this.#oddness(entity)) ?? possible[0] ?? passing[0];
    // Damage can pass for a slip too, but hardly for one that makes the tail usual.
    return { slip, sure: possible.length === 1 && (slip === 0 || slip === this.#oddness(entity)) };
  }

  /** Whether an intact Pokémon would be intact too, and more usual, with an unknown slip undone. */
  isSuspect(entity: Uint8Array): boolean {
    const slip = this.#oddness(entity);
    return !covers(this.#known, slip) && this.#passes(entity, readU16(entity, ENTITY.checksum), slip);
  }

  /** Looks for an unknown slip in `empty`, which the other states of its position would all show. */
  suspect(empty: Words, states: readonly Words[]): Suspicion | undefined {
    const keystream = xor(empty, this.#blank);
    const occupied = states.filter((state) => state[0] !== empty[0]);
    const entities = occupied.map((state) => decrypted(bytesOf(xor(state, keystream))));
    if (!entities.every((entity) => hasSoundFields(entity) && hasSpecies(entity))) return undefined;
    const allPass = (slip: number): boolean => entities.every((entity) => this.#passes(entity, sumOf(entity), slip));
    const oddnesses = entities.map((entity) => this.#oddness(entity));
    const slip = oddnesses.find((each) => !covers(this.#known, each) && allPass(each));
    if (slip === undefined) return undefined;
    const areUsual = oddnesses.every((each) => each === slip);
    const mendsOne = entities.some((entity, index) => oddnesses[index] === slip && !hasPossibleTail(entity));
    return { slip, isLikely: areUsual || mendsOne, isProved: areUsual && !allPass(0) };
  }

  /** The unknown slip that the states of one position prove, or 0. That takes an empty one and two Pokémon. */
  discover(states: readonly Words[]): number {
    if (new Set(states.map((state) => state[0])).size < 3) return 0;
    return states.map((empty) => this.suspect(empty, states)).find((found) => found?.isProved)?.slip ?? 0;
  }

  /** The slip that would make the tail what it usually is: zero, or in block D the blank's region. */
  #oddness(entity: Uint8Array): number {
    const block = lastBlock(entity);
    return readU16(entity, tailOffset(block)) ^ (block === BLOCK_D ? this.#region : 0);
  }

  #checksumBits(slip: number): number {
    return this.#checksum ^ ((this.#checksum - this.#region + (this.#region ^ slip)) & WORD);
  }

  #passes(entity: Uint8Array, sum: number, slip: number): boolean {
    const tail = readU16(entity, tailOffset(lastBlock(entity)));
    return ((sum - tail + (tail ^ slip)) & WORD) === (readU16(entity, ENTITY.checksum) ^ this.#checksumBits(slip));
  }
}
