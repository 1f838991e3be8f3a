// What our other PS2 packages share with this one. It is not published: they bundle what they use of it.

export { inspectIcon, isIcon } from './icon/inspect';
export { isIconSys, titleIn } from './icon-sys/icon-sys';
export { isPsu, writePsuParts } from './psu/psu';
export { paintBackground } from './render/scene';
export { DIRECTORY_ENTRY, type DirectoryEntry, entryOf } from './save/directory-entry';
export { assertWithinLimits } from './save/limits';
export { assertName, encodeName, hintAtName, nameProblem } from './save/name';
export { CONSOLE_UTC_OFFSET } from './save/save';
export { toOplReadable } from './title-cfg/check';
