// MAX, CBS and XPS carry a title for their own menus. It is made from icon.sys, and ignored when reading.

import { orElse } from '@savekit/bytes';
import { readIconSys } from '../icon-sys/icon-sys';
import type { Ps2Save } from '../save/save';

/** Punctuation of full-width titles that Unicode does not fold to ASCII. */
const NARROW: Readonly<Record<string, string>> = { '−': '-', '〜': '~', '’': "'", '”': '"', '“': '"' };

/** The title in a save's icon.sys, without any character that could not be read; empty if there is none. */
export function titleOf(save: Ps2Save): string {
  const iconSys = save.files.find((file) => file.name === 'icon.sys');
  return orElse('', () => (iconSys ? readIconSys(iconSys.data).title.replaceAll('\ufffd', '') : ''));
}

function toAscii(text: string): string {
  const narrow = text.normalize('NFKC').replace(/[^ -~]/g, (character) => NARROW[character] ?? ' ');
  return narrow.replace(/ +/g, ' ').trim();
}

/** An ASCII title that fits `size` bytes with its NUL. The folder's name stands in for one with no Latin letter. */
export function asciiTitleOf(save: Ps2Save, size: number): string {
  const title = toAscii(titleOf(save));
  return (/[a-z]/i.test(title) ? title : toAscii(save.name)).slice(0, size - 1);
}
