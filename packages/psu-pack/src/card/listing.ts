// How `ls` shows a card, whether it is an image or a folder.

import type { Ps2Entry } from '@ps2/filetypes';
import { type ClockTime, type Finding, formatClockTime, isRealClockTime } from '@savekit/bytes';
import { plural } from '@savekit/cli-kit';
import type { CardListing } from '@savekit/cli-kit/card';

/** One line of a listing. */
export interface ListedSave extends Ps2Entry {
  readonly title: string;
  /** The bytes that it takes on a card. */
  readonly size: number;
  readonly damaged: boolean;
}

/** What `--json` says of a card as a whole. A folder card has no fixed amount of space. */
export interface CardFacts {
  readonly kind: 'card' | 'folder-card';
  readonly megabytes: number;
  readonly ecc: boolean;
  readonly freeBytes: number | null;
  readonly availableBytes: number | null;
  readonly capacityBytes: number | null;
}

const SIZE_COLUMN = 2;

// toLocaleString would load the locale data, which takes longer than the listing.
const kilobytes = (bytes: number): string => `${String(bytes / 1024).replace(/\B(?=(\d{3})+$)/g, ',')} KB`;

const timeOf = (time: ClockTime): string | null => (isRealClockTime(time) ? formatClockTime(time) : null);

function rowOf({ name, title, size, modified, damaged }: ListedSave): string[] {
  // Titles spell Latin text in full-width letters, which are hard to read and to search for.
  const shown = title.normalize('NFKC');
  return [name, damaged ? `${shown} (damaged)`.trim() : shown, kilobytes(size), timeOf(modified) ?? '-'];
}

function describe({ name, title, size, mode, created, modified, damaged }: ListedSave): object {
  return { name, title, sizeOnCard: size, mode, created: timeOf(created), modified: timeOf(modified), damaged };
}

function spaceOf({ megabytes, ecc, availableBytes, capacityBytes }: CardFacts): string {
  if (availableBytes === null || capacityBytes === null) return 'in a PCSX2 folder card';
  const shape = `${megabytes} MB card ${ecc ? 'with' : 'without'} ECC`;
  return `${kilobytes(availableBytes)} free of ${kilobytes(capacityBytes)} (${shape})`;
}

/** A card's listing. `noun` says what the saves are. */
export function listingOf(
  facts: CardFacts,
  saves: readonly ListedSave[],
  findings: readonly Finding[],
  noun = 'save',
): CardListing {
  return {
    rows: [['Name', 'Title', 'Size', 'Modified'], ...saves.map(rowOf)],
    rightAligned: [SIZE_COLUMN],
    summary: `${plural(saves.length, noun)}, ${spaceOf(facts)}`,
    // A getter, since a plain listing need not pay for it.
    get json() {
      return { ...facts, saves: saves.map(describe) };
    },
    findings,
  };
}
