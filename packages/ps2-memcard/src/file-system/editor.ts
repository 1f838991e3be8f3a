// Changes to a private copy of a card. Each checks all that it can before it writes anything.

import { MODE } from '@ps2/filetypes';
import { SavekitError } from '@savekit/bytes';
import { DIRECTORY_ENTRY, type DirectoryEntry, entryOf } from '@savekit/ps2-internal';
import { PAGE_SIZE } from '../flash/ecc';
import type { WritableFlash } from '../flash/flash';
import { CLUSTER_PAGES, NONE } from '../flash/superblock';
import { clustersForSlots, clustersNeeded, DOT_NAMES, dotEntries } from './directory';
import { assertDistinct, clustersOfItem, type Item } from './item';
import { backlinkOf, type Node, namesOf, newNode, subtree } from './tree';
import { pageInChain, type Volume } from './volume';

const NO_DATA = new Uint8Array(0);

function duplicate(folder: Node, name: string, hint: string): SavekitError {
  const path = [...namesOf(folder), name].join('/');
  return new SavekitError('duplicate-name', `the card already has "${path}"`, { hint });
}

function cardFull(items: readonly Item[], needed: number, free: number): SavekitError {
  const subject = items.length === 1 ? `"${items[0].name}" needs` : `the ${items.length} saves need`;
  return new SavekitError('card-full', `not enough space: ${subject} ${needed} KB, and ${free} KB is free`, {
    hint: 'remove some saves, or convert the card to a larger size',
  });
}

/** Where in a folder each item goes: the slot of the entry that it replaces, else a deleted one, else a new one. */
function chooseSlots(folder: Node, replaced: readonly (Node | undefined)[]): number[] {
  const taken = new Set(folder.children.map(({ slot }) => slot));
  let next: number = DOT_NAMES.length;
  return replaced.map((old) => {
    if (old) return old.slot;
    while (taken.has(next)) next++;
    return next++;
  });
}

/** Adds, renames and removes. The FAT is written once, by `finish`. */
export class Editor {
  readonly root: Node;
  readonly #volume: Volume<WritableFlash>;
  #available: number;

  constructor(volume: Volume<WritableFlash>, root: Node) {
    this.root = root;
    this.#volume = volume;
    this.#available = volume.fat.count().available;
  }

  /** Puts items in a folder: all of them, or none. */
  add(folder: Node, items: readonly Item[], replace = false): void {
    assertDistinct(items, (name) => `"${name}" is given twice`);
    const byName = new Map(folder.children.map((child) => [child.entry.name, child]));
    const replaced = items.map(({ name }) => byName.get(name));
    const olds = replaced.filter((old) => old !== undefined);
    if (olds.length > 0 && !replace) throw duplicate(folder, olds[0].entry.name, 'pass --replace to replace it');

    const slots = chooseSlots(folder, replaced);
    const length = slots.reduce((count, slot) => Math.max(count, slot + 1), folder.entry.length);
    const growth = clustersForSlots(length) - folder.clusters.length;
    const needed = items.reduce((total, item) => total + clustersOfItem(item), growth);
    const free = olds.reduce((total, old) => total + this.#usableClustersOf(old), this.#available);
    if (needed > free) throw cardFull(items, needed, free);

    for (const old of olds) this.remove(old);
    this.#available -= needed;
    if (length > folder.entry.length) this.#grow(folder, length);
    for (const [index, item] of items.entries()) this.#write(folder, slots[index], item);
    folder.children.sort((a, b) => a.slot - b.slot);
  }

  /** Deletes as the console does, by clearing bits, so that the save can be recovered until its space is reused. */
  remove(node: Node): void {
    const folder = parentOf(node);
    this.#available += this.#usableClustersOf(node);
    for (const cluster of subtree(node).flatMap(({ clusters }) => clusters)) this.#volume.fat.release(cluster);
    this.update(node, { mode: node.entry.mode & ~MODE.exists });
    folder.children = folder.children.filter((child) => child !== node);
  }

  /** Gives a node a name that nothing beside it has. */
  rename(node: Node, name: string): void {
    const folder = parentOf(node);
    const isTaken = folder.children.some((child) => child !== node && child.entry.name === name);
    if (isTaken) throw duplicate(folder, name, 'choose another name');
    this.update(node, { name });
  }

  /** Changes some fields of a node's entry. Its other bytes are kept. */
  update(node: Node, fields: Partial<DirectoryEntry>): void {
    this.#volume.flash.editPage(node.page, (page) => DIRECTORY_ENTRY.write(page, 0, fields));
    node.entry = { ...node.entry, ...fields };
  }

  /** The changed image. */
  finish(): Uint8Array<ArrayBuffer> {
    this.#volume.fat.flush(this.#volume.flash);
    return this.#volume.flash.image;
  }

  #usableClustersOf(node: Node): number {
    const clusters = subtree(node).flatMap((each) => each.clusters);
    return clusters.filter((cluster) => this.#volume.fat.isUsable(cluster)).length;
  }

  #grow(folder: Node, length: number): void {
    const added = this.#volume.fat.allocate(clustersForSlots(length) - folder.clusters.length);
    this.#writeChain(added, NO_DATA);
    folder.clusters = [...folder.clusters, ...added];
    this.#volume.fat.link(folder.clusters);
    this.update(folder, { length });
  }

  /** Fills whole clusters, so that nothing of their last owner stays and every page has its ECC. */
  #writeChain(clusters: readonly number[], data: Uint8Array): void {
    for (let index = 0; index < clusters.length * CLUSTER_PAGES; index++) {
      const page = data.subarray(index * PAGE_SIZE, (index + 1) * PAGE_SIZE);
      this.#volume.flash.writePage(pageInChain(this.#volume, clusters, index), page);
    }
  }

  #write(folder: Node, slot: number, item: Item): void {
    const { flash, fat } = this.#volume;
    const length = 'data' in item ? item.data.length : DOT_NAMES.length + item.children.length;
    const unplaced = { attributes: 0, ...entryOf(item), length, cluster: NONE, slotInParent: 0 };
    const clusters = fat.allocate(clustersNeeded(unplaced));
    const entry = { ...unplaced, cluster: clusters[0] ?? NONE };
    const node = { ...newNode(entry, folder, slot, pageInChain(this.#volume, folder.clusters, slot)), clusters };
    flash.writePage(node.page, DIRECTORY_ENTRY.create(entry));
    folder.children.push(node);

    this.#writeChain(clusters, 'data' in item ? item.data : dotEntries(entry, backlinkOf(node)));
    if ('data' in item) return;
    for (const [index, child] of item.children.entries()) this.#write(node, DOT_NAMES.length + index, child);
  }
}

function parentOf({ parent }: Node): Node {
  if (parent) return parent;
  throw new SavekitError('not-found', 'the path is empty', { hint: 'name a save, or a file inside one' });
}
