// A Gen 4 save: 512 KiB in two halves, each with a general block, a storage block and extra blocks
// for the Hall of Fame and battle records.
//
// Diamond, Pearl and Platinum write storage only when it has changed, so the two current blocks may be
// in different halves. A footer's `generation` pairs them, and its `counter` orders copies of one generation.

import { copyBytes, crc16Ccitt, type Fields, type Finding, isFilledWith, struct, u32 } from '@savekit/bytes';
import { type BlockId, type Container, type CopyChoice, missingPart } from '../container';
import { checkDumpSize, USING_BACKUP } from '../halves';
import { checksumSeal, type Seal, sealedContainer, verifySeals } from '../seals';
import { watchBoxFlags } from './box-flags';

/** The size of the flash chip. */
export const FLASH_SIZE = 0x80000;
/** The dates that mark a written block: one for Korean games, one for the rest. */
export const MAGIC = { international: 0x20060623, korean: 0x20070903 };

const HALF_SIZE = FLASH_SIZE / 2;
const UNUSED = 0xffffffff;

/** An offset within a half, and a size that includes the footer. */
export type Span = readonly [offset: number, size: number];

interface Footer {
  readonly generation: number;
  readonly counter: number;
  readonly size: number;
  readonly magic: number;
}

/** Where one game keeps its blocks. */
export interface Gen4Layout {
  readonly game: 'dp' | 'pt' | 'hgss';
  readonly general: Span;
  readonly storage: Span;
  /** The footer ends in a 16-bit id and the checksum, which covers everything before the footer. */
  readonly footer: { readonly size: number; readonly fields: Fields<Footer> };
  readonly extras: readonly Span[];
}

/** The footer of an extra block, which its checksum covers too. */
const EXTRA_FOOTER = { size: 0x10, magic: u32(0) };

const INTERRUPTED: Finding = {
  severity: 'warning',
  code: 'interrupted-save',
  path: '',
  message: 'the latest save stopped before its boxes were written, so this is the one before it, which the game loads',
  hint: 'the game calls the file corrupt until it is next saved',
};

type BlockName = 'general' | 'storage';

interface Copy extends Footer {
  readonly name: BlockName;
  readonly half: number;
  readonly bytes: Uint8Array;
}

type Pair = Record<BlockName, Copy>;

const isMagic = (word: number): boolean => word === MAGIC.international || word === MAGIC.korean;

function viewIn(file: Uint8Array, half: number, [offset, size]: Span): Uint8Array | undefined {
  const start = half * HALF_SIZE + offset;
  return start + size <= file.length ? file.subarray(start, start + size) : undefined;
}

/** The copies of a block that have a footer, newest first. Erasing a game wipes footers and may leave the data. */
function findCopies(file: Uint8Array, layout: Gen4Layout, name: BlockName): Copy[] {
  const footer = struct(layout[name][1] - layout.footer.size, layout.footer.fields);
  const copies = [0, 1].flatMap((half) => {
    const bytes = viewIn(file, half, layout[name]);
    return bytes ? [{ name, half, bytes, ...footer.read(bytes, 0) }] : [];
  });
  return copies
    .filter((copy) => copy.size === copy.bytes.length && isMagic(copy.magic) && copy.generation !== UNUSED)
    .sort((a, b) => b.generation - a.generation || b.counter - a.counter);
}

function sealOf({ name, bytes }: Copy, layout: Gen4Layout, owner = 'the'): Seal {
  const compute = (): number => crc16Ccitt(bytes.subarray(0, -layout.footer.size));
  return checksumSeal(`${owner} ${name} block`, compute, bytes.subarray(-2));
}

function extraSeals(file: Uint8Array, layout: Gen4Layout): Seal[] {
  const blocks = [0, 1].flatMap((half) => layout.extras.flatMap((span) => viewIn(file, half, span) ?? []));
  return blocks
    .filter((bytes) => isMagic(EXTRA_FOOTER.magic.read(bytes, bytes.length - EXTRA_FOOTER.size)))
    .map((bytes) =>
      checksumSeal('the Hall of Fame or a battle record', () => crc16Ccitt(bytes.subarray(0, -2)), bytes.subarray(-2)),
    );
}

