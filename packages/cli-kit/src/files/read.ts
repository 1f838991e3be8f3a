import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { SavekitError, withDetails } from '@savekit/bytes';
import { withFileErrors } from './fs-error';

/** A size limit as people write it: "64 MB". */
function formatLimit(bytes: number): string {
  return bytes >= 2 ** 20 ? `${Math.floor(bytes / 2 ** 20)} MB` : `${Math.floor(bytes / 2 ** 10)} KB`;
}

/** Opens a regular file of at most `maxBytes` for `work`. Pipes and devices are refused, since they can block for ever. */
export function withOpenFile<T>(path: string, maxBytes: number, work: (descriptor: number, size: number) => T): T {
  return withFileErrors('read', path, () => {
    const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    try {
      const stats = fstatSync(descriptor);
      if (!stats.isFile()) {
        const kind = stats.isDirectory() ? 'a folder' : 'a pipe or device';
        throw new SavekitError('cannot-read', `it is ${kind}, not a file`, { path, hint: 'give the path of a file' });
      }
      if (stats.size > maxBytes) {
        throw new SavekitError('too-large', `it is ${stats.size} bytes, over the limit of ${formatLimit(maxBytes)}`, {
          path,
          hint: 'check that this is the file you meant',
        });
      }
      return work(descriptor, stats.size);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Fills `target` from an open file, starting at `position`. Gives the part filled, which is shorter at the file's end. */
export function readInto(descriptor: number, target: Uint8Array, position = 0): Uint8Array {
  let done = 0;
  while (done < target.length) {
    const count = readSync(descriptor, target, done, target.length - done, position + done);
    if (count === 0) break;
    done += count;
  }
  return target.subarray(0, done);
}

/** Reads a whole file, refusing at once one that is larger than `maxBytes`. */
export function readInput(path: string, maxBytes: number): Uint8Array {
  return withOpenFile(path, maxBytes, (descriptor, size) => readInto(descriptor, new Uint8Array(size)));
}

/** Reads standard input to its end, refusing it as soon as it passes `maxBytes`. */
export function readStandardInput(maxBytes: number): Uint8Array {
  const bytes = new Uint8Array(maxBytes + 1);
  let done = 0;
  while (done < bytes.length) {
    const count = withFileErrors('read', '-', () => readSync(0, bytes, done, bytes.length - done, null));
    if (count === 0) return bytes.subarray(0, done);
    done += count;
  }
  throw new SavekitError('too-large', `standard input is over the limit of ${formatLimit(maxBytes)}`, {
    hint: 'check that this is the text you meant',
  });
}

/** Reads a file and hands it to `parse`, whose errors then name the file. */
export function parseInput<T>(path: string, maxBytes: number, parse: (bytes: Uint8Array) => T): T {
  const bytes = readInput(path, maxBytes);
  return withDetails({ path }, () => parse(bytes));
}

/** Whether a file holds exactly these bytes. It is compared piece by piece, since a card image can be 128 MB. */
export function fileHolds(path: string, bytes: Uint8Array): boolean {
  return withOpenFile(path, Number.POSITIVE_INFINITY, (descriptor, size) => {
    if (size !== bytes.length) return false;
    const piece = new Uint8Array(Math.min(size, 2 ** 18));
    for (let at = 0; at < size; at += piece.length) {
      const stored = readInto(descriptor, piece, at);
      if (Buffer.compare(stored, bytes.subarray(at, at + piece.length)) !== 0) return false;
    }
    return true;
  });
}
