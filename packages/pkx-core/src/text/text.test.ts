import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gameText, textField, writeText } from './index';

const KNOWN = [
  ['pk3', 2, "Az9 é♂…'", [0xbb, 0xee, 0xaa, 0x00, 0x1b, 0xb5, 0xb0, 0xb4]],
  ['pk3', 1, 'あんアッーＡ円', [0x01, 0x2e, 0x51, 0xa0, 0xae, 0xbb, 0xb7]],
  ['pk3', 3, '«Ç»', [0xb1, 0x04, 0xb2]],
  ['pk3', 5, '„Ä“', [0xb1, 0xf1, 0xb2]],
  ['ck3', 2, 'Aé♀', [0x41, 0xe9, 0x2640]],
  ['pk4', 2, 'Aÿ♂★ ', [0x12b, 0x19e, 0x1bb, 0x1ca, 0x1de]],
  ['pk4', 1, 'ぁンＡ♂★', [0x02, 0xa1, 0xac, 0xee, 0xfe]],
  ['pk4', 8, '가힝ㄱ쬬♀', [0x401, 0xd2e, 0xd31, 0xd65, 0x1bc]],
  ['pk5', 2, 'A♂♀…★', [0x41, 0x246d, 0x246e, 0x246c, 0x2473]],
  ['pk5', 1, 'ン♂', [0x30f3, 0x2642]],
  ['pk6', 2, 'A♂♀☃', [0x41, 0xe08e, 0xe08f, 0xe09e]],
  ['pk8', 2, 'A♂', [0x41, 0x2642]],
];

test.each(KNOWN)('%s in language %i holds %s', (format, language, text, codes) => {
  const codec = gameText(format, language);
  expect(codec.encode(text, 'name')).toEqual(codes);
  const bytes = new Uint8Array(32).fill(0x55);
  textField(1, 12, codec).write(bytes, 2, text, 'name');
  expect(codec.decode(bytes, 3, 12)).toBe(text);
  expect([bytes[2], bytes[3 + 12 * codec.unitSize]]).toEqual([0x55, 0x55]);
});

test("Gen 7's Chinese glyphs read as Unicode, in both scripts", () => {
  expect(gameText('pk7').decode(Uint8Array.of(0x00, 0xe8, 0x0f, 0xeb, 0x09, 0xe8), 0, 3)).toBe('蛋蛋龙');
});

test.each([
  ['pk3', 1, 0xfb],
  ['pk4', 2, 0x1ec],
  ['pk5', 2, 0x2500],
  ['pk7', 2, 0xee26],
])('whatever %s reads in language %i, it can write', (format, language, lastCode) => {
  const codec = gameText(format, language);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: lastCode }), { maxLength: 6 }), (codes) => {
      const stored = Uint8Array.from(codes.flatMap((code) => (codec.unitSize === 1 ? code : [code & 255, code >> 8])));
      const text = codec.decode(stored, 0, codes.length);
      fc.pre(!/[\p{Cc}\p{Cs}\ufffd]/u.test(text));
      const bytes = new Uint8Array(14).fill(1);
      writeText(codec, bytes, 0, 7, text, 'name');
      expect(codec.decode(bytes, 0, 7)).toBe(text);
    }),
  );
});

test('what follows a terminator survives unless the text changes', () => {
  const bytes = Uint8Array.of(0xbb, 0xff, 7, 7);
  writeText(gameText('pk3'), bytes, 0, 4, 'A', 'name');
  expect([...bytes]).toEqual([0xbb, 0xff, 7, 7]);
  writeText(gameText('pk3'), bytes, 0, 4, 'B', 'name');
  expect([...bytes]).toEqual([0xbc, 0xff, 0, 0]);
});

test.each([
  ['pk3', '한'],
  ['xk3', '#'],
  ['pk4', '中'],
  ['pk5', '\uffff'],
  ['pk6', 'a\0'],
  ['pk8', '\ud800'],
])('%s refuses %j', (format, text) => {
  expect(() => gameText(format).encode(text, 'box name')).toThrow(/^box name holds .* lacks$/s);
});

test.each([0, 31, 32, 33, 64, 300_000])('UTF-16 text of %i characters with no terminator reads whole', (length) => {
  const text = 'Pokémon'.repeat(length).slice(0, length);
  expect(gameText('pk7').decode(Buffer.from(text, 'utf16le'), 0, length)).toBe(text);
});
