import { SavekitError, SHIFT_JIS } from '@savekit/bytes';
import { hasControl } from '../save/name';
import { assertTitleFits, type IconSysSettings } from './icon-sys';

/** How many characters of a title's line the console's browser has room for. */
export const TITLE_LINE_LENGTH = 16;

/** How `layOutTitle` treats text. */
export interface TitleOptions {
  /** Make Latin text full-width, as every real save does. True by default. */
  readonly fullWidth?: boolean | undefined;
  /** Where the second line starts, in Shift-JIS bytes of the text as typed. A newline in the text does the same. */
  readonly lineBreak?: number | undefined;
}

// JIS X 0208 has no full-width straight quotes or tilde, and the console's font has only its characters.
const NEAREST_WIDE: Readonly<Record<string, string>> = { ' ': '\u3000', '"': '”', "'": '’', '~': '〜', '-': '−' };

function toFullWidth(text: string): string {
  return text.replace(/[ -~]/g, (narrow) => NEAREST_WIDE[narrow] ?? String.fromCharCode(narrow.charCodeAt(0) + 0xfee0));
}

const byteLength = (text: string): number => SHIFT_JIS.encode(text, 'title').length;

type Lines = readonly [string, string];

function breakAtByte(text: string, position: number): Lines {
  let count = 0;
  while (count < text.length && byteLength(text.slice(0, count)) < position) count++;
  const reached = byteLength(text.slice(0, count));
  if (reached > position) {
    throw new SavekitError('bad-line-break', `byte ${position} is in the middle of "${text[count - 1]}"`, {
      key: 'lineBreak',
      hint: `use ${position - 1} or ${reached}, or put a newline in the title instead`,
    });
  }
  return [text.slice(0, count), text.slice(count)];
}

/** Breaks at the last space that lets both lines fit, dropping it; failing that, where the first line is full. */
function breakAtWord(text: string): Lines {
  if (text.length <= TITLE_LINE_LENGTH) return [text, ''];
  const choices = [...text.matchAll(/[ \u3000]+/g)]
    .map(({ 0: gap, index }): Lines => [text.slice(0, index), text.slice(index + gap.length)])
    .filter(([first]) => first !== '' && first.length <= TITLE_LINE_LENGTH);
  const atWord = choices.at(-1);
  if (atWord && atWord[1].length <= TITLE_LINE_LENGTH) return atWord;
  return [text.slice(0, TITLE_LINE_LENGTH), text.slice(TITLE_LINE_LENGTH)];
}

function breakLines(text: string, lineBreak: number | undefined): Lines {
  const [first, second, ...more] = text.replace(/(\r\n|[\r\n])$/, '').split(/\r\n|[\r\n]/);
  if (more.length > 0) {
    throw new SavekitError('bad-title', `title has ${more.length + 2} lines, but the browser shows two`, {
      key: 'title',
      hint: 'keep one newline at most',
    });
  }
  if (second === undefined) return lineBreak === undefined ? breakAtWord(first) : breakAtByte(first, lineBreak);
  if (lineBreak === undefined || lineBreak === byteLength(first)) return [first, second];
  throw new SavekitError('bad-line-break', `the title's newline is at byte ${byteLength(first)}, not ${lineBreak}`, {
    key: 'lineBreak',
    hint: 'give either the newline or the position',
  });
}

/** Turns ordinary text into the `title` and `lineBreak` of an icon.sys, by default breaking at a word. */
export function layOutTitle(text: string, options: TitleOptions = {}): Pick<IconSysSettings, 'title' | 'lineBreak'> {
  // macOS types a voiced kana as two code points, and Shift-JIS has only the joined one.
  const joined = text.replace(/.[\u3099\u309a]/gu, (kana) => kana.normalize('NFC'));
  if (hasControl(joined.replace(/[\r\n]/g, ''))) {
    throw new SavekitError('bad-title', 'title holds a control character', {
      key: 'title',
      hint: 'remove it; a newline is the only one that a title can have',
    });
  }
  byteLength(joined);
  const lines = breakLines(joined, options.lineBreak);
  const [first, second] = options.fullWidth === false ? lines : lines.map(toFullWidth);
  assertTitleFits(first + second);
  return { title: first + second, lineBreak: byteLength(first) };
}
