import { SavekitError, suggest } from '@savekit/bytes';
import type { Layout } from '../layouts/layout';
import type { OpenRecord } from '../record';
import { MODERN_RIBBONS, RIBBONS, type RibbonGroup, readRibbons } from '../ribbons';
import { readSlot, storeSlot } from '../slot';
import { notAllowed } from './slots';

/** Gen 8's title when no ribbon is chosen. */
export const NO_TITLE = 0xff;

/** The names of the ribbons and marks that a format can hold. */
export function ribbonsOf(layout: Layout): string[] {
  return layout.ribbons.flatMap((group) => group.names);
}

function assertAvailable({ spec }: OpenRecord, names: readonly string[]): void {
  const available = ribbonsOf(spec.layout);
  const missing = names.find((name) => !available.includes(name));
  if (missing === undefined) return;
  const meant = RIBBONS.includes(missing) ? undefined : suggest(missing, available);
  throw new SavekitError('out-of-range', `ribbons cannot include "${missing}" in ${spec.id}`, {
    key: 'ribbons',
    hint: meant ? `did you mean ${meant}?` : `it has ${available.join(', ')}`,
  });
}

function storedValue({ names, isRank }: RibbonGroup, held: readonly string[]): number {
  if (!isRank) return names.reduce((bits, name, index) => (held.includes(name) ? bits | (1 << index) : bits), 0);
  const rank = names.findLastIndex((name) => held.includes(name)) + 1;
  const skipped = names.slice(0, rank).find((name) => !held.includes(name));
  if (skipped === undefined) return rank;
  throw new SavekitError('out-of-range', `ribbons cannot include "${names[rank - 1]}" without "${skipped}" in Gen 3`, {
    key: 'ribbons',
    hint: 'Gen 3 stores only the highest rank, so list the lower ones too',
  });
}

/** Replaces a record's ribbons and marks. */
export function writeRibbons(record: OpenRecord, names: unknown): void {
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
    throw notAllowed('ribbons', 'a list of names', names);
  }
  assertAvailable(record, names);
  const { ribbons, title } = record.spec.layout;
  const titleRibbon = title && MODERN_RIBBONS[readSlot(record.view, title)];
  const losesTitle =
    titleRibbon && readRibbons(record.view, ribbons).includes(titleRibbon) && !names.includes(titleRibbon);
  if (title && losesTitle) storeSlot(record.view, title, NO_TITLE);
  for (const group of ribbons) storeSlot(record.view, group.slot, storedValue(group, names));
}
