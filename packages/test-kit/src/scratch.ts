import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A new folder holding `files` (by relative path), removed when the running test ends. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'savekit-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The same bytes as a `Buffer` at an odd `byteOffset`, the most awkward input a library can be given. */
export function misaligned(bytes: Uint8Array): Uint8Array {
  const padded = Buffer.alloc(bytes.length + 4, 0xa5);
  padded.set(bytes, 3);
  return padded.subarray(3, 3 + bytes.length);
}
