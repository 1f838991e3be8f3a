// Saves made from nothing: valid seals around blank data. They suit our readers, not a console.

import { concatBytes, struct, u32, viewOf } from '@savekit/bytes';
import type { GameGroup } from '../data/index';
import { identifySave } from './detect';
import * as gen3 from './gen3/container';
import * as gen4 from './gen4/container';
import { GEN4_LAYOUTS } from './gen4/games';
import * as gen5 from './gen5/container';
import { GEN5_LAYOUTS } from './gen5/games';
import { type BlockTableLayout, ENTRY, TABLE, tableOffset } from './gen6/container';
import { GEN6_LAYOUTS } from './gen6/games';
import { GEN7_LAYOUTS, LETS_GO_BLOCK } from './gen7/games';
import { BDSP_REVISIONS } from './gen8/bdsp';
import { TYPE } from './gen8/block-index';
import { applyCipher, HASH_SIZE, PAD } from './gen8/cipher';
import { KEYED_LAYOUTS } from './gen8/games';
import { LIST_HEADER, NOWHERE } from './storage/lets-go';
import { type Trainer, writeTrainer } from './trainer';

/** The player of every blank save, as far as the game stores these values. */
export const BLANK_TRAINER = { name: 'Robin', tid: 12345, sid: 54321, gender: 1, money: 3000, hours: 12, minutes: 34 };

/** Where each game keeps its version number, and one of the two. */
const VERSIONS = {
  pt: ['general', 0x84, 12],
  hgss: ['general', 0x80, 7],
  bw: [27, 0x1f, 21],
  b2w2: [27, 0x1f, 23],
  xy: [17, 4, 24],
  oras: [17, 4, 27],
  sm: [3, 4, 30],
  usum: [3, 4, 32],
  lgpe: [2, 4, 42],
  swsh: [0xf25c070e, 0xa4, 44],
  pla: [0xf25c070e, 0x14, 47],
};

/** The bag, Pokédex, language and a few flags, beside the blocks that every save must have. Size 0 is a flag. */
const MORE_KEYED_BLOCKS = {
  swsh: [
    [0x0bfdeba1, 4],
    [0x1177c2c4, 0x12f8],
    [0x4716c404, 0x4b00],
    [0x3f936ba9, 0x2790],
    [0x3c9366f0, 0x2760],
    [0x00000001, 0],
  ],
  pla: [
    [0x0bfdeba1, 4],
    [0x02168706, 0x1e460],
    [0x9fe2790a, 0xa8c],
    [0x59a4d0c3, 0x190],
    [0x8e434f0d, 0x2d0],
    [0xf5d9f4a5, 0x118],
    [0x75ce2cf6, 4],
    [0x8184efb4, 0],
    [0x00000001, 0],
  ],
};

function gen3Image(game: gen3.Gen3Game): Uint8Array {
  const file = new Uint8Array(gen3.FLASH_SIZE).fill(0xff);
  for (let id = 0; id < gen3.SECTORS_PER_HALF; id++) {
    file.set(gen3.FOOTER.create({ id, signature: gen3.SIGNATURE, counter: 2 }), id * gen3.SECTOR_SIZE);
  }
  // An empty name of terminators marks a Western game.
  file.fill(0xff, 0, 8);
  if (game !== 'rs') u32(gen3.SECURITY_KEY_AT[game]).write(file, 0, 0x5afe5eed, 'key');
  if (game === 'frlg') file[gen3.SECURITY_KEY_AT.e] = 1;
  if (game === 'e') file[0xee9] = 0xff;
  return file;
}

function gen4Image(layout: gen4.Gen4Layout): Uint8Array {
  const file = new Uint8Array(gen4.FLASH_SIZE).fill(0xff);
  for (const [offset, size] of [layout.general, layout.storage]) {
    const start = gen4.FLASH_SIZE / 2 + offset;
    const footer = { generation: 1, counter: 1, size, magic: gen4.MAGIC.international };
    file.fill(0, start, start + size);
    struct(size - layout.footer.size, layout.footer.fields).write(file, start, footer, '');
  }
  return file;
}

