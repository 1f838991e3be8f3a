import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readIcon } from '@ps2/filetypes';
import { writeGlb } from '@ps2/filetypes/gltf';
import {
  corpusPath,
  hasCorpus,
  readCorpus,
  readCorpusJson,
  runCommand,
  runExamples,
  scratchFolder,
} from '@savekit/test-kit';
import { validateBytes } from 'gltf-validator';
import { describe, expect, test } from 'vitest';
import { iconFromPng } from './from-png';
import { readPng, writePng } from './png';

const LOGO = writePng({ width: 2, height: 1, data: Uint8Array.of(255, 0, 0, 255, 0, 0, 0, 0) });
const ICON = iconFromPng(LOGO);

const icon = (cwd: string, line: string, ...more: string[]) =>
  runCommand('psu-pack', ['icon', ...line.split(' '), ...more], { cwd });
const read = (...path: string[]) => new Uint8Array(readFileSync(join(...path)));

test('a picture becomes an icon, whose texture can be exported', () => {
  const folder = scratchFolder({ 'logo.png': LOGO });
  expect(icon(folder, 'create logo.png -o a.icn --matte #0000ff').stdout).toMatch(/^a.icn: 36 vertices, RLE texture/);
  expect(icon(folder, 'export a.icn -o A.PNG').status).toBe(0);
  const { width, height, data } = readPng(read(folder, 'A.PNG'));
  expect([width, height, ...data.subarray(0, 4), ...data.subarray(-4)]).toEqual([
    128, 128, 255, 0, 0, 255, 0, 0, 255, 255,
  ]);
});

test.each(['obj', 'glb'])('an exported %s is a model for a new icon', (extension) => {
  const folder = scratchFolder({ 'logo.png': LOGO, 'a.icn': ICON });
  expect(icon(folder, `export a.icn -o model.${extension}`).status).toBe(0);
  expect(icon(folder, `create logo.png --model model.${extension} -o b.icn`)).toMatchObject({ status: 0, stderr: '' });
  const [made, original] = [readIcon(read(folder, 'b.icn')), readIcon(ICON)];
  expect([made.uvs, made.normals, made.colors]).toEqual([original.uvs, original.normals, original.colors]);
  expect(made.shapes[0].every((value, at) => Math.abs(value - original.shapes[0][at]) < 0.001)).toBe(true);
});

test('an OBJ names its material and texture, and replaces neither without --force', () => {
  const folder = scratchFolder({ 'logo.png': LOGO, 'a.icn': ICON });
  expect(icon(folder, 'export a.icn -o logo.obj').stderr).toMatch(/logo.png: it already exists/);
  expect(readdirSync(folder).sort()).toEqual(['a.icn', 'logo.png']);
  expect(icon(folder, 'export a.icn -o', 'my icon.obj').stdout).toBe('my icon.obj\nmy_icon.mtl\nmy_icon.png\n');
  expect(readFileSync(join(folder, 'my icon.obj'), 'utf8')).toMatch(/^mtllib my_icon.mtl\n/);
  expect(readFileSync(join(folder, 'my_icon.mtl'), 'utf8')).toMatch(/^map_Kd my_icon.png$/m);
});

test.each([
  [600, /^$/],
  [601, /warning: m.obj: .*1803 vertices/],
])('a model of %i triangles', (triangles, warning) => {
  const folder = scratchFolder({
    'logo.png': LOGO,
    'm.obj': `v 0 0 0\nv 1 0 0\nv 0 1 0\n${'f 1 2 3\n'.repeat(triangles)}`,
  });
  expect(icon(folder, 'create logo.png --model m.obj -o a.icn')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(warning),
  });
});

test.each([
  ['create a.icn -o out.icn', 1, /a.icn: this is not a PNG/],
  ['create logo.png --model bad.obj -o out.icn', 1, /bad.obj:2: .*not a number/],
  ['create logo.png --model bad.glb -o out.icn', 1, /bad.glb: the data is cut off.*\n {2}hint/],
  ['create logo.png --matte red -o out.icn', 2, /not a colour/],
  ['export a.icn -o out.stl', 2, /\.png, \.obj or \.glb/],
  ['render logo.png -o out.png', 1, /logo.png: this is not a PS2 icon/],
  ['render a.icn -o out.jpg', 2, /\.png/],
])('"%s" fails clearly and writes nothing', (line, status, message) => {
  const folder = scratchFolder({ 'logo.png': LOGO, 'a.icn': ICON, 'bad.obj': '#\nv 1,5 2 3', 'bad.glb': 'glTF' });
  expect(icon(folder, line)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(readdirSync(folder)).toHaveLength(4);
});

test('the examples in the manual work', () => {
  const printed = runExamples('docs/ps2-icons.md', { 'list.icn': ICON });
  expect(printed).toEqual(['36 vertices, weights 1\n256 by 256\n', '12 triangles\n']);
});

describe.skipIf(!hasCorpus)('real files', () => {
  const icons = readCorpusJson('ps2/expected.json', []).filter(({ kind }) => kind === 'icon');

  test.each(icons)("the GLB of $file passes Khronos's validator", async ({ file, shapes, texture }) => {
    const model = readIcon(readCorpus(`ps2/${file}`));
    const { issues, info } = await validateBytes(await writeGlb(model, model.texture && writePng(model.texture)));
    expect(issues.messages).toEqual([]);
    expect(info).toMatchObject({ hasTextures: texture !== 'none', animationCount: shapes > 1 ? 1 : 0 });
  });

  test('a save is rendered on its own background', () => {
    const folder = scratchFolder();
    expect(icon(folder, 'render -o p.png --size 40', corpusPath('ps2/archives/rez.max')).status).toBe(0);
    const { width, data } = readPng(read(folder, 'p.png'));
    expect([width, ...data.subarray(0, 4)]).toEqual([40, 29, 29, 66, 255]);
  });

  test('a save without icon.sys, and an icon without a texture, say so', () => {
    const folder = scratchFolder();
    expect(icon(folder, 'render -o p.png', corpusPath('ps2/archives/aligned.psu')).stderr).toMatch(/no "icon.sys"/);
    expect(icon(folder, 'export -o p.png', corpusPath('ps2/icons/bouncer.ico')).stderr).toMatch(/has no texture/);
  });
});

test.each(['create logo.png -o logo.png', 'export icon.png -o icon.png', 'render icon.png -o icon.png'])(
  '"%s" keeps its input, even with --force',
  (line) => {
    const folder = scratchFolder({ 'logo.png': LOGO, 'icon.png': ICON });
    expect(icon(folder, line, '--force').stderr).toMatch(/would replace the input/);
    expect([read(folder, 'logo.png'), read(folder, 'icon.png')]).toEqual([new Uint8Array(LOGO), ICON]);
  },
);

test('a project is drawn as its archive is', () => {
  const toml = '[config]\nname = "A"\n[icon_sys]\ntitle = "A"\npreset = "warm_sunset"\nlist_icon = "logo.png"';
  const folder = scratchFolder({ 'app/psu.toml': toml, 'app/logo.png': LOGO });
  runCommand('psu-pack', ['app'], { cwd: folder });
  icon(folder, 'render app --size 16 -o project.png');
  icon(folder, 'render A.psu --size 16 -o archive.png');
  expect(read(folder, 'project.png')).toEqual(read(folder, 'archive.png'));
});
