// Each save is sorted by its worst problem. A sound or mendable one stays where it is. A doubtful one, like one
// found among the lost clusters, is written again to clusters of its own. An unreadable one leaves the card.

import type { Ps2Save } from '@ps2/filetypes';
import { type Finding, toFinding } from '@savekit/bytes';
import { nameProblem } from '@savekit/ps2-internal';
import { scanWithData } from '../check';
import { Editor } from '../file-system/editor';
import { type Item, salvageItem, saveOfItem } from '../file-system/item';
import type { Scan } from '../file-system/scan';
import { damageIn, isDamaged, type Node, problemsIn, subtree } from '../file-system/tree';
import { detectCard, guessGeometry, imageSize } from '../flash/detect';
import { Flash, sourceOf } from '../flash/flash';
import { writeSuperblock } from '../flash/superblock';
import { mendInPlace, renewPages } from './mend';
import { findOrphanFiles, findOrphans } from './orphans';

/** A repaired card, and what it took. */
export interface RepairResult {
  /** A card in which `checkCard` finds nothing. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What was put right for certain. */
  readonly mended: readonly Finding[];
  /** The damage that could not be undone: an error if the save was taken off the card, a warning if it was kept. */
  readonly lost: readonly Finding[];
  /** What is left of the saves that were taken off the card. Files may be missing, short or wrong. */
  readonly remains: readonly Ps2Save[];
}

interface Report {
  readonly mended: Finding[];
  readonly lost: Finding[];
  readonly remains: Ps2Save[];
}

interface Displaced {
  readonly item: Item;
  readonly damage: readonly Finding[];
  readonly isReadable: boolean;
}

const KEPT = { severity: 'warning', hint: 'the save was kept, but its data may be wrong; try it in the game' } as const;
const TAKEN_OFF = { severity: 'error', hint: 'the save was taken off the card' } as const;

/** The image, with a new superblock if its own is damaged and the rest has the usual layout. */
function withSuperblock(image: Uint8Array, report: Report): Uint8Array {
  const geometry = detectCard(image) === 'damaged' ? guessGeometry(sourceOf(image)) : undefined;
  if (!geometry) return image;
  const flash = new Flash(image, geometry.ecc).copy();
  flash.writePage(0, writeSuperblock(geometry.superblock));
  report.mended.push({ severity: 'error', code: 'bad-superblock', message: 'the superblock is damaged', path: '' });
  return flash.image;
}

function displace({ volume }: Scan, node: Node): Displaced {
  const item = salvageItem(volume, node);
  const damage = damageIn(node);
  const isReadable = damage.every(({ harm }) => harm !== 'unreadable');
  return { item, damage: damage.map(({ finding }) => finding), isReadable };
}

/** `name` if it is not taken, else with `~2`, `~3` and so on, cut to fit. */
function unusedName(name: string, taken: ReadonlySet<string>): string {
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) {
    const stem = [...name];
    while (stem.length > 0 && nameProblem(`${stem.join('')}~${number}`)) stem.pop();
    candidate = `${stem.join('')}~${number}`;
  }
  return candidate;
}

function renameDuplicates(editor: Editor): void {
  for (const { children } of subtree(editor.root)) {
    const taken = new Set(children.map(({ entry }) => entry.name));
    const seen = new Set<string>();
    for (const child of children) {
      if (seen.has(child.entry.name)) editor.update(child, { name: unusedName(child.entry.name, taken) });
      seen.add(child.entry.name);
      taken.add(child.entry.name);
    }
  }
}

/** Adds a displaced item again, and gives the reason if that cannot be done. */
function putBack(editor: Editor, item: Item): Finding | undefined {
  const taken = new Set(editor.root.children.map(({ entry }) => entry.name));
  try {
    editor.add(editor.root, [{ ...item, name: unusedName(item.name, taken) }]);
    return undefined;
  } catch (error) {
    return toFinding(error, item.name);
  }
}

function settle(editor: Editor, { item, damage, isReadable }: Displaced, report: Report): void {
  const refusal = isReadable ? putBack(editor, item) : undefined;
  const isKept = isReadable && !refusal;
  for (const finding of refusal ? [...damage, refusal] : damage) {
    report.lost.push({ ...finding, ...(isKept ? KEPT : TAKEN_OFF) });
  }
  if (!isKept) report.remains.push(saveOfItem(item));
  else if (damage.length === 0) {
    report.mended.push({ severity: 'error', code: 'lost-save', message: 'the root did not list it', path: item.name });
  }
}

/** Mends what is certain and keeps every readable save. Throws only if the image is no card that can be opened. */
export function repairCard(image: Uint8Array): RepairResult {
  const report: Report = { mended: [], lost: [], remains: [] };
  const scan = scanWithData(withSuperblock(image, report));
  const { root } = scan;

  // All that must move is read before anything is written.
  const orphans = findOrphans(scan);
  const superseded = new Set(orphans.map(({ page }) => page));
  const damaged = new Set(root.children.filter(isDamaged));
  const moving = [
    ...[...damaged].filter(({ page }) => !superseded.has(page)),
    ...orphans,
    ...findOrphanFiles(scan, orphans),
  ];
  const displaced = moving.map((node) => displace(scan, node));
  root.children = root.children.filter((child) => !damaged.has(child));
  for (const { finding } of problemsIn(root)) report.mended.push(finding);

  const volume = { ...scan.volume, flash: scan.volume.flash.copy() };
  renewPages(volume.flash, scan.volume.faults);
  mendInPlace(volume, root);
  const editor = new Editor(volume, root);
  for (const each of displaced) settle(editor, each, report);
  renameDuplicates(editor);
  const size = imageSize(volume.superblock.clusters, volume.flash.ecc);
  return { bytes: editor.finish().subarray(0, size), ...report };
}
