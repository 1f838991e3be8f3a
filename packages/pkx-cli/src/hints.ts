import { SavekitError } from '@savekit/bytes';

/** The libraries word their hints for programs. These say the same in the command's own flags. */
const HINTS = new Map([
  ['damaged-save', 'look it over with "pkx check", then mend it with "pkx check --repair" or edit it with --force'],
  ['empty-party', 'the games crash without one; keep one that is not an egg, or pass --force'],
  ['no-key', 'make one with "pkx key break", or store yours with "pkx key import"; a new game needs a new key'],
  ['lossy-conversion', 'pass --allow-loss to convert it anyway'],
  ['boxes-full', 'make room, or replace a Pokémon with --slot BOX:SLOT --replace'],
]);

/** The hint for an error or finding. */
export function hintFor({ code, hint }: { code: string; hint?: string | undefined }): string | undefined {
  return HINTS.get(code) ?? hint;
}

/** The library counts a list's entries from 0, and the command from 1. */
function messageOf({ message, key = '' }: SavekitError): string {
  const [, list, index] = /^(\w+)\.(\d)$/.exec(key) ?? [];
  return list ? message.replace(key, `${list}.${Number(index) + 1}`) : message;
}

/** Runs work, on one file if `path` is given. Its errors name the file, and give hints that suit the command line. */
export async function aboutFile<T>(path: string | undefined, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof SavekitError)) throw error;
    throw new SavekitError(error.code, messageOf(error), { path, ...error, key: undefined, hint: hintFor(error) });
  }
}
