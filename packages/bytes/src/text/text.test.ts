import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTextFile, SHIFT_JIS, WINDOWS_1252, writeTextFile } from '../index';

const hex = (bytes) => Buffer.from(bytes).toString('hex');

describe('Shift-JIS', () => {
  test.each([
    ['Az09 \x1a\x1c\x7f', '417a3039201a1c7f'],
    ['Ａｚ０\u3000', '8260829a824f8140'],
    ['あア亜熙', '82a08341889feaa4'],
    ['ｱﾟ', 'b1df'],
    ['①髙∵', '8740fbfc81e6'],
    ['〜−‖¢£¬', '8160817c81618191819281ca'],
  ])('%s is %s', (text, bytes) => {
    expect(hex(SHIFT_JIS.encode(text))).toBe(bytes);
    expect(SHIFT_JIS.decode(Buffer.from(bytes, 'hex'))).toBe(text);
  });

  test('accepts the Windows spellings too', () => {
    expect(hex(SHIFT_JIS.encode('～－∥￠￡￢'))).toBe('8160817c81618191819281ca');
  });

  test('encodes every character that it decodes, all 6,879 of JIS X 0208 to their own code', () => {
    let standard = 0;
    for (let code = 0x8140; code <= 0xfcfc; code++) {
      const character = SHIFT_JIS.decode(Uint8Array.of(code >> 8, code & 0xff));
      if (character.length !== 1 || character === '\ufffd') continue;
      const encoded = SHIFT_JIS.encode(character);
      // Code page 932 repeats some characters, and one of them in its full-width form.
      expect(SHIFT_JIS.decode(encoded).normalize('NFKC')).toBe(character.normalize('NFKC'));
      if (code >> 8 !== 0x87 && code < 0xed00 && hex(encoded) === code.toString(16)) standard++;
    }
    expect(standard).toBe(6879);
  });

  test.each(['é', '😀', '한', '\ufffd'])('lacks %s', (character) => {
    expect(() => SHIFT_JIS.encode(`a${character}`, 'title')).toThrow(`title holds "${character}"`);
  });

  test('marks half a character, and keeps what follows a bad one', () => {
    expect(SHIFT_JIS.decode(Uint8Array.of(0x82, 0x20, 0x41, 0x82))).toBe('\ufffd A\ufffd');
  });
});

test('Windows-1252 has its own characters at 80 to 9F', () => {
  expect(WINDOWS_1252.decode(Uint8Array.of(0x80, 0x99, 0xe9))).toBe('€™é');
  expect(() => WINDOWS_1252.encode('\x99')).toThrow(/Windows-1252 lacks/);
});

describe('a text file', () => {
  const text = 'a=é\r\n';
  test.each([
    ['utf-8', Buffer.from(text)],
    ['utf-8', Buffer.from(`\ufeff${text}`)],
    ['utf-16le', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['utf-16le', Buffer.from(text, 'utf16le')],
    ['utf-16be', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['windows-1252', Buffer.from(text, 'latin1')],
  ])('is read as %s', (encoding, bytes) => {
    expect(readTextFile(bytes)).toMatchObject({ text, encoding });
  });

  test('is written back as it was', () => {
    const marks = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf, 0x61]);
    fc.assert(
      fc.property(marks, fc.uint16Array(), (mark, units) => {
        const bytes = Uint8Array.of(...mark, ...new Uint8Array(units.buffer));
        expect(writeTextFile(readTextFile(bytes))).toEqual(bytes);
      }),
    );
  });
});
