import { readFileSync } from 'node:fs';
import { formatClockTime } from '@savekit/bytes';
import { hasCorpus, readCorpus, readCorpusJson, repoPath } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toJSONSchema } from 'zod/mini';
import { buildProject, memoryFolder, readPsuToml, SavekitError } from '../index';
import { PSU_TOML } from './schema';

const NAMED = '[config]\nname = "A"\n';
const TITLED = `${NAMED}[icon_sys]\ntitle = "T"\n`;

describe.skipIf(!hasCorpus)('real files', () => {
  const entries = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind === 'psu-toml');

  test.each(entries)('$file gives its expected values', ({ file, config }) => {
    expect(readPsuToml(readCorpus(`ps2/${file}`)).config).toEqual(config);
  });
});

describe('however it was saved', () => {
  const text = '[config]\nname = "Café"\n';
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
  ])('%s', (_, source) => {
    expect(readPsuToml(source)).toEqual({ config: { name: 'Café' }, findings: [], text });
  });
});

test.each([
  ['"2024-10-31 10:30:05"', '2024-10-31 10:30:05'],
  ['2024-10-31 10:30:05 # bare', '2024-10-31 10:30:05'],
  ['2024-10-31T10:30:05.9', '2024-10-31 10:30:05'],
  ['2024-10-31', '2024-10-31 00:00:00'],
  ['"2024/1/2 3:04"', '2024-01-02 03:04:00'],
  ['"2024-10-31 12:30 AM"', '2024-10-31 00:30:00'],
  ['2024-12-31T20:00:00Z', '2025-01-01 05:00:00'],
  ['"2024-10-31T10:30:05-03:30"', '2024-10-31 23:00:05'],
])('timestamp = %s is stored as %s', (typed, stored) => {
  const { save } = buildProject(memoryFolder([]), { toml: readPsuToml(`${NAMED}timestamp = ${typed}`) });
  expect(formatClockTime(save.modified)).toBe(stored);
});

test.each([
  [`${NAMED}include = ["C:\\Users"]`, 3, 'include', /backslash/],
  [`${NAMED}include = [\n"a",\n"bin\\boot.elf"]`, 5, 'config.include[1]', /backslash/],
  ['[config]\nname = “A”', 2, 'name', /straight quotes/],
  ['[config]\nname = APP', 2, 'name', /double quotes/],
  [`${NAMED}name = "B"`, 3, 'name', /once/],
  ['[config]\nnmae = "A"', 2, 'config.name', /did you mean "name"/],
  ['name = "A"', undefined, 'config', /\[config\]/],
  ['[config]\nname = "a/b"', 2, 'config.name', /without \/ \? or \*/],
  [`[config]\nname = "${'x'.repeat(33)}"`, 2, 'config.name', /32 bytes/],
  [`${NAMED}include = "a"`, 3, 'config.include', /a list of names/],
  [`${NAMED}timestamp = "01/02/2024"`, 3, 'config.timestamp', /ambiguous/],
  [`${NAMED}timestamp = "2023-02-29 00:00:00"`, 3, 'config.timestamp', /calendar/],
  [`${NAMED}timestamp = 2023-02-30T00:00:00`, 3, 'config.timestamp', /calendar/],
  [`${NAMED}timestamp = 10:30:00`, 3, 'config.timestamp', /not a date/],
  [`${TITLED}flags = "Sofware (PS2)"`, 5, 'icon_sys.flags', /did you mean "Software \(PS2\)"/],
  [`${TITLED}flags = "0x10000"`, 5, 'icon_sys.flags', /0 to 65535/],
  [`${TITLED}flags = -1`, 5, 'icon_sys.flags', /0 to 65535/],
  [`${TITLED}preset = "cool"`, 5, 'icon_sys.preset', /cool_blue/],
  [`${TITLED}background_transparency = 129`, 5, 'icon_sys.background_transparency', /0 to 128/],
  [
    `${TITLED}light_colors = [{ r = 1, g = 1, b = 1 }]`,
    5,
    'icon_sys.light_colors',
    /list of 3 entries, not a list of 1/,
  ],
  [`${TITLED}[icon_sys.ambient_color]\nr = 0\ng = nan\nb = 0`, 7, 'icon_sys.ambient_color.g', /0 to 1/],
  [`${NAMED}[icon_sys]\ntitle = "é"`, 4, 'icon_sys.title', /Shift-JIS lacks/],
  [`${NAMED}[icon_sys]\ntitle = "あ"\nlinebreak_pos = 1`, 5, 'icon_sys.linebreak_pos', /use 0 or 2/],
])('%j is refused at line %s', (text, line, key, words) => {
  const said = expect.objectContaining({ path: 'psu.toml', key, hint: expect.any(String), ...(line && { line }) });
  expect(() => readPsuToml(text)).toThrow(said);
  expect(() => readPsuToml(text)).toThrow(expect.toSatisfy(({ message, hint }) => words.test(`${message} ${hint}`)));
});

test('another code page is refused rather than garbled, except in a comment', () => {
  const shiftJis = '\x83\x65\x83\x58\x83\x67';
  expect(() => readPsuToml(Buffer.from(`[config]\nname = "${shiftJis}"`, 'latin1'))).toThrow(/neither UTF-8/);
  expect(readPsuToml(Buffer.from(`${NAMED}# ${shiftJis}`, 'latin1')).config.name).toBe('A');
});

test('unknown keys warn with a suggestion, and are left out', () => {
  const { config, findings } = readPsuToml(`${NAMED}incude = []\ntitle = "x"\n[iconsys]\n`);
  expect(config).toEqual({ name: 'A' });
  expect(findings.map(({ line, hint }) => [line, hint])).toEqual([
    [3, 'did you mean "include"?'],
    [4, 'move it under the line [icon_sys]'],
    [5, 'did you mean "icon_sys"?'],
  ]);
});

test('any text gives a result or our own error', () => {
  const pieces = [
    '\n',
    ' = ',
    '"',
    "'",
    '"""',
    '[',
    ']',
    '{',
    '}',
    ',',
    '.',
    '#',
    '\\',
    '1',
    '2024-01-01',
    'x',
    'timestamp',
    'include',
    '__proto__',
    'constructor',
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), (tail) => {
      try {
        expect(readPsuToml(NAMED + tail).config.name).toBe('A');
      } catch (error) {
        expect(error).toBeInstanceOf(SavekitError);
      }
    }),
    { numRuns: 2000 },
  );
});

test('the published JSON Schema is that of the reader', async () => {
  const schema = { title: 'psu.toml', ...toJSONSchema(PSU_TOML, { target: 'draft-7' }) };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(repoPath('docs/psu-toml.schema.json'));
});

test('the example in the manual is valid', () => {
  const [, example] = /```toml\n(.*?)```/s.exec(readFileSync(repoPath('docs/psu-toml.md'), 'utf8'));
  expect(readPsuToml(example).findings).toEqual([]);
});
