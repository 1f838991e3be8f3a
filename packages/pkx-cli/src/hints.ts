import { SavekitError } from '@savekit/bytes';

/** The libraries word their hints for programs. These say the same in the command's own flags. */
const HINTS = new Map([
  ['damaged-save', 'look it over with "pkx check", then mend it with "pkx check --repair" or edit it with --force'],
  ['empty-party', 'the games crash without one; keep one that is not an egg, or pass --force'],
  ['lossy-conversion', 'pass --allow-loss to convert it anyway'],
  ['ambiguous-format', "pass --format, or give the file its format's extension"],
  ['boxes-full', 'make room, or replace a Pokémon with --slot BOX:SLOT --replace'],
]);

/** The hint for an error or finding. */
export function hintFor({ code, hint }: { code: string; hint?: string | undefined }): string | undefined {
  return HINTS.get(code) ?? hint;
}

/** Runs work on one file. Its errors name the file, and give hints that suit the command line. */
export async function aboutFile<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof SavekitError)) throw error;
    throw new SavekitError(error.code, error.message, { path, ...error, hint: hintFor(error) });
  }
}
