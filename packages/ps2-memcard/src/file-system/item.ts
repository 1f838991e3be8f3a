// A file or folder with its contents, apart from any card. Unlike a save, it keeps files and folders in one order.

import { MODE, type Ps2Entry, type Ps2File, type Ps2Save } from '@ps2/filetypes';
import { SavekitError } from '@savekit/bytes';
import { assertName, DIRECTORY_ENTRY, entryOf } from '@savekit/ps2-internal';
import { CLUSTER_SIZE } from '../flash/superblock';
import { clustersForSlots, DOT_NAMES, isFolder, MAX_DEPTH } from './directory';
import { addEccProblems } from './ecc-problems';
import { damageIn, isDamaged, type Node } from './tree';
import { readChain, type Volume } from './volume';

/** A folder with its contents. */
export interface FolderItem extends Ps2Entry {
  readonly children: readonly Item[];
}

/** A file or a folder. */
export type Item = Ps2File | FolderItem;

/** An entry whose mode says that it exists and is of this kind, whatever an archive had there. */
function entryAs(kind: number, entry: Ps2Entry): Ps2Entry {
  assertName(entry.name);
  const stored = { ...entryOf(entry), mode: (entry.mode & ~(MODE.file | MODE.folder)) | MODE.exists | kind };
  // A value that does not fit must be refused now, before any of its save has been written.
  DIRECTORY_ENTRY.create(stored);
  return stored;
}

/** A caller's file as an item. Throws if a card cannot hold its name. */
export function itemOfFile(file: Ps2File): Ps2File {
  return { ...entryAs(MODE.file, file), data: file.data };
}

/** A caller's save as an item, to go `depth` folders down. Throws if a card cannot hold it. */
export function itemOfSave(save: Ps2Save, depth = 1): FolderItem {
  if (depth > MAX_DEPTH) {
    throw new SavekitError('too-deep', `the folder "${save.name}" would be more than ${MAX_DEPTH} folders deep`);
  }
  const children = [...save.files.map(itemOfFile), ...(save.folders ?? []).map((sub) => itemOfSave(sub, depth + 1))];
  assertDistinct(children, (name) => `"${save.name}" holds "${name}" twice`);
  return { ...entryAs(MODE.folder, save), children };
}

/** Throws `duplicate-name` if two of these share a name. */
export function assertDistinct(items: readonly Ps2Entry[], describe: (name: string) => string): void {
  const names = new Set<string>();
  for (const { name } of items) {
    if (names.has(name)) throw new SavekitError('duplicate-name', describe(name), { hint: 'leave one of them out' });
    names.add(name);
  }
}

/** An item as a save. A lone file becomes a save of its own name. */
export function saveOfItem(item: Item): Ps2Save {
  if ('data' in item) return { ...entryOf(item), mode: item.mode ^ MODE.file ^ MODE.folder, files: [item] };
  const files = item.children.filter((child) => 'data' in child);
  const folders = item.children.filter((child) => 'children' in child).map(saveOfItem);
  return { ...entryOf(item), files, ...(folders.length > 0 && { folders }) };
}

/** The clusters that an item takes, apart from its own entry. */
export function clustersOfItem(item: Item): number {
  if ('data' in item) return Math.ceil(item.data.length / CLUSTER_SIZE);
  const own = clustersForSlots(DOT_NAMES.length + item.children.length);
  return item.children.reduce((total, child) => total + clustersOfItem(child), own);
}

/** Whatever can be read of a node, however damaged. A file whose data fails its ECC gains that problem. */
export function salvageItem(volume: Volume, node: Node): Item {
  const entry = entryOf(node.entry);
  if (isFolder(entry)) return { ...entry, children: node.children.map((child) => salvageItem(volume, child)) };
  const { data, faults } = readChain(volume, node.clusters, node.entry.length);
  const failures = faults.filter(({ fault }) => fault === 'failed');
  if (failures.length > 0 && !isDamaged(node)) addEccProblems(volume, node, failures, 'unreadable');
  return { ...entry, data };
}

function assertUndamaged(node: Node): void {
  if (!isDamaged(node)) return;
  const { path, message, offset } = damageIn(node)[0].finding;
  throw new SavekitError('damaged', `"${path}" is damaged: ${message}`, {
    offset,
    hint: 'check the card with --repair, which salvages what is left',
  });
}

/** A node with its contents. Throws `damaged` rather than give data that may be wrong. */
export function readItem(volume: Volume, node: Node): Item {
  const item = salvageItem(volume, node);
  assertUndamaged(node);
  return item;
}
