import { hasCorpus, misaligned, readCorpus, readCorpusJson } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layOutTitle, readIconSys, writeIconSys } from '../index';

const withMagic = (bytes) => Uint8Array.of(0x50, 0x53, 0x32, 0x44, ...bytes);
const blank = readIconSys(withMagic(new Uint8Array(960)));

describe.skipIf(!hasCorpus)('real files', () => {
  const entries = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind === 'icon-sys');

  test.each(entries)('$file gives its expected values, and its own bytes back', ({ file, title, lines, icons }) => {
    const bytes = readCorpus(`ps2/${file}`);
    const read = readIconSys(misaligned(bytes));
    expect(read).toMatchObject({ title, lines, icons });
    expect(writeIconSys(read)).toEqual(bytes);
  });

  test("OPL's own icon.sys is made again from its values and its title in plain text", () => {
    const { original, ...settings } = readIconSys(readCorpus('ps2/icon-sys/opl.sys'));
    expect(writeIconSys({ ...settings, ...layOutTitle('Open PS2 Loader Settings') })).toEqual(original);
  });
});

test('any bytes survive, and an edit changes only its own', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 960, maxLength: 1000 }), (rest) => {
      const bytes = withMagic(rest);
      expect(writeIconSys({ ...readIconSys(bytes), flags: 0x0201 })).toEqual(bytes.with(4, 1).with(5, 2));
    }),
    { numRuns: 40 },
  );
});

test('a cut-off or foreign file is named', () => {
  expect(() => readIconSys(withMagic(new Uint8Array(900)))).toThrow(/cut off/);
  expect(() => readIconSys(new Uint8Array(964))).toThrow(/not an icon\.sys/);
});

describe('layOutTitle', () => {
  const linesOf = (text, options) => readIconSys(writeIconSys({ ...blank, ...layOutTitle(text, options) })).lines;

  test.each([
    ['Rez', {}, ['Ｒｅｚ', '']],
    ['Sixteen letters!', { fullWidth: false }, ['Sixteen letters!', '']],
    ['Simple Media System Player', { fullWidth: false }, ['Simple Media', 'System Player']],
    ['ABCDEFGHIJKLMNOPQRS', { fullWidth: false }, ['ABCDEFGHIJKLMNOP', 'QRS']],
    ['A\r\nB', {}, ['Ａ', 'Ｂ']],
    ['ABあC', { lineBreak: 4 }, ['ＡＢあ', 'Ｃ']],
    ['AB', { lineBreak: 16 }, ['ＡＢ', '']],
    ['AB', { lineBreak: 0 }, ['', 'ＡＢ']],
    ['ｱA', { lineBreak: 1 }, ['ｱ', 'Ａ']],
    ['か\u3099', {}, ['が', '']],
  ])('%j with %j', (text, options, lines) => {
    expect(linesOf(text, options)).toEqual(lines);
  });

  test('every printable ASCII character has a full-width form within JIS X 0208', () => {
    for (let code = 0x20; code < 0x7f; code++) {
      const bytes = writeIconSys({ ...blank, ...layOutTitle(String.fromCharCode(code)) });
      expect([0x81, 0x82]).toContain(bytes[0xc0]);
    }
  });

  test.each([
    ['あい', { lineBreak: 1 }, /middle of "あ"/],
    ['A\nB', { lineBreak: 2 }, /newline is at byte 1/],
    ['A\nB\nC', {}, /3 lines/],
    ['A\tB', {}, /control character/],
    ['Pokémon', {}, /"é" \(U\+00E9\)/],
    ['A'.repeat(34), {}, /68 bytes/],
  ])('%j with %j is refused', (text, options, message) => {
    expect(() => layOutTitle(text, options)).toThrow(message);
  });
});
