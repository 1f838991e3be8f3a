// What the families share.

import { readdirSync, readFileSync } from 'node:fs';
import { isFilledWith, SavekitError } from '@savekit/bytes';

export const TIME = { year: 2004, month: 3, day: 2, hour: 1, minute: 30, second: 59 };

function forgive(error) {
  if (!(error instanceof SavekitError)) throw error;
}

/** The result of `work`, or undefined if it is refused with our own error. Any other error is a fault. */
export function attempt(work) {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(forgive) : result;
  } catch (error) {
    return forgive(error);
  }
}

/** The item that a seed's `choice` picks. */
export const chosen = (choice, items) => items[choice % items.length];

/** Text as UTF-8. */
export const utf8 = (text) => new TextEncoder().encode(text);

const EXAMPLE = 'fixtures/example';
const exampleFiles = new Map(readdirSync(EXAMPLE).map((name) => [name, readFileSync(`${EXAMPLE}/${name}`)]));

/** A copy of a file of the example project. */
export const example = (name) => new Uint8Array(exampleFiles.get(name));

/** A seed that is one whole file. */
export function wholeFile(name, kind, bytes, run) {
  return { name, kind, parts: [bytes], run: ([changed], choice) => run(changed, choice) };
}

/** The [offset, size] of each page of a file that is not blank. */
export function usedPages(file, size) {
  const pages = Array.from({ length: Math.floor(file.length / size) }, (_, page) => [page * size, size]);
  return pages.filter(([at]) => !isFilledWith(file.subarray(at, at + size), file[at]));
}

/** A seed that changes a large file only in some [offset, size] windows. `run` gets a copy that it may reseal. */
export function patchedFile(name, file, windows, run) {
  return {
    name,
    kind: 'fixed',
    parts: windows.map(([at, size]) => file.slice(at, at + size)),
    run(parts, choice) {
      const patched = file.slice();
      for (const [index, [at]] of windows.entries()) patched.set(parts[index], at);
      return run(patched, choice);
    },
  };
}

/** One time in eight, a file cut short or padded. */
export function nowAndThenResized(file, choice) {
  const [roll, amount] = [(choice >> 8) % 16, choice >> 12];
  if (roll === 1) return file.subarray(0, amount % 2 ? amount % file.length : file.length - (amount % 1024));
  return roll === 2 ? new Uint8Array(Buffer.concat([file, new Uint8Array(amount % 1024)])) : file;
}

/** The findings that are errors. */
export const errorsIn = (findings) => findings.filter(({ severity }) => severity === 'error');
