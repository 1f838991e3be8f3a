// The errors that every archive reader raises in the same words.

import { hasMagic, SavekitError } from '@savekit/bytes';
import { MAGICS } from './detect';

/** How strictly an archive is read. */
export interface ReadSaveOptions {
  /** Read on past a wrong checksum, or a PSV's garbled record, to rescue what is there. Files may be damaged or lost. */
  readonly ignoreChecksum?: boolean | undefined;
}

const GET_AGAIN = 'the file is damaged; export or download it again';

/** Throws `unknown-format` unless the bytes start as `format` does. */
export function assertMagic(bytes: Uint8Array, format: keyof typeof MAGICS): void {
  if (hasMagic(bytes, MAGICS[format])) return;
  throw new SavekitError('unknown-format', `this is not in the ${format.toUpperCase()} format: it starts otherwise`, {
    offset: 0,
    hint: 'readSave tells the format by content',
  });
}

/** The error for an archive that contradicts itself. */
export function damaged(message: string, offset?: number): SavekitError {
  return new SavekitError('damaged', message, { offset, hint: GET_AGAIN });
}

/** The error for a stream that ends too soon. */
export function cutOff(cause: string): SavekitError {
  return new SavekitError('truncated', `the data is cut off: ${cause}`, {
    hint: 'the file is incomplete or damaged; copy or download it again',
  });
}

/** The error for a stream that holds more than its header says. */
export function overflowing(length: number): SavekitError {
  return damaged(`the compressed data unpacks past its stated length of ${length} bytes`);
}

/** Throws unless a codec that expands at most `maxRatio` times can make `length` bytes from `packedLength`. */
export function assertReachable(length: number, packedLength: number, maxRatio: number): void {
  if (length <= packedLength * maxRatio) return;
  throw cutOff(`${packedLength} compressed bytes cannot hold the stated ${length}`);
}

/** The error for a checksum that does not match. */
export function badChecksum(format: string, offset: number): SavekitError {
  return new SavekitError('bad-checksum', `the ${format} checksum does not match the contents`, {
    offset,
    hint: `${GET_AGAIN}, or rescue what is there with "psu-pack convert --ignore-checksum"`,
  });
}
