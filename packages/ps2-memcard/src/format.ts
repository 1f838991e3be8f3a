import type { ClockTime } from '@savekit/bytes';
import { DOT_NAMES, dotEntries } from './file-system/directory';
import { Fat } from './file-system/fat';
import { PAGE_SIZE } from './flash/ecc';
import { WritableFlash } from './flash/flash';
import { CLUSTER_PAGES, pageOfCluster, standardSuperblock, writeSuperblock } from './flash/superblock';

/** The size and kind of a card image. */
export interface CardShape {
  /** One of `CARD_SIZES`. */
  readonly megabytes?: number | undefined;
  /** Whether each page is followed by its error-correcting code. PCSX2 needs it; MemCard PRO2 and OPL refuse it. */
  readonly ecc?: boolean | undefined;
}

/** How to format a card. The default is 8 MB with ECC. */
export interface FormatCardOptions extends CardShape {
  /** The root folder's time. */
  readonly time: ClockTime;
}

/** mymc tells an image without ECC by page 0 failing against the bytes after it. Zeros always fail; FF may not. */
export function clearPageOne(flash: WritableFlash): void {
  flash.writePage(1, new Uint8Array(PAGE_SIZE));
}

/** A new, empty card, laid out as the console would format it. */
export function formatCard({ megabytes = 8, ecc = true, time }: FormatCardOptions): Uint8Array<ArrayBuffer> {
  const superblock = standardSuperblock(megabytes);
  const flash = WritableFlash.erased(superblock.clusters * CLUSTER_PAGES, ecc);
  const rootPage = pageOfCluster(superblock, superblock.rootCluster);
  // The console programs every page before the root, even those that it leaves blank.
  for (let page = 1; page < rootPage; page++) flash.writePage(page, flash.peekPage(page));
  flash.writePage(0, writeSuperblock(superblock));
  clearPageOne(flash);

  const fat = Fat.empty(superblock);
  fat.link([superblock.rootCluster]);
  fat.flush(flash);

  const dots = dotEntries({ created: time, modified: time, length: DOT_NAMES.length });
  flash.writePage(rootPage, dots.subarray(0, PAGE_SIZE));
  flash.writePage(rootPage + 1, dots.subarray(PAGE_SIZE));
  return flash.image;
}
