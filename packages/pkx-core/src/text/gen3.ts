// Gen 3 text: one byte a character, ended by FF. Japanese and Western games give the same codes different glyphs.
// Colosseum and XD store the same repertoire as big-endian UTF-16.

import { readU16be, unencodable } from '@savekit/bytes';
import { type CharacterRuns, characterTable, type GameText, isWideText, span, UNKNOWN_CHARACTER } from './game-text';
import { LANGUAGE } from './language';

const TERMINATOR = 0xff;

const JAPANESE: CharacterRuns = {
  0: '　あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわをん',
  47: 'ぁぃぅぇぉゃゅょがぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽっ',
  81: 'アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン',
  127: 'ァィゥェォャュョガギグゲゴザジズゼゾダヂヅデドバビブベボパピプペポッ',
  161: '０１２３４５６７８９！？。ー・…『』「」♂♀円．×／',
  187: `${span('Ａ', 'Ｚ')}${span('ａ', 'ｚ')}►：ÄÖÜäöü↑↓←→＋`,
};

// The circled numbers stand for ligatures that Unicode lacks (er, PK, MN, e), by the code points that Gen 5 gives them.
const WESTERN: CharacterRuns = {
  0: ' ÀÁÂÇÈÉÊËÌ',
  11: 'ÎÏÒÓÔŒÙÚÛÑßàá',
  25: 'çèéêëì',
  32: 'îïòóôœùúûñºª⑩&+',
  53: '=;',
  81: '¿¡⒆⒇',
  90: 'Í%()',
  104: 'â',
  111: 'í',
  121: '↑↓←→',
  132: '⒅<>',
  161: "0123456789!?.-･…“”‘'♂♀$,×/",
  187: `${span('A', 'Z')}${span('a', 'z')}►:ÄÖÜäöü`,
};

const QUOTES_AT = 177;
const QUOTES: Readonly<Record<number, string>> = { [LANGUAGE.french]: '«»', [LANGUAGE.german]: '„“' };

/** Other spellings of a glyph that a table has: the curly apostrophe, and the other width of a letter or digit. */
function codeOfVariant(table: readonly string[], character: string): number {
  const plain = character === '’' ? "'" : character.normalize('NFKC');
  return table.findIndex((entry) => entry?.normalize('NFKC') === plain);
}

function codeOf(table: readonly string[], character: string): number {
  const code = table.indexOf(character);
  return code >= 0 ? code : codeOfVariant(table, character);
}

function createCodec(language: number): GameText {
  const isJapanese = language === LANGUAGE.japanese;
  const runs = isJapanese ? JAPANESE : { ...WESTERN, [QUOTES_AT]: QUOTES[language] ?? '' };
  const writable = characterTable(runs);
  // Western fonts keep the kana at the codes that they do not use.
  const readable = characterTable(runs, characterTable(JAPANESE));
  return {
    unitSize: 1,
    isBigEndian: false,
    terminator: TERMINATOR,
    decode(bytes, at, maxUnits) {
      let text = '';
      for (let index = 0; index < maxUnits && bytes[at + index] !== TERMINATOR; index++) {
        text += readable[bytes[at + index]] ?? UNKNOWN_CHARACTER;
      }
      return text;
    },
    encode: (text, name) =>
      [...text].map((character) => {
        const code = codeOf(writable, character);
        if (code < 0) throw unencodable(character, `${isJapanese ? 'Japanese' : 'Western'} Gen 3 text`, name);
        return code;
      }),
  };
}

const codecs: GameText[] = [];

/** The text of the Game Boy Advance games in a language. */
export function gen3Text(language: number): GameText {
  codecs[language] ??= createCodec(language);
  return codecs[language];
}

/** The same Gen 3 codes, seen through another language's table. */
function recode(text: string, from: number, to: number, name: string): string {
  return gen3Text(to).decode(Uint8Array.from(gen3Text(from).encode(text, name)), 0, text.length);
}

function isJapaneseText(text: string): boolean {
  const characters = Object.values(JAPANESE).join('');
  return [...text].every((character) => characters.includes(character));
}

function decodeBigEndian(bytes: Uint8Array, at: number, maxUnits: number): string {
  let text = '';
  for (let index = 0; index < maxUnits; index++) {
    const unit = readU16be(bytes, at + index * 2);
    if (unit === 0) break;
    text += String.fromCharCode(unit);
  }
  return text;
}

/**
 * The text of Colosseum and XD, which holds only what can be traded to the Game Boy Advance.
 * A Japanese disc stores a Western name in the Japanese characters that have the same Gen 3 codes: give `storedAs`.
 */
export function gameCubeText(language: number, storedAs: number = language): GameText {
  return {
    unitSize: 2,
    isBigEndian: true,
    terminator: 0,
    decode(bytes, at, maxUnits) {
      const stored = decodeBigEndian(bytes, at, maxUnits);
      const isRecoded = language !== LANGUAGE.japanese && isWideText(stored) && isJapaneseText(stored);
      return isRecoded ? recode(stored, LANGUAGE.japanese, language, 'the name') : stored;
    },
    encode: (text, name) => [...recode(text, language, storedAs, name)].map((character) => character.charCodeAt(0)),
  };
}
