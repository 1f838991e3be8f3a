// Shift-JIS: JIS X 0201 and 0208 with the extensions of Windows code page 932.
//
//   00-7F ASCII      A1-DF half-width katakana      81-9F, E0-FC lead byte, then 40-7E or 80-FC
//
// Two-byte characters come from the platform's decoder, and the encoder's table is that decoder run
// backwards, so we ship no table. Single bytes are handled here: Node 20 swaps 1A, 1C and 7F.

import type { TextCodec } from '../field';
import { decodeAs } from './platform';
import { unencodable } from './unencodable';

const REPLACEMENT = '\ufffd';
const KATAKANA_SHIFT = 0xff61 - 0xa1;

/** Codes that JIS and Windows read differently: the JIS reading, then other spellings that the encoder accepts. */
const DISPUTED: ReadonlyMap<number, string> = new Map([
  [0x815c, '\u2015\u2014'],
  [0x8160, '\u301c\uff5e'],
  [0x8161, '\u2016\u2225'],
  [0x817c, '\u2212\uff0d'],
  [0x8191, '\u00a2\uffe0'],
  [0x8192, '\u00a3\uffe1'],
  [0x81ca, '\u00ac\uffe2'],
  [0x818f, '\uffe5\u00a5'],
  [0x8150, '\uffe3\u203e'],
]);

/** Runs of [code, code point, length] for full-width space, digits and letters: most titles need no more. */
const COMMON_RUNS = [
  [0x8140, 0x3000, 1],
  [0x824f, 0xff10, 10],
  [0x8260, 0xff21, 26],
  [0x8281, 0xff41, 26],
] as const;

const isLead = (byte: number): boolean => (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
const isTrail = (byte: number): boolean => byte >= 0x40 && byte <= 0xfc && byte !== 0x7f;

const rows: string[][] = [];

/** The characters that share a lead byte, indexed by trail byte. */
function rowOf(lead: number): string[] {
  if (!rows[lead]) {
    // A newline after each pair keeps the rest in step when one is unassigned.
    const pairs = new Uint8Array(0x100 * 3).fill(0x0a);
    for (let trail = 0; trail < 0x100; trail++) {
      pairs[trail * 3] = isTrail(trail) ? lead : 0x20;
      pairs[trail * 3 + 1] = isTrail(trail) ? trail : 0x20;
    }
    const decoded = decodeAs('shift_jis', pairs).split('\n');
    rows[lead] = decoded.map((text) => (text.length === 1 && text > '\x7f' ? text : REPLACEMENT));
  }
  return rows[lead];
}

function characterOf(code: number): string {
  for (const [first, point, length] of COMMON_RUNS) {
    if (code >= first && code < first + length) return String.fromCharCode(point + code - first);
  }
  return DISPUTED.get(code)?.[0] ?? rowOf(code >> 8)[code & 0xff];
}

function codeOf(character: string): number | undefined {
  const point = character.charCodeAt(0);
  if (point < 0x80) return point;
  if (point >= 0xff61 && point <= 0xff9f) return point - KATAKANA_SHIFT;
  if (character === REPLACEMENT) return undefined;
  for (const [code, first, length] of COMMON_RUNS) {
    if (point >= first && point < first + length) return code + point - first;
  }
  for (const [code, spellings] of DISPUTED) {
    if (spellings.includes(character)) return code;
  }
  // The lowest code wins, as on Windows, which also passes over rows ED and EE: FA to FC repeat them.
  for (let lead = 0x81; lead <= 0xfc; lead++) {
    const trail = isLead(lead) && lead !== 0xed && lead !== 0xee ? rowOf(lead).indexOf(character) : -1;
    if (trail >= 0) return (lead << 8) | trail;
  }
  return undefined;
}

/** Shift-JIS. Decodes by the JIS mapping, with U+FFFD for bad bytes; encodes the Windows spellings too. */
export const SHIFT_JIS: TextCodec = {
  decode(bytes) {
    let text = '';
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte < 0x80) text += String.fromCharCode(byte);
      else if (byte >= 0xa1 && byte <= 0xdf) text += String.fromCharCode(byte + KATAKANA_SHIFT);
      else if (isLead(byte) && isTrail(bytes[at + 1])) text += characterOf((byte << 8) | bytes[++at]);
      else text += REPLACEMENT;
    }
    return text;
  },
  encode(text, name) {
    const bytes: number[] = [];
    for (const character of text) {
      const code = codeOf(character);
      if (code === undefined) throw unencodable(character, 'Shift-JIS', name);
      if (code > 0xff) bytes.push(code >> 8);
      bytes.push(code & 0xff);
    }
    return Uint8Array.from(bytes);
  },
};
