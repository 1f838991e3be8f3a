// Battle videos, and the wrappings that a save can come in.

import { concatBytes, crc16Arc } from '@savekit/bytes';
import { encrypted } from '../position/entity';
import { makePokemon } from './pokemon.testing';
import { Random } from './random.testing';

const VIDEOS = {
  6: { size: 0x6e60, teamsAt: [0x4e18, 0x5438] },
  7: { size: 0x6bc0, teamsAt: [0x4e41, 0x545e, 0x5a7b, 0x6098] },
};

/** One video storage slot. `record` takes each team's decrypted members; teams left out are empty. */
export function videoSlot(generation: 6 | 7, seed = 1) {
  const random = new Random(seed);
  const { size, teamsAt } = VIDEOS[generation];
  const keystream = random.bytes(size);
  return {
    member: () => concatBytes([makePokemon(random, generation, 2), random.bytes(28)]),
    record(...teams: Uint8Array[][]): Uint8Array {
      const plain = new Uint8Array(size);
      plain.set(random.bytes(16));
      for (const [team, at] of teamsAt.entries()) {
        for (let place = 0; place < 6; place++) {
          plain.set(encrypted(teams[team]?.[place] ?? new Uint8Array(260)), at + place * 260);
        }
      }
      return plain.map((byte, at) => byte ^ keystream[at]);
    },
  };
}

/** A save behind a Powersaves header. */
export function withHeader(save: Uint8Array, size: 0x9c | 0x19a): Uint8Array {
  return concatBytes([new Random(size).bytes(size), save]);
}

/** A Gen 7 save as a cartridge holds it: blocks shuffled, and the logical blocks in `moves` moved through the journal. */
export function onCartridge(save: Uint8Array, moves: number[] = [], seed = 1): Uint8Array {
  const random = new Random(seed);
  const free = Array.from({ length: 255 }, (_, index) => index + 1);
  const physical = Array.from({ length: 255 }, () => free.splice(random.below(free.length), 1)[0]);
  const dump = random.bytes(0x100000).fill(0, 0, 0x400).fill(0xff, 0x400, 0x1000);
  for (const [logical, block] of physical.entries()) dump.set([logical < 254 ? 0x81 : 0x01, block], 8 + 2 * logical);
  new DataView(dump.buffer).setUint16(0x3fe, crc16Arc(dump.subarray(0, 0x3fe), 0xffff), true);
  const writes = physical.map(() => 1);
  for (const [index, logical] of moves.entries()) {
    [writes[logical], writes[254]] = [writes[254] + 1, writes[logical]];
    const record = [logical, 254, physical[254], physical[logical], writes[logical], writes[254], ...new Uint8Array(8)];
    dump.set([...record, ...record], 0x400 + index * 0x20);
    [physical[logical], physical[254]] = [physical[254], physical[logical]];
  }
  for (let logical = 0; logical < 254; logical++) {
    dump.set(save.subarray(logical * 0x1000, (logical + 1) * 0x1000), physical[logical] * 0x1000);
  }
  return dump;
}

/** A Gen 6 save key's file in KeySAV2's layout, cut to `size`. */
export function asLegacyKey(key: Uint8Array, location: number[], size = 0xb4ad4): Uint8Array {
  const legacy = new Uint8Array(0xb4ad4);
  const run = (index: number) => key.subarray(0x10c + index * 0x34ad0, 0x10c + (index + 1) * 0x34ad0);
  legacy.set(key.subarray(0, 8));
  legacy.set(location, 0x10);
  legacy.set(key.subarray(0x1c, 0x20), 0x1c);
  legacy.set(run(0), 0x100);
  legacy.set(run(1), 0x40000);
  legacy.set(key.subarray(0x20, 0x24), 0x80000);
  legacy.set(run(2), 0x80004);
  return legacy.slice(0, size);
}

/** Boxes with no keystream over them, at `offset` in a file of noise. Positions past `entities` hold enciphered zeros. */
export function plainFile(size: number, offset: number, positions: number, entities: Uint8Array[]): Uint8Array {
  const file = new Random(size).bytes(size);
  for (let position = 0; position < positions; position++) {
    file.set(encrypted(entities[position] ?? new Uint8Array(232)), offset + position * 232);
  }
  return file;
}
