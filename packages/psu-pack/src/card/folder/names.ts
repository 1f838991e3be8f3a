// A PCSX2 folder card is a folder with one subfolder of plain files for each save.
//
//   _pcsx2_superblock             the card's first erase block, without ECC
//   SAVE/_pcsx2_index             YAML: the order and times of the files, and the folder's times
//   SAVE/_pcsx2_meta_directory    the folder's raw directory entry, where the index cannot say enough
//   SAVE/_pcsx2_meta/FILE         the same for a file
//   _pcsx2_deleted_SAVE           a deleted save

/** What every name that is not content starts with. */
export const RESERVED_PREFIX = '_pcsx2_';

/** The file that makes a folder a card. */
export const SUPERBLOCK_FILE = '_pcsx2_superblock';

/** A save's index. */
export const INDEX_FILE = '_pcsx2_index';

/** A folder's own raw entry. */
export const FOLDER_META_FILE = '_pcsx2_meta_directory';

/** The folder of the files' raw entries. */
export const FILE_META_FOLDER = '_pcsx2_meta';

/** What a deleted save's name starts with. */
export const DELETED_PREFIX = '_pcsx2_deleted_';

/** The name on disk under which PCSX2 looks for a file or folder of the card. */
export function hostNameOf(name: string): string {
  return name.replace(/[\\%:|"<>]/g, '_').replace(/[. ]+$/, (tail) => '_'.repeat(tail.length));
}
