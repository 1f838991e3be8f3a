// Projects of our own making, and what psu-pack makes of them.

import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { createIcon, writeIcon } from '@ps2/filetypes';
import { createProject } from '@ps2/project';
import { crc32 } from '@savekit/bytes';
import { runCommand, scratchFolder } from '@savekit/test-kit';
import { expect } from 'vitest';

function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length, 0);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A square RGBA PNG with every level of opacity and a gamma chunk, which a canvas would not give back as it is. */
export function translucentPng(depth = 8, side = 40) {
  const header = Buffer.from([0, 0, 0, side, 0, 0, 0, side, depth, 6, 0, 0, 0]);
  const rowLength = 1 + (side * depth) / 2;
  const rows = Uint8Array.from({ length: side * rowLength }, (_, at) => (at % rowLength ? (at * at) % 251 : 0));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('gAMA', Buffer.from('000186a0', 'hex')),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** A red slab that shrinks to half its size and back. */
export function animatedIcon() {
  const icon = createIcon({ width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) });
  const keys = (...weights) => weights.map((weight, index) => ({ time: index * 60, weight }));
  const frames = [keys(1, 0, 1), keys(0, 1, 0)].map((keys, shape) => ({ shape, keys }));
  const shapes = [icon.shapes[0], icon.shapes[0].map((value) => value / 2)];
  return writeIcon({ ...icon, shapes, animation: { length: 120, speed: 1, playOffset: 0, frames } });
}

/** A folder that holds `app/`: a new project, with these files added or, if undefined, left out. */
export function starterProject(changes = {}) {
  const starter = createProject({ name: 'APP_DEMO', title: 'Demo' }).map(({ name, data }) => [name, data]);
  const files = Object.entries({ ...Object.fromEntries(starter), ...changes }).filter(([, data]) => data !== undefined);
  const root = scratchFolder(Object.fromEntries(files.map(([name, data]) => [`app/${name}`, data])));
  for (const [index, [name]] of files.entries()) utimesSync(join(root, 'app', name), 1e9, 1e9 + index * 100.7);
  return { root, app: join(root, 'app') };
}

/** The bytes that the built psu-pack makes of a folder. */
export function packWithCommand(folder) {
  const output = join(scratchFolder(), 'out.psu');
  expect(runCommand('psu-pack', [folder, '-o', output]).status).toBe(0);
  return new Uint8Array(readFileSync(output));
}

/** Types into a field and leaves it, which commits the text. */
export async function enter(page, label, text) {
  const field = page.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.blur();
}

export const openTab = (page, name) => page.getByRole('tab', { name }).click();
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
