// Emulators keep their settings in INI files. We only read them, to learn where the cards are.

import { orElse, readTextFile } from '@savekit/bytes';
import { parseInput } from '../files/read';

/** The settings of an INI file. */
export interface Ini {
  /** A value, or undefined if it is absent or empty. Sections and keys match in any case. */
  get(section: string, key: string): string | undefined;
}

const MAX_INI_BYTES = 4 * 2 ** 20;

const idOf = (section: string, key: string): string => `${section.trim()}\n${key.trim()}`.toLowerCase();

/** Parses INI text. Only whole lines are comments, since `;` and `#` occur in paths. A repeated key's last value wins. */
export function parseIni(text: string): Ini {
  const values = new Map<string, string>();
  let section = '';
  for (const line of text.split(/[\r\n]+/).map((untrimmed) => untrimmed.trim())) {
    const heading = /^\[([^\]]*)\]/.exec(line);
    const setting = /^([^;#=][^=]*)=(.*)$/s.exec(line);
    if (heading) section = heading[1];
    else if (setting) values.set(idOf(section, setting[1]), setting[2].trim().replace(/^"(.*)"$/s, '$1'));
  }
  return { get: (wanted, key) => values.get(idOf(wanted, key)) || undefined };
}

/** Reads an INI file in any usual encoding. One that is absent or unreadable gives undefined. */
export function readIni(path: string): Ini | undefined {
  return orElse(undefined, () => parseInput(path, MAX_INI_BYTES, (bytes) => parseIni(readTextFile(bytes).text)));
}
