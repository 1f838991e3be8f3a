import { SavekitError } from '@savekit/bytes';
import { FILE_MODE, FOLDER_MODE, type Ps2Save } from '../save/save';

export const TIME = { year: 2004, month: 3, day: 2, hour: 1, minute: 30, second: 59 };

/** Bytes that do not compress, the same on every run. */
export function noise(length: number): Uint8Array {
  let state = 1;
  return new Uint8Array(length).map(() => {
    state = Math.imul(state, 1_664_525) + 1_013_904_223;
    return state >>> 24;
  });
}

export function saveOf(files: Record<string, Uint8Array>): Ps2Save {
  const times = { created: TIME, modified: TIME };
  const entries = Object.entries(files).map(([name, data]) => ({ name, mode: FILE_MODE, ...times, data }));
  return { name: 'BASLUS-00000', mode: FOLDER_MODE, ...times, files: entries };
}

/** A copy with a little-endian 32-bit number changed. */
export function withU32(bytes: Uint8Array, offset: number, value: number): Uint8Array {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(value, offset);
  return new Uint8Array(copy);
}

/** The error that `work` throws, if any. Anything but a Savekit error is a bug, and is thrown on. */
export function refusal(work: () => unknown): SavekitError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof SavekitError) return error;
    throw error;
  }
}
