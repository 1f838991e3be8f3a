import type { Ps2File, Ps2Save } from '@ps2/filetypes';
import { whileDraftIsOpen } from '@savekit/bytes';
import { assertName } from '@savekit/ps2-internal';
import { scanSoundCard } from './check';
import { Editor } from './file-system/editor';
import { itemOfFile, itemOfSave } from './file-system/item';
import { type CardPath, findNode, namesOf } from './file-system/tree';

/** How to treat a name that is already there. */
export interface AddOptions {
  /** Replace it, in its place in the order, rather than throw `duplicate-name`. */
  readonly replace?: boolean | undefined;
}

/** The changes that can be made to a card. No time is updated: each entry keeps the times that it has or is given. */
export interface CardDraft {
  /** Adds a save to the root, or as a subfolder of `parent`. */
  addSave(save: Ps2Save, options?: AddOptions & { readonly parent?: CardPath }): void;
  /** Adds one file to a folder; the root is `''`. */
  addFile(folder: CardPath, file: Ps2File, options?: AddOptions): void;
  /** Renames a save, folder or file where it is. */
  rename(path: CardPath, name: string): void;
  /** Removes a file, or a save or folder with all that is in it. */
  remove(path: CardPath): void;
}

function editCopy(image: Uint8Array, edit: (editor: Editor) => void): Uint8Array<ArrayBuffer> {
  const { volume, root } = scanSoundCard(image);
  const editor = new Editor({ ...volume, flash: volume.flash.copy() }, root);
  edit(editor);
  return editor.finish();
}

function draftOf(editor: Editor, assertOpen: () => void): CardDraft {
  const find = (path: CardPath, kind?: 'folder') => {
    assertOpen();
    return findNode(editor.root, path, kind);
  };
  return {
    addSave(save, { replace, parent = '' } = {}) {
      const folder = find(parent, 'folder');
      editor.add(folder, [itemOfSave(save, namesOf(folder).length + 1)], replace);
    },
    addFile: (folder, file, { replace } = {}) => editor.add(find(folder, 'folder'), [itemOfFile(file)], replace),
    rename(path, name) {
      assertName(name);
      editor.rename(find(path), name);
    },
    remove: (path) => editor.remove(find(path)),
  };
}

/**
 * Makes any number of changes on one copy of the image, and gives that copy. A damaged card is refused.
 * @example editCard(card, (draft) => { draft.remove('OLD'); draft.rename('GAME/data', 'data.bak'); })
 */
export function editCard(image: Uint8Array, edit: (draft: CardDraft) => void): Uint8Array<ArrayBuffer> {
  return whileDraftIsOpen('editCard', (assertOpen) => editCopy(image, (editor) => edit(draftOf(editor, assertOpen))));
}

/** A copy of the card with all these saves on it. `card-full` gives the space that the whole batch needs. */
export function addSaves(
  image: Uint8Array,
  saves: readonly Ps2Save[],
  { replace }: AddOptions = {},
): Uint8Array<ArrayBuffer> {
  const items = saves.map((save) => itemOfSave(save));
  return editCopy(image, (editor) => editor.add(editor.root, items, replace));
}

/** A copy of the card without these saves. */
export function removeSaves(image: Uint8Array, names: readonly string[]): Uint8Array<ArrayBuffer> {
  return editCopy(image, (editor) => {
    for (const name of new Set(names)) editor.remove(findNode(editor.root, [name]));
  });
}
