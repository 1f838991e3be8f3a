// Where a file that the user makes will be saved.

import { SavekitError } from '@savekit/bytes';
import { describeRoot, isServed } from './disk';
import { DISK, DROPPED, files, isOnDisk } from './files';

/** The folder wanted, unless a single file is served: nothing can be written beside that, so saving downloads. */
export async function folderForNewFiles(wanted: string = isServed ? DISK : DROPPED): Promise<string> {
  return isOnDisk(wanted) && (await describeRoot()).file ? DROPPED : wanted;
}

/** Throws if a folder holds something of this name, in any case. */
export async function assertFree(folder: string, name: string): Promise<void> {
  const taken = (await files.list(folder)).find((entry) => entry.name.toLowerCase() === name.toLowerCase());
  if (taken) throw new SavekitError('output-exists', `"${taken.name}" already exists`, { hint: 'choose another name' });
}

/** The path for a new file of this name. Throws if the name is taken, or if some system forbids it. */
export async function newFilePath(name: string, wantedFolder?: string): Promise<string> {
  if (/^(\.|$)|[\p{Cc}"*/:<>?\\|]/u.test(name)) {
    throw new SavekitError('bad-name', `"${name}" cannot be a file's name`, {
      hint: 'start it with a letter or digit, and leave out " * / : < > ? \\ and |',
    });
  }
  const folder = await folderForNewFiles(wantedFolder);
  await assertFree(folder, name);
  return `${folder}/${name}`;
}
