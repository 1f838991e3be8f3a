import { SavekitError, suggest } from '@savekit/bytes';
import type { StoredSave } from './system';

function pickOne<Save>(saves: readonly StoredSave<Save>[], typed: string): StoredSave<Save> {
  const exact = saves.find(({ name }) => name === typed);
  const [match, rival] = exact ? [exact] : saves.filter(({ aliases }) => aliases?.includes(typed));
  if (rival) {
    throw new SavekitError('ambiguous-name', `more than one save answers to "${typed}"`, {
      hint: `give the whole name, such as "${match.name}" or "${rival.name}"`,
    });
  }
  if (match) return match;
  const names = saves.map(({ name }) => name);
  const near = suggest(typed, names);
  throw new SavekitError('not-found', `the card has no save named "${typed}"`, {
    hint: near ? `did you mean "${near}"?` : 'the ls command shows the names',
  });
}

/** The saves that a user named, each once. Throws if any name matches no save, or several. */
export function pickSaves<Save>(saves: readonly StoredSave<Save>[], typed: readonly string[]): StoredSave<Save>[] {
  return [...new Set(typed.map((name) => pickOne(saves, name)))];
}