/** A footer that is neither a game's nor erased may have been the latest save's, which nothing can now tell. */
function brokenFooters(file: Uint8Array, layout: Gen4Layout, name: BlockName): Finding[] {
  const footers = [0, 1].flatMap((half) => viewIn(file, half, layout[name])?.subarray(-layout.footer.size) ?? []);
  const written = footers.filter((footer) => !isFilledWith(footer, 0xff) && !isFilledWith(footer, 0));
  if (written.length === findCopies(file, layout, name).length) return [];
  const hint = 'if that copy was the latest, what is shown is the save before it';
  return [{ ...missingPart(`one copy of the ${name} block`), severity: 'warning', hint }];
}

/** The newest blocks that were saved together, or failing that the newest of each. */
function pairUp(generals: Copy[], storages: Copy[]): Pair | undefined {
  for (const general of generals) {
    const storage = storages.find((copy) => copy.generation === general.generation);
    if (storage) return { general, storage };
  }
  return generals.length > 0 && storages.length > 0 ? { general: generals[0], storage: storages[0] } : undefined;
}

/** Copies a block over its twin as the next save, as the game would on saving after loading it. */
function promote(file: Uint8Array, layout: Gen4Layout, copy: Copy, generation: number): void {
  const twin = viewIn(file, 1 - copy.half, layout[copy.name]);
  if (!twin) return;
  twin.set(copy.bytes);
  const { size, fields } = layout.footer;
  struct(twin.length - size, fields).write(twin, 0, { ...copy, counter: generation, generation }, '');
}

/** Opens `bytes` if they are a save of this layout. */
export function openGen4(layout: Gen4Layout, bytes: Uint8Array, choice: CopyChoice): Container | undefined {
  const generals = findCopies(bytes, layout, 'general');
  const storages = findCopies(bytes, layout, 'storage');
  const newest = pairUp(generals, storages);
  if (!newest) return undefined;

  const isIntact = (copy: Copy): boolean => sealOf(copy, layout).matches();
  const damage = choice === 'intact' ? verifySeals(Object.values(newest).map((copy) => sealOf(copy, layout))) : [];
  const backup = damage.length > 0 ? pairUp(generals.filter(isIntact), storages.filter(isIntact)) : undefined;

  const file = copyBytes(bytes);
  if (backup) {
    const next = Math.max(generals[0].generation, storages[0].generation) + 1;
    for (const copy of Object.values(backup)) promote(file, layout, copy, next);
  }
  const copies = { general: findCopies(file, layout, 'general'), storage: findCopies(file, layout, 'storage') };
  const current = pairUp(copies.general, copies.storage) as Pair;
  const previous = [...copies.general, ...copies.storage].filter((copy) => copy !== current[copy.name]);
  const previousStorage = previous.find((copy) => copy.name === 'storage');
  const boxFlags = layout.game === 'hgss' ? watchBoxFlags(current.storage.bytes, previousStorage?.bytes) : undefined;

  const blocks = new Map<BlockId, Uint8Array>([
    ['file', file.subarray(0, FLASH_SIZE)],
    ['general', current.general.bytes],
    ['storage', current.storage.bytes],
  ]);
  return sealedContainer({
    game: layout.game,
    file,
    findBlock: (id) => blocks.get(id),
    seals: Object.values(current).map((copy) => sealOf(copy, layout)),
    spareSeals: [...previous.map((copy) => sealOf(copy, layout, "the previous save's")), ...extraSeals(file, layout)],
    findings: [
      ...checkDumpSize(file.length, FLASH_SIZE, HALF_SIZE + layout.storage[0] + layout.storage[1]),
      ...(backup ? [USING_BACKUP, ...damage] : []),
      ...(current.general === copies.general[0] ? [] : [INTERRUPTED]),
      ...brokenFooters(file, layout, 'general'),
      ...brokenFooters(file, layout, 'storage'),
      ...(boxFlags?.findings ?? []),
    ],
    beforeSealing: boxFlags?.update,
  });
}
