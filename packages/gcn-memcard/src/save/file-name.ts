import { type GcEntry, saveId } from './save';
import type { SaveFormat } from './single';

const UNSAFE = /[\p{Cc}"*/:<>?\\|]/gu;

const spellOut = (character: string): string => `__${character.charCodeAt(0).toString(16).padStart(2, '0')}__`;

/** The name that Dolphin gives a save's file, which is safe on every OS: `E8-GDNJ-4__3a__Dokapon Str.gci`. */
export function saveFileName(
  save: Pick<GcEntry, 'makerCode' | 'gameCode' | 'name'>,
  format: SaveFormat = 'gci',
): string {
  // A double underscore of the name's own is spelled out first, so that it cannot be taken for an escape.
  const stem = saveId(save).replaceAll('__', spellOut('_').repeat(2)).replace(UNSAFE, spellOut);
  return `${stem}.${format}`;
}
