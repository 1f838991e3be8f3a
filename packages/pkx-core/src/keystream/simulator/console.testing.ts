// A 3DS that saves to two slots in turn under one keystream. It has its own table of offsets, so as to check ours.

import { encrypted } from '../position/entity';
import { blankOf, LANGUAGES, type Language, makePokemon } from './pokemon.testing';
import { Random } from './random.testing';

export const SIMULATED_GAMES = {
  xy: { generation: 6, size: 0x100000, boxesAt: [0x27a00, 0xa6a00], positions: 930 },
  oras: { generation: 6, size: 0x100000, boxesAt: [0x38400, 0xb7400], positions: 930 },
  sm: { generation: 7, size: 0xfe000, boxesAt: [0x0a200, 0x88200], positions: 960 },
  usum: { generation: 7, size: 0xfe000, boxesAt: [0x0a600, 0x88600], positions: 960 },
} as const;

export type SimulatedGame = keyof typeof SIMULATED_GAMES;
export const GAME_NAMES = Object.keys(SIMULATED_GAMES) as SimulatedGame[];

/** A backup, with the decrypted Pokémon that it truly holds in each position. */
export interface Backup {
  readonly bytes: Uint8Array;
  readonly truth: readonly (Uint8Array | undefined)[];
}

export class SimulatedConsole {
  readonly layout: (typeof SIMULATED_GAMES)[SimulatedGame];
  readonly language: Language;
  readonly random: Random;
  /** The save slot written last, 0 or 1. */
  current: number;
  readonly #keystream: Uint8Array;
  readonly #file: Uint8Array;
  readonly #boxes: Uint8Array;
  readonly #blank: Uint8Array;
  readonly #truth: (Uint8Array | undefined)[];

  /** Each position starts empty, as enciphered zeros or as the blank. */
  constructor(game: SimulatedGame, language: Language = 2, seed = 1) {
    this.layout = SIMULATED_GAMES[game];
    this.language = language;
    this.random = new Random(seed);
    this.current = seed % 2;
    this.#keystream = this.random.bytes(this.layout.size);
    this.#file = this.#keystream.slice();
    this.#boxes = new Uint8Array(this.layout.positions * 232);
    this.#blank = encrypted(blankOf(language));
    this.#truth = Array.from({ length: this.layout.positions });
    const empties = [encrypted(new Uint8Array(232)), this.#blank];
    for (const position of this.#truth.keys()) this.#boxes.set(this.random.pick(empties), position * 232);
  }

  /** A new Pokémon. One in four comes by trade from any language, unless it must be caught here. */
  newPokemon(isLocal = this.random.below(4) > 0): Uint8Array {
    const language = isLocal ? this.language : this.random.pick(LANGUAGES);
    return makePokemon(this.random, this.layout.generation, language, !isLocal);
  }

  /** Puts a decrypted entity in a position. One of species 0 is an empty content. */
  put(position: number, entity = this.newPokemon()): this {
    this.#boxes.set(encrypted(entity), position * 232);
    this.#truth[position] = entity[8] || entity[9] ? entity : undefined;
    return this;
  }

  take(position: number): this {
    this.#boxes.set(this.#blank, position * 232);
    this.#truth[position] = undefined;
    return this;
  }

  move(from: number, to: number): this {
    return this.put(to, this.#truth[from]).take(from);
  }

  /** Puts a new Pokémon in every position. */
  fill(): this {
    for (const position of this.#truth.keys()) this.put(position);
    return this;
  }

  save(): this {
    this.current = 1 - this.current;
    const at = this.layout.boxesAt[this.current];
    const [file, keystream, boxes] = [this.#file, this.#keystream, this.#boxes];
    for (let index = 0; index < boxes.length; index++) file[at + index] = boxes[index] ^ keystream[at + index];
    file.set(this.random.bytes(16));
    file[0x168] = keystream[0x168] ^ this.current;
    return this;
  }

  backup(): Backup {
    return { bytes: this.#file.slice(), truth: [...this.#truth] };
  }

  /** Steps 1 to 3 of the procedure. */
  firstBackup(): Backup {
    for (let slot = 0; slot < 6; slot++) this.put(slot, this.#truth[slot] ?? this.newPokemon(true));
    return this.save().save().backup();
  }

  /** Step 4 of the procedure. */
  moveTheSix(): this {
    for (let slot = 0; slot < 6; slot++) this.move(slot, 30 + slot);
    return this;
  }

  /** The whole procedure, giving the two files. With two saves in step 5 they make an old-style key. */
  procedure(saves: 1 | 2 = 1): [Uint8Array, Uint8Array] {
    const first = this.firstBackup();
    this.moveTheSix().save();
    if (saves === 2) this.save();
    return [first.bytes, this.backup().bytes];
  }

  /** A copy of a backup just made, with one bit flipped in a position of the current slot. */
  damage({ bytes, truth }: Backup, position: number, bit: number): Backup {
    const copy = bytes.slice();
    copy[this.layout.boxesAt[this.current] + position * 232 + (bit >> 3)] ^= 1 << (bit & 7);
    return { bytes: copy, truth };
  }
}

/** How a dump compares with the truth. `wrong` counts Pokémon that are not ghosts and not byte for byte true. */
export function score(pokemon: { box: number; slot: number; ghost: boolean; bytes: Uint8Array }[], { truth }: Backup) {
  const counts = { certain: 0, ghosts: 0, wrong: 0, missing: truth.filter(Boolean).length };
  for (const { box, slot, ghost, bytes } of pokemon) {
    const real = truth[box * 30 + slot];
    if (real) counts.missing--;
    if (ghost) counts.ghosts++;
    else if (real && Buffer.compare(real, bytes) === 0) counts.certain++;
    else counts.wrong++;
  }
  return counts;
}
