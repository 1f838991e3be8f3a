import { hasCorpus, readCorpus } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noise, refusal } from '../archive/archive.testing';
import { readIcon, readObj, writeObj } from '../index';

const read = (text: string) => readObj(Buffer.from(text));
const POINTS = 'v 0 0 0\nv 1 0 0\nv 0 1 0\n';
const TRIANGLE = `# café\nmtllib a b.mtl\n${POINTS}vt 0.25 0.75\nvn 0 0 1\ns off\nf 1/1/1 2/1/1 3/1/1\n`;

test('positions, normals and colours are read, and V is flipped', () => {
  expect(read(TRIANGLE)).toEqual({
    positions: [0, 0, 0, 1, 0, 0, 0, 1, 0],
    normals: [0, 0, 1, 0, 0, 1, 0, 0, 1],
    uvs: [0.25, 0.25, 0.25, 0.25, 0.25, 0.25],
    colors: Array(9).fill(1),
  });
  const colored = read('v 0 0 0 1 0.5 0\nv 1 0 0 255 51 0\nv 0 1 0 1\nvn nan -nan nan\nf 1//1 2//1 3');
  expect(colored.colors).toEqual([1, 0.5, 0, 1, 0.2, 0, 1, 1, 1]);
  expect(colored.normals).toEqual(Array(9).fill(NaN));
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TRIANGLE}`)],
  ['UTF-16', Buffer.from(`\ufeff${TRIANGLE}`, 'utf16le')],
  ['Windows-1252', Buffer.from(TRIANGLE, 'latin1')],
  ['CRLF', Buffer.from(TRIANGLE.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TRIANGLE.replaceAll('\n', '\r'))],
  ['tabs and end-of-line comments', Buffer.from(TRIANGLE.replaceAll(' ', '\t ').replaceAll('\n', ' # f 9\n'))],
  ['a continued line', Buffer.from(TRIANGLE.replace(' 2/', ' \\\n 2/'))],
  ['negative indexes', Buffer.from(TRIANGLE.replace(/^f .*/m, 'f -3/-1/-1 -2/-1/-1 -1/-1/-1'))],
  ['other spellings of numbers', Buffer.from(TRIANGLE.replace('0.25 0.75', '+.25 75.E-2 0'))],
])('%s makes no difference', (_, bytes) => {
  expect(readObj(bytes)).toEqual(read(TRIANGLE));
});

test('a concave polygon is covered once, by triangles that face as it does', () => {
  const radii = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 4, maxLength: 12 });
  const area = (points: number[][]) =>
    points.reduce(
      (sum, [x, y], at) => sum + x * points[(at + 1) % points.length][1] - y * points[(at + 1) % points.length][0],
      0,
    );
  const property = fc.property(radii, fc.constantFrom(1, -1), (lengths, way) => {
    const step = (way * 2 * Math.PI) / lengths.length;
    const points = lengths.map((length, at) => [length * Math.cos(at * step), length * Math.sin(at * step)]);
    const lines = [...points.map(([x, z]) => `v ${x} 3 ${z}`), `f ${points.map((_, at) => at + 1).join(' ')}`];
    const { positions } = read(lines.join('\n'));
    let covered = 0;
    for (let at = 0; at < positions.length; at += 9) {
      const part = way * area([0, 3, 6].map((corner) => [positions[at + corner], positions[at + corner + 2]]));
      expect(part).toBeGreaterThan(-1e-9);
      covered += part;
    }
    expect(covered).toBeCloseTo(Math.abs(area(points)));
  });
  fc.assert(property);
});

test.each([
  ['v 1,5 0 0', /"1,5" is not a number/],
  ['v 1 0', /at least 3 numbers/],
  ['v 1e999 0 0', /not a number/],
  ['f 1 2', /from 3 to/],
  ['f 1 2 4', /"v" number "4", but 3/],
  ['f 0 1 2', /"v" number "0"/],
  ['f 1/1 2/1 3/1', /"vt" number "1", but 0/],
  ['f 1 2 x', /not a face's corner/],
  ['{"asset":', /not an OBJ/],
])('"%s" is refused with its line', (line, message) => {
  expect(refusal(() => read(POINTS + line))).toMatchObject({ line: 4, message: expect.stringMatching(message) });
});

test('a file with no faces, or no text, is refused', () => {
  expect(refusal(() => read(`${POINTS}l 1 2`))?.code).toBe('empty-model');
  expect(refusal(() => readObj(noise(5000)))?.message).toMatch(/not an OBJ/);
});

describe.skipIf(!hasCorpus)('real icons', () => {
  test.each(['opl.icn', 'bouncer.ico'])('%s comes back from its OBJ', (name) => {
    const icon = readIcon(readCorpus(`ps2/icons/${name}`));
    const mesh = read(writeObj(icon, 'icon.mtl'));
    const stored = (values) => Array.from(values, (value: number) => Math.round(value * 4096) + 0);
    expect(stored(mesh.positions)).toEqual(stored(icon.shapes[0]));
    expect(stored(mesh.uvs)).toEqual(stored(icon.uvs));
  });
});
