// The files and folders of a card as they were found, each with what is wrong with it.

import { type Finding, SavekitError, suggest } from '@savekit/bytes';
import type { DirectoryEntry } from '@savekit/ps2-internal';
import { type Backlink, isFolder } from './directory';

/**
 * What a fault means for the data. `mendable`: it is certain, and only the bookkeeping is wrong.
 * `doubtful`: it is all there, but may be wrong. `unreadable`: some of it is gone.
 */
export type Harm = 'mendable' | 'doubtful' | 'unreadable';

/** A finding with what it means for the data. */
export interface Problem {
  readonly finding: Finding;
  readonly harm: Harm;
}

/** A file or folder on a card. */
export interface Node {
  entry: DirectoryEntry;
  readonly parent: Node | undefined;
  /** Which of its parent's entries this is. */
  readonly slot: number;
  /** The page that holds its entry: for the root, its own ".". */
  readonly page: number;
  clusters: number[];
  /** A folder's contents, in the card's order. */
  children: Node[];
  readonly problems: Problem[];
}

/** A path inside a card: `SAVE/file`, or its names one by one. */
export type CardPath = string | readonly string[];

/** A node with no contents yet. */
export function newNode(entry: DirectoryEntry, parent: Node | undefined, slot: number, page: number): Node {
  return { entry, parent, slot, page, clusters: [], children: [], problems: [] };
}

/** The names that lead from the root to a node. */
export function namesOf(node: Node): string[] {
  return node.parent ? [...namesOf(node.parent), node.entry.name] : [];
}

/** A node and everything in it, each folder before its contents. */
export function subtree(node: Node, nodes: Node[] = []): Node[] {
  nodes.push(node);
  for (let index = 0; index < node.children.length; index++) subtree(node.children[index], nodes);
  return nodes;
}

/** What a folder's "." must say; the root's says nothing. */
export function backlinkOf({ parent, slot }: Node): Backlink | undefined {
  return parent && { cluster: parent.clusters[0], slotInParent: slot };
}

/** Whether `folder` holds `node`, at any depth. */
export function isInside({ parent }: Node, folder: Node): boolean {
  return parent !== undefined && (parent === folder || isInside(parent, folder));
}

/** The harm when part of a node is gone. The root can bear it, since its saves are found again among lost clusters. */
export function harmOfGap(node: Node): Harm {
  return node.parent ? 'unreadable' : 'mendable';
}

/** Records an error in a node. */
export function addProblem(node: Node, harm: Harm, code: string, message: string): void {
  node.problems.push({ harm, finding: { severity: 'error', code, message, path: namesOf(node).join('/') } });
}

/** All that has been found wrong in and under a node. */
export function problemsIn(node: Node): Problem[] {
  const faulty = subtree(node).filter(({ problems }) => problems.length > 0);
  return faulty.flatMap(({ problems }) => problems);
}

const isDamage = ({ harm }: Problem): boolean => harm !== 'mendable';

/** The problems in and under a node that put its data in doubt, or worse. */
export function damageIn(node: Node): Problem[] {
  return problemsIn(node).filter(isDamage);
}

/** Whether `damageIn` would give anything. */
export function isDamaged({ problems, children }: Node): boolean {
  return problems.some(isDamage) || children.some(isDamaged);
}

/** The node at a path, or `not-found`. With `kind`, it must also be a file or a folder. */
export function findNode(root: Node, path: CardPath, kind?: 'file' | 'folder'): Node {
  const names = typeof path === 'string' ? path.split('/').filter((name) => name !== '') : path;
  let node = root;
  for (const name of names) {
    const child = node.children.find(({ entry }) => entry.name === name);
    if (!child) {
      const siblings = node.children.map(({ entry }) => entry.name);
      const near = suggest(name, siblings);
      throw new SavekitError('not-found', `the card has no "${names.join('/')}"`, {
        hint: near ? `did you mean "${near}"?` : 'list the card to see its names',
      });
    }
    node = child;
  }
  const found = node === root || isFolder(node.entry) ? 'folder' : 'file';
  if (kind === undefined || kind === found) return node;
  throw new SavekitError('not-found', `"${names.join('/')}" on the card is a ${found}, not a ${kind}`);
}
