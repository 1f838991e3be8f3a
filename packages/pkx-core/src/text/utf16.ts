// From Gen 5 on, text is little-endian UTF-16. Until Gen 7, the narrow forms of ♂, ♀ and other symbols have code
// points of their own. They read as the Unicode symbols; faces and ligatures that Unicode lacks stay as stored.

import { readU16, unencodable } from '@savekit/bytes';
import { type GameText, isWideText } from './game-text';
import { fromChineseGlyph, toChineseGlyph } from './gen7-chinese';

const NARROW_SYMBOLS = '…♂♀♠♣♥♦★◎○□△◇♪☀☁☂☃';
const NARROW_IN_GEN5 = 0x246c;
const NARROW_IN_GEN6 = 0xe08d;

/** The lowest code that any generation gives a meaning of its own. */
const FIRST_SPECIAL = 0x2460;

/** Controls, halves of surrogate pairs and non-characters. No game draws them, and some would end the text. */
const UNDRAWABLE = /[\p{Cc}\p{Cs}\ufffd-\u{10ffff}]/u;

interface Dialect {
  readonly name: string;
  readonly terminator: number;
  /** The code of the first narrow symbol. */
  readonly narrow: number;
  /** Set if the games write only the Unicode symbols, though older tools may have left narrow ones. */
  readonly writesUnicode?: true;
  readonly fromGlyph?: (code: number) => number;
  readonly toGlyph?: (code: number) => number;
}

function lengthOf(bytes: Uint8Array, at: number, maxUnits: number, terminator: number): number {
  for (let index = 0; index < maxUnits; index++) {
    const code = readU16(bytes, at + index * 2);
    if (code === terminator || code === 0) return index;
  }
  return maxUnits;
}

/** The most characters that become a string in one step. Each is an argument, and engines limit those. */
const LONGEST_RUN = 32;

// Working memory, a list for each length. Adding a character at a time would leave a string behind for each.
const codeLists: number[][] = [];

function roomFor(length: number): number[] {
  codeLists[length] ??= Array.from({ length }, () => 0);
  return codeLists[length];
}

function utf16Text({ name: encoding, terminator, narrow, writesUnicode, fromGlyph, toGlyph }: Dialect): GameText {
  function toUnicode(code: number): number {
    if (code >= narrow && code < narrow + NARROW_SYMBOLS.length) return NARROW_SYMBOLS.charCodeAt(code - narrow);
    return fromGlyph ? fromGlyph(code) : code;
  }

  function decodeRun(bytes: Uint8Array, at: number, length: number): string {
    const codes = roomFor(length);
    for (let index = 0; index < length; index++) {
      const code = readU16(bytes, at + index * 2);
      codes[index] = code < FIRST_SPECIAL ? code : toUnicode(code);
    }
    return String.fromCharCode.apply(null, codes);
  }

  function fromUnicode(character: string, isNarrow: boolean): number {
    if (isNarrow && NARROW_SYMBOLS.includes(character)) return narrow + NARROW_SYMBOLS.indexOf(character);
    return toGlyph ? toGlyph(character.charCodeAt(0)) : character.charCodeAt(0);
  }

  return {
    unitSize: 2,
    isBigEndian: false,
    terminator,
    decode(bytes, at, maxUnits) {
      const length = lengthOf(bytes, at, maxUnits, terminator);
      let text = '';
      for (let done = 0; done < length; done += LONGEST_RUN) {
        text += decodeRun(bytes, at + done * 2, Math.min(length - done, LONGEST_RUN));
      }
      return text;
    },
    encode(text, name) {
      const undrawable = UNDRAWABLE.exec(text);
      if (undrawable) throw unencodable(undrawable[0], encoding, name);
      const isNarrow = !writesUnicode && !isWideText(text);
      return [...text].map((character) => fromUnicode(character, isNarrow));
    },
  };
}

const GEN7: Dialect = { name: 'Gen 7 text', terminator: 0, narrow: NARROW_IN_GEN6, fromGlyph: fromChineseGlyph };

/** The text of Black, White and their sequels. */
export const GEN5_TEXT: GameText = utf16Text({ name: 'Gen 5 text', terminator: 0xffff, narrow: NARROW_IN_GEN5 });

/** The text of X, Y, Omega Ruby and Alpha Sapphire. */
export const GEN6_TEXT: GameText = utf16Text({ name: 'Gen 6 text', terminator: 0, narrow: NARROW_IN_GEN6 });

/** The text of Sun, Moon, Ultra Sun and Ultra Moon. */
export const GEN7_TEXT: GameText = utf16Text(GEN7);

/** The text of the Switch games. */
export const SWITCH_TEXT: GameText = utf16Text({
  name: 'Switch text',
  terminator: 0,
  narrow: NARROW_IN_GEN6,
  writesUnicode: true,
});

/** Gen 7's text for a Chinese species name, as opposed to a nickname that a player typed. */
export function gen7SpeciesText(isTraditional: boolean): GameText {
  return utf16Text({ ...GEN7, toGlyph: (code) => toChineseGlyph(code, isTraditional) });
}

/** Moves Gen 5's faces and ligatures to the private-use code points that Gen 6 gives them, and curls apostrophes. */
export function symbolsToGen6(text: string): string {
  const distance = NARROW_IN_GEN6 - NARROW_IN_GEN5;
  return text
    .replaceAll("'", '’')
    .replace(/[\u2460-\u2487]/g, (symbol) => String.fromCharCode(symbol.charCodeAt(0) + distance));
}
