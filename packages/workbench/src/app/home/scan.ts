import { SavekitError } from '@savekit/bytes';
import type { Entry } from '../../protocol';
import { nameOf } from '../files/paths';
import type { Store } from '../files/store';
import { isToolFolder } from '../files/transfer';
import type { Found } from './found';
import { hasSaveSize, identify } from './identify';

/** Where a scan stops, so that serving a home folder or a whole disk stays harmless. */
export const SCAN_LIMITS = { depth: 8, folders: 2000, files: 4000, bytes: 512 * 2 ** 20 };

/** How a scan reports, and learns that it is no longer wanted. */
export interface ScanOptions {
  readonly onFound: (found: readonly Found[]) => void;
  readonly signal?: AbortSignal;
  readonly limits?: typeof SCAN_LIMITS;
}

/** Whether a folder with these entries is a PS2 project. */
export function isProject(entries: readonly Entry[]): boolean {
  return entries.some(({ name, kind }) => kind === 'file' && name.toLowerCase() === 'psu.toml');
}

/** One unreadable file or folder is passed over; losing the server ends the scan. */
function skipUnreadable(error: unknown): never[] {
  if (error instanceof SavekitError && !['no-server', 'wrong-token'].includes(error.code)) return [];
  throw error;
}

/** Searches folders, nearest first, passing over hidden ones. Gives false if a limit left some unsearched. */
export async function scan(store: Store, tops: readonly string[], options: ScanOptions): Promise<boolean> {
  const { onFound, signal, limits = SCAN_LIMITS } = options;
  const spent = { files: 0, bytes: 0 };
  const counted: Store = {
    ...store,
    async read(path) {
      const file = await store.read(path);
      spent.bytes += file.bytes.length;
      return file;
    },
  };
  const queue = tops.map((folder) => ({ folder, depth: 0 }));
  let isComplete = true;

  for (const { folder, depth } of queue) {
    if (signal?.aborted) return false;
    const entries = await store.list(folder).catch(skipUnreadable);
    if (isProject(entries)) onFound([{ kind: 'project', path: folder, title: nameOf(folder), detail: '' }]);
    for (const { name, kind, size } of entries) {
      const path = `${folder}/${name}`;
      if (kind === 'folder' && !isToolFolder(name)) {
        if (depth < limits.depth && queue.length < limits.folders) queue.push({ folder: path, depth: depth + 1 });
        else isComplete = false;
      } else if (kind === 'file' && hasSaveSize(size)) {
        if (signal?.aborted || ++spent.files > limits.files || spent.bytes > limits.bytes) return false;
        const found = await identify(counted, path, size).catch(skipUnreadable);
        if (found.length > 0) onFound(found);
      }
    }
  }
  return isComplete;
}
