import { hasMagic } from '../array';
import { SavekitError } from '../error';
import { decodeStrictUtf8, encodeUtf8 } from './platform';
import { WINDOWS_1252 } from './windows-1252';

/** The encodings in which editors save the text files that we read. */
export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** A text file's content, with what is needed to write the same bytes again. */
export interface TextFile {
  /** The text without its byte-order mark. Line ends are as they were. */
  readonly text: string;
  readonly encoding: TextEncoding;
  readonly bom: boolean;
}

const BOM = '\ufeff';

function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (hasMagic(bytes, '\xff\xfe')) return 'utf-16le';
  if (hasMagic(bytes, '\xfe\xff')) return 'utf-16be';
  // Without a mark, go by the first two characters: our text files all start in ASCII.
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
  return undefined;
}

// By hand, since the platform's decoder would replace a lone surrogate and so change the file.
function decodeUtf16(bytes: Uint8Array, low: 0 | 1): string {
  if (bytes.length % 2 !== 0) {
    throw new SavekitError('truncated', 'the UTF-16 text ends in the middle of a character', {
      offset: bytes.length - 1,
      hint: 'save the file again, as UTF-8',
    });
  }
  let text = '';
  for (let at = 0; at < bytes.length; at += 2) {
    text += String.fromCharCode(bytes[at + low] | (bytes[at + 1 - low] << 8));
  }
  return text;
}

function encodeUtf16(text: string, low: 0 | 1): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length * 2);
  for (let index = 0; index < text.length; index++) {
    bytes[index * 2 + low] = text.charCodeAt(index);
    bytes[index * 2 + 1 - low] = text.charCodeAt(index) >> 8;
  }
  return bytes;
}

/** Decodes a text file as UTF-16 or UTF-8, with or without a byte-order mark, or else as Windows-1252. */
export function readTextFile(bytes: Uint8Array): TextFile {
  const utf16 = detectUtf16(bytes);
  const unicode = utf16 ? decodeUtf16(bytes, utf16 === 'utf-16le' ? 0 : 1) : decodeStrictUtf8(bytes);
  if (unicode === undefined) {
    // A UTF-8 mark outlives an edit in an older editor, and must not become part of the first line.
    const bom = hasMagic(bytes, '\xef\xbb\xbf');
    return { text: WINDOWS_1252.decode(bytes.subarray(bom ? 3 : 0)), encoding: 'windows-1252', bom };
  }
  const bom = unicode.startsWith(BOM);
  return { text: bom ? unicode.slice(1) : unicode, encoding: utf16 ?? 'utf-8', bom };
}

/** Encodes a text file. Whatever `readTextFile` read gives the same bytes. */
export function writeTextFile({ text, encoding, bom }: TextFile): Uint8Array<ArrayBuffer> {
  if (encoding === 'windows-1252') return WINDOWS_1252.encode(bom ? `\xef\xbb\xbf${text}` : text);
  const marked = bom ? BOM + text : text;
  return encoding === 'utf-8' ? encodeUtf8(marked) : encodeUtf16(marked, encoding === 'utf-16le' ? 0 : 1);
}
