import { type Finding, SavekitError, toFinding } from '@savekit/bytes';
import { isFolder } from './file-system/directory';
import { addEccProblems } from './file-system/ecc-problems';
import { type Scan, scanCard } from './file-system/scan';
import { type Node, problemsIn, subtree } from './file-system/tree';
import { checkChain } from './file-system/volume';
import type { CardImage } from './flash/flash';

/** The findings in and under a node. */
export function findingsIn(node: Node): Finding[] {
  return problemsIn(node).map(({ finding }) => finding);
}

/** A scan that also checks every file's data against its ECC. */
export function scanWithData(image: CardImage): Scan {
  const scan = scanCard(image);
  if (!scan.volume.flash.ecc) return scan;
  for (const node of subtree(scan.root)) {
    if (isFolder(node.entry)) continue;
    addEccProblems(scan.volume, node, checkChain(scan.volume, node.clusters, node.entry.length), 'unreadable');
  }
  return scan;
}

/** A scan of a card that is about to be changed. Throws `damaged-card` if it has any error. */
export function scanSoundCard(image: CardImage): Scan {
  const scan = scanWithData(image);
  const error = findingsIn(scan.root).find(({ severity }) => severity === 'error');
  if (!error) return scan;
  const place = error.path ? `${error.path}: ` : '';
  throw new SavekitError('damaged-card', `the card is damaged, so nothing was written (${place}${error.message})`, {
    hint: 'check it with --repair first',
  });
}

/** Everything that is wrong with a card. It never throws on bad data; a card with no `error` can be written to. */
export function checkCard(image: CardImage): Finding[] {
  try {
    return findingsIn(scanWithData(image).root);
  } catch (error) {
    return [toFinding(error)];
  }
}
