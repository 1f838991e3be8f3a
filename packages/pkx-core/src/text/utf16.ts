// From Gen 5 on, text is little-endian UTF-16. Until Gen 7, narrow ♂ and ♀ have code points of their own.

import { readU16, unencodable } from '@savekit/bytes';
import { type GameText, isWideText } from './game-text';
import { fromChineseGlyph, toChineseGlyph } from './gen7-chinese';

const MALE = 0x2642;
const FEMALE = 0x2640;

/** The lowest code that any generation gives a meaning of its own. */
const FIRST_SPECIAL = 0x2460;

/** Controls, halves of surrogate pairs and non-characters. No game draws them, and some would end the text. */
const UNDRAWABLE = /[\p{Cc}\p{Cs}\ufffd-\u{10ffff}]/u;

interface Dialect {
  readonly name: string;
  readonly terminator: number;
  /** The code of the narrow ♂. The narrow ♀ follows it. */
  readonly narrowMale?: number;
  readonly fromGlyph?: (code: number) => number;
  readonly toGlyph?: (code: number) => number;
}

function utf16Text({ name: encoding, terminator, narrowMale, fromGlyph, toGlyph }: Dialect): GameText {
  function toUnicode(code: number): number {
    if (narrowMale === undefined) return code;
    if (code === narrowMale) return MALE;
    if (code === narrowMale + 1) return FEMALE;
    return fromGlyph ? fromGlyph(code) : code;
  }

  function fromUnicode(code: number, isWide: boolean): number {
    if (narrowMale !== undefined && !isWide && code === MALE) return narrowMale;
    if (narrowMale !== undefined && !isWide && code === FEMALE) return narrowMale + 1;
    return toGlyph ? toGlyph(code) : code;
  }

  return {
    unitSize: 2,
    isBigEndian: false,
    terminator,
    decode(bytes, at, maxUnits) {
      let text = '';
      for (let index = 0; index < maxUnits; index++) {
        const code = readU16(bytes, at + index * 2);
        if (code === terminator || code === 0) break;
        text += String.fromCharCode(code < FIRST_SPECIAL ? code : toUnicode(code));
      }
      return text;
    },
    encode(text, name) {
      const undrawable = UNDRAWABLE.exec(text);
      if (undrawable) throw unencodable(undrawable[0], encoding, name);
      const isWide = isWideText(text);
      return [...text].map((character) => fromUnicode(character.charCodeAt(0), isWide));
    },
  };
}

const GEN7: Dialect = { name: 'Gen 7 text', terminator: 0, narrowMale: 0xe08e, fromGlyph: fromChineseGlyph };

/** The text of Black, White and their sequels. */
export const GEN5_TEXT: GameText = utf16Text({ name: 'Gen 5 text', terminator: 0xffff, narrowMale: 0x246d });

/** The text of X, Y, Omega Ruby and Alpha Sapphire. */
export const GEN6_TEXT: GameText = utf16Text({ name: 'Gen 6 text', terminator: 0, narrowMale: 0xe08e });

/** The text of Sun, Moon, Ultra Sun and Ultra Moon. */
export const GEN7_TEXT: GameText = utf16Text(GEN7);

/** The text of the Switch games. */
export const SWITCH_TEXT: GameText = utf16Text({ name: 'Switch text', terminator: 0 });

/** Gen 7's text for a Chinese species name, as opposed to a nickname that a player typed. */
export function gen7SpeciesText(isTraditional: boolean): GameText {
  return utf16Text({ ...GEN7, toGlyph: (code) => toChineseGlyph(code, isTraditional) });
}

/** Moves Gen 5's own symbols to the private-use code points that Gen 6 gives them. */
export function symbolsToGen6(text: string): string {
  const firstInGen6 = 0xe081;
  return text.replace(/[\u2460-\u2487]/g, (old) =>
    String.fromCharCode(old.charCodeAt(0) - FIRST_SPECIAL + firstInGen6),
  );
}

/** The private-use symbols of Gen 6 and 7 from E08D on, in Unicode. */
const NARROW_SYMBOLS = '…♂♀♠♣♥♦★◎○□△◇♪☀☁☂☃';

/** Replaces the 3DS games' private-use symbols with the Unicode ones that the Switch games use. */
export function symbolsToUnicode(text: string): string {
  return text.replace(/[\ue08d-\ue09e]/g, (symbol) => NARROW_SYMBOLS[symbol.charCodeAt(0) - 0xe08d]);
}
