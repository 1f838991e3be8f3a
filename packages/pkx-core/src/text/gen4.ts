// Gen 4 text: 16-bit codes into one table for all languages, ended by FFFF.
// Many symbols have two codes: a wide one among the Japanese characters and a narrow one among the Western.

import { decodeAs, readU16, unencodable } from '@savekit/bytes';
import { characterTable, type GameText, isWideText, span, UNKNOWN_CHARACTER } from './game-text';

const TERMINATOR = 0xffff;

/** The 2,350 syllables of KS X 1001, which EUC-KR keeps in the rows B0 to C8. */
function koreanSyllables(): string {
  const pairs: number[] = [];
  for (let row = 0xb0; row <= 0xc8; row++) {
    for (let cell = 0xa1; cell <= 0xfe; cell++) pairs.push(row, cell);
  }
  return decodeAs('euc-kr', Uint8Array.from(pairs));
}

// Circled numbers and zodiac signs stand for faces, ligatures and bag icons that Unicode lacks, as they do in Gen 5.
function createTable(): string[] {
  return characterTable({
    1: `　${span('ぁ', 'ろ')}わをん${span('ァ', 'ロ')}ワヲン`,
    162: `${span('０', '９')}${span('Ａ', 'Ｚ')}${span('ａ', 'ｚ')}`,
    225: '！？、。…・／「」『』（）♂♀＋ー×÷＝～：；．，♠♣♥♦★◎○□△◇＠♪％☀☁☂☃①②③④⑤⑥⑦円♈♉♊♋♌♍♎♏←↑↓→►＆',
    289: `${span('0', '9')}${span('A', 'Z')}${span('a', 'z')}${span('À', 'ÿ')}`,
    415: "ŒœŞşªº⑩⑪⑫$¡¿!?,.…･/‘'“”„«»()♂♀+-*#=&~:;♠♣♥♦★◎○□△◇@♪%☀☁☂☃⑾⑿⒀⒁⒂⒃⒄ ⒅⒆⒇⒈⒉⒊⒋⒌⒍°_＿⒎⒏",
    1025: koreanSyllables(),
    3377: 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎㅏㅐㅑㅒㅓㅔㅕㅖㅗㅛㅜㅠㅡㅣ',
    3425: '뢔쌰쎼쓔쬬',
  });
}

let table: string[] | undefined;

/** The text of Diamond, Pearl, Platinum, HeartGold and SoulSilver. */
export const GEN4_TEXT: GameText = {
  unitSize: 2,
  isBigEndian: false,
  terminator: TERMINATOR,
  decode(bytes, at, maxUnits) {
    table ??= createTable();
    let text = '';
    for (let index = 0; index < maxUnits; index++) {
      const code = readU16(bytes, at + index * 2);
      if (code === TERMINATOR || code === 0) break;
      text += table[code] ?? UNKNOWN_CHARACTER;
    }
    return text;
  },
  encode(text, name) {
    table ??= createTable();
    const characters = table;
    const isWide = isWideText(text);
    return [...text.replaceAll('’', "'")].map((character) => {
      const code = isWide ? characters.indexOf(character) : characters.lastIndexOf(character);
      if (code < 0) throw unencodable(character, 'Gen 4 text', name);
      return code;
    });
  },
};
