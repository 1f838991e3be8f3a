import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { repoPath } from './repo';

/** The folder of real files. They belong to other people, so they are not in the repository. */
export const CORPUS: string = resolve(process.env.SAVEKIT_CORPUS || repoPath('../shared/corpus'));

/** Whether the real files are here. Tests on them go in `describe.skipIf(!hasCorpus)`. */
export const hasCorpus: boolean = existsSync(join(CORPUS, 'ps2', 'expected.json'));

/** The absolute path of a corpus file, such as `ps2/archives/rez.psu`. */
export function corpusPath(path: string): string {
  return join(CORPUS, path);
}

/** A file's bytes, unpacked if it is a `.gz`. */
export function readUnpacked(path: string): Uint8Array {
  const bytes = readFileSync(path);
  return new Uint8Array(path.endsWith('.gz') ? gunzipSync(bytes) : bytes);
}

/** A corpus file's bytes, unpacked if it is a `.gz`. */
export function readCorpus(path: string): Uint8Array {
  return readUnpacked(corpusPath(path));
}

/** A corpus JSON file, or `fallback` without the corpus, so that `test.each` can be given its entries. */
export function readCorpusJson<T>(path: string, fallback: T): T {
  return hasCorpus ? JSON.parse(readFileSync(corpusPath(path), 'utf8')) : fallback;
}

/** The SHA-256 of some bytes in hex, as the corpus records it. */
export function sha256(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}
