import { type Finding, SavekitError } from '@savekit/bytes';
import type { Key } from '../keys/key';

/** The Savekit error that `work` throws. */
export function failureOf(work: () => unknown): SavekitError {
  try {
    work();
  } catch (error) {
    if (error instanceof SavekitError) return error;
    throw error;
  }
  throw new Error('nothing was thrown');
}

export const codesOf = ({ findings }: { findings: Finding[] }) => findings.map((warning) => warning.code);

/** Much quicker than `toEqual` on keys. */
export const sameFile = (a: Key | undefined, b: Key) => a !== undefined && Buffer.compare(a.bytes, b.bytes) === 0;
