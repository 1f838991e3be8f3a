// The first step in opening a card: its size, its encoding and its live tables. Saves come in survey.ts.

import { assertWithin, type Finding, isFilledWith, SavekitError } from '@savekit/bytes';
import { BLOCK_SIZE } from '../save/save';
import type { Encoding } from '../save/text';
import { countFree, TABLE } from './block-table';
import { isSealed } from './checksum';
import { BLOCK_TABLE, type Copies, chooseCopies, DIRECTORY, type Doubled } from './copies';
import { blockOf, CARD_SIZES, HEADER, HEADER_AREA, imageLength, SYSTEM_BLOCKS } from './header';
import { type CardImage, type CardSource, sourceOf } from './source';

/** A card's system blocks, understood. */
export interface Frame {
  readonly source: CardSource;
  /** The usable blocks of the card. */
  readonly blocks: number;
  /** How many of those the image holds: fewer in a short dump. */
  readonly presentBlocks: number;
  readonly encoding: Encoding;
  readonly directory: Copies;
  readonly table: Copies;
  /** Whether the header and a copy of each table can be trusted. */
  readonly isReadable: boolean;
  readonly findings: readonly Finding[];
}

const readSystemBlocks = (source: CardSource): Uint8Array => source.read(0, Math.min(source.size, imageLength(0)));

function hasSoundHeader(image: Uint8Array): boolean {
  return isSealed(image, HEADER_AREA) && CARD_SIZES.includes(HEADER.read(image).blocks);
}

function hasSealedCopy(image: Uint8Array, doubled: Doubled): boolean {
  return doubled.blocks.some((block) => isSealed(blockOf(image, block), doubled));
}

/** What a card image turned out to be. `gamecube` may be damaged; `unformatted` has a card's length and a blank start. */
export type CardKind = 'gamecube' | 'unformatted';

function kindOf(system: Uint8Array, size: number): CardKind | undefined {
  const isMarked = hasSoundHeader(system) || hasSealedCopy(system, DIRECTORY) || hasSealedCopy(system, BLOCK_TABLE);
  if (isMarked) return 'gamecube';
  if (!CARD_SIZES.some((blocks) => imageLength(blocks) === size)) return undefined;
  return isFilledWith(system, 0xff) || isFilledWith(system, 0) ? 'unformatted' : undefined;
}

/** What kind of card an image is, by its checksums; undefined if it is none. */
export function detectCard(image: CardImage): CardKind | undefined {
  const source = sourceOf(image);
  return kindOf(readSystemBlocks(source), source.size);
}

function assertFormatted(kind: CardKind | undefined): void {
  if (kind === 'unformatted') {
    throw new SavekitError('unformatted-card', 'the card is not formatted, so it holds no saves', {
      hint: 'format it in the console or in Dolphin, or create a new card',
    });
  }
  if (kind === undefined) {
    throw new SavekitError('unknown-format', "this is not a GameCube memory card: it has no card's header or tables", {
      hint: 'check that this is the file you meant, and that it is whole',
    });
  }
}

/** A finding about the card as a whole. */
export function cardFinding(severity: Finding['severity'], code: string, message: string): Finding {
  return { severity, code, message, path: '' };
}

function lengthFindings(length: number, blocks: number): Finding[] {
  const sizes = `the image has ${length} bytes, but a card of ${blocks} blocks has ${imageLength(blocks)}`;
  if (length === imageLength(blocks)) return [];
  if (length > imageLength(blocks)) return [cardFinding('warning', 'extra-bytes', `${sizes}; the rest is ignored`)];
  if (length % BLOCK_SIZE !== 0) return [cardFinding('error', 'truncated', `it is cut off: ${sizes}`)];
  return [cardFinding('warning', 'short-image', `it is a short dump, as of a Datel card: ${sizes}`)];
}

function copyFindings(pairs: readonly (readonly [Doubled, Copies])[]): Finding[] {
  const damaged = pairs.filter(([, { spare }]) => !spare.isSound);
  return damaged.map(([{ name }, { live, spare }]) => {
    if (!live.isSound) return cardFinding('error', 'bad-table', `both copies of the ${name} are damaged`);
    // The console mends one bad copy by itself, but gives up on a card with two.
    const severity = damaged.length > 1 ? 'error' : 'warning';
    return cardFinding(severity, 'bad-copy', `the ${name} in block ${spare.block} is damaged; its twin is in use`);
  });
}

function smallestCardFor(length: number): number {
  return CARD_SIZES.find((blocks) => imageLength(blocks) >= length) ?? Math.max(...CARD_SIZES);
}

/** Opens the system blocks of a card, however damaged. Throws only if the bytes are no formatted card at all. */
export function readFrame(card: CardImage): Frame {
  const source = sourceOf(card);
  const system = readSystemBlocks(source);
  assertFormatted(kindOf(system, source.size));
  assertWithin(system, 0, imageLength(0), "a card's header and tables");
  const header = HEADER.read(system);
  const isHeaderSound = hasSoundHeader(system);
  const blocks = isHeaderSound ? header.blocks : smallestCardFor(source.size);
  const presentBlocks = Math.min(blocks, Math.floor(source.size / BLOCK_SIZE) - SYSTEM_BLOCKS);

  // A short card's free count may or may not take in the blocks that it lacks.
  const countsRight = (table: Uint8Array): boolean =>
    [blocks, presentBlocks].some((size) => countFree(table, size) === TABLE.read(table).freeBlocks);
  const directory = chooseCopies(system, DIRECTORY);
  const table = chooseCopies(system, BLOCK_TABLE, countsRight);

  const findings = [
    ...(isHeaderSound ? [] : [cardFinding('error', 'bad-header', "the card's header is damaged")]),
    ...lengthFindings(source.size, blocks),
    ...copyFindings([
      [DIRECTORY, directory],
      [BLOCK_TABLE, table],
    ]),
  ];
  const isReadable = isHeaderSound && directory.live.isSound && table.live.isSound;
  return { source, blocks, presentBlocks, encoding: header.encoding, directory, table, isReadable, findings };
}
