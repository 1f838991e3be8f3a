// Telling what an image is. Nothing in a card says whether it has ECC, so its size decides.

import { hasMagic, isFilledWith, SavekitError } from '@savekit/bytes';
import { DIRECTORY_ENTRY } from '@savekit/ps2-internal';
import { ERASED, isPageSound, PAGE_SIZE, wordsOf } from './ecc';
import { type CardImage, type CardSource, Flash, pageStride, sourceOf } from './flash';
import {
  CARD_SIZES,
  CLUSTER_PAGES,
  CLUSTERS_PER_MEGABYTE,
  MAGIC,
  pageOfCluster,
  readSuperblock,
  type Superblock,
  standardSuperblock,
} from './superblock';

/** What a card image turned out to be. Only `ps2` can be opened; `damaged` means that its superblock is. */
export type CardKind = 'ps2' | 'unformatted' | 'cut-off' | 'damaged' | 'ps1';

/** How an image is laid out. */
export interface Geometry {
  readonly superblock: Superblock;
  readonly ecc: boolean;
}

interface Refusal {
  readonly kind: Exclude<CardKind, 'ps2'> | undefined;
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

const PS1_CARD_SIZE = 128 * 1024;
/** DexDrive, PSP and Virtual Game Station put a header before a PS1 card. */
const PS1_WRAPPERS = ['123-456-STD', '\0PMV', 'VgsM'];

const REFUSALS = {
  unknown: {
    kind: undefined,
    code: 'unknown-format',
    message: 'this is not a PS2 memory card image',
    hint: 'check that this is the file you meant',
  },
  ps1: {
    kind: 'ps1',
    code: 'ps1-card',
    message: 'this is a PlayStation 1 memory card, not a PS2 one',
    hint: 'open it with a PS1 card tool, such as MemcardRex',
  },
  blank: {
    kind: 'unformatted',
    code: 'unformatted-card',
    message: 'the card is unformatted',
    hint: "format it in the console's browser, or create a new card in its place",
  },
  noSuperblock: {
    kind: 'damaged',
    code: 'bad-superblock',
    message: "the card's superblock is damaged, so a console takes it for unformatted",
    hint: 'its saves are still there; check it with --repair, which writes a new superblock',
  },
  badSuperblock: {
    kind: 'damaged',
    code: 'bad-superblock',
    message: "the card's superblock gives a geometry that does not fit the image",
    hint: 'restore the card from a backup, or dump it again',
  },
} as const satisfies Record<string, Refusal>;

/** The bytes in the image of a card of so many clusters. */
export function imageSize(clusters: number, ecc: boolean): number {
  return clusters * CLUSTER_PAGES * pageStride(ecc);
}

function standardSizeOf(size: number): { megabytes: number; ecc: boolean } | undefined {
  const sizes = CARD_SIZES.flatMap((megabytes) => [true, false].map((ecc) => ({ megabytes, ecc })));
  return sizes.find(({ megabytes, ecc }) => imageSize(megabytes * CLUSTERS_PER_MEGABYTE, ecc) === size);
}

function hasRoot(source: CardSource, { superblock, ecc }: Geometry): boolean {
  if (source.size < imageSize(superblock.clusters, ecc)) return false;
  const flash = new Flash(source, ecc);
  const root = pageOfCluster(superblock, superblock.rootCluster);
  const nameAt = (page: number): string => DIRECTORY_ENTRY.read(flash.readPage(page)).name;
  return nameAt(root) === '.' && nameAt(root + 1) === '..';
}

/** The console's geometry for an image of this size, if the root folder is where that would put it. */
export function guessGeometry(source: CardSource): Geometry | undefined {
  const standard = standardSizeOf(source.size);
  const geometry = standard && { superblock: standardSuperblock(standard.megabytes), ecc: standard.ecc };
  return geometry && hasRoot(source, geometry) ? geometry : undefined;
}

function refuseCutOff(size: number, expected?: number): Refusal {
  const whole = expected === undefined ? '' : `, and the whole card takes ${expected}`;
  const message = `the card image is cut off: it has ${size} bytes${whole}`;
  return { kind: 'cut-off', code: 'truncated', message, hint: 'copy or dump the card again' };
}

function refuseUnmarked(source: CardSource, head: Uint8Array): Refusal {
  const isRawPs1 = hasMagic(head, 'MC') && source.size === PS1_CARD_SIZE;
  const isWrappedPs1 = source.size < 2 * PS1_CARD_SIZE && PS1_WRAPPERS.some((magic) => hasMagic(head, magic));
  if (isRawPs1 || isWrappedPs1) return REFUSALS.ps1;
  const page = head.subarray(0, PAGE_SIZE);
  const isBlank = isFilledWith(page, ERASED) || isFilledWith(page, 0);
  return isBlank && standardSizeOf(source.size) ? REFUSALS.blank : REFUSALS.unknown;
}

function examine(source: CardSource): Geometry | Refusal {
  const { size } = source;
  const head = new Uint8Array(source.read(0, Math.min(size, pageStride(true))));
  if (head.length < pageStride(true)) return hasMagic(head, MAGIC) ? refuseCutOff(size) : REFUSALS.unknown;

  const corrected = readSuperblock(new Flash(head, true).readPage(0));
  if (corrected && size === imageSize(corrected.clusters, true)) return { superblock: corrected, ecc: true };

  // An image with ECC can be cut to the very size of one without; the code after page 0 gives it away.
  const superblock = readSuperblock(head);
  const ecc = isPageSound(head, wordsOf(head), 0);
  if (superblock) {
    const expected = imageSize(superblock.clusters, ecc);
    // mymc leaves bytes after the end of a card that it formats without ECC.
    if (size === expected || hasRoot(source, { superblock, ecc })) return { superblock, ecc };
    if (size < expected && (ecc || !guessGeometry(source))) return refuseCutOff(size, expected);
  }
  if (guessGeometry(source)) return REFUSALS.noSuperblock;
  return hasMagic(head, MAGIC) ? REFUSALS.badSuperblock : refuseUnmarked(source, head);
}

/** What kind of card an image is, by content; undefined if it is none. */
export function detectCard(image: CardImage): CardKind | undefined {
  const found = examine(sourceOf(image));
  return 'superblock' in found ? 'ps2' : found.kind;
}

/** An image's geometry, or an error that names what the image is instead. */
export function readGeometry(source: CardSource): Geometry {
  const found = examine(source);
  if ('superblock' in found) return found;
  throw new SavekitError(found.code, found.message, { hint: found.hint });
}
