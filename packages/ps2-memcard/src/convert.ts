import { isFilledWith } from '@savekit/bytes';
import { scanSoundCard } from './check';
import { Editor } from './file-system/editor';
import { readItem } from './file-system/item';
import { type Scan, scanCard } from './file-system/scan';
import type { Volume } from './file-system/volume';
import { ERASED } from './flash/ecc';
import { type CardImage, WritableFlash } from './flash/flash';
import { CLUSTER_PAGES, CLUSTERS_PER_MEGABYTE } from './flash/superblock';
import { type CardShape, clearPageOne, formatCard } from './format';

/** The same pages with or without ECC. Those in use are corrected on the way; erased ones stay erased. */
function changeEcc({ flash, superblock, fat }: Volume, ecc: boolean): Uint8Array<ArrayBuffer> {
  const pages = superblock.clusters * CLUSTER_PAGES;
  const target = WritableFlash.erased(pages, ecc);
  const firstFatPage = superblock.indirectClusters[0] * CLUSTER_PAGES;
  const corrected = flash.readPage(0);
  for (let page = 0; page < pages; page++) {
    const cluster = Math.floor(page / CLUSTER_PAGES) - superblock.firstDataCluster;
    const isInUse = cluster < 0 ? page === 0 || page >= firstFatPage : cluster < fat.length && fat.isInUse(cluster);
    if (isInUse) {
      flash.readPages(page, 1, [], corrected);
      target.writePage(page, corrected);
    } else {
      const stored = flash.peekPage(page);
      if (cluster < 0 || !isFilledWith(stored, ERASED)) target.writePage(page, stored);
    }
  }
  if (!ecc && isFilledWith(target.peekPage(1), ERASED)) clearPageOne(target);
  return target.image;
}

function moveToNewCard({ volume, root }: Scan, megabytes: number, ecc: boolean): Uint8Array<ArrayBuffer> {
  const { created, modified } = root.entry;
  const image = formatCard({ megabytes, ecc, time: created });
  const empty = scanCard(image);
  const editor = new Editor({ ...empty.volume, flash: new WritableFlash(image, ecc) }, empty.root);
  editor.update(editor.root, { modified });
  const items = root.children.map((child) => readItem(volume, child));
  editor.add(editor.root, items);
  return editor.finish();
}

/**
 * A copy of a card with or without ECC, or of another size; what is not given stays as it is.
 * At the same size every page keeps its place. At another, deleted saves are left behind.
 */
export function convertCard(image: CardImage, { megabytes, ecc }: CardShape = {}): Uint8Array<ArrayBuffer> {
  const scan = scanSoundCard(image);
  const { flash, superblock } = scan.volume;
  const isSameSize = megabytes === undefined || megabytes * CLUSTERS_PER_MEGABYTE === superblock.clusters;
  return isSameSize ? changeEcc(scan.volume, ecc ?? flash.ecc) : moveToNewCard(scan, megabytes, ecc ?? flash.ecc);
}