function gen5Image({ footerAt }: gen5.Gen5Layout): Uint8Array {
  const file = new Uint8Array(gen5.FLASH_SIZE);
  gen5.FOOTER.write(file, footerAt, { counter: 1, end: footerAt + gen5.FOOTER.size, magic: 0x31053527 });
  return file;
}

function blockTableImage(layout: BlockTableLayout): Uint8Array {
  const tableAt = tableOffset(layout);
  const file = new Uint8Array(layout.game === 'lgpe' ? 0x100000 : tableAt + TABLE.size);
  file.set(Buffer.from(TABLE.magic), tableAt + TABLE.magicAt);
  for (const [id, size] of layout.blockSizes.entries()) {
    ENTRY.write(file, tableAt + TABLE.entriesAt + id * ENTRY.size, { size, id });
  }
  return file;
}

/** A file of keyed blocks, each an object of zeros or, if its size is 0, a false flag. Its hash is blank. */
export function keyedImage(blocks: readonly (readonly number[])[]): Uint8Array {
  const parts: Uint8Array[] = [];
  let at = 0;
  for (const [key, size] of blocks.toSorted(([a], [b]) => a - b)) {
    const part = new Uint8Array(size > 0 ? 9 + size : 5);
    viewOf(part).setUint32(0, key, true);
    part[4] = size > 0 ? TYPE.object : TYPE.false;
    if (size > 0) viewOf(part).setUint32(5, size, true);
    for (let index = 0; index < 4; index++) part[index] ^= PAD[(at + index) % PAD.length];
    applyCipher(part.subarray(4), key, at + 4);
    parts.push(part);
    at += part.length;
  }
  return concatBytes([...parts, new Uint8Array(HASH_SIZE)]);
}

/** An unsealed save of Brilliant Diamond, of the latest revision unless another is named. */
export function bdspImage({ format, size } = BDSP_REVISIONS[3]): Uint8Array {
  const file = new Uint8Array(size);
  file[0] = format;
  return file;
}

function unsealedImage(game: GameGroup): Uint8Array {
  if (game === 'rs' || game === 'e' || game === 'frlg') return gen3Image(game);
  if (game === 'swsh' || game === 'pla') {
    return keyedImage([...KEYED_LAYOUTS[game].required, ...MORE_KEYED_BLOCKS[game]]);
  }
  const isWanted = (layout: { game: string }) => layout.game === game;
  const [image] = [
    ...GEN4_LAYOUTS.filter(isWanted).map(gen4Image),
    ...GEN5_LAYOUTS.filter(isWanted).map(gen5Image),
    ...[...GEN6_LAYOUTS, ...Object.values(GEN7_LAYOUTS)].filter(isWanted).map(blockTableImage),
  ];
  return image ?? bdspImage();
}

/** A valid save with a trainer, named boxes and no Pokémon. Fill it with `editSave`. */
export function blankSave(game: GameGroup, trainer: Trainer = {}): Uint8Array {
  const { descriptor, container } = identifySave(unsealedImage(game));
  const { boxes } = descriptor;
  const language = descriptor.generation > 3 ? 2 : undefined;
  writeTrainer(descriptor, container, { ...BLANK_TRAINER, language, ...trainer });
  for (let box = 0; box < boxes.count; box++) boxes.name?.(box).write(container, `Box ${box + 1}`, 'name');
  boxes.teams?.write(container, Array(36).fill(-1), 'teams');
  if (game in VERSIONS) {
    const [block, offset, version] = VERSIONS[game];
    container.findBlock(block)[offset] = version;
  }
  if (game === 'lgpe') {
    const header = container.findBlock(LETS_GO_BLOCK.listHeader);
    LIST_HEADER.write(header, 0, { party: Array(6).fill(NOWHERE), partner: NOWHERE });
  }
  return container.seal(true);
}
