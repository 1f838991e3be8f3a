import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { equalBytes, SavekitError } from '@savekit/bytes';
import type { Saved } from '../../protocol';
import type { Store, StoredFile } from '../files/store';

/** A file being edited. Its bytes are never changed in place: each edit gives new ones to `Session.commit`. */
export class OpenFile {
  readonly path: string;
  readonly bytes: Signal<Uint8Array>;
  /** What the store held when last read or written; undefined for a file that has never been saved. */
  readonly stored: Signal<StoredFile | undefined>;
  /** What the store holds now, if it changed while there were unsaved edits. */
  readonly conflict: Signal<StoredFile | undefined> = signal();
  readonly isDirty: ReadonlySignal<boolean>;

  constructor(path: string, bytes: Uint8Array, stored?: StoredFile) {
    this.path = path;
    this.bytes = signal(bytes);
    this.stored = signal(stored);
    this.isDirty = computed(() => {
      const saved = this.stored.value?.bytes;
      return !saved || (saved !== this.bytes.value && !equalBytes(saved, this.bytes.value));
    });
  }

  /** A file follows the disk even while a question is open. Throws if it no longer holds what an edit started from. */
  assertStill(bytes: Uint8Array): void {
    if (this.bytes.value === bytes) return;
    throw new SavekitError('file-changed', 'the file changed on disk meanwhile', { hint: 'try again' });
  }
}

/** New bytes for a file. */
export type Change = readonly [file: OpenFile, bytes: Uint8Array];

interface Step {
  readonly label: string;
  readonly mergeKey: string | undefined;
  /** What the files held on the other side of this step. */
  readonly changes: readonly Change[];
}

/** Each step keeps whole files, and a card can be large, so the oldest steps go once they hold this much. */
const MAX_HISTORY_BYTES = 512 * 2 ** 20;

function withinBudget(steps: readonly Step[]): Step[] {
  let total = 0;
  const firstOver = steps.findLastIndex(({ changes }) => {
    for (const [, bytes] of changes) total += bytes.length;
    return total > MAX_HISTORY_BYTES;
  });
  return steps.slice(Math.min(firstOver + 1, steps.length - 1));
}

/** Puts the changes into their files, and gives the changes that would take them back, last first. */
function swapIn(changes: readonly Change[]): Change[] {
  const before = changes.map(([file]): Change => [file, file.bytes.value]);
  for (const [file, bytes] of changes) file.bytes.value = bytes;
  return before.reverse();
}

/** The files that one screen has open, with one history of edits across them all. */
export class Session {
  readonly files: Signal<readonly OpenFile[]> = signal([]);
  readonly isDirty: ReadonlySignal<boolean> = computed(() => this.files.value.some((file) => file.isDirty.value));
  readonly #store: Store;
  readonly #done: Signal<readonly Step[]> = signal([]);
  readonly #undone: Signal<readonly Step[]> = signal([]);
  /** The files of the latest step that changed several, with the one that received something first. */
  #writeOrder: readonly OpenFile[] = [];

  constructor(store: Store) {
    this.#store = store;
  }

  /** The label of the step that `undo` would take back. */
  get undoLabel(): string | undefined {
    return this.#done.value.at(-1)?.label;
  }

  /** The label of the step that `redo` would make again. */
  get redoLabel(): string | undefined {
    return this.#undone.value.at(-1)?.label;
  }

  find(path: string): OpenFile | undefined {
    return this.files.value.find((file) => file.path === path);
  }

  /** Reads a file, unless it is open already. */
  async open(path: string): Promise<OpenFile> {
    const known = this.find(path);
    if (known) return known;
    const stored = await this.#store.read(path);
    return this.find(path) ?? this.#add(new OpenFile(path, stored.bytes, stored));
  }

  /** Starts a file that exists only here until it is saved. */
  create(path: string, bytes: Uint8Array): OpenFile {
    if (this.find(path))
      throw new SavekitError('output-exists', 'a file of that name is open', { hint: 'choose another name' });
    return this.#add(new OpenFile(path, bytes));
  }

