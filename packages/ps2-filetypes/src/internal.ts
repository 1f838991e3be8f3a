// What our other PS2 packages share with this one. It is not published: they bundle what they use of it.

export { TITLE_LINE_LENGTH } from './icon-sys/title';
export { writePsuParts } from './psu/psu';
export { DIRECTORY_ENTRY, type DirectoryEntry, entryOf } from './save/directory-entry';
export { assertWithinLimits } from './save/limits';
export { assertName, encodeName, nameProblem } from './save/name';
export { CONSOLE_UTC_OFFSET } from './save/save';
