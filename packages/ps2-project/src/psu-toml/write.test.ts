import fc from 'fast-check';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { editPsuToml, writePsuToml } from '../index';

const TEXT = `# top
[config]
name = 'A' # keep ] me
include = [
  "a", # first
  """b""",
]

# look
[icon_sys]
title = "T"
[[icon_sys.light_colors]]
r = 1
`;

test('an edit keeps comments and line ends', () => {
  const changes = {
    config: { name: 'B', include: undefined, timestamp: 'sas' },
    icon_sys: { light_colors: [{ r: 0.5 }] },
    rename: { 'a.b': 'c' },
  };
  const expected = `# top\n[config]\nname = "B" # keep ] me\ntimestamp = "sas"\n\n# look\n[icon_sys]\ntitle = "T"\nlight_colors = [{ r = 0.5 }]\n\n[rename]\n"a.b" = "c"\n`;
  expect(editPsuToml(TEXT, changes)).toBe(expected);
  expect(editPsuToml(TEXT.replaceAll('\n', '\r\n'), changes)).toBe(expected.replaceAll('\n', '\r\n'));
});

test('a table can be removed', () => {
  expect(parse(editPsuToml(TEXT, { icon_sys: undefined }))).toEqual({ config: { name: 'A', include: ['a', 'b'] } });
});

test('an inline table takes new values, but not new keys', () => {
  expect(editPsuToml('config = { name = "A" }', { config: { name: 'B' } })).toBe('config = { name = "B" }');
  expect(() => editPsuToml('config = { name = "A" }', { config: { exclude: [] } })).toThrow(/cannot be added/);
});

test('any text reads back, from a new file and from an edited one', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a"\'\\#]\n\r\x7f\x00 é😀') });
  fc.assert(
    fc.property(fc.record({ name: text, include: fc.array(text) }), (config) => {
      expect(parse(writePsuToml({ config })).config).toEqual(config);
      const edited = editPsuToml(editPsuToml(TEXT, { config }), { icon_sys: { title: config.name } });
      expect(parse(edited)).toMatchObject({ config, icon_sys: { title: config.name } });
    }),
  );
});