  #add(file: OpenFile): OpenFile {
    this.files.value = [...this.files.value, file];
    return file;
  }

  /** Forgets a file, with its unsaved edits. */
  close(file: OpenFile): void {
    this.files.value = this.files.value.filter((other) => other !== file);
    this.#forgetHistoryOf(file);
  }

  /**
   * Makes one step of history. Steps in a row with the same `mergeKey`, as from typing or a slider, become one.
   * A move lists the receiving file first. It is saved first, so that a failed write leaves two copies, not none.
   */
  commit(label: string, changes: readonly Change[], mergeKey?: string): void {
    batch(() => {
      const before = this.#apply(changes);
      const merges = mergeKey !== undefined && this.#done.value.at(-1)?.mergeKey === mergeKey;
      if (!merges) this.#done.value = withinBudget([...this.#done.value, { label, mergeKey, changes: before }]);
      this.#undone.value = [];
    });
  }

  #apply(changes: readonly Change[]): Change[] {
    if (changes.length > 1) this.#writeOrder = changes.map(([file]) => file);
    return swapIn(changes);
  }

  undo(): void {
    this.#travel(this.#done, this.#undone);
  }

  redo(): void {
    this.#travel(this.#undone, this.#done);
  }

  #travel(from: Signal<readonly Step[]>, to: Signal<readonly Step[]>): void {
    const step = from.value.at(-1);
    if (!step) return;
    batch(() => {
      from.value = from.value.slice(0, -1);
      to.value = [...to.value, { label: step.label, mergeKey: undefined, changes: this.#apply(step.changes) }];
    });
  }

  /** A step is all or nothing, and later ones build on it, so the whole history goes if any step touches the file. */
  #forgetHistoryOf(file: OpenFile): void {
    const touches = ({ changes }: Step): boolean => changes.some(([changed]) => changed === file);
    if (![...this.#done.value, ...this.#undone.value].some(touches)) return;
    this.#done.value = [];
    this.#undone.value = [];
  }

  /** Notices whether a file changed in its store. A clean file follows; one with unsaved edits gets a `conflict`. */
  async refresh(file: OpenFile): Promise<void> {
    const before = file.stored.value;
    const current = await this.#store.read(file.path);
    // A save that finished meanwhile knows better than this read.
    if (file.stored.value !== before) return;
    if (current.version === before?.version) file.conflict.value = undefined;
    else if (equalBytes(current.bytes, file.bytes.value)) file.stored.value = current;
    else if (file.isDirty.value) file.conflict.value = current;
    else this.#load(file, current);
  }

  /** Ends a conflict: by dropping the unsaved edits, or by letting the next save replace the store's version. */
  resolve(file: OpenFile, keep: 'theirs' | 'mine'): void {
    const theirs = file.conflict.value;
    if (theirs && keep === 'theirs') this.#load(file, theirs);
    else if (theirs) file.stored.value = theirs;
    file.conflict.value = undefined;
  }

  #load(file: OpenFile, stored: StoredFile): void {
    batch(() => {
      file.stored.value = stored;
      file.bytes.value = stored.bytes;
      this.#forgetHistoryOf(file);
    });
  }

  /** Saves every edited file, or none if one has changed in its store: a move between two files is saved whole. */
  async save(): Promise<(Saved & { readonly path: string })[]> {
    const dirty = this.files.value.filter((file) => file.isDirty.value);
    dirty.sort((a, b) => this.#writeOrder.indexOf(a) - this.#writeOrder.indexOf(b));
    for (const file of dirty) await this.#assertUnchanged(file);
    const results = [];
    for (const file of dirty) {
      const bytes = file.bytes.value;
      const saved = await this.#store.write(file.path, bytes, file.stored.value?.version);
      file.stored.value = { bytes, version: saved.version };
      results.push({ ...saved, path: file.path });
    }
    return results;
  }

  async #assertUnchanged(file: OpenFile): Promise<void> {
    try {
      await this.refresh(file);
    } catch (error) {
      if (!(error instanceof SavekitError && error.code === 'cannot-read')) throw error;
      // It is new, or has been deleted. Either way, saving makes it and replaces nothing.
      file.stored.value = undefined;
    }
    if (!file.conflict.value) return;
    const hint = 'choose which version to keep, then save again';
    throw new SavekitError('conflict', 'nothing was saved, because a file has changed on disk', { hint });
  }
}
