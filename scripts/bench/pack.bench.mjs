// Packing: one project against an empty Node process, a hundred against `cat`, and peak memory.

import { randomBytes } from 'node:crypto';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.mjs';
import { commandOf, emptyNode, measure, node, peakMegabytes, printRatio, program, scratch } from './harness.mjs';

const cwd = scratch();
const psuPack = commandOf('psu-pack');

/** The example project, with a program of so many megabytes. */
function makeProject(name, megabytes) {
  cpSync(join(ROOT, 'fixtures/example'), join(cwd, name), { recursive: true });
  const toml = `[config]\nname = "${name}"\ntimestamp = "2024-10-10 10:30:00"\n[icon_sys]\ntitle = "Benchmark"\n`;
  writeFileSync(join(cwd, name, 'psu.toml'), toml);
  writeFileSync(join(cwd, name, 'BOOT.ELF'), randomBytes(megabytes * 2 ** 20));
  return name;
}

const projects = Array.from({ length: 100 }, (_, index) => makeProject(`APP_${index}`, 1.6));
const packOne = [psuPack, projects[0], '-o', 'one.psu'];
const packAll = [psuPack, ...projects, '--out-dir', 'packed'];

const one = await measure({ pack: node(packOne, { cwd }), empty: emptyNode() }, 60);
printRatio('pack a 1.6 MB project / empty Node', one.pack, one.empty, { atMost: 1.5 });

if (process.platform !== 'win32') {
  mkdirSync(join(cwd, 'joined'));
  const loop = program('sh', ['-c', 'for p in APP_*; do cat "$p"/* > "joined/$p"; done'], { cwd });
  const all = await measure({ pack: node(packAll, { cwd }), loop }, 11);
  printRatio('pack 100 such projects / shell loop of cat', all.pack, all.loop, { atMost: 1.5 });
}

writeFileSync(join(cwd, 'empty.cjs'), '');
const own = peakMegabytes(['empty.cjs'], { cwd });
const large = Array.from({ length: 4 }, (_, index) => makeProject(`LARGE_${index}`, 64));
const memoryCases = [
  ['one 1.6 MB project', packOne, 1.6],
  ['100 such projects', packAll, 1.6],
  ['four 64 MB projects', [psuPack, ...large, '--out-dir', 'packed'], 64],
];
for (const [label, args, largest] of memoryCases) {
  const limit = own + 2 * largest;
  printRatio(`peak memory, ${label} / Node + twice the largest`, peakMegabytes(args, { cwd }), limit, {
    atMost: 1,
    unit: 'MB',
  });
}
