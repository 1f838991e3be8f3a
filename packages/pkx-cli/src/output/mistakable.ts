import { detectPokemon, type PokemonFormat } from '@pkx/core';
import { warn } from '@savekit/cli-kit';
import { readExtension } from './file-names';

/** A record does not name its format. Warns if one now has values that only a sibling format's games would give it. */
export function warnIfMistakable(bytes: Uint8Array, format: PokemonFormat): void {
  const told = detectPokemon(bytes, { fileName: `.${format}` })?.format;
  if (told === undefined || told === format) return;
  warn(`with these values the ${format} looks like a ${told}`, { hint: `pass --format ${format} when you open it` });
}

/** Warns if a record goes to a file whose extension names another format, since only `convert` changes that. */
export function warnIfMisnamed(path: string | undefined, format: PokemonFormat): void {
  const named = path === undefined ? undefined : readExtension(path)?.format;
  if (named === undefined || named === format) return;
  warn(`it is still a ${format}, whatever its extension`, { path, hint: `"pkx convert" makes a ${named}` });
}
